import type { Pass } from '../../model/names.js';
import { asan } from './asan/asan.js';
import { callgrind } from './callgrind/callgrind.js';
import { heapTool } from './common/heap.js';
import { errorTool } from './common/read-errors.js';
import { errorPaths } from './error-paths/error-paths.js';
import { gprof } from './gprof/gprof.js';
import { gungraun } from './gungraun/gungraun.js';
import { memcheck } from './memcheck/memcheck.js';
import type { Tool } from './tool.js';

export const TOOL_OF: Record<Pass, Tool> = {
  memcheck,
  callgrind,
  gprof,
  helgrind: errorTool('helgrind'),
  drd: errorTool('drd'),
  massif: heapTool('massif'),
  dhat: heapTool('dhat'),
  asan,
  'error-paths': errorPaths,
  gungraun,
};

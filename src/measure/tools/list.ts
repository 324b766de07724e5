import type { Pass } from '../../model/names.js';
import { asan } from './asan.js';
import { callgrind } from './callgrind.js';
import { errorPaths } from './error-paths.js';
import { errorTool } from './error-tools.js';
import { gprof } from './gprof.js';
import { gungraun } from './gungraun.js';
import { heapTool } from './heap.js';
import { memcheck } from './memcheck.js';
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

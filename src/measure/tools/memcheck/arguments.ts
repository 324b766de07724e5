import type { Launch } from '../../execution/execute.js';
import { isTraced } from '../../execution/inputs.js';
import type { PreparedTest } from '../../execution/prepared-test.js';
import type { SmallLibc } from '../../start-up/small-libc.js';
import { xmlLaunch, type ErrorTool } from '../common/error-tool.js';

export const MEMCHECK: ErrorTool = {
  name: 'memcheck',
  args: ['--leak-check=full', '--track-fds=yes'],
  listsLeaks: true,
};

export function memcheckLaunch(prepared: PreparedTest, extra: string[], libc?: SmallLibc): Launch {
  return {
    ...xmlLaunch(prepared, MEMCHECK, extra),
    trace: isTraced(prepared),
    keepOutput: true,
    shortcuts: { tool: 'memcheck', libc },
  };
}

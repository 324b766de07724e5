import type { Launch } from '../../launch/execute.js';
import { isTraced } from '../../launch/inputs.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { xmlLaunch, type ErrorTool } from '../common/error-tool.js';

export const MEMCHECK: ErrorTool = {
  name: 'memcheck',
  args: ['--leak-check=full', '--track-fds=yes'],
  listsLeaks: true,
};

export function memcheckLaunch(prepared: PreparedTest, extra: string[]): Launch {
  return {
    ...xmlLaunch(prepared, MEMCHECK, extra, ['resources']),
    trace: isTraced(prepared),
    keepOutput: true,
    shortcuts: { tool: 'memcheck' },
  };
}

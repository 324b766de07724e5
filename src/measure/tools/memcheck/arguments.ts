import type { Launch } from '../../execution/execute.js';
import { isTraced } from '../../execution/inputs.js';
import type { PreparedTest } from '../../execution/prepared-test.js';
import { xmlLaunch, type ErrorTool } from '../common/error-tool.js';

export const MEMCHECK: ErrorTool = {
  name: 'memcheck',
  // Indirect losses are listed too, or mending a parent's leak would make its children look new.
  args: ['--leak-check=full', '--show-leak-kinds=definite,indirect,possible', '--track-fds=yes'],
};

export function memcheckLaunch(prepared: PreparedTest, extra: string[]): Launch {
  return { ...xmlLaunch(prepared, MEMCHECK, extra), trace: isTraced(prepared), keepOutput: true };
}

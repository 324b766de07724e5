import { errorTool } from '../common/error-tool.js';
import type { Tool } from '../tool.js';

export const helgrind: Tool = {
  ...errorTool({ name: 'helgrind', args: [] }),
  dependsOnScheduling: true,
  runsFailingTests: true,
};

import { errorTool } from '../common/error-tool.js';
import type { Tool } from '../tool.js';

export const drd: Tool = {
  ...errorTool({ name: 'drd', args: [] }),
  dependsOnScheduling: true,
  runsFailingTests: true,
};

import type { Policy } from '../model/policy.js';
import { chosenTools } from '../model/tools.js';
import { gatesOf } from './leak-kinds.js';
import type { Settings } from './read.js';

export function policyOf(settings: Settings, directory: string): Policy {
  const percent = settings['max-regression'];
  return {
    failOn: gatesOf(settings),
    ignore: settings.ignore,
    limits: [
      ...(percent === undefined ? [] : [{ metric: 'instructions' as const, percent }]),
      ...settings.limits.map((limit) => ({
        test: limit.test,
        case: limit.case,
        metric: limit.metric ?? 'instructions',
        percent: limit['max-regression'],
        max: limit.max,
      })),
    ],
    minRegression: settings['min-regression'],
    callCounts: chosenTools(settings).some(({ countsCalls }) => countsCalls),
    testCode: settings['test-code'],
    errorPaths: settings['error-paths'],
    directory,
    flags: settings.debugFlags,
  };
}

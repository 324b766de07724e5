import type { Limit, Policy } from '../model/policy.js';
import { chosenTools } from '../model/tools.js';
import { gatesOf } from './leak-kinds.js';
import type { Values } from './settings/list.js';

export function limitsOf(settings: Values): Limit[] {
  const percent = settings['max-regression'];
  return [
    ...(percent === undefined ? [] : [{ metric: 'instructions' as const, percent }]),
    ...settings.limits.map((limit) => ({
      test: limit.test,
      case: limit.case,
      metric: limit.metric ?? 'instructions',
      percent: limit['max-regression'],
      max: limit.max,
    })),
  ];
}

export function policyOf(settings: Values & { debugFlags: string[] }, directory: string): Policy {
  return {
    failOn: gatesOf(settings),
    ignore: settings.ignore,
    limits: limitsOf(settings),
    minRegression: settings['min-regression'],
    callCounts: chosenTools(settings).some(({ countsCalls }) => countsCalls),
    testCode: settings['test-code'],
    errorPaths: settings['error-paths'],
    directory,
    flags: settings.debugFlags,
  };
}

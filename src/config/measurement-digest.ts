import { isDeepStrictEqual } from 'node:util';
import { byText } from '../model/collections.js';
import { digest } from '../model/digest.js';
import { RESTARTS } from '../model/tools.js';
import type { Settings } from './read.js';
import { allSettings, type SettingName } from './settings/list.js';

/**
 * The first release wrote these into a baseline's digest, in this order, even at their defaults. A later setting counts
 * only once it is changed, so that those baselines still match. This list never grows.
 */
const ALWAYS_DIGESTED = [
  'build',
  'tests',
  'build-args',
  'exclude',
  'env',
  'tools',
  'per-test',
  'suppressions',
  'cache-sim',
  'functions',
  'benchmarks',
  'error-paths',
  'error-path-budget',
  'timeout',
  'valgrind',
  'valgrind-args',
  'runner',
  'runner-workspace',
  'runner-out',
  'allow-aslr',
  'shard',
  'mode',
];

/** A digest of the settings that change what is measured. */
export function measurementDigest(given: Settings, without: SettingName[] = []): string {
  // Only the runs that restart a test are stored.
  const settings = {
    ...given,
    'error-paths': given['error-paths'].filter((name) => name === 'disk-full' || name === 'allocations'),
    'error-path-budget': given['error-path-budget'] ?? RESTARTS,
  };
  const rank = (name: string): number =>
    ALWAYS_DIGESTED.includes(name) ? ALWAYS_DIGESTED.indexOf(name) : ALWAYS_DIGESTED.length;
  const pairs = allSettings()
    .filter(([name, { changesMeasurement }]) => changesMeasurement && !without.includes(name))
    .filter(([name, record]) =>
      ALWAYS_DIGESTED.includes(name)
        ? settings[name] !== undefined
        : !isDeepStrictEqual(settings[name], record.default),
    )
    .sort(([a], [b]) => rank(a) - rank(b) || byText(a, b))
    .map(([name]) => [name, settings[name]]);
  const reachable = settings['fail-on'].filter((gate) => gate === 'reachable');
  return digest([...pairs, ['suppressionText', settings.suppressionText], ...reachable]);
}

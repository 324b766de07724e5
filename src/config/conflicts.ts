// Settings that are each valid, and cannot work together.
import { GateError } from '../model/errors.js';
import { CACHE_METRICS, type Metric } from '../model/names.js';
import { NAMED_TOOLS, SCREENER } from '../model/tools.js';
import { limitsOf } from './policy.js';
import type { Values } from './settings/list.js';

function missingFor(metric: Metric, settings: Values): string | undefined {
  const able = NAMED_TOOLS.filter(({ metrics }) => metrics?.includes(metric)).map(({ name }) => name);
  if (!able.some((name) => settings.tools.includes(name)))
    return `${able.map((name) => `\`${name}\``).join(' or ')} in \`tools\``;
  return CACHE_METRICS.some((name) => name === metric) && !settings['cache-sim']
    ? '`cache-sim: true`'
    : undefined;
}

export function refuseConflicts(settings: Values): void {
  for (const { metric } of limitsOf(settings)) {
    const missing = missingFor(metric, settings);
    if (missing) throw new GateError(`A limit on ${metric} could never apply: it needs ${missing}.`);
  }
  if (settings['error-paths'].some((name) => name !== 'none') && !settings.tools.includes(SCREENER))
    throw new GateError('`error-paths` needs `memcheck` in `tools`.');
  if (settings.build && settings['build-args'].length > 0)
    throw new GateError(
      '`build-args` is for the detected build. Put the arguments in the `build` command itself.',
    );
  if (settings.baseline && settings.base)
    throw new GateError('`baseline` takes the place of `base`. Set one of them.');
  if (settings['save-baseline'] && settings.shard)
    throw new GateError('A shard holds only part of a baseline. Remove `shard` or `save-baseline`.');
}

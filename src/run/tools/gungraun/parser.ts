import { stripVTControlCharacters } from 'node:util';
import type { Metric } from '../../../model/names.js';
import type { Case, Metrics } from '../../../model/snapshot.js';

const LABELS = new Map<string, Metric>([
  ['Instructions', 'instructions'],
  ['L1 Hits', 'l1-hits'],
  ['LL Hits', 'll-hits'],
  ['RAM Hits', 'ram-hits'],
  ['Total read+write', 'reads-writes'],
  ['Estimated Cycles', 'cycles'],
]);

/** Reads the figures that Gungraun prints. Its JSON changes shape between versions; these lines do not. */
export function parseGungraun(output: string): Case[] {
  const cases: (Case & { metrics: Metrics })[] = [];
  for (const line of stripVTControlCharacters(output).split('\n')) {
    const heading = /^(\w+(?:::\w+){2,})(?: (\w+))?/.exec(line);
    if (heading)
      cases.push({
        name: [heading[1], heading[2]].filter(Boolean).join(' '),
        outcome: 'passed',
        metrics: {},
      });
    const [, label = '', value] = /^ {2}([^:]+): +(\d+)\|/.exec(line) ?? [];
    const [metric, current] = [LABELS.get(label), cases.at(-1)];
    if (metric && current) current.metrics[metric] ??= Number(value);
  }
  return cases.filter(({ metrics }) => metrics.instructions !== undefined);
}

import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { sum } from '../../../model/collections.js';
import { METRICS, type Metric } from '../../../model/names.js';
import type { Case, Metrics } from '../../../model/snapshot.js';
import { execute } from '../../execution/execute.js';
import { readOutcome } from '../../execution/outcome.js';
import type { Tool } from '../tool.js';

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

export const gungraun: Tool = {
  variant: 'plain',
  measure(prepared) {
    const { settings, valgrind } = prepared.session;
    // A home of its own, so that Gungraun finds no earlier run to compare with.
    const env = (folder: string): Record<string, string> => ({
      GUNGRAUN_HOME: join(folder, 't/home'),
      GUNGRAUN_VALGRIND_BIN: valgrind.program,
      ...(settings['allow-aslr'] && { GUNGRAUN_ALLOW_ASLR: 'yes' }),
    });
    return execute(prepared, { pass: 'gungraun', env }, (execution) => {
      const { run } = readOutcome(prepared, 'gungraun', execution);
      if (run.outcome !== 'passed') return run;
      const cases = parseGungraun(execution.exit.stdout);
      const measured = METRICS.filter((metric) => cases.some((item) => item.metrics?.[metric] !== undefined));
      const metrics = Object.fromEntries(
        measured.map((metric) => [metric, sum(cases, (item) => item.metrics?.[metric])]),
      );
      const unchecked = metrics.instructions
        ? undefined
        : 'Gungraun printed no instruction count. Run `cargo bench` to see why, or set `benchmarks: false`.';
      return { ...run, cases, metrics, unchecked };
    });
  },
};

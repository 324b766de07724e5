import { join } from 'node:path';
import { sum } from '../../../model/collections.js';
import { METRICS } from '../../../model/names.js';
import { execute } from '../../launch/execute.js';
import { readOutcome } from '../../launch/outcome.js';
import type { Driver } from '../tool.js';
import { findBenchmarks } from './benchmarks.js';
import { parseGungraun } from './parser.js';

export const gungraun: Driver = {
  name: 'gungraun',
  findTests: findBenchmarks,

  measure(prepared) {
    const { settings, valgrind } = prepared.machine;
    // A home of its own, so that Gungraun finds no earlier run to compare with.
    const env = (folder: string): Record<string, string> => ({
      GUNGRAUN_HOME: join(folder, 't/home'),
      GUNGRAUN_VALGRIND_BIN: valgrind.program,
      ...(settings['allow-aslr'] && { GUNGRAUN_ALLOW_ASLR: 'yes' }),
    });
    return execute(prepared, { tool: 'gungraun', env, keepOutput: true }, (execution) => {
      const { run } = readOutcome(prepared, execution);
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

// npm run bench -- [--rounds N] [--only WORD]
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { cli } from '../__tests__/support/project.js';
import setup from '../__tests__/support/setup.js';
import { fixes } from './speed/fixes.js';
import { largeCheckout } from './speed/large-checkout.js';
import { parsers } from './speed/parsers.js';
import { WORKLOADS } from './speed/projects.js';
import { scaling } from './speed/scaling.js';
import { searches } from './speed/searches.js';
import { figure, median, timed, type Row } from './speed/timing.js';
import { wholeRuns } from './speed/whole-runs.js';

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, only: { type: 'string', default: '' } },
});

async function help(): Promise<Row[]> {
  const samples: number[] = [];
  while (samples.length < 11) samples.push((await timed([process.execPath, cli(), '--help'])).seconds * 1000);
  return [figure('--help', median(samples), ' ms')];
}

const parts = {
  help,
  scaling,
  parsers,
  fixes: () => fixes(Number(values.rounds)),
  searches: () => searches(Number(values.rounds)),
  'large checkouts': () => largeCheckout(Number(values.rounds)),
  ...Object.fromEntries(
    WORKLOADS.map((workload) => [workload.name, () => wholeRuns(workload, Number(values.rounds))]),
  ),
};
const clearUp = await setup();
console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`);
try {
  for (const [name, measure] of Object.entries(parts))
    if (name.includes(values.only)) console.table(await measure());
} finally {
  clearUp();
}

// Plays generated pull requests through a fresh bundle: npm run accuracy -- [--seed N] [--each N] [--only TEXT] [--shortcuts LIST]
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import pLimit from 'p-limit';
import { project, type Checked } from '../__tests__/support/project.js';
import setup from '../__tests__/support/setup.js';
import { grade, makePulls, open } from './pulls/pulls.js';

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    each: { type: 'string', default: '26' },
    only: { type: 'string', default: '' },
    shortcuts: { type: 'string', default: 'all' },
  },
});
const shortcuts = `--shortcuts=${values.shortcuts}`;
const caches = ['cold', 'warm'];
/** One pull request in this many is played again, with the base's results cached. */
const WARM_EVERY = 5;
const pulls = makePulls(Number(values.seed), Number(values.each)).filter(({ title }) =>
  title.includes(values.only),
);
const limit = pLimit(availableParallelism());
const clearUp = await setup();
const findingsOf = ({ fresh, reasons, stderr }: Checked): string =>
  fresh?.map(({ kind, file, line }) => `${kind} ${file}:${line}`).join(', ') || (reasons?.join() ?? stderr);

const grades = await limit.map(pulls, async (pull, at) => {
  const repo = open(pull);
  const results: Record<string, string> = {};
  for (const cache of caches.slice(0, at % WARM_EVERY === 0 ? 2 : 1)) {
    const result = await repo.withFaults(shortcuts);
    results[cache] = cache === 'warm' && result.base?.cached !== true ? 'error' : grade(pull, result);
    if (results[cache] !== 'right')
      console.log(
        `${results[cache]} (cache ${cache}): ${pull.title}\n  planted ${JSON.stringify(pull.planted)}, got ${findingsOf(result)}`,
      );
  }
  rmSync(repo.home, { recursive: true });
  return results;
});

// Each no-op has a folder name, a number of jobs and an environment of its own.
const noOps = pulls.filter((_, at) => at % Math.max(1, Math.floor(pulls.length / 20)) === 0).slice(0, 20);
const deltas = await limit.map(noOps, async (pull, at) => {
  const repo = project(pull.base, 'p'.repeat(1 + at * 3)).write({ 'README.md': 'Words.\n' });
  repo.env.PADDING = 'x'.repeat(at * 37);
  const { tests } = await repo.check(shortcuts, '--cache=false', `--jobs=${1 + (at % 3)}`);
  rmSync(repo.home, { recursive: true });
  const costs = tests.flatMap((test) => [test, ...test.cases]);
  return (
    costs.length > 1 &&
    costs.every(({ instructions: { base, head } }) => head !== null && head > 0 && base === head)
  );
});
clearUp();

const planted = pulls.filter((pull) => pull.planted).length;
console.log(
  `${pulls.length} pull requests: ${pulls.length - planted} harmless, ${planted} with a planted defect`,
);
const tally = (cache: string): object =>
  Object.fromEntries(
    ['right', 'false block', 'miss', 'wrong line', 'error'].map((name) => [
      name,
      grades.filter((results) => results[cache] === name).length,
    ]),
  );
console.table(Object.fromEntries(caches.map((cache) => [`cache ${cache}`, tally(cache)])));
console.log(
  `No-op runs with a delta of exactly 0 in every test and case: ${deltas.filter(Boolean).length} of ${deltas.length}`,
);
process.exitCode =
  deltas.every(Boolean) && grades.flatMap(Object.values).every((result) => result === 'right') ? 0 : 1;

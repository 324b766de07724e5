// Plays generated pull requests through a fresh bundle: npm run accuracy -- [--seed N] [--each N] [--only TEXT] [--shortcuts LIST]
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import pLimit from 'p-limit';
import { project, type Checked } from '../__tests__/support/project.js';
import setup from '../__tests__/support/setup.js';
import { gradeCost, makeCostPulls } from './pulls/costs.js';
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

const costPulls = makeCostPulls(Number(values.seed), Math.ceil(Number(values.each) / 4)).filter(({ title }) =>
  title.includes(values.only),
);
const costGrades = await limit.map(costPulls, async (pull) => {
  const repo = open(pull);
  const result = await repo.check(shortcuts, '--tools=callgrind', '--max-regression=1');
  const got = gradeCost(pull, result);
  if (got !== 'right') console.log(`${got}: ${pull.title}\n${result.stdout}`);
  rmSync(repo.home, { recursive: true });
  return { counts: got, isLayout: result.notices?.some((notice) => notice.includes('state of the heap')) };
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
console.log(
  `${costPulls.length} more at max-regression 1, of which ${costPulls.filter(({ slower }) => slower).length} have a slowdown. In ${costGrades.filter(({ isLayout }) => isLayout).length}, layout put a count over the limit.`,
);
const tally = (all: (string | undefined)[]): object =>
  Object.fromEntries(
    ['right', 'false block', 'miss', 'wrong line', 'error'].map((name) => [
      name,
      all.filter((result) => result === name).length,
    ]),
  );
const counts = costGrades.map((result) => result.counts);
console.table({
  ...Object.fromEntries(
    caches.map((cache) => [`cache ${cache}`, tally(grades.map((results) => results[cache]))]),
  ),
  counts: tally(counts),
});
console.log(
  `No-op runs with a delta of exactly 0 in every test and case: ${deltas.filter(Boolean).length} of ${deltas.length}`,
);
process.exitCode =
  deltas.every(Boolean) && [...grades.flatMap(Object.values), ...counts].every((result) => result === 'right')
    ? 0
    : 1;

// Runs the real loop, plan and judge against a machine that only answers, with a clock that only they move.
import { tmpdir } from 'node:os';
import { gather } from '../../src/check.js';
import { policyOf } from '../../src/config/policy.js';
import { readSettings } from '../../src/config/read.js';
import { Stopped } from '../../src/model/errors.js';
import type { TestFacts } from '../../src/model/request.js';
import type { Run, Snapshot } from '../../src/model/snapshot.js';
import { atStart } from '../../src/plan/known.js';
import { stagesOfCheck } from '../../src/plan/stages/list.js';
import { evidenceOf, judged, runOf } from './evidence.js';

export const testOf = (name: string, rest: Partial<TestFacts> = {}): Partial<TestFacts> => ({
  name,
  isProgram: true,
  size: 1000,
  timeout: 600,
  functions: [],
  ...rest,
});

export interface Story {
  tests: Partial<TestFacts>[];
  flags?: Record<string, string>;
  /** The base's stored results. */
  stored?: Snapshot;
  /** What a run shows. Without this, every test is clean and takes a second. */
  shows?: (asked) => Partial<Run> | undefined;
  /** Answers a request in place of the machine, unless it gives nothing. */
  answers?: (kind: string, asked) => unknown;
  /** Which of the orders that fit is performed next. */
  pick?: (count: number) => number;
}

function answer({ tests, shows, answers }: Story, tools: string[], { kind, asked }) {
  const given = answers?.(kind, asked);
  if (given !== undefined) return given;
  const run = (tool: string, rest = {}) =>
    runOf(asked.test, { tool, program: 'p', ...rest, ...shows?.({ kind, ...asked }) });
  const snapshot = { ...evidenceOf([], []).head, tests: tests.map(({ name }) => name) };
  const usual = {
    build: () => ({
      snapshot,
      tests: tests.map((test) => ({ tools, ...test })),
      fuzzTargets: [],
      seconds: 1,
    }),
    sources: () => evidenceOf([], []).changes,
    proof: () => ({ state: 'holds' }),
    memcheck: () => ({ value: { run: run('memcheck') } }),
    callgrind: () => ({
      value: {
        run: run('callgrind', { metrics: { instructions: 1 }, profile: { functions: [], edges: [] } }),
      },
    }),
    ledger: () => ({ value: {} }),
    native: () => run('native'),
    blank: () => runOf(asked.test, { tool: asked.tool }),
    balance: () => [0, 0],
    inputs: () => 'changed',
  };
  return usual[kind]();
}

/** Gives the report and the evidence, and each request that was performed. */
export async function imagine(story: Story) {
  const settings = readSettings({ 'error-paths': 'none', jobs: '2', ...story.flags }, 'flag', tmpdir());
  const base = { commit: 'abc', hasFiles: true, isFinal: false, snapshot: story.stored, notices: [] };
  const [requests, offered] = [[], []];
  const time = { now: 0, end: settings['time-budget'] ?? Infinity, reason: 'time-budget' };
  const perform = ({ request, until }) => {
    requests.push({ kind: request.kind, ...request.asked, until });
    try {
      const value = answer(story, settings.tools, request);
      const seconds = value?.value?.run?.seconds ?? 0;
      const isLate = seconds > 0 && time.now + seconds > until;
      time.now = isLate ? Math.max(time.now, until) : time.now + seconds;
      return isLate ? { error: new Stopped() } : { value };
    } catch (error) {
      return { error };
    }
  };
  const runner = {
    time: () => ({ ...time }),
    progress: () => undefined,
    started: () => [],
    async run(orders) {
      offered.push(orders.map(({ request }) => request.asked.test));
      const order = orders[story.pick?.(orders.length) ?? 0];
      return order ? [[order, { ...perform(order), ended: time.now }]] : [];
    },
  };
  const { evidence } = await gather(
    atStart(settings, base, policyOf(settings, '')),
    stagesOfCheck(settings),
    runner as never,
  );
  const runs = requests.filter(({ test }) => test).map(({ tree, kind, test }) => `${tree} ${kind} ${test}`);
  return { evidence, report: judged(evidence).report, requests, runs, offered };
}

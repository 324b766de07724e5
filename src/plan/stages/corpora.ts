// Replays each fuzz target on the head, and the same inputs on the base if that shows something.
import { Edits } from '../../judge/commits/edits.js';
import { BuildError, Stopped } from '../../model/errors.js';
import type { FollowUp } from '../../model/follow-up.js';
import type { Side } from '../../model/names.js';
import { matchesTest } from '../../model/patterns.js';
import { plainly, type FuzzTarget } from '../../model/request.js';
import { isClean, type Run } from '../../model/snapshot.js';
import { SCREENER } from '../../model/tools.js';
import { number, plural } from '../../model/wording.js';
import { buildOf, withFollowUps, type Known } from '../known.js';
import { measure } from '../measure/measure.js';
import { isBehindRunner, subjectOf } from '../measure/subject.js';
import { ask, time, unless, within, type Steps } from '../steps.js';
import { task, type Moment, type Task } from '../task.js';
import { toBuild } from './builds.js';

/** Of a target's time. It may run twice on the head, for the stacks' detail, and then on the base. */
const INPUTS_SHARE = 1 / 5;
/** Of each target, unless the user has asked for corpora. */
const MOST_INPUTS = 300;

/** No input is started after `seconds`. Gives nothing if the target does not build. */
export function* replayCorpus(
  known: Known,
  tree: Side,
  target: FuzzTarget,
  seconds: number,
): Steps<{ run: Run; inputsRun: number } | undefined> {
  const { source } = target;
  const event = { kind: 'follow-up', question: { ask: 'corpus', tree, test: source } } as const;
  const test = yield* within({ event }, ask('fuzz-target', { ...plainly(tree), ...target, seconds }));
  if (!test) return undefined;
  const run = yield* measure(subjectOf(known, plainly(tree), test), SCREENER);
  return {
    run: { ...run, command: source, inputs: undefined },
    inputsRun: yield* ask('corpus-progress', { source }),
  };
}

function* onHead(
  known: Known,
  target: FuzzTarget,
  seconds: number,
): Steps<Pick<FollowUp, 'run' | 'gap' | 'inputsRun'>> {
  const inputs = target.inputs.slice(
    0,
    known.settings['error-paths'].includes('corpora') ? undefined : MOST_INPUTS,
  );
  const replay = yield* replayCorpus(known, 'head', { ...target, inputs }, seconds * INPUTS_SHARE);
  if (!replay)
    return {
      gap: "It was not run over its corpus, since it does not build with the project's own objects and flags.",
    };
  const { run, inputsRun } = replay;
  const isCutShort = run.outcome === 'passed' && inputsRun < target.inputs.length;
  const share = `${number(inputsRun)} of its ${plural(target.inputs.length, 'input')}`;
  const cut =
    inputsRun < inputs.length
      ? `There was time for ${share}.`
      : `It ran ${share}. With \`error-paths: corpora\` it runs all.`;
  return { ...replay, gap: run.unchecked ?? (isCutShort ? cut : undefined) };
}

export function toReplayCorpora(known: Known, moment: Moment, until: number): Task[] {
  const { settings, evidence, done } = known;
  const targets = (buildOf(known, plainly('head'))?.fuzzTargets ?? []).filter(
    ({ source }) => !settings.exclude.some((pattern) => matchesTest(source, pattern)),
  );
  if (targets.length === 0 || isBehindRunner(known) || (settings.shard?.index ?? 1) > 1) return [];
  if (known.base.hasFiles && !new Edits(moment.judged(evidence).commits).touchProduct) return [];

  for (const [at, target] of targets.entries()) {
    const asked = { ask: 'corpus', test: target.source } as const;
    const [headKey, baseKey] = [`head corpus ${target.source}`, `base corpus ${target.source}`];
    if (!done.has(headKey))
      return task(
        headKey,
        function* () {
          const seconds = (yield* time()).left / (targets.length - at);
          const noTime = { gap: 'There was no time to run it over its corpus.' };
          const answer = yield* unless([Stopped, BuildError], onHead(known, target, seconds), noTime);
          return (now) => withFollowUps(now, [{ ...asked, tree: 'head', ...answer }]);
        },
        { until },
      );

    const { run, inputsRun } =
      evidence.followUps.find(({ ask: kind, test }) => kind === 'corpus' && test === target.source) ?? {};
    if (!run || isClean(run) || done.has(baseKey)) continue;
    const builds = toBuild(known, moment, plainly('base'), { purpose: 'corpora', until });
    if (builds.length > 0) return builds;
    if (buildOf(known, plainly('base')))
      return task(
        baseKey,
        function* () {
          const same = { ...target, inputs: target.inputs.slice(0, inputsRun) };
          const control = yield* unless(
            [Stopped, BuildError],
            replayCorpus(known, 'base', same, Infinity),
            undefined,
          );
          return (now) => withFollowUps(now, control ? [{ ...asked, tree: 'base', run: control.run }] : []);
        },
        { until },
      );
  }
  return [];
}

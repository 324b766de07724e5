// Replays each fuzz target on the head, and the same inputs on the base if that shows something.
import { Edits } from '../judge/commits/edits.js';
import { BuildError, unlessStopped } from '../model/errors.js';
import type { FollowUp } from '../model/follow-up.js';
import { matchesTest } from '../model/patterns.js';
import { isClean } from '../model/snapshot.js';
import { number, plural } from '../model/wording.js';
import { fuzzTargets, type FuzzTarget } from '../project/fuzz/fuzz-targets.js';
import { replayCorpus } from '../run/corpus.js';
import type { Searching } from './unreached.js';

/** Of a target's time. It may run twice on the head, for the stacks' detail, and then on the base. */
const INPUTS_SHARE = 1 / 5;

async function replayOne(
  { session, head, base, followUps }: Searching,
  target: FuzzTarget,
  seconds: number,
): Promise<void> {
  const answer: FollowUp = {
    ask: 'corpus',
    tree: 'head',
    test: target.source,
    gap: 'There was no time to run it over its corpus.',
  };
  followUps.all.push(answer);
  const replay = await replayCorpus(session, head.measurer, target, seconds * INPUTS_SHARE);
  if (!replay) {
    answer.gap =
      "It was not run over its corpus, since it does not build with the project's own objects and flags.";
    return;
  }
  const { run, inputs } = replay;
  const isCutShort = run.outcome === 'passed' && inputs.length < target.inputs.length;
  answer.run = run;
  answer.gap =
    run.unchecked ??
    (isCutShort
      ? `There was time for ${number(inputs.length)} of its ${plural(target.inputs.length, 'input')}.`
      : undefined);
  if (isClean(run) || !base.measurer) return;
  const control = await replayCorpus(session, base.measurer, { ...target, inputs }, Infinity);
  if (control) followUps.all.push({ ask: 'corpus', tree: 'base', test: target.source, run: control.run });
}

export async function replayCorpora(searching: Searching): Promise<void> {
  const { checkout, settings, deadline, valgrind } = searching.session;
  const targets = fuzzTargets(checkout).filter(
    ({ source }) => !settings.exclude.some((pattern) => matchesTest(source, pattern)),
  );
  if (targets.length === 0 || valgrind.wrapped || (settings.shard?.index ?? 1) > 1) return;
  if (searching.base.revision && !new Edits(searching.commits()).touchProduct) return;
  for (const [at, target] of targets.entries())
    try {
      await unlessStopped(
        replayOne(searching, target, deadline.secondsLeft() / (targets.length - at)),
        undefined,
      );
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
    }
}

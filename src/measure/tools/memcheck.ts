import type { Run } from '../../model/snapshot.js';
import { whyRustIsBlind } from '../blindness.js';
import { execute } from '../execute.js';
import { inputsOf } from '../inputs.js';
import type { Subject } from '../subject.js';
import { readErrors, xmlLaunch } from './error-tools.js';
import { isFalseLeak, isRuntimeLeak } from './false-leaks.js';
import { isTraced, type Tool } from './tool.js';

/** Up to this length, running a test twice now and then costs less than reading its inlined frames every time. */
const SHORT_SECONDS = 3;

function runWith(subject: Subject, options: string[], isFalse = isFalseLeak): Promise<Run> {
  const trace = isTraced(subject);
  return execute(subject, { ...xmlLaunch(subject, 'memcheck', options), trace }, async (execution) => ({
    ...(await readErrors(subject, 'memcheck', 'memcheck', execution, isFalse)),
    inputs: trace ? inputsOf(subject, execution) : undefined,
  }));
}

async function runExpectingNothing(subject: Subject): Promise<Run> {
  const quick = await runWith(subject, ['--read-inline-info=no'], isRuntimeLeak);
  if (quick.observations.length === 0) return quick;
  const full = await runWith(subject, []);
  // What shows only now and then still counts, with the stack that we have.
  const missed = quick.observations.filter((seen) => !isFalseLeak(seen));
  return full.observations.length === 0 && missed.length > 0 ? { ...quick, observations: missed } : full;
}

/** The costly options are paid for only by a test that turns out to need them. */
export const memcheck: Tool = {
  variant: 'plain',
  async measure(subject, earlier, known) {
    const origins = earlier?.observations.some(({ kind }) => kind === 'uninitialised')
      ? ['--track-origins=yes']
      : [];
    const wasClean =
      known?.outcome === 'passed' && known.observations.length === 0 && known.inputs?.digest !== undefined;
    // A suppression may name an inlined function.
    const isQuick = wasClean && known.seconds < SHORT_SECONDS && !subject.session.settings.suppressionText;
    const run = await (isQuick ? runExpectingNothing(subject) : runWith(subject, origins));
    if (!run.idle) run.unchecked ??= await whyRustIsBlind(subject);
    return run;
  },
};

// An interactive GDB on a detour: the test's own call, with a changed input.
import { setTimeout } from 'node:timers/promises';
import { GateError } from '../../model/errors.js';
import type { Frame } from '../../model/snapshot.js';
import { readIfPresent } from '../../system/files.js';
import { kill } from '../../system/process.js';
import { ORDER } from '../../system/protocol.js';
import { breakAt, runGdb } from '../debugger.js';
import { focusOn } from '../focus.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import {
  atEachCall,
  changeable,
  followedBy,
  orderFor,
  readRecipe,
  spotsForCalls,
  type Offer,
} from './calls.js';
import { guided } from './guide.js';
import { isHarm } from './search.js';
import type { Compiled } from './spots.js';

const POLL_MILLISECONDS = 20;

async function attach(
  prepared: PreparedTest,
  offer: Offer,
  text: string,
  place: Pick<Frame, 'file' | 'line'>,
): Promise<void> {
  const { process } = await offer.stop.ask({ ...orderFor(offer, text), isDebugged: 1 });
  const state = { hasEnded: false };
  const gdb = runGdb(prepared, [breakAt(place), 'continue'], [`--pid=${process}`]).finally(
    () => (state.hasEnded = true),
  );
  // Once GDB has it, it goes on only when GDB lets it.
  while (!state.hasEnded && /^TracerPid:\s*0$/m.test(readIfPresent(`/proc/${process}/status`) ?? ''))
    await setTimeout(POLL_MILLISECONDS);
  offer.stop.send({ kind: ORDER.resume });
  await gdb;
  // It may have been left stopped.
  kill(process, 'SIGKILL');
}

export async function debugInput(
  prepared: PreparedTest,
  code: Compiled[],
  recipe: string,
  place: Pick<Frame, 'file' | 'line'>,
): Promise<void> {
  const outcome: { is: 'not-made' | 'harmless' | 'debugged' } = { is: 'not-made' };
  const spots = spotsForCalls(code, { isEntry: () => true, aims: focusOn([]) });
  const guide = atEachCall(prepared.machine.workspace.root, async (made) => {
    const wanted = readRecipe(recipe, made);
    const offer = wanted && followedBy(made, wanted.later, spots);
    const call = offer && (await changeable(offer));
    if (!wanted || !offer || typeof call !== 'object') return;
    const { text } = wanted;
    const { effect } = await call.run(text);
    outcome.is = isHarm(effect) ? 'debugged' : 'harmless';
    if (outcome.is === 'debugged') await attach(prepared, offer, text, place);
  });
  await guided(prepared, { spots, guide }, () => undefined);
  if (outcome.is === 'harmless')
    throw new GateError(
      'With this input the call no longer loses anything, or crashes. Check out the commit that has the finding.',
    );
  if (outcome.is === 'not-made')
    throw new GateError(
      `${prepared.test.name} does not make the call that \`--input\` is for. Copy the whole command from the report, and check out the commit that has the finding.`,
    );
}

// Stops a test at each call in which it gives the product an input, and runs that call with other inputs.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Call, ChangedInput, Effect } from '../../model/detours.js';
import { digest } from '../../model/digest.js';
import { DETOUR, ORDER, SPOT } from '../../system/protocol.js';
import type { Focus } from '../focus.js';
import { describeReport } from '../tools/asan/parser.js';
import { MOST_BYTES, type Argument } from './arguments/argument.js';
import { argumentsAt, mayTakeInput } from './arguments/find.js';
import type { Ended, Guide, Order, Stop } from './guide.js';
import { moved, signatureOf } from './signatures.js';
import { frameOf, spotsOf, type Compiled, type Spot } from './spots.js';

/** Of a function's calls in one process, and of those among them that give it no input. */
const [MOST_CALLS, MOST_WITHOUT_INPUT] = [500, 20];

export interface Offer {
  call: Call;
  argument: Argument;
  stop: Stop;
  /** What every order for it says of the return that ends the detour. */
  ending: Pick<Order, 'results' | 'later'>;
}

/** `isEntry` chooses the functions at which the test stops. With `watches`, its own calls tell which `aims` they run. */
export function spotsForCalls(
  all: Compiled[],
  { isEntry, aims, watches }: { isEntry: (name: string) => boolean; aims: Focus; watches?: boolean },
): Spot[] {
  return all.flatMap((within) => {
    const [first, second] = within.rows;
    const stops =
      first?.start === within.start && second !== undefined && within.name !== '' && isEntry(within.name);
    return spotsOf(within, ({ file, line }, at) => {
      const aim = aims.has(file, line) ? SPOT.aim | (watches ? SPOT.watched : 0) : 0;
      return SPOT.product | aim | (stops ? ([SPOT.entry, SPOT.watched][at] ?? 0) : 0);
    });
  });
}

/** `root` holds the project's files. */
export function atEachCall(root: string, take: (offer: Offer) => Promise<void> | void): Guide {
  const counts = new Map<string, number>();
  const counted = (key: string): number => {
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts.get(key) ?? 0;
  };
  return async (stop) => {
    const { within } = stop.spot;
    const signature = signatureOf(within);
    if (!signature || !mayTakeInput(signature)) return false;
    const asTyped = await argumentsAt(stop, signature, root);
    const all =
      asTyped.length === 0 && signature.mayMove ? await argumentsAt(stop, moved(signature), root) : asTyped;
    for (const argument of all) {
      const { text, isFile, parameter } = argument;
      const name = digest([within.name, text]).slice(0, 10);
      const syntax = !within.file.endsWith('.rs')
        ? 'c'
        : parameter.isUnicode && !isFile
          ? 'rust-text'
          : 'rust-bytes';
      const call = {
        function: within.name,
        parameter: parameter.name,
        id: `${name}.${counted(name)}`,
        isFile,
        syntax,
      } as const;
      await take({ call, argument, stop, ending: { results: signature.results } });
    }
    const key = `${stop.process} ${within.start} ${all.length > 0}`;
    return counted(key) < (all.length > 0 ? MOST_CALLS : MOST_WITHOUT_INPUT);
  };
}

export interface Tried extends Pick<Ended, 'process' | 'work' | 'ran'> {
  effect: Effect;
  hangs: boolean;
}

/** A call that has come back with the test's own input, and can be run with others. */
export interface Changeable {
  argument: Argument;
  control: Ended;
  run: (text: string) => Promise<Tried>;
}

const STOPPED: Effect = { end: 'stopped', lost: 0 };

function effectOf({ end, lost, report, stack }: Ended, control: Ended): Effect {
  if (end === DETOUR.returned) return { end: 'returned', lost: Math.max(0, lost - control.lost) };
  // A test's callback may well take for granted what its own input had.
  if (end !== DETOUR.crashed || stack[0]?.within.isTest !== false) return STOPPED;
  const { kind, message } = report.startsWith('SIG')
    ? { kind: 'crash', message: report }
    : describeReport(report);
  return { end: 'crashed', lost: 0, crash: { kind, message, stack: stack.map(frameOf) } };
}

/** The same call, with detours that go on until the test's next call of `later` returns. */
export function followedBy(offer: Offer, later: string | undefined, spots: Spot[]): Offer | undefined {
  if (!later) return offer;
  const at = spots.findIndex(
    ({ start, within }) => start === within.start && within.name === later && !within.isTest,
  );
  const results = spots[at] && signatureOf(spots[at].within)?.results;
  return results === undefined
    ? undefined
    : { ...offer, call: { ...offer.call, later }, ending: { results, later: at + 1 } };
}

export const orderFor = ({ argument, ending }: Offer, text: string): Order => ({
  ...argument.orderFor(text),
  ...ending,
});

export async function changeable(offer: Offer): Promise<Changeable | 'broken' | undefined> {
  const { stop, argument, ending, call } = offer;
  const control = await stop.detour({ kind: ORDER.control, ...ending });
  if (control.end !== DETOUR.returned) return control.end === DETOUR.broken ? 'broken' : undefined;
  const run = async (text: string): Promise<Tried> => {
    const ended = await stop.detour(orderFor(offer, text));
    // A test need not ask whether its first call has failed, so a crash in a later one may be its own doing.
    const isBlameless = call.later !== undefined && ended.end === DETOUR.crashed;
    return {
      ...ended,
      effect: isBlameless ? STOPPED : effectOf(ended, control),
      hangs: ended.end === DETOUR.tooSlow,
    };
  };
  // If the same input does harm in its new place, the argument was not what it seemed.
  const { effect } = await run(argument.text);
  return effect.end === 'returned' && effect.lost === 0 ? { argument, control, run } : undefined;
}

const dictionaryOf = ({ argument }: Offer): { dictionary: Buffer } => ({
  dictionary: Buffer.from(argument.text, 'latin1'),
});

export function changedInput(offer: Offer, text: string): ChangedInput {
  const packed = deflateRawSync(Buffer.from(text, 'latin1'), dictionaryOf(offer));
  const { call } = offer;
  const parts = [packed, ...(call.later ? [Buffer.from(call.later)] : [])].map((part) =>
    part.toString('base64url'),
  );
  return { call, text, recipe: [call.id, ...parts].join('.') };
}

/** Nothing if the recipe is for another call, or is none. */
export function readRecipe(
  recipe: string,
  offer: Offer,
): { text: string; later: string | undefined } | undefined {
  if (!recipe.startsWith(`${offer.call.id}.`)) return undefined;
  const [packed = Buffer.alloc(0), later] = recipe
    .slice(offer.call.id.length + 1)
    .split('.')
    .map((part) => Buffer.from(part, 'base64url'));
  try {
    const text = inflateRawSync(packed, { ...dictionaryOf(offer), maxOutputLength: MOST_BYTES }).toString(
      'latin1',
    );
    return { text, later: later?.toString() };
  } catch {
    return undefined;
  }
}

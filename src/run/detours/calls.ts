// Stops a test at each call in which it gives the product an input, and runs that call with other inputs.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Call, ChangedInput, Effect } from '../../model/detours.js';
import { digest } from '../../model/digest.js';
import { DETOUR, ORDER, SPOT } from '../../system/protocol.js';
import type { Focus } from '../focus.js';
import { describeReport } from '../tools/asan/parser.js';
import { argumentsAt, mayTakeInput, MOST_BYTES, type Argument } from './arguments.js';
import type { Ended, Guide, Order, Stop } from './guide.js';
import { Signatures } from './signatures.js';
import { frameOf, spotsOf, type Compiled, type Spot } from './spots.js';

/** Of a function's calls in one process, and of those among them that give it no input. */
const [MOST_CALLS, MOST_WITHOUT_INPUT] = [500, 20];

export interface Offer {
  call: Call;
  argument: Argument;
  stop: Stop;
  /** How many registers hold the function's result. */
  results: number;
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
  const [signatures, counts] = [new Signatures(), new Map<string, number>()];
  const counted = (key: string): number => {
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts.get(key) ?? 0;
  };
  return async (stop) => {
    const { within } = stop.spot;
    const signature = signatures.of(within);
    if (!signature || !mayTakeInput(signature)) return false;
    const all = await argumentsAt(stop, signature, root);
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
      await take({ call, argument, stop, results: signature.results });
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

function effectOf({ end, lost, report, stack }: Ended, control: Ended): Effect {
  if (end === DETOUR.returned) return { end: 'returned', lost: Math.max(0, lost - control.lost) };
  // A test's callback may well take for granted what its own input had.
  if (end !== DETOUR.crashed || stack[0]?.within.isTest !== false) return { end: 'stopped', lost: 0 };
  const { kind, message } = report.startsWith('SIG')
    ? { kind: 'crash', message: report }
    : describeReport(report);
  return { end: 'crashed', lost: 0, crash: { kind, message, stack: stack.map(frameOf) } };
}

export const orderFor = ({ argument, results }: Offer, text: string): Order => ({
  ...argument.orderFor(text),
  results,
});

export async function changeable(offer: Offer): Promise<Changeable | 'broken' | undefined> {
  const { stop, argument, results } = offer;
  const control = await stop.detour({ kind: ORDER.control, results });
  if (control.end !== DETOUR.returned) return control.end === DETOUR.broken ? 'broken' : undefined;
  const run = async (text: string): Promise<Tried> => {
    const ended = await stop.detour(orderFor(offer, text));
    return { ...ended, effect: effectOf(ended, control), hangs: ended.end === DETOUR.tooSlow };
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
  return { call: offer.call, text, recipe: `${offer.call.id}.${packed.toString('base64url')}` };
}

/** Nothing if the recipe is for another call, or is none. */
export function textOf(recipe: string, offer: Offer): string | undefined {
  if (!recipe.startsWith(`${offer.call.id}.`)) return undefined;
  try {
    const packed = Buffer.from(recipe.slice(offer.call.id.length + 1), 'base64url');
    return inflateRawSync(packed, { ...dictionaryOf(offer), maxOutputLength: MOST_BYTES }).toString('latin1');
  } catch {
    return undefined;
  }
}

// Puts what the ledger wrote for a test's processes into the project's terms, and leaves out what is nobody's fault.
import { basename } from 'node:path';
import { groupBy, sum } from '../../../model/collections.js';
import { pathOf } from '../../../model/follow-up.js';
import type {
  Access,
  Held,
  Ledger,
  Loss,
  Moment,
  Release,
  Resource,
  Unreleased,
} from '../../../model/ledger.js';
import { innerFrames, libraryOf, namespaceOf } from '../../../model/libraries.js';
import type { Frame } from '../../../model/snapshot.js';
import { ACCESS, FATE, GIVING, MOMENT, RESOURCE } from '../../../system/protocol.js';
import { isInDeathTest } from '../common/deliberate.js';
import { descriptorSuppressions, isSuppressed } from '../common/descriptor-suppressions.js';
import { isFalseLeak } from '../common/false-leaks.js';
import { trimStack } from '../common/stacks.js';
import type { Entry } from './parser.js';
import { linesAt, waysOf, type Reading } from './ways.js';

const RESOURCES: Partial<Record<number, Resource>> = {
  [RESOURCE.descriptor]: 'descriptor',
  [RESOURCE.mapping]: 'mapping',
  [RESOURCE.thread]: 'thread',
};
const MOMENTS: Partial<Record<number, Moment>> = {
  [MOMENT.return]: 'return',
  [MOMENT.exception]: 'exception',
  [MOMENT.overwrite]: 'overwrite',
  [MOMENT.free]: 'free',
};
const HOLDERS: Partial<Record<number, Held['by']>> = {
  [FATE.frame]: 'frame',
  [FATE.elsewhere]: 'other-memory',
  [FATE.ignored]: 'library',
};
/** The standard libraries' counted pointers. */
const COUNTED = /^<?(alloc::(rc::Rc|sync::Arc)\b|std::(__\w+::)?(__)?shared_(ptr|count)<)/;
const PARTS = /fopen|fdopen|popen|tmpfile|pthread_create/;

const whole = ({ process, resolve }: Reading, id: number | undefined): Frame[] =>
  resolve(process.stackOf(id).flatMap(({ frames }) => frames));

const own = (reading: Reading, id: number | undefined): Frame[] =>
  whole(reading, id).filter((frame) => frame.own);

const unlessEmpty = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);

function unreleasedOf(reading: Reading, entry: Entry): Unreleased {
  const { process, resolve, shown } = reading;
  return {
    resource: RESOURCES[entry.kind],
    allocated: trimStack(whole(reading, entry.acquired)),
    count: entry.count,
    bytes: entry.bytes + entry.indirectBytes,
    path: entry.path && shown(entry.path),
    turns: entry.ordinals.length > 0 ? { ordinals: entry.ordinals, of: entry.of } : undefined,
    calls: process
      .stackOf(entry.acquired)
      .flatMap(({ frames, calls }) => resolve(frames).flatMap((frame) => (frame.own ? calls : []))),
    previous: unlessEmpty(own(reading, entry.previous)),
  };
}

function lossOf(reading: Reading, entry: Entry): Loss {
  const stack = own(reading, entry.last);
  const moment = MOMENTS[entry.moment] ?? 'call';
  // What a vendored library's function loses at its end, the project's function lost in that call.
  const step = reading.process.stackOf(entry.last)[0]?.frames ?? [];
  const isOwnEnd = reading.resolve(step).some((frame) => frame.own);
  const isCounted = (id: number | undefined): boolean =>
    innerFrames(whole(reading, id)).some((frame) => COUNTED.test(frame.function ?? ''));
  const cycle = entry.cycle.filter(({ writer, target }) => isCounted(target) || isCounted(writer));
  const detached = own(reading, entry.detached);
  return {
    ...unreleasedOf(reading, entry),
    stack,
    moment: moment === 'return' && !isOwnEnd ? 'call' : moment,
    lastLines: linesAt(reading, entry.variable ?? entry.last, entry.lines),
    indirect: entry.isIndirect || undefined,
    detached: unlessEmpty(detached) && {
      stack: detached,
      moment: MOMENTS[entry.detachedMoment] ?? 'call',
      isHandedOn: entry.isHandedOn,
    },
    stored: unlessEmpty(own(reading, entry.stored)),
    variable: unlessEmpty(own(reading, entry.variable)),
    counted: unlessEmpty(own(reading, entry.counted)),
    isReplaced: entry.isReplaced || undefined,
    isMember: entry.isMember || undefined,
    wasTaken: entry.wasTaken || undefined,
    wasDismantled: entry.wasDismantled || undefined,
    givenUp: entry.givenUp
      ? {
          stack: own(reading, entry.givenUp),
          isRaw: entry.givenUpBy === GIVING.upRaw,
          isTakenBack: entry.isTakenBack,
          by: whole(reading, entry.giver)
            .map((frame) => (frame.own ? undefined : frame.function))
            .findLast((name) => /forget|leak|into_raw/.test(name ?? '')),
        }
      : undefined,
    cycle: unlessEmpty(
      cycle.map(({ writer, counted }) => ({ stored: own(reading, writer), counted: own(reading, counted) })),
    ),
    ways: waysOf(reading, entry),
    failedCall: unlessEmpty(own(reading, reading.process.failedCall)),
  };
}

/** A doctest's own code has no lines. What it acquires counts if the product had it, and the doctest did not give it up. */
function asHandedIn(loss: Loss, { isGivenUpForSure }: Entry): Loss[] {
  const { givenUp, cycle, stored, stack, previous, indirect } = loss;
  const allocated = [givenUp?.stack, stored, stack, previous].find((frames) => frames?.length);
  const isOwnDoing =
    (isGivenUpForSure && givenUp?.stack.length === 0) || cycle?.every((edge) => edge.stored.length === 0);
  return allocated && !isOwnDoing && !indirect
    ? [{ ...loss, allocated, calls: undefined, isHandedIn: true }]
    : [];
}

/** The loader knows libfoo.so.1 by that name, and Valgrind by the file's, libfoo.so.1.2.3. */
const stem = (library: string | undefined): string | undefined => library?.replace(/(-[\d.]+)?\.so.*/, '');

/** A static variable is a library's own if that library acquired the resource. */
function holderOf({ fate, holderObject = '', holderName = '' }: Entry, stack: Frame[]): Held['by'] {
  const namespace = /^<?(\w+)::/.exec(holderName)?.[1] ?? namespaceOf(holderName);
  const library = fate === FATE.library ? basename(holderObject) : namespace;
  const isOpener = library && innerFrames(stack).some((frame) => stem(libraryOf(frame)) === stem(library));
  return HOLDERS[fate] ?? (isOpener ? 'library' : 'static');
}

const isRuntimes = (kind: string, stack: Frame[]): boolean =>
  isFalseLeak({ kind, stack, related: [], message: '', count: 1 });

/** Programs map a file in `main`, and leave it to the exit. */
const lastsToTheEnd = ({ resource, moment, stack: [last, ...callers] }: Loss): boolean =>
  resource === 'mapping' &&
  moment === 'return' &&
  callers.length === 0 &&
  /(^|::)main$/.test(last?.function ?? '');

function unreleasedIn(reading: Reading): Required<Pick<Ledger, 'losses' | 'held'>> {
  const { prepared, process } = reading;
  const suppressions = descriptorSuppressions(prepared.machine.settings.suppressionText);
  const [losses, held]: [Loss[], Held[]] = [[], []];
  for (const entry of process.entries) {
    const stack = whole(reading, entry.acquired);
    const raw = process.stackOf(entry.acquired).flatMap(({ frames }) => frames);
    const isDescriptor = entry.kind === RESOURCE.descriptor;
    if (isDescriptor && suppressions.some((lines) => isSuppressed(raw, lines))) continue;
    if (isInDeathTest(stack, prepared.frames)) continue;
    const hasOwnFrame = stack.some((frame) => frame.own);
    if (entry.fate !== FATE.lost) {
      const by = !isDescriptor && isRuntimes('leak-reachable', stack) ? 'library' : holderOf(entry, stack);
      if (hasOwnFrame) held.push({ ...unreleasedOf(reading, entry), by });
    } else if (!isRuntimes(entry.kind === RESOURCE.thread ? 'leak-possible' : 'leak-definite', stack)) {
      const loss = lossOf(reading, entry);
      if (lastsToTheEnd(loss)) held.push({ ...unreleasedOf(reading, entry), by: 'frame' });
      else losses.push(...(hasOwnFrame ? [loss] : prepared.test.embedded ? asHandedIn(loss, entry) : []));
    }
  }
  // A stream is its descriptor, and the C library's record of a thread is that thread.
  const others = new Set(
    [...losses, ...held].flatMap(({ resource, allocated }) => (resource ? pathOf(allocated) : [])),
  );
  const isPart = ({ resource, allocated }: Unreleased): boolean =>
    !resource &&
    others.has(pathOf(allocated)) &&
    innerFrames(allocated).some((frame) => PARTS.test(frame.function ?? ''));
  return { losses: losses.filter((loss) => !isPart(loss)), held: held.filter((kept) => !isPart(kept)) };
}

/** Makes one of the records that differ only in their numbers. */
function added<T extends Unreleased>(records: T[]): T[] {
  const keyOf = (record: T): string =>
    JSON.stringify({ ...record, count: 0, bytes: 0, path: 0, turns: 0, calls: 0, ways: 0 });
  return [...groupBy(records, keyOf).values()].map((same) => ({
    ...same[0],
    count: sum(same, ({ count }) => count),
    bytes: sum(same, ({ bytes }) => bytes),
    calls: same[0].calls?.map((_, at) => sum(same, ({ calls }) => calls?.[at])),
    // Of several processes, it is not known which made which.
    turns: same.length === 1 ? same[0].turns : undefined,
  }));
}

function counted<T extends { count: number }>(records: T[], keyOf: (record: T) => unknown[]): T[] {
  return [...groupBy(records, (record) => keyOf(record).join('\n\n')).values()].map((same) => ({
    ...same[0],
    count: sum(same, ({ count }) => count),
  }));
}

export function fatesIn(readings: Reading[]): Ledger {
  const unreleased = readings.map(unreleasedIn);
  const releases = readings.flatMap((reading) =>
    reading.process.releases.map(({ kind, acquired, released, count }): Release => ({
      resource: RESOURCES[kind],
      allocated: own(reading, acquired),
      released: own(reading, released),
      count,
    })),
  );
  return {
    losses: added(unreleased.flatMap(({ losses }) => losses)),
    held: added(unreleased.flatMap(({ held }) => held)),
    releases: counted(
      releases.filter(({ allocated }) => allocated.length > 0),
      ({ resource, allocated, released = [] }) => [resource, pathOf(allocated), pathOf(released)],
    ),
  };
}

export function accessesIn(readings: Reading[]): Access[] {
  const accesses = readings.flatMap((reading) =>
    reading.process.accesses.map(({ kind, stack, acquired, released, count }): Access => ({
      kind: kind === ACCESS.free ? 'invalid-free' : kind === ACCESS.write ? 'invalid-write' : 'invalid-read',
      stack: trimStack(whole(reading, stack)),
      allocated: trimStack(whole(reading, acquired)),
      freed: released ? trimStack(whole(reading, released)) : undefined,
      count,
    })),
  );
  return counted(accesses, (access) => [JSON.stringify({ ...access, count: 0 })]);
}

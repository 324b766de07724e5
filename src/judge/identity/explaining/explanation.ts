// What a reviewer is told of a new finding.
import { isResource, kindFacts } from '../../../model/names.js';
import { number, plural } from '../../../model/wording.js';
import type { Decision, Excuse } from '../deciding/decision.js';
import type { Draft } from '../draft.js';
import { isLost } from '../pairing/needs.js';
import type { TestPair, TestPairs } from '../pairing/test-pairs.js';
import type { Sighting } from '../sightings/sightings.js';
import { causesOf, wasReleased } from './causes.js';
import type { Group } from './grouping.js';

const EXCUSES: Record<Excuse, string> = {
  proven:
    "It is an old defect that only this change's tests reach: the base's product shows it under them too.",
  'unchanged-code':
    "It looks like an old defect that only this change's tests reach. Its code is unchanged, but these tests do not run on the base's product.",
  'base-stopped':
    'It looks like an old defect. The test stops early on the base, and may never have reached it.',
  'in-library':
    "It happens wholly inside one of the machine's libraries: the value or block does not come from the project's code.",
  'was-hidden': 'The base does not release it either, though something still points to it there at exit.',
  'like-old':
    "The base leaks from the same statement. Its function and its test both changed, and neither commit's tests run on the other's product, so the cause is unknown.",
};

const REMARKS = {
  kept: 'A static or global variable still holds it at exit, so it is not lost.',
  'was-released': 'The base released it. The head keeps it until exit.',
  unplaced: 'Where it was lost was not measured.',
  deliberate: 'It looks deliberate: the test provokes this fault, and carries on.',
  'io-uring':
    'Memcheck cannot see the kernel fill a buffer through io_uring. If that is where this value came from, call `VALGRIND_MAKE_MEM_DEFINED(buffer, length)` from <valgrind/memcheck.h> when the request completes.',
  coroutines:
    'Memcheck cannot follow a switch between stacks that the program allocates. If this is in a coroutine, call `VALGRIND_STACK_REGISTER(start, end)` from <valgrind/valgrind.h> for each of their stacks.',
};

const NO_LONGER: Partial<Record<string, string>> = {
  mapping: 'The mapping is no longer unmapped.',
  thread: 'The thread is no longer joined.',
};

const REVEALED: Excuse[] = ['proven', 'unchanged-code', 'base-stopped'];

function growthNote({ sighting: { run, seen, resource }, count }: Decision): string[] {
  if (count === seen.count) return [];
  const amount = plural(seen.count, resource ?? (isResource(seen.kind) ? 'block' : 'time'));
  return [
    `The base has this too, but it grew from ${number(seen.count - count)} to ${amount} in ${run.test}.`,
  ];
}

function remarksOn(pairs: TestPairs, pair: TestPair, sighting: Sighting): string[] {
  const { seen, resource, isStillHeld, loss } = sighting;
  const { kind, tolerated, blindSpot } = seen;
  return [
    isStillHeld ? resource !== 'thread' && REMARKS['was-released'] : tolerated && REMARKS[tolerated],
    resource && wasReleased(pairs, pair, sighting) && NO_LONGER[resource],
    blindSpot && REMARKS[blindSpot],
    isLost(sighting) && kind !== 'leak-possible' && !loss && !isStillHeld && REMARKS.unplaced,
  ].filter((remark) => typeof remark === 'string');
}

/** Adds what a reviewer needs of a new finding: where it was lost, what caused it, and why it may not block. */
export function explained(pairs: TestPairs, pair: TestPair, { members }: Group, draft: Draft): Draft {
  const { commits } = pairs;
  const [first] = members;
  const { excuse, testsLine } = first;
  // Nothing is known of a base that the time did not reach.
  const stated = commits.head.stopped && commits.lacksCounterpart(first.sighting.run) ? undefined : excuse;
  const { tolerated } = first.sighting.seen;
  const { onlyWarns } = kindFacts(draft.kind);
  const { resource } = first.sighting;
  // A thread's handle is of no use once it is known that nobody joins it.
  const loss = resource === 'thread' ? undefined : first.sighting.loss;
  const { function: name = '', file = '', line = 0 } = loss?.frame ?? {};
  return {
    ...draft,
    warns: excuse !== undefined || tolerated === 'deliberate' || onlyWarns !== undefined,
    // What the test acquired and the product lost is the product's to mend.
    frame: loss && !loss.place.isTest && first.sighting.entry === 0 ? loss.frame : draft.frame,
    kept: tolerated === 'kept',
    leaks: members.flatMap(({ sighting: { run, seen, entries, loss: lost } }) =>
      entries && lost ? { test: run.test, seen, entries, moment: lost.moment } : [],
    ),
    alsoKind: resource === 'thread' ? 'leak-reachable' : undefined,
    heldByTest: members.every(
      ({ sighting }) => isResource(draft.kind) && (sighting.loss?.place.isTest ?? true),
    ),
    details: {
      ...draft.details,
      lostIn: loss && {
        function: name,
        file,
        line,
        moment: loss.moment,
        changed: commits.sources.touches(file, line, line),
      },
      revealed: (stated !== undefined && REVEALED.includes(stated)) || undefined,
      changedLines: excuse ? [] : causesOf(pairs, pair, first.sighting),
      notes: [
        ...remarksOn(pairs, pair, first.sighting),
        ...(onlyWarns ? [onlyWarns] : []),
        ...growthNote(first),
        ...(stated ? [EXCUSES[stated]] : []),
        ...(testsLine !== undefined && isResource(draft.kind) && !tolerated
          ? ['The test itself never releases it.']
          : []),
        ...(draft.details.notes ?? []),
      ],
    },
  };
}

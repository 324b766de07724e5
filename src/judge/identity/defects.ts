// Sorts what the tools observed into new, existing and fixed findings.
import { byText, groupBy, unique } from '../../model/collections.js';
import { doubt, type Doubt } from '../../model/doubt.js';
import type { Question } from '../../model/follow-up.js';
import { isLeak, isResource, kindFacts } from '../../model/names.js';
import type { Finding } from '../../model/report.js';
import { number, plural } from '../../model/wording.js';
import type { Answers } from '../answers.js';
import type { Commits } from '../commits/commits.js';
import { Decider } from './deciding/decider.js';
import type { Decision, Excuse } from './deciding/decision.js';
import { fixedSightings } from './deciding/fixed.js';
import { leakMessage, type Draft, type Drafts } from './draft.js';
import { causesOf, wasReleased } from './explaining/causes.js';
import { groupsOf, ownerOf, type Group } from './explaining/grouping.js';
import { heldBlocks, weightOf } from './explaining/weight.js';
import { isLost } from './pairing/needs.js';
import { TestPairs, type TestPair } from './pairing/test-pairs.js';
import { ownFrames } from './sightings/places.js';
import { placingStack, type Sighting } from './sightings/sightings.js';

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

/** The commands that show it. Of a defect that grew, those that did not on the base. */
function commandsOf(members: Decision[]): string[] | undefined {
  const of = (sightings: Sighting[]): string[] =>
    unique(sightings.flatMap(({ seen }) => seen.commands ?? []));
  const [all, old] = [
    of(members.map(({ sighting }) => sighting)),
    of(members.flatMap(({ partners }) => partners)),
  ];
  const added = all.filter((command) => !old.includes(command));
  return all.length === 0 ? undefined : added.length > 0 ? added : all;
}

const REVEALED: Excuse[] = ['proven', 'unchanged-code', 'base-stopped'];

function growthNote({ sighting: { run, seen, resource }, count }: Decision): string[] {
  if (count === seen.count) return [];
  const amount = plural(seen.count, resource ?? (isResource(seen.kind) ? 'block' : 'time'));
  return [
    `The base has this too, but it grew from ${number(seen.count - count)} to ${amount} in ${run.test}.`,
  ];
}

function draftOf({ members, at }: Group, status: Finding['status'], held: Map<Sighting, number>): Draft {
  const [first] = members;
  const { kind, stack, fault, related, message } = first.sighting.seen;
  const frames = ownFrames(placingStack(first.sighting.seen));
  const weight = weightOf(members, held);
  const sightings = members.map(({ sighting }) => sighting);
  return {
    status,
    kind,
    frame: frames[at],
    owner: frames[Math.max(at, ownerOf(first))],
    stack,
    message: isLeak(kind) ? leakMessage(kind, weight, first.sighting.resource) : message,
    tests: unique([first.sighting.run.test, ...sightings.map(({ run }) => run.test).sort(byText)]),
    cases: unique(sightings.flatMap(({ seen }) => seen.case ?? [])),
    warns: false,
    identity: frames[at] ? undefined : stack.map((item) => item.function).join(),
    details: {
      ...(isLeak(kind) && first.sighting.resource !== 'thread' && weight),
      commands: commandsOf(members),
      related: related.map((other) => ({ label: other.label, stack: other.stack })),
      notes:
        fault && sightings.every(({ seen }) => seen.fault)
          ? ['It happens only on an error path, under an injected fault.']
          : [],
    },
  };
}

/** Adds what a reviewer needs of a new finding: where it was lost, what caused it, and why it may not block. */
function explained(pairs: TestPairs, pair: TestPair, { members }: Group, draft: Draft): Draft {
  const { commits } = pairs;
  const [first] = members;
  const { excuse, testsLine } = first;
  // Nothing is known of a base that the time did not reach.
  const stated = commits.head.stopped && commits.lacksCounterpart(first.sighting.run) ? undefined : excuse;
  const { tolerated, blindSpot } = first.sighting.seen;
  const { onlyWarns } = kindFacts(draft.kind);
  const { resource, isStillHeld } = first.sighting;
  // A thread's handle is of no use once it is known that nobody joins it.
  const loss = resource === 'thread' ? undefined : first.sighting.loss;
  const { function: name = '', file = '', line = 0 } = loss?.frame ?? {};
  return {
    ...draft,
    warns: excuse !== undefined || tolerated === 'deliberate' || onlyWarns !== undefined,
    // What the test acquired and the product lost is the product's to mend.
    frame: loss && !loss.place.isTest && first.sighting.entry === 0 ? loss.frame : draft.frame,
    kept: tolerated === 'kept',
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
        ...(isStillHeld && resource !== 'thread'
          ? [REMARKS['was-released']]
          : tolerated
            ? [REMARKS[tolerated]]
            : []),
        ...(resource && wasReleased(pairs, pair, first.sighting) ? [NO_LONGER[resource] ?? []].flat() : []),
        ...(blindSpot ? [REMARKS[blindSpot]] : []),
        ...(isLost(first.sighting) && draft.kind !== 'leak-possible' && !loss && !isStillHeld
          ? [REMARKS.unplaced]
          : []),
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

/** A finding that would block is confirmed by repeats where one run can mislead. */
function doubtsAbout(pairs: TestPairs, { sighting, count, excuse, partners }: Decision): Doubt[] {
  const { commits } = pairs;
  const { run, seen, places } = sighting;
  const { detailOnRepeat, exactCounts, dependsOnScheduling } = commits.traits(run);
  // `main` changes whenever a case is added, which explains nothing about the other cases.
  const ownCode = sighting.case ? places.slice(0, places.lastIndexOf(sighting.case) + 1) : places;
  const reasons: (Doubt['reason'] | false | undefined)[] = [
    detailOnRepeat?.includes(seen.kind) && 'needs-detail',
    dependsOnScheduling && 'new-race',
    !excuse && partners.length > 0 && count < seen.count && 'grown-finding',
    !excuse &&
      exactCounts &&
      (ownCode.every((place) => !place.isChanged) || commits.mayCollide(run)) &&
      'unexplained-finding',
  ];
  return reasons.flatMap((reason) => (reason ? doubt(reason, run) : []));
}

/** Whether the base shows a race in some of its attempts only. */
function comesAndGoes(commits: Commits, { sighting: { run } }: Decision): boolean {
  if (!commits.traits(run).dependsOnScheduling) return false;
  const shown = commits.runs('base', run.test, run.tool).map(({ observations }) => observations.length > 0);
  return shown.includes(true) && shown.includes(false);
}

export function defects(commits: Commits, answers: Answers): Drafts & { questions: Question[] } {
  const pairs = new TestPairs(commits, answers);
  const decider = new Decider(pairs);
  const byPair = pairs.all.map((pair) => decider.decisionsOf(pair));
  const decided = byPair.flatMap(({ decisions }) => decisions);
  const held = heldBlocks(pairs.all.flatMap(({ sightings }) => [sightings.base, sightings.head]));
  const whole = (sighting: Sighting, count = sighting.seen.count): Decision => ({
    sighting,
    count,
    partners: [],
    questions: [],
  });

  const fresh = decided.filter(({ count }) => count > 0);
  const existing = decided
    .filter(({ sighting, count }) => count < sighting.seen.count)
    .map(({ sighting, count }) => whole(sighting, sighting.seen.count - count));
  const fixed = fixedSightings(pairs, decider.changedTests.persisting).map((sighting) => whole(sighting));
  const pairOf = new Map(
    pairs.all.flatMap((pair) => pair.sightings.head.map((sighting) => [sighting, pair])),
  );

  const drafts = [
    ...[...groupBy(fresh, ({ excuse, sighting }) => [excuse, sighting.seen.tolerated].join()).values()]
      .flatMap((some) => groupsOf(some))
      .flatMap((group) => {
        const pair = pairOf.get(group.members[0].sighting);
        return pair ? explained(pairs, pair, group, draftOf(group, 'new', held)) : [];
      }),
    ...groupsOf(existing).map((group): Draft => {
      const draft = draftOf(group, 'existing', held);
      const isFlaky = group.members.some((member) => comesAndGoes(commits, member));
      return isFlaky ? { ...draft, details: { ...draft.details, flaky: true } } : draft;
    }),
    ...groupsOf(fixed).map((group) => draftOf(group, 'fixed', held)),
  ];
  return {
    drafts,
    doubts: fresh.flatMap((decision) => doubtsAbout(pairs, decision)),
    questions: [...pairs.all, ...byPair].flatMap(({ questions }) => questions),
  };
}

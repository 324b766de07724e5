// Sorts what the tools observed into new, existing and fixed findings.
import { byText, groupBy, unique } from '../../model/collections.js';
import { doubt, type Doubt } from '../../model/doubt.js';
import type { Question } from '../../model/follow-up.js';
import { isLeak } from '../../model/names.js';
import type { Finding } from '../../model/report.js';
import type { Answers } from '../answers.js';
import type { Commits } from '../commits/commits.js';
import { Decider } from './deciding/decider.js';
import type { Decision } from './deciding/decision.js';
import { fixedSightings } from './deciding/fixed.js';
import { leakMessage, type Draft, type Drafts } from './draft.js';
import { explained } from './explaining/explanation.js';
import { groupsOf, ownerOf, type Group } from './explaining/grouping.js';
import { heldBlocks, weightOf } from './explaining/weight.js';
import { TestPairs } from './pairing/test-pairs.js';
import { ownFrames } from './sightings/places.js';
import { placingStack, type Sighting } from './sightings/sightings.js';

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

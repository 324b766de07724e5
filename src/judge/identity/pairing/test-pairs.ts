// One test under one tool, on the head and on each tree that can serve as its control.
import { unique } from '../../../model/collections.js';
import type { CrossedTree, Question } from '../../../model/follow-up.js';
import { isResource, type Side } from '../../../model/names.js';
import type { Run } from '../../../model/snapshot.js';
import { SCREENER } from '../../../model/tools.js';
import type { Answers } from '../../answers.js';
import type { Commits } from '../../commits/commits.js';
import { Edits } from '../../commits/edits.js';
import type { Spot } from '../../commits/sources.js';
import { isAccess, mayBeMerged, withWholeStacks } from '../sightings/accesses.js';
import { Refinement } from '../sightings/fates.js';
import { Ledgers, questionOf, type Subject } from '../sightings/ledgers.js';
import { caseIn, Places } from '../sightings/places.js';
import { Releases } from '../sightings/releases.js';
import { sightingsIn, siteKey, type Sighting } from '../sightings/sightings.js';
import { pairUp, type Control, type Pairing } from './pairing.js';

/** Its tally has the head's sightings against the base's. */
export interface TestPair extends Pairing {
  test: string;
  tool: string;
  subjects: Record<Side, Subject>;
  /** The attempts that were checked to their end. */
  runs: Record<Side, Run[]>;
  sightings: Record<Side, Sighting[]>;
  /** The test's command, code and data are the same on both commits. */
  isSameTest: boolean;
  /** Its bad accesses have been told apart by their whole stacks. */
  isSplit: boolean;
}

/** A run of one commit's tests on the other's product, paired with the commit that has the same tests. */
export interface CrossedRun extends Pick<Pairing, 'tally'> {
  run: Run;
  sightings: Sighting[];
}

export interface Crossed {
  /** Absent until the run has been tried, and if it could not be made. */
  measured?: CrossedRun;
  isPending?: boolean;
  questions: Question[];
}

const textOf = (spot: Spot | undefined): string | undefined => spot?.statement?.text;
const hasMerged = ({ runs }: Subject): boolean => runs.some((run) => run.observations.some(mayBeMerged));

export class TestPairs {
  readonly edits: Edits;
  readonly places: Places;
  readonly ledgers: Ledgers;
  readonly refinement: Refinement;
  readonly all: TestPair[];
  private readonly releases: Releases;

  constructor(
    readonly commits: Commits,
    private readonly answers: Answers,
  ) {
    this.edits = new Edits(commits);
    this.places = new Places(commits, this.edits);
    this.ledgers = new Ledgers(this.places, answers);
    this.refinement = new Refinement(this.places, this.ledgers);
    this.releases = new Releases(commits, this.ledgers);
    const formerNames = this.renamedTests();
    const renamed = new Set(formerNames.values());
    this.all = unique([
      ...commits.tests('head'),
      ...commits.tests('base').filter((test) => !renamed.has(test)),
    ]).flatMap((test) => {
      const names = { head: test, base: formerNames.get(test) ?? test };
      const tools = [...commits.runs('head', test), ...commits.runs('base', names.base)].map(
        ({ tool }) => tool,
      );
      return unique(tools).flatMap((tool) => this.pair(names, tool));
    });
  }

  /** A test that is new under its name continues a removed one if they show something in the same case. */
  private renamedTests(): Map<string, string> {
    const { commits, places } = this;
    const casesOf = (side: Side, test: string): string[] =>
      commits
        .runs(side, test)
        .flatMap(({ observations }) =>
          observations.flatMap(({ stack }) => caseIn(places.of(side, stack))?.function ?? []),
        );
    const removed = new Map(
      commits.removedTestsWithRuns().flatMap((test) => casesOf('base', test).map((name) => [name, test])),
    );
    const successors = new Map<string, string>();
    for (const test of removed.size > 0 ? commits.tests('head') : []) {
      const former = commits.base?.tests.includes(test)
        ? undefined
        : casesOf('head', test)
            .map((name) => removed.get(name))
            .find(Boolean);
      if (former && !successors.has(former)) successors.set(former, test);
    }
    return new Map([...successors].map(([former, test]) => [test, former]));
  }

  private hasWholeStacks(subject: Subject): boolean {
    return !hasMerged(subject) || this.ledgers.answer('accesses', subject) !== undefined;
  }

  private sightingsOf(subject: Subject, isSplit: boolean): Sighting[] {
    const accesses = isSplit ? this.ledgers.answer('accesses', subject)?.accesses : undefined;
    const runs = accesses ? subject.runs.map((run) => withWholeStacks(run, accesses)) : subject.runs;
    return sightingsIn(this.places, subject.tree, runs);
  }

  private pair(names: Record<Side, string>, tool: string): TestPair[] {
    const test = names.head;
    const subjectOn = (tree: Side): Subject => ({
      tree,
      test: names[tree],
      runs: this.commits.runs(tree, names[tree], tool).filter((run) => !run.unchecked && !run.idle),
    });
    const [base, head] = [subjectOn('base'), subjectOn('head')];
    const runs = { base: base.runs, head: head.runs };
    if ([...runs.base, ...runs.head].every(({ observations, left }) => observations.length === 0 && !left))
      return [];
    // Merged counts can be compared with each other, but not with split ones.
    const isSplit = this.hasWholeStacks(base) && this.hasWholeStacks(head);
    const sightings = { base: this.sightingsOf(base, isSplit), head: this.sightingsOf(head, isSplit) };
    if (tool === SCREENER) {
      sightings.base = this.refinement.ofControl(base, head, sightings.base);
      sightings.head = this.refinement.ofHead(head, base, sightings.head);
    }
    const isSameCommand = runs.base[0]?.command === runs.head[0]?.command;
    const isSameTest = isSameCommand && !this.edits.touchTests;
    const isSameCase = (sighting: Sighting): boolean =>
      isSameTest || (isSameCommand && this.isCaseUnchanged(sighting));
    const { tally, questions } = pairUp(sightings.base, sightings.head, this.control(base, head, isSameCase));
    const hasNewAccess = tally.unpaired(sightings.head).some(({ family }) => isAccess(family));
    const merged =
      hasNewAccess && this.commits.base && tool === SCREENER ? [base, head].filter(hasMerged) : [];
    questions.push(...merged.map((subject) => questionOf('accesses', subject)));
    return [{ test, tool, subjects: { base, head }, runs, sightings, isSameTest, isSplit, tally, questions }];
  }

  /** The case's own function, the helpers in its stack and the tests' data are as on the base. */
  isCaseUnchanged({ places, entry, case: own }: Sighting): boolean {
    if (!own) return false;
    const code = places.slice(entry, places.lastIndexOf(own) + 1);
    return (
      code.every((place) => !place.isChanged) && !this.edits.touchDataOf(places.map(({ spot }) => spot.file))
    );
  }

  private control(earlier: Subject, later: Subject, isSameCase: Control['isSameCase']): Control {
    const { commits } = this;
    return {
      isSameCase,
      areDifferent: (old, now) => this.releases.areDifferent(earlier, later, old, now),
      isFateEdited: (now) => this.releases.isFateEdited(later, now),
      isCountable: (old, now) => {
        // Threads and injected faults make a count a matter of chance.
        if (!commits.traits(now.run).exactCounts) return false;
        if (isResource(now.seen.kind)) return true;
        // How often memcheck reports one bad access depends on the instructions that make it.
        const isSameCode =
          siteKey(old) === siteKey(now) &&
          textOf(old.places[0]?.spot) === textOf(now.places[0]?.spot) &&
          commits.base?.build.profile === commits.head.build.profile;
        const hasNewCaller = now.places.some(
          ({ now: spot }) => spot && commits.sources.touches(spot.file, spot.line, spot.line),
        );
        return isSameCode && (now.seen.kind !== 'uninitialised' || hasNewCaller);
      },
    };
  }

  crossed(pair: TestPair, tree: CrossedTree): Crossed {
    const { test, tool, subjects, sightings, isSplit } = pair;
    const question: Question = { ask: 'run', tree, test, tool };
    const answer = this.answers.to(question);
    if (!answer) return { isPending: true, questions: [question] };
    const { run } = answer;
    const twin = subjects[tree === 'head-tests' ? 'head' : 'base'];
    if (!run || run.unchecked || run.idle || run.embedded !== twin.runs[0]?.embedded)
      return { questions: [question] };
    const subject: Subject = { tree, test, runs: [run] };
    // It must be seen as the commit is that it is compared with.
    const needsFates = sightings[twin.tree === 'head' ? 'head' : 'base'].some(
      ({ isLedgers, isHidden, loss }) =>
        (isLedgers && !isHidden) ||
        (twin.tree === 'head' && loss && !loss.place.isTest && loss.place.isChanged),
    );
    const asked = [
      ...(needsFates && (run.left ?? run.observations.length > 0) ? this.ledgers.askForFates(subject) : []),
      ...(isSplit && hasMerged(subject) && hasMerged(twin) ? [questionOf('accesses', subject)] : []),
    ];
    if (this.answers.openAmong(asked).length > 0) return { isPending: true, questions: [question, ...asked] };
    const seen = this.sightingsOf(subject, isSplit);
    const own = tool === SCREENER ? this.refinement.ofControl(subject, subjects.head, seen) : seen;
    const { tally, questions } =
      tree === 'head-tests'
        ? pairUp(
            own,
            sightings.head,
            this.control(subject, twin, () => true),
          )
        : pairUp(
            sightings.base,
            own.filter(({ isHidden }) => !isHidden),
            this.control(twin, subject, () => true),
          );
    return { measured: { run, sightings: own, tally }, questions: [question, ...questions] };
  }
}

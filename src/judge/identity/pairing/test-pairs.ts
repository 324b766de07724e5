// One test under one tool, on the head and on each tree that can serve as its control.
import { unique } from '../../../model/collections.js';
import type { CrossedTree, Question, Tree } from '../../../model/follow-up.js';
import { isResource, type Side } from '../../../model/names.js';
import type { Run } from '../../../model/snapshot.js';
import type { Answers } from '../../answers.js';
import type { Commits } from '../../commits/commits.js';
import { Edits } from '../../commits/edits.js';
import type { Spot } from '../../commits/sources.js';
import { Losses, ownerFor } from '../sightings/losses.js';
import { caseIn, Places, type Place } from '../sightings/places.js';
import { Releases } from '../sightings/releases.js';
import { sightingsIn, siteKey, type Sighting } from '../sightings/sightings.js';
import { pairUp, type Control, type Pairing } from './pairing.js';

/** Its ledger has the head's sightings against the base's. */
export interface TestPair extends Pairing {
  test: string;
  tool: string;
  /** The attempts that were checked to their end. */
  runs: Record<Side, Run[]>;
  sightings: Record<Side, Sighting[]>;
  /** The test's command, code and data are the same on both commits. */
  isSameTest: boolean;
}

/** A run of one commit's tests on the other's product, paired with the commit that has the same tests. */
export interface CrossedRun extends Pick<Pairing, 'ledger'> {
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

export class TestPairs {
  readonly edits: Edits;
  readonly places: Places;
  readonly losses: Losses;
  readonly all: TestPair[];
  readonly releases: Releases;

  constructor(
    readonly commits: Commits,
    private readonly answers: Answers,
  ) {
    this.edits = new Edits(commits);
    this.places = new Places(commits, this.edits);
    this.losses = new Losses(this.places, answers.all);
    this.releases = new Releases(commits, this.places, answers);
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

  private pair(names: Record<Side, string>, tool: string): TestPair[] {
    const test = names.head;
    const checked = (side: Side): Run[] =>
      this.commits.runs(side, names[side], tool).filter((run) => !run.unchecked && !run.idle);
    const runs = { base: checked('base'), head: checked('head') };
    if ([...runs.base, ...runs.head].every(({ observations }) => observations.length === 0)) return [];
    const sightings = {
      base: sightingsIn(this.places, 'base', runs.base),
      head: sightingsIn(this.places, 'head', runs.head),
    };
    const isSameCommand = runs.base[0]?.command === runs.head[0]?.command;
    const isSameTest = isSameCommand && !this.edits.touchTests;
    const isSameCase = (sighting: Sighting): boolean =>
      isSameTest || (isSameCommand && this.isCaseUnchanged(sighting));
    const pairing = pairUp(sightings.base, sightings.head, this.control('base', 'head', isSameCase));
    return [{ test, tool, runs, sightings, isSameTest, ...pairing }];
  }

  /** The case's own function, the helpers in its stack and the tests' data are as on the base. */
  isCaseUnchanged({ places, entry, case: own }: Sighting): boolean {
    if (!own) return false;
    const code = places.slice(entry, places.lastIndexOf(own) + 1);
    return (
      code.every((place) => this.isUnchanged(place)) &&
      !this.edits.touchDataOf(places.map(({ spot }) => spot.file))
    );
  }

  isUnchanged({ now }: Place): boolean {
    return now !== undefined && this.commits.counterparts.isUnchanged(now);
  }

  private control(earlier: Tree, later: Tree, isSameCase: Control['isSameCase']): Control {
    const { commits } = this;
    return {
      isSameCase,
      areDifferent: (old, now) => this.releases.areDifferent(earlier, later, old, now),
      ownerOf: (now) => {
        const [loss] = later === 'head' ? this.losses.of(now) : [];
        return loss ? (ownerFor(now, loss) ?? 0) : now.owner;
      },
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

  crossed({ test, tool, runs, sightings }: TestPair, tree: CrossedTree): Crossed {
    const question: Question = { ask: 'run', tree, test, tool };
    const answer = this.answers.to(question);
    if (!answer) return { isPending: true, questions: [question] };
    const { run } = answer;
    const [uncrossed] = runs[tree === 'head-tests' ? 'head' : 'base'];
    if (!run || run.unchecked || run.idle || run.embedded !== uncrossed?.embedded)
      return { questions: [question] };
    const own = sightingsIn(this.places, tree, [run]);
    const { ledger, questions } =
      tree === 'head-tests'
        ? pairUp(
            own,
            sightings.head,
            this.control(tree, 'head', () => true),
          )
        : pairUp(
            sightings.base,
            own,
            this.control('base', tree, () => true),
          );
    return { measured: { run, sightings: own, ledger }, questions: [question, ...questions] };
  }
}

// Names the frames of every tree in the head's terms, so that stacks can be compared.
import { getOrCreate } from '../../../model/collections.js';
import type { CrossedTree, Tree } from '../../../model/follow-up.js';
import type { Side } from '../../../model/names.js';
import { shortName } from '../../../model/patterns.js';
import type { Frame } from '../../../model/snapshot.js';
import { isWrapper } from '../../../source/signatures.js';
import type { Commits } from '../../commits/commits.js';
import { planCrossing, type Crossing } from '../../commits/crossing.js';
import type { Edits } from '../../commits/edits.js';
import type { Spot } from '../../commits/sources.js';

/** One of the project's own frames. */
export interface Place {
  /** In the commit that the line comes from. */
  spot: Spot;
  /** In the head. Absent if the statement is gone. */
  now: Spot | undefined;
  /** Names the statement, and the function around it. Each is the same for both commits where the head still has it. */
  key: string;
  function: string;
  isFunctionGone: boolean;
  isTest: boolean;
  /** The change adds, edits or removes its function. */
  isChanged: boolean;
  /** Only one of the commits has its statement. */
  isNewOrGone: boolean;
  /** Its function allocates for any caller, as `xmalloc` does. */
  wraps: boolean;
}

const keyOf = ({ file, line, within, statement }: Spot): string =>
  `${statement?.first ?? line} ${within?.span.name ?? ''} ${file}`;

/** A Rust program's allocator is reached through shims that the debug info puts at its declaration. */
export function ownFrames(stack: Frame[]): Frame[] {
  return stack.filter((frame) => frame.own && !/^(\w+::)*__r(ust|g)_\w*alloc/.test(frame.function ?? ''));
}

export function keysOf(places: Place[]): string {
  return places.map(({ key }) => key).join('\n');
}

/** The innermost place that says what a block is for. */
export function siteIn(places: Place[]): number {
  return Math.max(
    0,
    places.findIndex((place, at) => !place.wraps || at === places.length - 1),
  );
}

/** The position of the call with which the test entered the product. All places from there on are test code. */
export function entryIn(places: Place[]): number {
  return places.findLastIndex(({ isTest }) => !isTest) + 1;
}

/** A case takes no arguments, and gives back no more than a result or a message. */
function looksLikeCase({ spot: { within } }: Place): boolean {
  return (
    within?.span.parameters.length === 0 && !/(?<!char\s*)\*|->/.test(within.span.header.split('(')[0] ?? '')
  );
}

/** The test function that a stack belongs to: below `main`, and below whatever only calls other cases. */
export function caseIn(places: Place[]): Place | undefined {
  const [outermost, ...inner] = places.slice(entryIn(places)).reverse();
  let found = outermost;
  for (const place of inner) {
    if (found?.spot.within?.span.name !== 'main' && !looksLikeCase(place)) break;
    found = place;
  }
  return found;
}

export class Places {
  private readonly known = new Map<string, Place>();
  private readonly crossings = new Map<CrossedTree, Crossing>();

  constructor(
    private readonly commits: Commits,
    private readonly edits: Edits,
  ) {}

  crossing(tree: CrossedTree): Crossing {
    return getOrCreate(this.crossings, tree, () => planCrossing(this.commits, this.edits, tree));
  }

  of(tree: Tree, stack: Frame[]): Place[] {
    return ownFrames(stack).map(({ file = '', line = 0, function: name = '' }) => {
      const from =
        tree === 'base' || tree === 'head'
          ? { side: tree, file, line }
          : this.crossing(tree).origin(file, line);
      return this.at(from.side, from.file, from.line, name);
    });
  }

  at(side: Side, file: string, line: number, name: string): Place {
    return getOrCreate(this.known, `${side} ${line} ${file} ${name}`, () => {
      const { sources, counterparts } = this.commits;
      const spot = sources.spot(side, { file, line }, shortName(name));
      const { within, statement } = spot;
      const now = side === 'head' ? spot : counterparts.translate(spot);
      const successor = within && side === 'base' ? counterparts.successor(within) : within;
      return {
        spot,
        now,
        key: now ? keyOf(now) : `gone ${keyOf(spot)}`,
        function: successor
          ? `${successor.span.first} ${successor.span.name} ${successor.file}`
          : shortName(name),
        isFunctionGone: within !== undefined && !successor,
        isChanged: now === undefined || !counterparts.isUnchanged(now),
        isNewOrGone: now === undefined || (side === 'head' && counterparts.isNewStatement(now)),
        isTest: sources.isTestCode(side, spot),
        wraps:
          within !== undefined && statement !== undefined && isWrapper(within.source, within.span, statement),
      };
    });
  }
}

// Pairs what one test shows on two trees, by the strongest likeness first. What is left on the head is its surplus.
import { groupBy, sum } from '../../../model/collections.js';
import type { Question } from '../../../model/follow-up.js';
import { isResource } from '../../../model/names.js';
import type { Claim } from '../../answers.js';
import { siteIn } from '../sightings/places.js';
import {
  blockKey,
  blockOrigins,
  caseKey,
  placingStack,
  productPath,
  siteKey,
  type Sighting,
} from '../sightings/sightings.js';
import { Tally, type Rule } from './tally.js';

/** What the pairing may ask about the two runs. */
export interface Control {
  /** The case has the same code and data on both trees. */
  isSameCase(sighting: Sighting): boolean;
  isCountable(old: Sighting, now: Sighting): boolean;
  /** The old allocation still runs and is now freed, or the new one was freed before. They are then two defects. */
  areDifferent(old: Sighting, now: Sighting): Claim;
  /** The change edits the line at which it was lost, or one that releases others from its stack. */
  isFateEdited(now: Sighting): boolean;
}

const inCase =
  (key: Rule['key']): Rule['key'] =>
  (sighting) => {
    const name = key(sighting);
    return name === undefined ? name : `${caseKey(sighting)}\n${name}`;
  };
const siteFunction = ({ places, site }: Sighting): string | undefined => places[site]?.function;
const lossKey = ({ loss }: Sighting): string | undefined => loss?.place.key;
const testCall = ({ places, entry }: Sighting): string | undefined => places[entry]?.key;
const entryFunction = ({ places, entry }: Sighting): string | undefined => places[entry - 1]?.function;
/** Its stack says nothing, so another origin is another defect. */
const isAtOrigin = ({ seen }: Sighting): boolean => placingStack(seen) !== seen.stack;
const isCaseGone = (old: Sighting): boolean => old.case?.isFunctionGone ?? false;

/** Every statement of the old stack that the head still has is in the new stack, as when a layer is put between them. */
function survivesIn(old: Sighting, now: Sighting): boolean {
  const keys = new Set(now.places.map(({ key }) => key));
  // The calls from `main` down to the case may change freely. If none did, this is another call, and the old one is mended.
  const isWhole = old.places.every((place) => place.now);
  const callers = old.places.slice(old.site, isWhole ? undefined : Math.max(old.entry, old.site) + 1);
  return callers.every((place) => !place.now || keys.has(place.key));
}

const SAME_STACK: Rule[] = [
  { key: ({ path }) => path },
  { key: inCase(productPath), accepts: survivesIn },
  { key: inCase(siteKey), accepts: survivesIn },
  { key: productPath, accepts: (old, now) => isCaseGone(old) && old.entry <= now.entry },
];

/** For each sighting: how many bytes its case loses from its site, through whatever callers. */
function sizesOfSites(...sides: Sighting[][]): Map<Sighting, number> {
  const sites = sides.flatMap((side) => [...groupBy(side, inCase(siteKey)).values()]);
  return new Map(
    sites.flatMap((same) => {
      const bytes = sum(same, ({ seen }) => seen.bytes);
      return same.map((sighting) => [sighting, bytes]);
    }),
  );
}

function resourceRules(control: Control, sizes: Map<Sighting, number>): Rule[] {
  // A rewritten leak is the old one if it shares its site, its owner, its place of loss or its size.
  const likenesses: Rule['key'][] = [
    productPath,
    siteKey,
    (sighting) => `${siteFunction(sighting) ?? ''} ${sighting.seen.bytes ?? 0}`,
    siteFunction,
    ({ places, owner }) => (places[owner]?.isTest ? undefined : places[owner]?.function),
    lossKey,
    ({ loss }) => loss?.place.function,
    ({ seen }) => (seen.bytes === undefined ? seen.message : String(seen.bytes / seen.count)),
    (sighting) => (sizes.get(sighting) ? String(sizes.get(sighting)) : undefined),
    // Where the places are not known, the function that the test calls stands for them.
    (sighting) => (sighting.loss ? undefined : entryFunction(sighting)),
  ];
  // In a changed case, the old leak must come from the same call, or from one that is gone.
  const isComparable = (old: Sighting, now: Sighting): boolean => {
    if (control.isSameCase(now)) return true;
    const isSameCall = testCall(old) === testCall(now) || !old.places[old.entry]?.now;
    if (old.entry === 0 || now.entry === 0) return isSameCall && old.entry === now.entry;
    return (
      entryFunction(old) === entryFunction(now) ||
      (isSameCall && (old.places[old.entry - 1]?.isFunctionGone ?? false))
    );
  };
  return likenesses.map((key) => ({
    key: inCase(key),
    accepts: isComparable,
    refuses: (old, now) => control.areDifferent(old, now),
  }));
}

/** The old place of loss is still in the function that has the new one. */
const staysBeside = (old: Sighting, now: Sighting): boolean =>
  !!old.loss?.place.now && old.loss.place.now.within?.span === now.loss?.place.spot.within?.span;

/** Two leaks with one stack are two defects if other rounds of it leak, or at a new exit beside the old one. */
function haveOtherFates(control: Control, old: Sighting, now: Sighting): boolean {
  const isSamePlace = !old.loss || lossKey(old) === lossKey(now);
  if (!old.turns || old.turns.of !== now.turns?.of || !control.isSameCase(now))
    return !isSamePlace && staysBeside(old, now) && now.loss?.place.isNewOrGone === true;
  // Only the first few ordinals are known.
  const { unreleased } = old.turns;
  const known = unreleased.length < old.seen.count ? Math.max(...unreleased) : Infinity;
  const isShared = now.turns.ordinals.every((ordinal) => ordinal > known || unreleased.includes(ordinal));
  // A loop may only have changed its order.
  return !isShared && (!isSamePlace || control.isFateEdited(now));
}

/** Each rule, first among the leaks with one place of loss. */
function byFate(control: Control, rules: Rule[]): Rule[] {
  return rules.flatMap((rule): Rule[] => {
    const accepts = (old: Sighting, now: Sighting): boolean =>
      (rule.accepts?.(old, now) ?? true) && !(old.path === now.path && haveOtherFates(control, old, now));
    const key: Rule['key'] = (sighting) => {
      const name = sighting.loss && rule.key(sighting);
      return name === undefined ? name : `${name}\n${lossKey(sighting) ?? ''}`;
    };
    return [
      { ...rule, key, accepts },
      { ...rule, accepts },
    ];
  });
}

function errorRules(control: Control): Rule[] {
  const isBlockGone = (old: Sighting): boolean =>
    blockOrigins(old).some((places) => !places[siteIn(places)]?.now);
  const isSameBlock = (old: Sighting, now: Sighting): boolean =>
    old.origins.length === 0 ||
    blockKey(old) === blockKey(now) ||
    (isBlockGone(old) && old.origins.length === now.origins.length);
  const isRewritten = (old: Sighting, now: Sighting): boolean =>
    !old.places[0]?.now || (siteKey(old) === siteKey(now) && !control.isCountable(old, now));
  return [
    ...SAME_STACK.map(({ key, accepts }): Rule => ({
      key,
      accepts: (old, now) => isSameBlock(old, now) && (accepts?.(old, now) ?? true),
    })),
    // One rewritten access may have become several.
    {
      key: inCase(blockKey),
      reuses: true,
      accepts: (old, now) => blockKey(old) !== '' && isRewritten(old, now) && testCall(old) === testCall(now),
    },
    {
      key: inCase(siteFunction),
      accepts: (old, now) => isSameBlock(old, now) && (!isAtOrigin(old) || !old.places[0]?.now),
    },
    {
      key: inCase(testCall),
      accepts: (old, now) =>
        isSameBlock(old, now) &&
        (!isAtOrigin(old) || old.places[0]?.isFunctionGone === true) &&
        (!old.places[0]?.now || (old.seen.kind === 'uninitialised' && !control.isCountable(old, now))),
    },
  ];
}

export interface Pairing {
  tally: Tally;
  /** What the tally rests on. */
  questions: Question[];
}

export function pairUp(before: Sighting[], after: Sighting[], control: Control): Pairing {
  const tally = new Tally((old, now) => control.isCountable(old, now));
  const classOf = ({ seen }: Sighting): string =>
    !isResource(seen.kind)
      ? 'error'
      : seen.indirect
        ? 'indirect'
        : seen.kind === 'leak-possible'
          ? 'possible'
          : 'root';
  const [olds, news] = [groupBy(before, classOf), groupBy(after, classOf)];
  const of = (side: typeof olds, ...classes: string[]): Sighting[] =>
    classes.flatMap((name) => side.get(name) ?? []);

  tally.pair(of(olds, 'error'), of(news, 'error'), errorRules(control));
  tally.pair(of(olds, 'root'), of(news, 'root'), byFate(control, SAME_STACK));
  tally.pair(of(olds, 'indirect'), of(news, 'indirect'), SAME_STACK);

  // When a lost object is freed at last, the blocks that it held become roots. They were lost before.
  const freedHolders = new Set(
    tally
      .unpaired(of(olds, 'root'))
      .filter(({ seen }) => seen.hasIndirect)
      .map(caseKey),
  );
  const orphans = of(olds, 'indirect').filter((old) => freedHolders.has(caseKey(old)));
  tally.pair(orphans, of(news, 'root'), [
    ...SAME_STACK,
    { key: inCase(siteKey) },
    { key: inCase(siteFunction), accepts: (old) => !old.places[old.site]?.now },
  ]);

  const sizes = sizesOfSites(of(olds, 'root'), of(news, 'root'));
  const aboutRoots = tally.pair(
    of(olds, 'root'),
    of(news, 'root'),
    byFate(control, resourceRules(control, sizes)),
  );
  // A block that was only possibly lost does not account for one that now is for certain.
  const aboutPossible = tally.pair(of(olds, 'possible', 'root', 'indirect'), of(news, 'possible'), [
    ...SAME_STACK,
    ...resourceRules(control, sizes),
  ]);
  return { tally, questions: [...aboutRoots, ...aboutPossible] };
}

// The statements that might release what a term holds, the likeliest first.
import { distinct } from '../../model/collections.js';
import { mentions } from '../../source/expressions.js';
import { unindented } from '../../source/layout.js';
import { around, within, type Node } from '../../source/syntax.js';
import { takesPlainFree } from './allocators.js';
import { ownFramesOf, type Lost, type Site } from './lost.js';
import { isDestructor, isRelease, onlyClearsUp } from './ownership.js';
import { asUnsafe, rawInC, rawInRust } from './raw-releases.js';
import { byFunctions, byMacro, byOtherCalls, TAKES_NOTHING, type Releasing } from './releasers.js';
import { hasChanceIndex, isMovedOut, mayBeOtherMember, mayBeSliced } from './staleness.js';
import { fieldOf, rootOf, type Term } from './terms.js';

/** How this function itself releases it elsewhere, with its condition, and with what it releases of its parts first. */
function asElsewhere({ project }: Lost, { body, node: here }: Site, { text }: Term): Releasing[] {
  const own = body.nodes.filter(
    (node) => isRelease(project, body, node, text) && onlyClearsUp(project, body, node),
  );
  const nearestFirst = own.toSorted(
    (a, b) => Math.abs(a.start - here.start) - Math.abs(b.start - here.start),
  );
  return nearestFirst.flatMap((node) => {
    const wrappers = around(node).filter(
      (outer) =>
        outer.kind === 'branch' &&
        outer.children.length === 1 &&
        !within(outer).includes(here) &&
        onlyClearsUp(project, body, outer),
    );
    const whole =
      wrappers.findLast(({ code }) => mentions(code, text) || /^(drop|unsafe)\b/.test(code)) ?? node;
    const siblings = whole.parent?.kind === 'block' ? whole.parent.children : [whole];
    const isPart = (other: Node): boolean =>
      onlyClearsUp(project, body, other) && within(other).some(({ code }) => mentions(code, text));
    const first =
      siblings[siblings.slice(0, siblings.indexOf(whole)).findLastIndex((other) => !isPart(other)) + 1] ??
      whole;
    const isBare = whole === node && body.file.language !== 'rust';
    const copy = (start: Node, end: Node): Releasing => ({
      code: [unindented(body, start.start, end.end).replace(/\)$/, ');')],
      takesNothing:
        !isBare || start.kind === 'branch' || TAKES_NOTHING.test(start.code) || body.file.language === 'rust',
    });
    // Another condition may say whether the function owns it.
    const conditional = wrappers.slice(0, 1).filter((outer) => outer.start < whole.start);
    return [
      ...conditional.map((outer) => copy(outer, outer)),
      ...(first === whole ? [] : [copy(first, whole)]),
      copy(whole, whole),
    ];
  });
}

/** How the destructor beside this method releases the field, unless that needs what the method has changed by then. */
function asInDestructor(lost: Lost, { body, node }: Site, term: Term): Releasing[] {
  const changed = body.nodes.flatMap(({ start, code }) =>
    start < node.start ? (/^([\w.>-]+) ?[-+*]?=[^=]/.exec(code)?.[1] ?? []) : [],
  );
  return (/^(this|self)$/.test(rootOf(term).name) ? lost.project.bodiesIn(body.file.path) : [])
    .filter((other) => other !== body && isDestructor(other))
    .flatMap((other) => asElsewhere(lost, { body: other, node: other.root }, term).slice(-1))
    .filter(({ code }) => !changed.some((name) => mentions(JSON.stringify(code), name)));
}

export function releasesOf(lost: Lost, site: Site, given: Term): Releasing[] {
  const { project, loss, children } = lost;
  const { body, node } = site;
  const storer = project.bodyAt(loss.stored?.[0] ?? ownFramesOf(loss)[0]);
  // A test that took the product's own objects apart would only hide what is missing.
  const reachesInside =
    fieldOf(given) !== undefined &&
    given.type.targetNames.length > 0 &&
    given.type.pointsToPointers &&
    storer !== undefined &&
    !project.isTest(storer);
  if (project.isTest(body) ? reachesInside : mayBeOtherMember(site, given)) return [];
  if (hasChanceIndex(body, given) || (body.file.language === 'rust' && isMovedOut(body, given))) return [];
  const term = given.isOptional
    ? { ...given, text: given.type.names.some((name) => name.includes('NonNull')) ? 'held.as_ptr()' : 'held' }
    : given;
  const { typed: functions, untyped } = byFunctions(lost, site, term);
  const typed = functions.length > 0 ? functions : byMacro(lost, site, term);
  const isRust = body.file.language === 'rust';
  const raw = (isRust ? rawInRust : rawInC)(lost, body, term);
  const others = isRust ? [] : [...untyped, ...byOtherCalls(lost, site, term)];
  const isThroughOwn =
    raw?.startsWith('free') === true &&
    !isRust &&
    !takesPlainFree(
      lost,
      body,
      others.some(({ isShallow }) => isShallow),
    );
  // What a test's callback hands to the product may have been made in any way.
  const maker = project.bodyAt(ownFramesOf(loss)[0]);
  const isTests =
    maker !== undefined && project.isTest(maker) && !project.isTest(body) && term.steps.length === 1;
  const direct: Releasing[] =
    raw &&
    !isThroughOwn &&
    !isTests &&
    !(raw.startsWith('delete') && term.steps.length > 1 && mayBeSliced(project, term))
      ? [
          {
            code: [isRust ? asUnsafe(node, raw) : raw],
            takesNothing: TAKES_NOTHING.test(raw),
            isShallow: raw.startsWith('free'),
          },
        ]
      : [];
  const isOwnMaking = ownFramesOf(loss)
    .slice(0, 2)
    .some(
      (frame, at) =>
        project.bodyAt(frame) === body && (at === 0 || !lost.holders.acquiring[0]?.targetNames.length),
    );
  // Another run may give an object from elsewhere more than this one had.
  const mayHaveParts =
    children.length > 0 || (!isOwnMaking && term.type.pointsToPointers && term.type.targetNames.length > 0);
  const plain = [...others, ...direct];
  const all = [
    ...asElsewhere(lost, site, term),
    ...(isOwnMaking && children.length === 0
      ? [...plain, ...typed]
      : [...typed, ...plain.filter(({ isShallow }) => !isShallow || !mayHaveParts || typed.length === 0)]),
    ...asInDestructor(lost, site, term),
  ];
  const each = distinct(all, ({ code }) => code);
  return given.isOptional
    ? each.map(({ code }) => ({
        code: [{ head: `if let Some(held) = ${given.text}`, body: code }],
        takesNothing: true,
      }))
    : each;
}

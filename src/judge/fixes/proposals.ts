// What to try for one of the ledger's losses, the likeliest first.
import { distinct } from '../../model/collections.js';
import type { Holder } from '../../model/holders.js';
import type { Frame } from '../../model/snapshot.js';
import { assignedTo, bare, mentions } from '../../source/expressions.js';
import { hasDestructorsShape } from '../../source/signatures.js';
import { nodesAt, within, type Body } from '../../source/syntax.js';
import { afterLastUse } from './counts.js';
import { splicesOf, type Candidate } from './edits.js';
import { atExits } from './exits.js';
import { assignedAt, holdersByText } from './guessed-holders.js';
import { acquiredIn, isCounted, ownFramesOf, siteOf, type Lost, type Site } from './lost.js';
import { byItsStart, isMoved } from './moved.js';
import { atOverwrite, setsUp } from './overwrites.js';
import { atFree, atObjectsEnd, isLeftToDestructor } from './owners.js';
import { isRelease, releases } from './ownership.js';
import { assigns } from './safety.js';
import { atTemporary } from './temporaries.js';
import { isRawInRust, rootOf, termOf } from './terms.js';

/** The function's own variable for it comes before a copy, and a pointer to its start before one into it. */
function likeliestFirst(lost: Lost, holders: Holder[]): [Holder, Site][] {
  const placed = holders
    .filter(({ steps }) => !steps.some((step) => 'name' in step && /^(__\D|_vptr)/.test(step.name)))
    .flatMap((holder): [Holder, Site][] => {
      const body = lost.project.bodyAt(holder);
      const term = body && termOf(body, holder.steps);
      // Another variable may have had the same slot.
      const isUsable =
        term?.type.kind === 'number'
          ? lost.loss.resource !== undefined
          : body?.file.language !== 'rust' || (term && isRawInRust(term.type));
      return body && term && isUsable && !isMoved(lost, body, holder)
        ? [[holder, siteOf(lost.project, holder) ?? { body, node: body.root }]]
        : [];
    });
  const functions = placed.map(([, { body }]) => body);
  const rank = ([holder, { body }]: [Holder, Site]): number => {
    const [{ name }, text] = [rootOf(holder), termOf(body, holder.steps)?.text ?? ''];
    const acquired = acquiredIn(lost, body);
    const isReleased = body.nodes.some((node) => releases(lost.project, body, node, text));
    return (
      functions.indexOf(body) * 100 +
      Number(holder.isInside || holder.steps.at(-1)?.type.pointsToConstant === true) * 20 +
      Number(!isReleased) * 10 +
      Number(!acquired || !assigns(acquired, name)) * 5 +
      holder.steps.length
    );
  };
  // Variables of one name may share a slot, each in its own block.
  return distinct(
    placed.sort((a, b) => rank(a) - rank(b)),
    ([{ line, steps }, { body }]) => [line, termOf(body, steps)?.text],
  );
}

/** The function that had it before was given it to release: it does so on another path, or is its type's destructor. */
function inLastHandler(lost: Lost): Candidate[] {
  const { project, loss, holders } = lost;
  const maker = project.bodyAt(ownFramesOf(loss)[0]);
  const theirs = {
    ...lost,
    loss: { ...loss, moment: 'return' as const, lastLines: loss.ways?.previousLines ?? [] },
    holders: { ...holders, last: holders.previous },
  };
  return likeliestFirst(lost, holders.previous).flatMap(([holder, { body }]) => {
    const { name, isParameter } = rootOf(holder);
    const isDestructor =
      /free|destroy|delete|release|close/i.test(body.span.name) &&
      hasDestructorsShape(body.span) &&
      maker?.file === body.file;
    const isGivenAway = isDestructor || body.nodes.some((node) => isRelease(project, body, node, name));
    if (!isParameter || holder.steps.length > 1 || !isGivenAway || project.isTest(body) || isCounted(lost))
      return [];
    return atExits(theirs, body, holder).map((candidate) => ({ ...candidate, concernsCallers: true }));
  });
}

/**
 * The last copy is often only borrowed. A variable owns what it was given by the statement that acquired the resource,
 * or that took it out of its object. A parameter is owned only if the function releases it on another path.
 */
function isItsOwn({ project, loss }: Lost, body: Body, holder: Holder): boolean {
  const { name, isParameter } = rootOf(holder);
  if (holder.steps.length > 1 || body.nodes.some((node) => isRelease(project, body, node, name))) return true;
  const giving = [ownFramesOf(loss), loss.detached?.stack ?? []].flatMap((stack) => {
    const frame = stack.find((one) => project.bodyAt(one) === body);
    return frame ? nodesAt(body, frame.line ?? 0) : [];
  });
  const values = body.nodes.flatMap(({ code }) => assignedTo(code, name) ?? []).map(bare);
  const isGiven = [name, ...values.filter((value) => /^\w+$/.test(value))].some((one) =>
    giving.some(({ code }) => mentions(code, one)),
  );
  const isTaken =
    loss.wasTaken === true ||
    (loss.detached !== undefined &&
      !project.isTest(body) &&
      values.some((value) => /^[^(]*(->|\.|\[)[^(]*$/.test(value)));
  return !isParameter && (isGiven || isTaken);
}

function atEnd(lost: Lost): Candidate[] {
  const own = likeliestFirst(lost, lost.holders.last).filter(([holder, { body }]) =>
    isItsOwn(lost, body, holder),
  );
  if (own.length === 0) return atTemporary(lost);

  const atEnds = own
    .slice(0, 2)
    .flatMap(([holder, site]) => [
      ...atObjectsEnd(lost, site, holder),
      ...(isLeftToDestructor(lost, site.body, holder) ? [] : atExits(lost, site.body, holder)),
    ]);
  return [...(own[0]?.[0].steps.length === 1 ? inLastHandler(lost) : []), ...atEnds];
}

function atEvent(lost: Lost, moment: Lost['moment'], holders: Holder[]): Candidate[] {
  if (moment !== 'free' && moment !== 'overwrite') return atEnd(lost);
  const { project, loss } = lost;
  const all = likeliestFirst(lost, holders);
  // A new object was set up in the place of an old one, so the old one had ended for the function that has the variable.
  const [, { body: writer } = { body: undefined }] = all[0] ?? [];
  const outer = holders.filter((one) => project.bodyAt(one) !== writer && !rootOf(one).isParameter);
  if (moment === 'overwrite' && writer && setsUp(writer) && loss.variable)
    return atEnd({ ...lost, holders: { ...lost.holders, last: outer } });
  const isInProduct = (body: Body | undefined): boolean => body !== undefined && !project.isTest(body);
  // What the product made and then dropped is not for a test to take out of its object first.
  const isProducts = isInProduct(project.bodyAt(ownFramesOf(loss)[0])) && isInProduct(all[0]?.[1].body);
  // Another variable may lead to the same object in this run alone.
  const isNamed = ([holder, { node }]: [Holder, Site]): boolean =>
    rootOf(holder).name === 'this' || within(node).some(({ code }) => mentions(code, rootOf(holder).name));
  return all
    .filter(isNamed)
    .filter(([{ steps }, { body }]) => !isProducts || steps.length === 1 || isInProduct(body))
    .slice(0, 3)
    .flatMap(([holder, site]) => (moment === 'free' ? atFree : atOverwrite)(lost, site, holder));
}

function atEvents(lost: Lost): Candidate[] {
  const { loss, moment, holders, project } = lost;
  const isDetached = loss.detached && loss.moment !== moment && (moment === 'free' || moment === 'overwrite');
  const atFault = isDetached ? atEvent(lost, moment, holders.detached) : [];
  const isTest = (frame: Frame | undefined): boolean =>
    [project.bodyAt(frame)].some((body) => !body || project.isTest(body));
  // A release in the test would only hide what the product does wrong, unless the test made it.
  const mayBeCallers =
    !isDetached || !isTest(loss.stack[0]) || (atFault.length === 0 && isTest(ownFramesOf(loss)[0]));
  return [...(mayBeCallers ? atEvent(lost, loss.moment, holders.last) : []), ...atFault];
}

function all(lost: Lost): Candidate[] {
  const { loss, moment, holders } = lost;
  // To break a cycle is to change the design.
  if (moment === 'cycle') return [];
  if (isCounted(lost))
    return [
      ...(loss.moment === 'return' ? atEnd(lost) : []),
      ...afterLastUse(lost),
      ...atTemporary(lost),
      ...atEvents(lost),
      ...(loss.detached?.moment === 'overwrite' ? atEvent(lost, 'overwrite', holders.detached) : []),
    ];
  if (likeliestFirst(lost, [...holders.last, ...holders.detached]).length > 0) return atEvents(lost);
  const guessed = { ...lost, holders: { ...holders, last: holdersByText(lost) } };
  return [...atEvent(guessed, 'overwrite', assignedAt(lost)), ...atEnd(guessed), ...atTemporary(lost)];
}

export function candidatesFor(lost: Lost): Candidate[] {
  return distinct(
    [...byItsStart(lost), ...all(lost)].filter(({ edits }) => splicesOf(edits, {})),
    ({ edits }) => splicesOf(edits, {}),
  );
}

// What to try for one of the ledger's losses, the likeliest first.
import { groupBy } from '../../model/collections.js';
import type { Holder } from '../../model/holders.js';
import { hasDestructorsShape } from '../../source/signatures.js';
import type { Body } from '../../source/syntax.js';
import { splicesOf, type Candidate } from './edits.js';
import { atExits, endOf } from './exits.js';
import { acquiredIn, ownFramesOf, siteOf, type Lost, type Site } from './lost.js';
import { atOverwrite } from './overwrites.js';
import { atFree, atObjectsEnd } from './owners.js';
import { releases } from './ownership.js';
import { releasingAll } from './parts.js';
import { assigns } from './safety.js';
import { atTemporary } from './temporaries.js';
import { isRawInRust, rootOf, termOf } from './terms.js';

/** The function's own variable for it comes before a copy, and a pointer to its start before one into it. */
function likeliestFirst(lost: Lost, holders: Holder[]): [Holder, Site][] {
  const placed = holders.flatMap((holder): [Holder, Site][] => {
    const body = lost.project.bodyAt(holder);
    const term = body && termOf(body, holder.steps);
    const isUsable =
      body?.file.language !== 'rust' ||
      (term && (isRawInRust(term.type) || (term.type.kind === 'number' && lost.loss.resource)));
    return body && term && isUsable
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
      Number(holder.isInside) * 20 +
      Number(!isReleased) * 10 +
      Number(!acquired || !assigns(acquired, name)) * 5 +
      holder.steps.length
    );
  };
  return placed.sort((a, b) => rank(a) - rank(b));
}

/** A destructor took the object apart, and left the object itself. */
function inLastHandler(lost: Lost, holder: Holder): Candidate[] {
  const { project, loss } = lost;
  const body = project.bodyAt(loss.previous?.[0]);
  const [maker, [first], node] = [
    project.bodyAt(ownFramesOf(loss)[0]),
    holder.steps,
    body && endOf(body, body.root),
  ];
  const isMadeBeside = maker?.file === body?.file && maker !== project.bodyAt(holder);
  if (
    !body ||
    !node ||
    first?.by !== 'variable' ||
    holder.steps.length > 1 ||
    !isMadeBeside ||
    !hasDestructorsShape(body.span)
  )
    return [];
  if (!/free|destroy|delete|release|close|unref/i.test(body.span.name) || project.isTest(body)) return [];
  const steps = [{ ...first, name: body.span.parameters[0] ?? '', isParameter: true }];
  const own = { ...lost, children: [], holders: { ...lost.holders, acquiring: [] } };
  return releasingAll(own, { body, node }, steps).map((code) => ({
    edits: [{ body, node, before: code }],
    concernsCallers: true,
  }));
}

/** A function may release its parameter only if it does so on another path too. */
function isItsOwn({ project }: Lost, body: Body, holder: Holder): boolean {
  const { name, isParameter } = rootOf(holder);
  return (
    !isParameter || holder.steps.length > 1 || body.nodes.some((node) => releases(project, body, node, name))
  );
}

function atEnd(lost: Lost): Candidate[] {
  const placed = likeliestFirst(lost, lost.holders.last);
  const isLent = placed.some(([holder]) => rootOf(holder).isParameter);
  const own = placed.filter(
    ([holder, { body }]) => isItsOwn(lost, body, holder) && (!isLent || rootOf(holder).isParameter),
  );
  return [
    ...own
      .slice(0, 2)
      .flatMap(([holder, site]) => [
        ...inLastHandler(lost, holder),
        ...atObjectsEnd(lost, site, holder),
        ...atExits(lost, site.body, holder),
      ]),
    ...(own.length === 0 ? atTemporary(lost) : []),
  ];
}

function atEvent(lost: Lost, moment: Lost['moment'], holders: Holder[]): Candidate[] {
  if (moment !== 'free' && moment !== 'overwrite') return atEnd(lost);
  return likeliestFirst(lost, holders)
    .slice(0, 3)
    .flatMap(([holder, site]) => (moment === 'free' ? atFree : atOverwrite)(lost, site, holder));
}

export function candidatesFor(lost: Lost): Candidate[] {
  const { loss, moment, holders, project } = lost;
  // To drop what the author chose to forget, or to break a cycle, is to change the design.
  if (moment === 'cycle' || (moment === 'forget' && !loss.givenUp?.isRaw)) return [];
  const isDetached = loss.detached && loss.moment !== moment && (moment === 'free' || moment === 'overwrite');
  const atFault = isDetached ? atEvent(lost, moment, holders.detached) : [];
  const maker = project.bodyAt(ownFramesOf(loss)[0]);
  // A release in the caller would only hide what the product does wrong, unless the caller made it.
  const isCallers = !isDetached || (atFault.length === 0 && maker !== undefined && project.isTest(maker));
  const all = isCallers ? atEvent(lost, loss.moment, holders.last) : atFault;
  return [...groupBy(all, ({ edits }) => JSON.stringify(splicesOf(edits, {})))].flatMap(([key, [first]]) =>
    key ? first : [],
  );
}

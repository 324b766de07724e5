// Fixes for what an object still held when it ended.
import type { Holder } from '../../model/holders.js';
import { callsOf, mentions } from '../../source/expressions.js';
import { alwaysFollows } from '../../source/flow.js';
import type { Code } from '../../source/layout.js';
import { type Body, type Node } from '../../source/syntax.js';
import {
  atThrows,
  besideOtherFields,
  clearers,
  destructorOf,
  inDestructor,
  newDrop,
  shortOf,
  stepsFrom,
} from './destructors.js';
import { call, type Candidate } from './edits.js';
import { atExits, atJump } from './exits.js';
import { isOwned } from './lending.js';
import { ownFramesOf, type Lost, type Site } from './lost.js';
import { releases, soundsLikeRelease } from './ownership.js';
import { releasingAll } from './parts.js';
import { canCall } from './releasers.js';
import { releasesOf } from './releases.js';
import { mayBeShared } from './safety.js';
import { fieldOf, itemOf, termOf } from './terms.js';

/**
 * For each object on the way, the innermost first: mends its destructor, or calls the one that nobody called.
 * `calling` puts such a call where the holder ends.
 */
export function throughOwners(
  lost: Lost,
  site: Site,
  { steps, isInside }: Holder,
  calling: (code: Code[]) => Candidate[],
): Candidate[] {
  const { body } = site;
  const { project } = lost;
  const whole = termOf(body, steps);
  const mayMend = whole !== undefined && isOwned(lost, whole);
  const owners = steps
    .flatMap((step, at) => (step.by === 'field' && steps[at - 1]?.type.kind === 'object' ? at : []))
    .reverse();
  const mended: Candidate[] = [];
  const called: Candidate[] = [];
  for (const at of owners) {
    const own: Candidate[] = [];
    const [object, field, rest] = [steps[at - 1]?.type, steps[at], steps.slice(at)];
    if (!object || field?.by !== 'field') continue;
    const destructor = body.file.language === 'c' ? undefined : destructorOf(lost, body, object);
    const isRust = body.file.language === 'rust';
    const maker = ownFramesOf(lost.loss)
      .map((frame) => project.bodyAt(frame))
      .find((one) => one?.span.name === shortOf(object));
    const isEnded = destructor?.nodes.some((node) => releases(project, destructor, node, field.name));
    const isUnmade = maker !== undefined && (isEnded === true || lost.loss.moment === 'exception');
    if (isUnmade && body !== maker)
      mended.push(...atThrows(lost, maker, stepsFrom('this', '*', object, rest)));
    if (destructor && mayMend && !isUnmade)
      mended.push(
        ...inDestructor(
          lost,
          destructor,
          stepsFrom(isRust ? 'self' : 'this', isRust ? '&mut' : '*', object, rest),
        ),
      );
    if (isRust && !destructor && mayMend && at === owners[0]) mended.push(...newDrop(lost, object, rest));
    if (isRust || destructor) continue;
    const isTarget = steps[at - 1]?.by === 'target';
    const name = termOf(body, steps.slice(0, isTarget ? at - 1 : at))?.text ?? '';
    for (const [clearer, releasesIt] of clearers(lost, body, object, field.name)) {
      const isCalled = body.nodes.some(({ code }) =>
        callsOf(code).some((one) => one.name === clearer.span.name && mentions(code, name)),
      );
      const [self = ''] = clearer.span.parameters;
      const freesIt = clearer.nodes.some((node) => releases(project, clearer, node, self));
      if (clearer === body && isTarget) continue;
      if (isCalled && !releasesIt && mayMend && !isInside)
        mended.push(...inDestructor(lost, clearer, stepsFrom(self, '*', object, rest)));
      else if (
        (releasesIt || !isTarget) &&
        (!freesIt || (isCalled && !isTarget)) &&
        canCall(site, clearer) &&
        !steps.slice(0, at).some(({ by }) => by === 'element')
      )
        own.push(...calling([`${call(body, clearer.span.name, isTarget ? name : `&${name}`)};`]));
    }
    called.unshift(...own);
  }
  return [...mended, ...called];
}

/** Another function filled the field, and its type has a destructor. To release it from outside would hide that one's fault. */
export function isLeftToDestructor(lost: Lost, body: Body, { steps }: Holder): boolean {
  const { project, loss } = lost;
  const term = termOf(body, steps);
  const { name, owner } = (term && fieldOf(term)) ?? {};
  if (!name || !owner || project.bodyAt(loss.stored?.[0] ?? ownFramesOf(loss)[0]) === body) return false;
  const destructor = body.file.language === 'c' ? undefined : destructorOf(lost, body, owner);
  return destructor
    ? body.span.name !== shortOf(owner)
    : project.isTest(body) &&
        steps.some(({ type }) => type.kind === 'object' && clearers(lost, body, type, name).length > 0);
}

/** An object on the stack went out of scope. */
export function atObjectsEnd(lost: Lost, site: Site, holder: Holder): Candidate[] {
  return throughOwners(lost, site, holder, (code) => atExits(lost, site.body, holder, [code]));
}

/** This statement freed the block that held it. */
export function atFree(lost: Lost, site: Site, holder: Holder): Candidate[] {
  const { project, loss } = lost;
  const { body } = site;
  const { steps } = holder;
  const at = steps.findLastIndex(
    (step, index) =>
      (step.by === 'target' || step.by === 'element') && steps[index - 1]?.type.kind === 'pointer',
  );
  const [term, block] = [termOf(body, steps), termOf(body, steps.slice(0, at))];
  // Its condition may be all that the statement has on its line.
  const node: Node =
    (block && [site.node, ...site.node.children].find((one) => releases(project, body, one, block.text))) ??
    site.node;
  const before = (code: Code[]): Candidate[] => [
    { edits: [{ body, node, before: code }], concernsCallers: true },
  ];
  if (itemOf(steps))
    return releasingAll(
      lost,
      { body, node },
      steps.filter(({ by }) => by !== 'element'),
    ).flatMap(before);
  const viaOwners = throughOwners(lost, { body, node }, holder, before);
  if (!term || !block || body.span.name.startsWith('~')) return viaOwners;
  const wasReleased = alwaysFollows(body, node, (earlier) => releases(project, body, earlier, term.text));
  const direct =
    isOwned(lost, term) && !wasReleased && !mayBeShared({ body, node }, term)
      ? [
          ...besideOtherFields(lost, body, steps),
          ...releasingAll(lost, { body, node }, steps).flatMap(before),
        ]
      : [];
  const isShallow =
    node.kind === 'simple' &&
    callsOf(node.code).length === 1 &&
    releases(project, body, node, block.text) &&
    block.type.targetNames.length > 0;
  const container = { ...lost, children: [loss], releases: [] };
  const deeper = (isShallow ? releasesOf(container, { body, node }, block) : [])
    .filter(
      ({ code: [first], isShallow: alone }) =>
        !alone &&
        typeof first === 'string' &&
        project.named(callsOf(first)[0]?.name ?? '', body) &&
        callsOf(first)[0]?.name !== callsOf(node.code)[0]?.name &&
        callsOf(first)[0]?.name !== body.span.name,
    )
    .map(({ code }) => ({ edits: [{ body, node, before: [], instead: code }] }));
  const isMadeHere =
    project.bodyAt(loss.stored?.[0]) === body ||
    ownFramesOf(loss).some((frame) => project.bodyAt(frame) === body && siteHas(frame.line, body, term.text));
  const isDestructor = soundsLikeRelease(body.span.name) && body.span.parameters.includes(block.text);
  return [
    ...(direct.length > 0 ? atJump(lost, { body, node }, holder) : []),
    ...viaOwners,
    ...(isMadeHere || isDestructor ? [...direct, ...(isDestructor ? [] : deeper)] : [...deeper, ...direct]),
  ];
}

const siteHas = (line: number | undefined, { file }: Body, text: string): boolean =>
  mentions(file.code.slice(file.lineStarts[(line ?? 1) - 1], file.lineStarts[line ?? 1]), text);

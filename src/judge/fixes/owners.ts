// Fixes for what an object still held when it ended.
import { unique } from '../../model/collections.js';
import type { Holder, Step, Type } from '../../model/holders.js';
import { callsOf, callsWith, escaped, mentions, patternOf } from '../../source/expressions.js';
import { alwaysFollows, leadingTo } from '../../source/flow.js';
import { indentAt, styleOf, written, type Code } from '../../source/layout.js';
import { around, closing, parseBody, sourceFile, type Body, type Node } from '../../source/syntax.js';
import { call, type Candidate } from './edits.js';
import { atExits, atJump, endOf, onException } from './exits.js';
import { acquiredIn, ownFramesOf, twinsOf, type Lost, type Site } from './lost.js';
import { isOwned } from './lending.js';
import { fieldsIn, releases, soundsLikeRelease } from './ownership.js';
import { releasingAll } from './parts.js';
import { guarded } from './guards.js';
import { canCall, takesOne } from './releasers.js';
import { releasesOf } from './releases.js';
import { fieldOf, itemOf, termOf } from './terms.js';

/** The steps from an object on, as a function that is given that object would have them. */
function stepsFrom(name: string, pointer: string, object: Type, rest: Step[]): Step[] {
  const type: Type = {
    ...object,
    name: pointer,
    kind: 'pointer',
    targetNames: object.names,
    isReference: pointer.startsWith('&'),
  };
  return [
    { by: 'variable', name, isParameter: true, line: undefined, type },
    { by: 'target', type: object },
    ...rest,
  ];
}

/** A function that goes through many such objects has a statement that releases another field of each. This goes before it. */
function besideOtherFields(lost: Lost, body: Body, steps: Step[]): Candidate[] {
  const { project } = lost;
  const term = termOf(body, steps);
  const field = term && steps.at(-1)?.by === 'field' && fieldOf(term);
  if (!field) return [];
  const others = body.nodes.flatMap((node) =>
    field.owner.fields.flatMap(([name]) =>
      fieldsIn(node, name).flatMap((one) =>
        /[.>]/.test(one) && releases(project, body, node, one)
          ? { node, prefix: one.slice(0, -name.length) }
          : [],
      ),
    ),
  );
  const inLoop = others.find(({ node }) => around(node).some(({ kind }) => kind === 'loop'));
  const isReleased = others.some(({ node, prefix }) => releases(project, body, node, prefix + field.name));
  const node = around(inLoop?.node).find(
    (outer) => outer.parent?.parent?.kind === 'loop' || outer.parent?.kind === 'loop',
  );
  if (!inLoop || !node || isReleased || inLoop.prefix + field.name === term.text) return [];
  const [site, each] = [
    { body, node },
    { ...term, text: inLoop.prefix + field.name },
  ];
  return releasesOf(lost, site, each).map((release) => ({
    edits: [{ ...site, before: guarded(lost, site, each, release) }],
    concernsCallers: true,
  }));
}

function inDestructor(lost: Lost, body: Body, steps: Step[]): Candidate[] {
  const { project } = lost;
  const [term, self] = [termOf(body, steps), termOf(body, steps.slice(0, 1))?.text ?? ''];
  const freed = body.nodes.findLast(
    (node) =>
      releases(project, body, node, self) ||
      callsWith(node.code, self).some(([{ name }]) => name === 'memset'),
  );
  // What it points through may be released too.
  const through = steps.flatMap((_, at) => (at > 1 && termOf(body, steps.slice(0, at))?.text) || []);
  const first = body.nodes.find((node) =>
    through.some(
      (text) =>
        releases(project, body, node, text) ||
        mentions(node.code.split('=')[1] === undefined ? '' : (node.code.split('=')[0] ?? ''), text),
    ),
  );
  const guard =
    body.root.children.length === 2 &&
    body.root.children[0]?.children.length === 1 &&
    !/[.>]/.test(body.root.children[0].code)
      ? body.root.children[0].children[0]
      : undefined;
  const top =
    first && around(first).findLast((outer) => outer.kind !== 'block' && outer.children[0] !== guard);
  const node =
    top ?? freed ?? endOf(body, guard?.kind === 'block' && body.file.language === 'c' ? guard : body.root);
  if (!term || !node) return [];
  const livesOn = body.file.language === 'c' && !freed && !steps.some(({ by }) => by === 'element');
  const emptied = livesOn ? [`${term.text} = ${term.type.kind === 'number' ? '-1' : 'NULL'};`] : [];
  return [
    ...besideOtherFields(lost, body, steps),
    ...releasingAll(lost, { body, node }, steps).map((code) => ({
      edits: [{ body, node, before: [...code, ...emptied] }],
      concernsCallers: true,
    })),
  ];
}

/** No destructor runs for an object whose constructor throws. */
function atThrows(lost: Lost, body: Body, steps: Step[]): Candidate[] {
  const { project } = lost;
  const text = termOf(body, steps)?.text ?? '';
  const isOfOtherFailure = (node: Node): boolean =>
    /^throw\b/.test(node.code) &&
    !around(node).some(
      ({ kind, code }) =>
        kind === 'branch' && new RegExp(`^if ?\\(!?${patternOf(text)}( ?[<=]|\\))`).test(code),
    ) &&
    node.start > (acquiredIn(lost, body)?.start ?? 0) &&
    ![...leadingTo(body, node, () => false)].some((earlier) => releases(project, body, earlier, text));
  const releasing = (node: Node): Code[][] => releasingAll(lost, { body, node }, steps).slice(0, 1);
  const edits = body.nodes
    .filter(isOfOtherFailure)
    .flatMap((node) => releasing(node).map((before) => ({ body, node, before })));
  // Or else something that it calls has thrown, perhaps the very function that filled the field.
  const made = acquiredIn(lost, body);
  const isFilledByCallee =
    project.bodyAt(ownFramesOf(lost.loss)[0]) !== body && mentions(body.span.header, text);
  const calling = body.root.children.filter(
    (node) =>
      node.kind === 'simple' &&
      callsOf(node.code).length > 0 &&
      (node === made ? isFilledByCallee : node.start > (made?.start ?? 0)),
  );
  return [
    ...(edits.length > 0 ? [{ edits }] : []),
    ...calling.flatMap((node) =>
      releasing(node).map((code) => ({ edits: [onException({ body, node }, code)] })),
    ),
  ];
}

/** Its own name, and not a typedef's. */
const shortOf = ({ names }: Type): string => (names.at(-1) ?? '').replace(/<.*/, '');

/** A type without one gets a `Drop`, unless a copy of its pointer could then be released twice. */
function newDrop(lost: Lost, object: Type, rest: Step[]): Candidate[] {
  const { project } = lost;
  const name = shortOf(object);
  return [...project.texts.keys()]
    .filter((path) => path.endsWith('.rs') && project.texts.get(path)?.includes(`struct ${name}`))
    .flatMap((path) => {
      const file = project.file(path);
      const found = new RegExp(
        `((?:#\\[.*\\]\\s*)*)(?:pub\\S* )?struct ${escaped(name)}(<[\\w', ]*>)? ?[({]`,
      ).exec(file.code);
      const [body] = project.bodiesIn(path);
      if (!found || !body || /Clone|Copy/.test(found[1] ?? '') || file.code.includes(`Clone for ${name}`))
        return [];
      const start = file.text.indexOf('\n', closing(file.code, found.index + found[0].length - 1)) + 1;
      const generics = found[2] ?? '';
      const shell = `impl${generics} Drop for ${name}${generics} {\n    fn drop(&mut self) {\n    }\n}\n`;
      const empty = parseBody(
        { ...sourceFile(path, shell), code: shell + file.code },
        { name: 'drop', first: 2, opening: 2, last: 3, header: '', parameters: ['self'] },
      );
      const node = empty?.root.children[0];
      if (!empty || !node) return [];
      return releasingAll(lost, { body: empty, node }, stepsFrom('self', '&mut', object, rest)).map(
        (code) => {
          const filled = written(empty, node, code);
          const text = `\n${shell.slice(0, filled.start)}${filled.text}${shell.slice(filled.end)}`
            .replace(/^(?=.)/gm, indentAt(file, found.index))
            .replace(/\r?\n/g, styleOf(file).lineEnd);
          const acquirer = project.bodyAt(ownFramesOf(lost.loss)[0]) ?? body;
          return {
            edits: [
              {
                body: acquirer,
                node: acquirer.root,
                before: [],
                splice: { file: path, start, end: start, text },
              },
            ],
          };
        },
      );
    });
}

function destructorOf({ project }: Lost, { file }: Body, object: Type): Body | undefined {
  const name = shortOf(object);
  if (file.language === 'c++') return project.mentioning(name).find(({ span }) => span.name === `~${name}`);
  const header = new RegExp(`\\bDrop for ${escaped(name)}\\b[^{]*\\{[^{]*$`);
  return project
    .mentioning('drop')
    .find(
      ({ span, file: { code }, root }) =>
        span.name === 'drop' && header.test(code.slice(Math.max(0, root.start - 600), root.start)),
    );
}

/**
 * The functions of C that take such an object apart, and whether each releases this field. Those that `user` calls for
 * its other objects come first.
 */
function clearers(lost: Lost, user: Body, object: Type, field: string): [Body, boolean][] {
  const { project } = lost;
  const wasSeenTo = (body: Body): boolean =>
    twinsOf(lost).some(({ released = [] }) => released.some((frame) => project.bodyAt(frame) === body));
  const releasesField = (body: Body, name: string): boolean =>
    body.nodes.some((node) =>
      fieldsIn(node, name).some(
        (one) => releases(project, body, node, one) || releases(project, body, node, `&${one}`),
      ),
    );
  const isCalled = ({ span }: Body): boolean => user.nodes.some(({ code }) => mentions(code, span.name));
  return unique(object.names.flatMap((name) => project.mentioning(name)))
    .filter(
      (body) =>
        takesOne(body, object.names) &&
        !/\*[\w\s]*\(/.test(body.span.header) &&
        (soundsLikeRelease(body.span.name) ||
          (/\bvoid\s+\w+\s*\(/.test(body.span.header) &&
            /_(done|end|term|fini|final|deinit|close|uninit|shutdown)\w*$/i.test(body.span.name) &&
            object.fields.some(([name]) => releasesField(body, name)))),
    )
    .sort((a, b) => Number(isCalled(b)) - Number(isCalled(a)))
    .map((body) => [body, wasSeenTo(body) || releasesField(body, field)]);
}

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
    isOwned(lost, term) && !wasReleased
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

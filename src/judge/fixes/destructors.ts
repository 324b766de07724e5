// The functions that end an object, and fixes within them.
import { unique } from '../../model/collections.js';
import type { Step, Type } from '../../model/holders.js';
import { callsOf, callsWith, escaped, mentions, patternOf } from '../../source/expressions.js';
import { leadingTo } from '../../source/flow.js';
import { indentAt, styleOf, written, type Code } from '../../source/layout.js';
import { around, closing, parseBody, sourceFile, type Body, type Node } from '../../source/syntax.js';
import type { Candidate } from './edits.js';
import { guarded } from './guards.js';
import { endOf } from './last-path.js';
import { acquiredIn, ownFramesOf, twinsOf, type Lost } from './lost.js';
import { fieldsIn, releases, returnsNothing, soundsLikeEnd, soundsLikeRelease } from './ownership.js';
import { releasingAll } from './parts.js';
import { takesOne } from './releasers.js';
import { releasesOf } from './releases.js';
import { fieldOf, termOf } from './terms.js';
import { onException } from './way-out.js';

/** The steps from an object on, as a function that is given that object would have them. */
export function stepsFrom(name: string, pointer: string, object: Type, rest: Step[]): Step[] {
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
export function besideOtherFields(lost: Lost, body: Body, steps: Step[]): Candidate[] {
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

export function inDestructor(lost: Lost, body: Body, steps: Step[]): Candidate[] {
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
export function atThrows(lost: Lost, body: Body, steps: Step[]): Candidate[] {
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
export const shortOf = ({ names }: Type): string => (names.at(-1) ?? '').replace(/<.*/, '');

/** A type without one gets a `Drop`, unless a copy of its pointer could then be released twice. */
export function newDrop(lost: Lost, object: Type, rest: Step[]): Candidate[] {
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

export function destructorOf({ project }: Lost, { file }: Body, object: Type): Body | undefined {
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
export function clearers(lost: Lost, user: Body, object: Type, field: string): [Body, boolean][] {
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
          (returnsNothing(body) &&
            soundsLikeEnd(body.span.name) &&
            object.fields.some(([name]) => releasesField(body, name)))),
    )
    .sort((a, b) => Number(isCalled(b)) - Number(isCalled(a)))
    .map((body) => [body, wasSeenTo(body) || releasesField(body, field)]);
}

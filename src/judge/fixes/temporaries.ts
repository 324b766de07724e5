// Fixes for a result that no variable was given.
import type { Type } from '../../model/holders.js';
import { shortName } from '../../model/patterns.js';
import { callsOf, type Call } from '../../source/expressions.js';
import { jumps } from '../../source/flow.js';
import { indentAt, unindented, type Code } from '../../source/layout.js';
import { within, type Body } from '../../source/syntax.js';
import { declaration, freshName, type Candidate } from './edits.js';
import { ifRefused } from './exits.js';
import { ownFramesOf, siteOf, type Lost, type Site } from './lost.js';
import { keeperIn } from './ownership.js';
import { acquirerOf } from './raw-releases.js';
import { guarded, releasesOf } from './releases.js';
import type { Term } from './terms.js';

const POINTER: Type = {
  name: 'char *',
  kind: 'pointer',
  names: [],
  targetNames: [],
  isReference: false,
  pointsToConstant: false,
  pointsToPointers: false,
  fields: [],
};

interface Temporary extends Site {
  /** With its place in the file. */
  call: Call;
  type: Type;
  /** What the function around it returns. */
  result: Type | undefined;
}

function callsIn({ body, node }: Site): Call[] {
  const code = body.file.code.slice(node.start, node.children[0]?.start ?? node.end);
  return callsOf(code).map((one) => ({ ...one, start: node.start + one.start, end: node.start + one.end }));
}

/** The call that made it, in the statement during which it was lost. `return make();` only passes it on. */
function madeIn(lost: Lost): Temporary | undefined {
  const { project, loss, holders } = lost;
  const frames = ownFramesOf(loss);
  const losing = loss.stack.map((frame) => siteOf(project, frame)?.node);
  for (const [at, frame] of frames.entries()) {
    const site = siteOf(project, frame);
    if (!site || !losing.includes(site.node)) continue;
    const name = at === 0 ? acquirerOf(lost) : shortName(frames[at - 1]?.function ?? '');
    const [call, other] = callsIn(site).filter((one) => one.name === name);
    const said =
      site.body.file.code.slice(site.node.start, call?.start) +
      site.body.file.code.slice(call?.end, site.node.end);
    if (!call || other) return undefined;
    if (/^return\s*(\([\w\s*]+\))?\s*;$|^$/.test(said)) continue;
    const type =
      at > 0
        ? holders.acquiring[at - 1]
        : loss.resource
          ? {
              ...POINTER,
              kind: name.startsWith('f') ? POINTER.kind : ('number' as const),
              name: name.startsWith('f') ? 'FILE *' : 'int',
            }
          : { ...POINTER, name: name.includes('dup') ? 'char *' : 'void *' };
    return type && { ...site, call, type, result: holders.acquiring[at] };
  }
  return undefined;
}

/** A call that took it out of an object, and whose result is dropped. */
function takenIn({ project, loss, holders }: Lost): Temporary | undefined {
  const site = siteOf(project, loss.stack[0]);
  const [call] = site ? callsIn(site) : [];
  const type = holders.detached[0]?.steps.at(-1)?.type;
  const made = holders.acquiring.findLast((one) => one?.targetNames.length);
  return site && call?.start === site.node.start && type
    ? { ...site, call, type: type.name === 'void *' && made ? made : type, result: undefined }
    : undefined;
}

/** Each call of its kind in the function has its own, since another fix may add one too. */
function nameFor(body: Body, { name, start }: Call): string {
  const wordOf = (called: string): string =>
    /[A-Z]?[a-z]+(?=[\d_A-Z]*$)/.exec(called)?.[0].toLowerCase() ?? 'call';
  const earlier = callsOf(body.file.code.slice(body.root.start, start)).filter(
    (other) => wordOf(other.name) === wordOf(name),
  );
  return freshName(body, `${wordOf(name)}_result`, earlier.length);
}

export function atTemporary(lost: Lost): Candidate[] {
  const found = madeIn(lost) ?? (lost.loss.moment === 'call' ? takenIn(lost) : undefined);
  if (!found) return [];
  const { body, node, call, type, result } = found;
  const { text, code } = body.file;
  const termFor = (name: string): Term => ({
    text: name,
    type,
    steps: [{ by: 'variable', name, isParameter: true, line: undefined, type }],
  });
  const made = unindented(body, call.start, call.end);
  const [before, after] = [code.slice(node.start, call.start), code.slice(call.end, node.end)];
  const name = nameFor(body, call);
  const term = termFor(name);
  const all = releasesOf(lost, found, term);
  const instead = (codes: Code[] | undefined): Candidate[] =>
    codes ? [{ edits: [{ body, node, before: [], instead: codes }] }] : [];
  const declared = declaration(body, type.name, name, made);
  if (/^(\(void\)\s*)?$/.test(before) && after.trim() === ';')
    return all.flatMap((release) => {
      const [only] = release.code;
      const isDirect =
        typeof only === 'string' &&
        release.code.length === 1 &&
        (release.takesNothing || lost.project.isTest(body));
      return instead(
        isDirect
          ? [only.replace(name, () => made)]
          : declared
            ? [declared, ...guarded(lost, found, term, release)]
            : undefined,
      );
    });
  // It must not come to be called when it was not before, or less often.
  if (
    !declared ||
    /&&|\|\||\?/.test(before) ||
    node.kind === 'loop' ||
    (node.parent?.code.includes('else') === true &&
      node.parent.children[0] !== node &&
      node.kind !== 'simple')
  )
    return [];
  const statement = (text.slice(node.start, call.start) + name + text.slice(call.end, node.end)).replaceAll(
    `\n${indentAt(body.file, node.start)}`,
    '\n',
  );
  const site = {
    body,
    node: {
      ...node,
      code: (before + name + code.slice(call.end, node.children[0]?.start ?? node.end))
        .replace(/\s+/g, ' ')
        .trim(),
    },
  };
  const kept = keeperIn(lost.project, body, site.node, name);
  return all.flatMap((release) => {
    const releasing = lost.project.isTest(body) ? release.code : guarded(lost, found, term, release);
    if (kept && lost.loss.failedCall && node.kind === 'branch') {
      const exit = within(node).findLast(jumps);
      const splice = { file: body.file.path, start: call.start, end: call.end, text: name };
      return exit
        ? [
            {
              edits: [
                { body, node, before: [declared] },
                { body, node, before: [], splice },
                { body, node: exit, before: releasing },
              ],
            },
          ]
        : [];
    }
    if (kept && (lost.loss.failedCall || !lost.project.isTest(body))) {
      const refused = ifRefused(site, kept, releasing, result?.name, statement);
      return instead(refused && [declared, ...refused]);
    }
    if (!node.code.startsWith('return'))
      return within(node).some(jumps) && !lost.project.isTest(body)
        ? []
        : instead([declared, statement, ...releasing]);
    const value = freshName(body, 'result');
    const worked =
      result && declaration(body, result.name, value, statement.replace(/^return\s*|\s*;$/g, ''));
    return instead(worked ? [declared, worked, ...releasing, `return ${value};`] : undefined);
  });
}

// Fixes for a result that no variable was given.
import type { Type } from '../../model/holders.js';
import { shortName } from '../../model/patterns.js';
import { bare, callsOf, type Call } from '../../source/expressions.js';
import { jumps } from '../../source/flow.js';
import type { Code } from '../../source/layout.js';
import { within, type Body } from '../../source/syntax.js';
import { declaration, freshName, withVariables, type Candidate, type Edit } from './edits.js';
import { guarded } from './guards.js';
import { ifRefused } from './handovers.js';
import { isCounted, ownFramesOf, siteOf, type Lost, type Site } from './lost.js';
import { keeperIn, type Keeper } from './ownership.js';
import { acquirerOf } from './raw-releases.js';
import type { Releasing } from './releasers.js';
import { releasesOf } from './releases.js';
import { POINTER, variable } from './terms.js';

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
  const losing = (isCounted(lost) ? (loss.counted ?? []) : loss.stack).map(
    (frame) => siteOf(project, frame)?.node,
  );
  for (const [at, frame] of frames.entries()) {
    const site = siteOf(project, frame);
    if (!site || !losing.includes(site.node)) continue;
    const name = at === 0 ? acquirerOf(lost) : shortName(frames[at - 1]?.function ?? '');
    // A macro, or a call that passed it on, may have another name.
    const [call, other] = callsIn(site).filter((one, _, all) => one.name === name || all.length === 1);
    const said =
      site.body.file.code.slice(site.node.start, call?.start) +
      site.body.file.code.slice(call?.end, site.node.end);
    if (!call || other || /=\s*(\([\w\s*]+\))?\s*;$/.test(said)) return undefined;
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
    return type && type.name !== 'void' ? { ...site, call, type, result: holders.acquiring[at] } : undefined;
  }
  return undefined;
}

/** The call whose result was the argument for the parameter that held it last. */
function passedIn({ project, loss, holders }: Lost): Temporary | undefined {
  const [callee, site] = [project.bodyAt(loss.stack[0]), siteOf(project, loss.stack[1])];
  const [root] = holders.last.find(({ steps }) => steps.length === 1)?.steps ?? [];
  if (!callee || !site || root?.by !== 'variable' || !root.isParameter) return undefined;
  const calls = callsIn(site);
  const given =
    calls.find(({ name }) => name === callee.span.name)?.arguments[
      callee.span.parameters.indexOf(root.name)
    ] ?? '';
  const [outer] = callsOf(bare(given));
  const [call, other] = calls.filter(({ name }) => name === outer?.name);
  if (!call || other || outer?.start !== 0 || outer.end < bare(given).length) return undefined;
  const type = { ...root.type, name: root.type.name.replace(/^const /, ''), pointsToConstant: false };
  // Its cast goes with it, since the variable has the parameter's type.
  const cast = /\([\w\s]+\*\s*\)\s*$/.exec(site.body.file.code.slice(site.node.start, call.start))?.[0] ?? '';
  return { ...site, call: { ...call, start: call.start - cast.length }, type, result: undefined };
}

/** A call that took it out of an object, and whose result is dropped. */
function takenIn({ project, loss, holders }: Lost): Temporary | undefined {
  const site = siteOf(project, loss.stack[0]);
  const [call] = site ? callsIn(site) : [];
  const isTaker = loss.detached?.stack.some(({ function: name = '' }) => shortName(name) === call?.name);
  const type = holders.detached[0]?.steps.at(-1)?.type;
  const made = holders.acquiring.findLast((one) => one?.targetNames.length);
  return site && isTaker && call?.start === site.node.start && type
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

/** A callee that was to take it over has failed, so the release goes where the function learns of that. */
function whereRefused(
  found: Temporary,
  hoisted: NonNullable<Edit['hoisted']>,
  kept: Keeper,
  code: Code[],
): Edit[] {
  const { body, node, result } = found;
  const exit = within(node).findLast(jumps);
  if (node.kind === 'branch' && exit) {
    const declared = declaration(body, hoisted.type, hoisted.name, withVariables(body, hoisted, []));
    const splice = { file: body.file.path, start: hoisted.start, end: hoisted.end, text: hoisted.name };
    return declared
      ? [
          { body, node, before: [declared] },
          { body, node, before: [], splice },
          { body, node: exit, before: code },
        ]
      : [];
  }
  const instead = ifRefused(found, kept, code, result?.name, withVariables(body, node, [hoisted]));
  return instead ? [{ body, node, before: [], hoisted, instead }] : [];
}

export function atTemporary(lost: Lost): Candidate[] {
  const { project, loss } = lost;
  const found = madeIn(lost) ?? (loss.moment === 'call' ? takenIn(lost) : passedIn(lost));
  if (!found) return [];
  const { body, node, call, type, result } = found;
  const { code } = body.file;
  const hoisted = { start: call.start, end: call.end, name: nameFor(body, call), type: type.name };
  const term = variable(hoisted.name, type);
  const [before, after] = [
    code.slice(node.start, call.start),
    code.slice(call.end, node.children[0]?.start ?? node.end),
  ];
  const isTest = project.isTest(body);
  // It must not come to be called when it was not before, or less often.
  if (/&&|\|\||\?/.test(before) || node.kind === 'loop') return [];
  const kept = keeperIn(
    project,
    body,
    { ...node, code: `${before}${term.text}${after}`.replace(/\s+/g, ' ') },
    term.text,
  );
  const editsFor = (release: Releasing): Edit[] => {
    const releasing = isTest && type.kind !== 'pointer' ? release.code : guarded(lost, found, term, release);
    const [only] = releasing;
    if (/^(\(void\)\s*)?$/.test(before) && after.trim() === ';') {
      const isDirect = typeof only === 'string' && releasing.length === 1;
      const made = withVariables(body, call, []);
      return [
        isDirect
          ? { body, node, before: [], instead: [only.replace(term.text, () => made)] }
          : { body, node, before: [declaration(body, type.name, term.text, made) ?? ''], instead: releasing },
      ];
    }
    if (kept && !isCounted(lost) && (loss.failedCall || !isTest))
      return whereRefused(found, hoisted, kept, releasing);
    if (node.code.startsWith('return'))
      return [{ body, node, hoisted, before: releasing, result: result?.name ?? '?' }];
    return within(node).some(jumps) && !isTest ? [] : [{ body, node, hoisted, before: [], after: releasing }];
  };
  return releasesOf(lost, found, term)
    .map(editsFor)
    .flatMap((edits) => (edits.length > 0 ? { edits } : []));
}

// Fixes for the old block of a `realloc` that failed.
import { assignedTo, callsOf, isSame, mentions, patternOf } from '../../source/expressions.js';
import { jumps } from '../../source/flow.js';
import { unindented, type Code } from '../../source/layout.js';
import { around, within, type Node } from '../../source/syntax.js';
import { declaration, freshName, header, type Candidate, type Edit } from './edits.js';
import { type Lost, type Site } from './lost.js';
import { releasingAll } from './parts.js';
import { releasesOf } from './releases.js';
import { assigns } from './safety.js';
import { fieldOf, rootOf, type Term } from './terms.js';

/** A name for a copy of it. Each statement that assigns it has its own. */
export function nameFor({ body, node }: Site, term: Term, word: string): string {
  const own = fieldOf(term)?.name ?? rootOf(term).name;
  const earlier = body.nodes.filter(
    (other) =>
      other.start < node.start &&
      other.parent === node.parent &&
      assigns(other, term.text) &&
      resizes(other.code, term) === resizes(node.code, term) &&
      !/^[\w ]+ \**\w+ =/.test(other.code),
  );
  return freshName(body, `${word}_${own.replace(/^(m_|_)|_$/g, '')}`, earlier.length);
}

/** `p = realloc(p, size)` keeps the block in `p` until the call has worked. */
export function keepingOldBlock(lost: Lost, site: Site, term: Term): Candidate[] {
  const { body, node } = site;
  const name = nameFor(site, term, 'new');
  const pattern = new RegExp(patternOf(term.text), 'g');
  const siblings = node.parent?.children ?? [];
  const check = node.kind === 'branch' ? node : siblings[siblings.indexOf(node) + 1];
  const value = assignedTo(unindented(body, node.start, node.end).replace(/\s*\n\s*/g, ' '), term.text);
  const declared = value && declaration(body, term.type.name, name, value);
  const [release] = releasesOf({ ...lost, children: [] }, site, term);
  if (!declared || !release) return [];
  const assignment = `${term.text} = ${name};`;
  const released: Code[] = [
    declared,
    {
      head: header(body, 'if', body.file.language === 'rust' ? `${name}.is_null()` : `!${name}`),
      body: release.code,
    },
    assignment,
  ];
  const asBefore: Candidate[] =
    node.kind === 'simple' ? [{ edits: [{ body, node, before: [], instead: released }] }] : [];
  const [failure] = check?.children ?? [];
  const exit = failure && within(failure).findLast(jumps);
  if (
    check?.kind !== 'branch' ||
    check.children.length > 1 ||
    !mentions(check.code, term.text) ||
    !failure ||
    !exit
  )
    return asBefore;

  const end = body.file.code.slice(0, failure.start).trimEnd().length;
  const condition = unindented(body, check.start, end).replace(
    check === node ? /\((?:\s*[^()=!]+=[^=].*)\)(?=[^)]*\)\s*$)/s : pattern,
    name,
  );
  if (!mentions(condition, name)) return asBefore;
  const start = {
    file: body.file.path,
    start: check.start,
    end,
    text: condition.replace(/\n/g, `\n${/[ \t]*$/.exec(body.file.text.slice(0, check.start))?.[0] ?? ''}`),
  };
  const next = siblings[siblings.indexOf(check) + 1];
  if (!next) return asBefore;
  const edits: Edit[] = [
    check === node ? { body, node, before: [declared] } : { body, node, before: [], instead: [declared] },
    { body, node: check, before: [], splice: start },
    { body, node: next, before: [assignment] },
  ];
  const field = fieldOf(term);
  if (!field) {
    const isReleased =
      term.steps.length > 1 ||
      within(failure).some(({ code }) => mentions(code, term.text)) ||
      exit.code.startsWith('goto');
    const releasing = releasingAll(lost, { body, node: exit }, term.steps).map((code): Edit[] => [
      ...edits,
      { body, node: exit, before: code },
    ]);
    return [...(isReleased ? [edits, ...releasing] : releasing).map((all) => ({ edits: all })), ...asBefore];
  }
  // The object lives on with its old block, so a size that was raised ahead of the call must go back.
  const prefix = term.text.slice(0, -field.name.length);
  const changes = (other: Node, text: string): boolean =>
    new RegExp(`${patternOf(text)} ?(([-+*]|<<)?=[^=]|\\+\\+)|\\+\\+${patternOf(text)}`).test(other.code);
  const raised = field.owner.fields.flatMap(([other, type]) => {
    const first = body.nodes.find(
      (one) => one.start <= node.start && other !== field.name && changes(one, prefix + other),
    );
    const top = around(first).find((outer) => outer.parent === node.parent);
    return first
      ? { text: prefix + other, type, top, name: freshName(body, `old_${other.replace(/^(m_|_)|_$/g, '')}`) }
      : [];
  });
  const restoring = raised.flatMap(({ text, type, top, name: old }): (Edit | undefined)[] => {
    const kept = declaration(body, type, old, text);
    return top && kept
      ? [
          { body, node: top, before: [kept] },
          { body, node: exit, before: [`${text} = ${old};`] },
        ]
      : [undefined];
  });
  const isReset = within(failure).some((one) =>
    field.owner.fields.some(([other]) => changes(one, prefix + other)),
  );
  return restoring.includes(undefined) || isReset
    ? asBefore
    : [
        { edits: [...restoring.filter((one) => one !== undefined), ...edits], concernsCallers: true },
        ...asBefore,
      ];
}

export const resizes = (code: string, { text }: Term): boolean =>
  callsOf(code).some(
    ({ name, arguments: all }) => /realloc|resize|grow/i.test(name) && all.some((one) => isSame(one, text)),
  );

/** `other = realloc(p, size); p = NULL;` gives the block up even if the call failed. */
export function emptiedTooEarly(lost: Lost, site: Site, term: Term): Candidate[] | undefined {
  const { body, node } = site;
  const earlier = node.parent?.children[node.parent.children.indexOf(node) - 1]?.code ?? '';
  const result = resizes(earlier, term) && /([\w>.-]+) = /.exec(earlier)?.[1];
  return result
    ? releasesOf(lost, site, term).map(({ code }) => ({
        edits: [{ body, node, before: [{ head: header(body, 'if', `!${result}`), body: code }] }],
      }))
    : undefined;
}

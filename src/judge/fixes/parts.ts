// Releases that take more than one statement: each element of an array, and an object after its parts.
import { unique } from '../../model/collections.js';
import type { Step, Type } from '../../model/holders.js';
import type { Loss } from '../../model/ledger.js';
import { patternOf } from '../../source/expressions.js';
import type { Code } from '../../source/layout.js';
import { within, type Body } from '../../source/syntax.js';
import { freshName, header } from './edits.js';
import { guarded } from './guards.js';
import { ownFramesOf, siteOf, type Lost, type Site } from './lost.js';
import { acquirerOf } from './raw-releases.js';
import { releasesOf } from './releases.js';
import { fieldOf, POINTER, termOf, type Term } from './terms.js';

const COUNTING = /^for ?\((?:([\w ]+) )?(\w+) ?= ?0; ?\2 ?< ?([^;&|]+);/;
const INDEX = '\\[([^\\]]+)\\]';

/** The bounds of the loops that go over an array, and the counts by which it is appended to, with their types. */
function countsOf(
  { project }: Lost,
  { body, node }: Site,
  array: Pick<Term, 'text' | 'steps' | 'type'>,
): [string, string][] {
  const field = fieldOf(array);
  const prefix = field ? array.text.slice(0, -field.name.length) : '';
  const used = new RegExp(
    field ? `((?:\\w+(?:->|\\.))*)\\b${field.name}${INDEX}` : `()${patternOf(array.text)}${INDEX}`,
  );
  const typeIn = (user: Body, name: string): string =>
    /\b(size_t|unsigned int|unsigned|long|int)\b/.exec(
      user.nodes.find(({ code }) => new RegExp(`^[\\w ]+ [\\w, =]*\\b${name}\\b`).test(code))?.code ?? '',
    )?.[0] ?? 'size_t';
  return unique([body, ...(field ? project.mentioning(field.name) : [])]).flatMap((user) =>
    user.nodes.flatMap((one): [string, string][] => {
      const [, theirs = '', index = ''] = used.exec(one.code) ?? [];
      const loop = user.nodes.find(
        (outer) => COUNTING.exec(outer.code)?.[2] === index && within(outer).includes(one),
      );
      const [, type, , bound = index.replace(/\+\+$/, '')] = COUNTING.exec(loop?.code ?? '') ?? [];
      // The rounds that are still to come have filled nothing.
      if (loop && within(loop).includes(node))
        return [index, `${index} + 1`].map((count) => [count, type ?? typeIn(user, index)]);
      const own = field?.owner.fields.find(([name]) => bound === theirs + name);
      if (own)
        return [
          [prefix + own[0], own[1].replace(/^const /, '').replace(/^long unsigned int$/, 'unsigned long')],
        ];
      return user === body && index && (loop ?? index.endsWith('++'))
        ? [[bound, type ?? typeIn(user, loop ? index : bound)]]
        : [];
    }),
  );
}

function forEach(
  lost: Lost,
  site: Site,
  array: Term,
  element: (index: string) => Term | undefined,
): Code[][] {
  const { body } = site;
  const index = ['i', 'j', 'k'].find((name) => freshName(body, name) === name) ?? freshName(body, 'index');
  const term = element(index);
  const [release] = term ? releasesOf(lost, site, term) : [];
  if (!term || !release) return [];
  const isOld =
    body.file.language === 'c' &&
    /\bfor ?\(\w+ ?=/.test(body.file.code) &&
    !/\bfor ?\(\w+ \w/.test(body.file.code);
  const conditions = countsOf(lost, site, array).map(([count, type]) => [`${index} < ${count}`, type]);
  // Memcheck objects if the array does not end with a null pointer.
  const untilNull = conditions.length === 0 && term.text.endsWith(']') ? [[term.text, 'size_t']] : [];
  return [...conditions, ...untilNull].map(([condition = '', type = '']) => {
    const loop = (start: string): Code => ({
      head: header(body, 'for', `${start} = 0; ${condition}; ${index}++`),
      body: guarded(lost, site, term, release),
    });
    return isOld ? [{ head: '', body: [`${type} ${index};`, loop(index)] }] : [loop(`${type} ${index}`)];
  });
}

/** Every way to release what the steps lead to. If they lead through an array, it is done for each element. */
export function releasingAll(lost: Lost, site: Site, steps: Step[]): Code[][] {
  const { body } = site;
  const [term, at] = [termOf(body, steps), steps.findLastIndex(({ by }) => by === 'element')];
  const [step, array] = [steps[at], termOf(body, steps.slice(0, at))];
  if (!term) return [];
  const one = (only: Term): Code[][] =>
    releasesOf(lost, site, only).flatMap((release) =>
      release.isShallow && lost.children.length > 0
        ? partsOf(lost, site, only).map((parts) =>
            guarded(lost, site, only, { code: [...parts, ...release.code], takesNothing: false }),
          )
        : [guarded(lost, site, only, release)],
    );
  if (step?.by !== 'element' || !array) return one(term);
  if (step.isOfVector || body.file.language === 'rust') {
    const name = freshName(body, 'item');
    const item = termOf(body, [
      { by: 'variable', name, isParameter: false, line: undefined, type: step.type },
      ...steps.slice(at + 1),
    ]);
    const isWord = step.type.kind !== 'object' || steps[at + 1]?.by === 'library';
    const head =
      body.file.language === 'rust'
        ? `for ${isWord ? '&' : ''}${name} in &${array.text}`
        : header(body, 'for', `auto ${isWord ? '' : '&'}${name} : ${array.text}`);
    return item ? one(item).map((code) => [{ head, body: code }]) : [];
  }

  return [...forEach(lost, site, array, (index) => termOf(body, steps, index)), ...one(term)];
}

/** Where each of its parts was stored, as that follows the object: `->name`, or `[]` for an element. */
function partOf({ project }: Lost, child: Loss, { type }: Term): string | undefined {
  if (type.name.endsWith('**')) return '[]';
  const fields = ownFramesOf(child).flatMap(
    (frame) => /\w(->\w+) ?=[^=]/.exec(siteOf(project, frame)?.node.code ?? '')?.[1] ?? [],
  );
  return fields[0];
}

/** The releases of all that was lost with an object that has no destructor. */
function partsOf(lost: Lost, site: Site, whole: Term): Code[][] {
  const parts = new Map<string, Code[][]>();
  for (const loss of lost.children) {
    const suffix = partOf(lost, loss, whole);
    if (!suffix) return [];
    const isNumber = loss.resource === 'descriptor' && !acquirerOf({ loss }).includes('fopen');
    const name = suffix === '[]' ? whole.type.name.slice(0, -1) : '?';
    const type: Type = {
      ...POINTER,
      name,
      kind: isNumber ? 'number' : 'pointer',
      targetNames: name.match(/\b(?!struct|const|char|void|int)\w+/g) ?? [],
    };
    const [part, term] = [
      { ...lost, loss, children: [] },
      { text: whole.text + suffix, type, steps: [...whole.steps, ...whole.steps] },
    ];
    parts.set(
      suffix,
      suffix === '[]'
        ? forEach(part, site, whole, (index) => ({ ...term, text: `${whole.text}[${index}]` }))
        : releasesOf(part, site, term)
            .slice(0, 1)
            .map((release) => guarded(part, site, term, release)),
    );
  }
  const all = [...parts.values()];
  return all.some((ways) => ways.length === 0)
    ? []
    : [0, 1, 2].map((nth) => all.flatMap((ways) => ways[nth] ?? ways[0] ?? []));
}

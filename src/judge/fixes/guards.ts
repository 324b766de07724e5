// Whether a release needs a check that there is something to release.
import { assignedTo, mentions, NOTHING, patternOf } from '../../source/expressions.js';
import { alwaysFollows, jumps, reachedFrom } from '../../source/flow.js';
import type { Code } from '../../source/layout.js';
import { around, within, type Node } from '../../source/syntax.js';
import { header } from './edits.js';
import { type Lost, type Site } from './lost.js';
import type { Releasing } from './releasers.js';
import { assigns } from './safety.js';
import { rootOf, type Term } from './terms.js';

/** Whether a local variable is sure to hold something there. */
function isFilled({ project }: Lost, { body, node }: Site, term: Term): boolean {
  const name = patternOf(term.text);
  const asksIfEmpty = new RegExp(
    `! ?\\(?${name}(?![\\w.-])|${name}\\)? ?(==|<)|== ?${name}|${name}\\.is_null`,
  );
  const inside = around(node).slice(1);
  if (inside.some(({ code, kind }) => kind === 'branch' && asksIfEmpty.test(code))) return false;
  const sets = (other: Node): boolean => assigns(other, term.text);
  const isEmptied = body.nodes.some(
    (other) =>
      NOTHING.test(assignedTo(other.code, term.text) ?? '') && reachedFrom(body, other, sets).has(node),
  );
  if (term.steps.length === 1 && (project.isTest(body) || body.file.language === 'rust') && !isEmptied)
    return true;
  const proves = (earlier: Node): boolean =>
    new RegExp(`${name} ?(->|\\[)|^assert\\b.*${name}`).test(earlier.code) ||
    (earlier.kind === 'branch' &&
      (inside.includes(earlier)
        ? mentions(earlier.code, term.text)
        : asksIfEmpty.test(earlier.code) && within(earlier).some(jumps)));
  return (
    alwaysFollows(body, node, proves) ||
    (!isEmptied &&
      term.steps.length === 1 &&
      !rootOf(term).isParameter &&
      !body.nodes.some(({ code }) => asksIfEmpty.test(code)) &&
      term.type.kind === 'pointer' &&
      !term.type.targetNames.includes('FILE'))
  );
}

/** With a check that the term holds something, where one may be needed. */
export function guarded(lost: Lost, site: Site, term: Term, { code, takesNothing }: Releasing): Code[] {
  if (takesNothing || isFilled(lost, site, term)) return code;
  const { file } = site.body;
  const comparesWithNull =
    (file.code.match(/[!=]= ?NULL/g)?.length ?? 0) > (file.code.match(/\bif ?\(!/g)?.length ?? 0);
  const pointer =
    file.language === 'rust'
      ? `!${term.text}.is_null()`
      : comparesWithNull
        ? `${term.text} != NULL`
        : term.text;
  if (file.language === 'rust' && (term.text.endsWith('.as_ptr()') || !/\bnull|-1\b/.test(file.code)))
    return code;
  return [
    {
      head: header(site.body, 'if', term.type.kind === 'number' ? `${term.text} >= 0` : pointer),
      body: code,
    },
  ];
}

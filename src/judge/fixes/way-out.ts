// How code is made to run as control leaves by a statement.
import { unique } from '../../model/collections.js';
import type { Holder } from '../../model/holders.js';
import { mentions } from '../../source/expressions.js';
import { alwaysFollows, jumps, reachedFrom } from '../../source/flow.js';
import { unindented, type Code } from '../../source/layout.js';
import { beforeEachReturn } from '../../source/macros.js';
import { textOf, within } from '../../source/syntax.js';
import { header, resultIn, type Edit } from './edits.js';
import { isTail, lastRun, returningMacro } from './last-path.js';
import { type Lost, type Site } from './lost.js';
import { onlyClearsUp, releases } from './ownership.js';
import { assigns } from './safety.js';
import { rootOf, type Term } from './terms.js';

/** Jumps to the function's own clean-up, or to an earlier part of it, if that releases the term and does nothing but clear up. */
export function byGoto({ project }: Lost, { body, node }: Site, term: Term): Edit[] {
  const [, word, target] = /^(return|goto)\b ?(\w*)/.exec(node.code) ?? [];
  if (!word) return [];
  const result = resultIn(textOf(body, node));
  const labels = body.root.children.filter((one) => one.kind === 'label' && one.start > node.start).reverse();
  const passed = labels.find(({ code }) => word === 'goto' && code.startsWith(`${target ?? ''}:`));
  return labels.flatMap((label): Edit[] => {
    const reached = [...reachedFrom(body, label, (one) => one === passed)];
    if (word === 'goto' && !(passed && reached.includes(passed))) return [];
    const tail = reached.filter(({ kind }) => kind === 'simple');
    const [exit, ...others] = tail.filter(jumps);
    const theirs = exit ? resultIn(textOf(body, exit)) : '';
    const words = unique(
      tail.flatMap(({ code }) =>
        code.startsWith('return') ? [] : (code.match(/(?<![\w.>])[a-z_]\w*\b(?! ?\()/gi) ?? []),
      ),
    );
    const isUnset = (word: string): boolean =>
      body.nodes.some((one) => assigns(one, word) && one.start < label.start) &&
      !body.span.parameters.includes(word) &&
      !alwaysFollows(body, node, (one) => assigns(one, word));
    const isCleanUp =
      others.length === 0 && tail.every((one) => one === exit || onlyClearsUp(project, body, one));
    if (!isCleanUp || words.some(isUnset) || !tail.some((one) => releases(project, body, one, term.text)))
      return [];
    const jump = `goto ${label.code.replace(/ ?:$/, '')};`;
    if (passed ?? theirs === result) return [{ body, node, before: [], instead: [jump] }];
    const isVariable =
      /^\w+$/.test(theirs) && body.nodes.some((one) => assigns(one, theirs)) && !words.includes(theirs);
    return isVariable ? [{ body, node, before: [], instead: [`${theirs} = ${result};`, jump] }] : [];
  });
}

/** Rust's `?` gets the release on its way out. Only the run tells which of several that is. */
function onQuestionMarks({ body, node }: Site, code: Code[]): Edit[] {
  const [release] = code;
  if (typeof release !== 'string' || code.length > 1) return [];
  const step = /->\s*Option\b/.test(body.span.header)
    ? '.or_else(|| {\n\tRELEASE\n\tNone\n})'
    : '.map_err(|error| {\n\tRELEASE\n\terror\n})';
  const [text, bare] = [textOf(body, node), body.file.code.slice(node.start, node.end)];
  const margin = text.length - unindented(body, node.start, node.end).length;
  return [...bare.matchAll(/\?/g)].map(({ index }) => {
    const [start, end] = [
      unindented(body, node.start, node.start + index),
      unindented(body, node.start, node.end),
    ];
    const isInChain = margin > 0 && start.includes('\n');
    const added = step
      .replaceAll('\t', '    ')
      .replace('RELEASE', () => release)
      .replaceAll('\n', isInChain ? '\n    ' : '\n');
    return { body, node, before: [], instead: [start + added + end.slice(start.length)] };
  });
}

export function onException({ body, node }: Site, code: Code[]): Edit {
  const tried = { head: 'try', body: [unindented(body, node.start, node.end)], needsBraces: true };
  const caught = { head: header(body, 'catch', '...'), body: [...code, 'throw;'], isJoined: true };
  return { body, node, before: [], instead: [tried, caught] };
}

/** The edits that run the code as control leaves by this statement. */
export function onTheWayOut(lost: Lost, site: Site, holder: Holder, code: Code[]): Edit[] {
  const { body, node } = site;
  const names = lost.holders.last.map((one) => rootOf(one).name);
  if (body.file.language === 'rust' && node.code.includes('?') && lastRun(lost, body)[0] === node)
    return onQuestionMarks(site, code);
  if (lost.loss.moment === 'exception' && !jumps(node) && node.kind !== 'end')
    return [body.file.language === 'c++' ? onException(site, code) : { body, node, before: code }];
  const macro = returningMacro(lost, body, node);
  if (macro && lastRun(lost, body)[0] === node && !macro.root.children.some(jumps)) {
    const instead = beforeEachReturn(macro, code);
    return instead ? [{ body, node, before: [], instead }] : [];
  }
  const said = within(node)
    .map((one) => one.code)
    .join(' ');
  const isResult = node.code.startsWith('return') || isTail(body, node);
  const aliases = [
    ...names,
    ...body.nodes.flatMap(
      ({ code: other }) =>
        (names.some((name) => mentions(other, name)) &&
          /^(?:let (?:mut )?|[\w ]*[ *]\**)?(\w+)(?::[^=]+)? =/.exec(other)?.[1]) ||
        [],
    ),
  ];
  const looksInside = /[(*[]|->/.test(said.replace(/^return ?\(?|\b(Ok|Err|Some)\(/g, ''));
  const needsIt =
    aliases.some((name) => mentions(said, name)) &&
    (looksInside || names.some((name) => mentions(said, name)));
  if (!needsIt) return [{ body, node, before: code }];
  if (node.code.startsWith('throw'))
    return [
      {
        body,
        node,
        before: [],
        instead: [`auto error = ${textOf(body, node).replace(/^throw\s*/, '')}`, ...code, 'throw error;'],
      },
    ];
  return isResult ? [{ body, node, before: code, result: holder.result?.name ?? '?' }] : [];
}

// Fixes for what a variable still held when its function, its block or its round of a loop ended.
import { unique } from '../../model/collections.js';
import type { Holder } from '../../model/holders.js';
import { assignedTo, callsOf, isSame, mentions, patternOf } from '../../source/expressions.js';
import { alwaysFollows, jumps, reachedFrom } from '../../source/flow.js';
import { unindented, type Code } from '../../source/layout.js';
import { beforeEachReturn, expanded } from '../../source/macros.js';
import { around, nodesAt, textOf, within, type Body, type Node } from '../../source/syntax.js';
import { declaration, freshName, header, resultIn, type Candidate, type Edit } from './edits.js';
import { acquiredIn, siteOf, type Lost, type Site } from './lost.js';
import { onlyClearsUp, releases, soundsLikeRelease, type Keeper } from './ownership.js';
import { releasingAll } from './parts.js';
import { assigns, declarationOf, doubtsAbout, storesOnTheWay, unaskedKeeper } from './safety.js';
import { rootOf, termOf, type Term } from './terms.js';

const isTail = ({ file, span }: Body, node: Node): boolean =>
  file.language === 'rust' &&
  node.kind !== 'end' &&
  node.kind !== 'loop' &&
  !file.code.slice(node.start, node.end).endsWith(';') &&
  (node.parent?.kind !== 'block' || node.parent.children.at(-2) === node) &&
  (node.kind === 'simple' || span.header.includes('->'));

/** Where code goes that is to run when the block ends. */
export function endOf(body: Body, block: Node | undefined): Node | undefined {
  const last = block?.kind === 'block' ? block.children.at(-2) : undefined;
  return last && (jumps(last) || isTail(body, last))
    ? last
    : block?.kind === 'block'
      ? block.children.at(-1)
      : undefined;
}

/** The statements that ran last, the latest first. */
export function lastRun({ loss }: Lost, body: Body): Node[] {
  return (loss.lastLines.length > 0 ? loss.lastLines : (loss.ways?.lines ?? [])).flatMap((line) =>
    nodesAt(body, line).toReversed(),
  );
}

/** What the statement stands for, if it is the use of a macro that may return. */
function returningMacro({ project }: Lost, body: Body, node: Node): Body | undefined {
  const [use] = node.kind === 'simple' ? callsOf(textOf(body, node)) : [];
  const macro = use?.start === 0 && body.file.language !== 'rust' ? project.macro(use.name) : undefined;
  return use && macro && mentions(macro.text, 'return') ? expanded(macro, use.arguments) : undefined;
}

/** The statement by which the function was left, or else its end. Nothing if it was lost while the function went on. */
function exitOf(lost: Lost, body: Body): Node | undefined {
  if (lost.loss.moment === 'overwrite' || lost.loss.moment === 'call') return undefined;
  const [latest] = lastRun(lost, body);
  const isResult = (node: Node): boolean =>
    around(node).every((outer) => outer.kind === 'block' || isTail(body, outer));
  // Nothing ran after it, so if something should have, a macro in it returned.
  const isCutShort = (node: Node): boolean =>
    node.kind === 'simple' &&
    !reachedFrom(body, node, ({ kind }) => kind === 'simple').has(body.root.children.at(-1) ?? node);
  const isExit = (node: Node): boolean =>
    /^(return|throw)\b/.test(node.code) ||
    lost.loss.moment === 'exception' ||
    (returningMacro(lost, body, node) !== undefined && body.root.children.at(-2) !== node) ||
    (body.file.language === 'rust' && (node.code.includes('?') || isResult(node))) ||
    (isCutShort(node) && (node.parent?.kind !== 'block' || node.parent.children.at(-2) === node));
  return latest && isExit(latest) ? latest : endOf(body, body.root);
}

/** Jumps to the function's own clean-up, or to an earlier part of it, if that releases the term and does nothing but clear up. */
function byGoto({ project }: Lost, { body, node }: Site, term: Term): Edit[] {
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

/** Releases it only if the call that was to take it over fails. */
export function ifRefused(
  site: Site,
  { success, callee }: Omit<Keeper, 'store'>,
  code: Code[],
  type: string | undefined,
  statement = unindented(site.body, site.node.start, site.node.end),
): Code[] | undefined {
  const { body, node } = site;
  const isPointer = /\*\s*\)?\s*\w+\s*\($/.test(
    callee.span.header.slice(0, callee.span.header.lastIndexOf(callee.span.name)) + 'f(',
  );
  if (!success && !isPointer) return undefined;
  const failed = (value: string): Code => ({
    head: header(body, 'if', !success || /true$/i.test(success) ? `!${value}` : `${value} != ${success}`),
    body: code,
  });
  const [call] = callsOf(node.code).filter(({ name }) => name === callee.span.name);
  const [before, after] = [node.code.slice(0, call?.start), node.code.slice(call?.end)];
  const [, variable] = /(\w+) = $/.exec(before) ?? [];
  if (!call || after !== ';') return undefined;
  if (variable) return [statement, failed(variable)];
  if (before === '') return [failed(statement.replace(/\s*;$/, ''))];
  const name = freshName(body, 'result');
  const kept =
    before === 'return ' && type && declaration(body, type, name, statement.replace(/^return\s*|\s*;$/g, ''));
  return kept ? [kept, failed(name), `return ${name};`] : undefined;
}

/** The latest jump among the statements that ran. One that is all that its `if` does may have no code of its own. */
function jumpAmong(ran: Node[]): Node | undefined {
  const isJump = ({ code }: Node): boolean => /^(goto|break|continue)\b/.test(code);
  const silentIn = (node: Node, at: number): Node[] => {
    const [later, following] = [
      ran.slice(0, at).at(-1),
      node.parent?.children[node.parent.children.indexOf(node) + 1],
    ];
    const wentOn =
      later && (within(node).includes(later) || (following && within(following).includes(later)));
    return wentOn
      ? []
      : node.children.flatMap((child) => (child.kind === 'block' ? child.children.slice(0, 1) : child));
  };
  return ran.flatMap((node, at) => (node.kind === 'branch' ? silentIn(node, at) : node)).find(isJump);
}

/** Clean-up code freed the object, and a `goto` had jumped to it past the release of this part. */
export function atJump(lost: Lost, { body }: Site, { steps }: Holder): Candidate[] {
  const [node, term] = [jumpAmong(lastRun(lost, body)), termOf(body, steps)];
  if (
    !node?.code.startsWith('goto') ||
    !term ||
    !body.nodes.some((one) => releases(lost.project, body, one, term.text))
  )
    return [];
  const edits = [
    ...byGoto(lost, { body, node }, term),
    ...releasingAll(lost, { body, node }, steps).map((before) => ({ body, node, before })),
  ];
  return edits.map((edit) => ({ edits: [edit] }));
}

/** Where the variable's value may be done with, the likeliest first. */
function placesFor(lost: Lost, body: Body, term: Term): Node[] {
  const [ran, declared] = [lastRun(lost, body), declarationOf(body, term)];
  const exit = exitOf(lost, body);
  const acquired = acquiredIn(lost, body) ?? declared;
  // An overwrite's own statement may be the one that acquired it, a round before.
  const made = ran.findIndex(
    (node, at) =>
      node === acquired && (exit !== undefined || ran.slice(0, at).some((later) => later !== node)),
  );
  const since = ran.slice(0, made < 0 ? undefined : made);
  const jump = jumpAmong(since);
  const blocks = (node: Node | undefined): (Node | undefined)[] =>
    around(node)
      .filter((outer) => outer.kind === 'block' && (!exit || !within(outer).includes(exit)))
      .map((block) => endOf(body, block));
  const round = around(acquired).find((outer) => outer.parent?.kind === 'loop');
  const isNew = acquired && assigns(acquired, term.text) && round && (!exit || !within(round).includes(exit));
  const left = around(jump).find(({ kind }) => kind === 'loop' || kind === 'switch');
  const isMissing =
    jump &&
    (jump.code.startsWith('goto') || (left && acquired && !within(left).includes(acquired))) &&
    !body.nodes.some((one) => one.start > jump.start && releases(lost.project, body, one, term.text));
  // It is done with where it was unlinked, and the function may go on for others that were not.
  const taking = siteOf(
    lost.project,
    lost.loss.ways?.taken?.find((frame) => lost.project.bodyAt(frame) === body),
  );
  const isAfter =
    taking && declared && taking.node.start > declared.start && taking.node.parent !== declared.parent;
  return unique([
    ...(isAfter && !within(taking.node.parent ?? body.root).includes(exit ?? body.root)
      ? blocks(taking.node).slice(0, 1)
      : []),
    ...(isMissing ? [exit] : []),
    jump,
    ...(isNew ? [endOf(body, round)] : []),
    exit,
    ...blocks(acquired),
    ...(exit ? since.slice(0, 3).flatMap((node) => blocks(node).slice(0, 1)) : []),
  ]).filter((node) => node !== undefined);
}

/** Nothing unless a call on the way here was to take the holder over, and the function never asked whether it did. */
export function ifKeeperFails(
  lost: Lost,
  site: Site,
  holder: Holder,
  given?: Code[][],
): Candidate[] | undefined {
  const { body } = site;
  const name = termOf(body, holder.steps)?.text ?? '';
  const kept = lost.project.isTest(body) ? undefined : unaskedKeeper(lost, site, name);
  if (!kept) return undefined;
  const { node } = kept;
  return (given ?? releasingAll(lost, { body, node }, holder.steps)).flatMap((code) => {
    const instead = ifRefused({ body, node }, kept, code, holder.result?.name);
    return instead ? { edits: [{ body, node, before: [], instead }] } : [];
  });
}

/** The exit is taken when the call that was to fill the variable fails, and another failure may leave that unset. */
function emptiedFirst({ body, node }: Site, term: Term): Edit[] | undefined {
  const [declared, { name }, root] = [declarationOf(body, term), rootOf(term), term.steps[0]?.type];
  const deciding = around(node).find(({ kind }) => kind === 'branch');
  const before = deciding?.parent?.children[deciding.parent.children.indexOf(deciding) - 1];
  const isFilled = (other: Node): boolean =>
    assigns(other, name) && assignedTo(other.code, name) === undefined;
  const isAsked = mentions(deciding?.code ?? '', /(\w+) = /.exec(before?.code ?? '')?.[1] ?? '\0');
  const filler = [node, deciding, isAsked ? before : undefined].find((other) => other && isFilled(other));
  const isSet = (other: Node): boolean => other !== filler && assigns(other, name);
  const isRead = deciding !== undefined && deciding !== filler && mentions(deciding.code, name);
  if (!declared || !filler || isRead || body.file.language === 'rust' || alwaysFollows(body, node, isSet))
    return [];
  const found = new RegExp(`${patternOf(name)}(?=\\s*[,;])`).exec(
    body.file.code.slice(declared.start, declared.end),
  );
  const empty = {
    pointer: 'NULL',
    number: '-1',
    object: body.file.language === 'c' ? '{0}' : '{}',
    other: undefined,
  };
  const value = root && empty[root.kind];
  if (!found || !value) return undefined;
  const end = declared.start + found.index + name.length;
  return [
    {
      body,
      node: declared,
      before: [],
      splice: { file: body.file.path, start: end, end, text: ` = ${value}` },
    },
  ];
}

/** `given` are releases to use in place of the holder's own. */
export function atExits(lost: Lost, body: Body, holder: Holder, given?: Code[][]): Candidate[] {
  const term = termOf(body, holder.steps);
  if (!term) return [];
  return placesFor(lost, body, term).flatMap((node): Candidate[] => {
    const site = { body, node };
    // A function that releases its argument only when it fails leaves it to the caller otherwise.
    const isLeftToCaller =
      rootOf(term).isParameter && node === endOf(body, body.root) && !soundsLikeRelease(body.span.name);
    if ((isLeftToCaller && holder.steps.length === 1) || isSame(resultIn(node.code), term.text)) return [];
    const refused = ifKeeperFails(lost, site, holder, given);
    if (refused) return refused;
    const emptied = emptiedFirst(site, term);
    if (!emptied) return [];
    const how = { leaves: node === exitOf(lost, body) };
    const kept =
      holder.steps.length === 1 && !lost.project.isTest(body) ? storesOnTheWay(site, term.text) : [];
    const isUnkept = unique(kept.map(({ into }) => `${into} != ${term.text}`)).join(' && ');
    const released = (given ?? releasingAll(lost, site, holder.steps)).flatMap((code) => {
      const [first] = code;
      const hasCondition =
        typeof first === 'string' &&
        /^if\b/.test(first) &&
        !new RegExp(`^if ?\\(${patternOf(term.text)}( != NULL)?\\)`).test(first);
      const isItsOwn = body.nodes.some((one) => textOf(body, one) === first);
      const mustRun = doubtsAbout(lost, site, term, {
        ...how,
        hasCondition,
        isItsOwn,
        excepted: kept.map(({ store }) => store),
      });
      const asked = isUnkept ? [{ head: header(body, 'if', isUnkept), body: code }] : code;
      return mustRun
        ? onTheWayOut(lost, site, holder, asked).map((edit) => ({ edits: [edit, ...emptied], mustRun }))
        : [];
    });
    const mustRun = given ? undefined : doubtsAbout(lost, site, term, how);
    return [
      ...(mustRun ? byGoto(lost, site, term).map((edit) => ({ edits: [edit, ...emptied], mustRun })) : []),
      ...released,
    ];
  });
}

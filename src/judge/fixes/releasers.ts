// The project's own functions, macros and hooks that release such a thing.
import { unique } from '../../model/collections.js';
import { callsOf, mentions, patternOf, type Call } from '../../source/expressions.js';
import type { Code } from '../../source/layout.js';
import type { Body, Node } from '../../source/syntax.js';
import { allocationOf } from './allocators.js';
import { call } from './edits.js';
import { ownFramesOf, siblingsOf, siteOf, type Lost, type Site } from './lost.js';
import { releasesParameter, soundsLikeRelease } from './ownership.js';
import { acquirerOf, asUnsafe } from './raw-releases.js';
import { rootOf, type Term } from './terms.js';

export interface Releasing {
  code: Code[];
  /** It does no harm if the term holds nothing. */
  takesNothing: boolean;
  /** It releases the block alone, and nothing that this points to. */
  isShallow?: boolean;
}

export const TAKES_NOTHING = /^(free ?\(|delete\b)/;

const FREES = /free|dealloc/i;

const parameterOf = ({ span }: Body): string =>
  span.header.slice(span.header.indexOf('(', span.header.lastIndexOf(span.name)));

export function canCall(from: Site, callee: Body): boolean {
  const { file, span } = callee;
  if (!/\bstatic\b/.test(span.header) || !/\.c(c|pp|xx)?$/.test(file.path))
    return !/::/.test(span.header.split('(')[0] ?? '');
  const isIncluded = from.body.file.text.includes(`${file.path.replace(/.*\//, '')}"`);
  return isIncluded || (file === from.body.file && mentions(file.code.slice(0, from.node.start), span.name));
}

export const takesOne = (callee: Body, typeNames: string[]): boolean =>
  callee.span.parameters.length === 1 && typeNames.some((name) => mentions(parameterOf(callee), name));

/** The position at which the function takes one of these types. */
function positionIn(callee: Body, typeNames: string[]): number {
  return parameterOf(callee)
    .split(',')
    .findIndex((declared) => typeNames.some((name) => mentions(declared, name)));
}

/** Whether it is a constant, a variable of the file's, or something that the function has named by this statement. */
function isAtHand({ body: { file, span, root }, node }: Site, given: string): boolean {
  const name = given.replace(/^&/, '');
  return (
    /^(\d+|NULL|true|false|[A-Z_]+)$/.test(given) ||
    (/^[\w>.-]+$/.test(name) && mentions(span.header + file.code.slice(root.start, node.start), name)) ||
    (/^\w+$/.test(name) && new RegExp(`^\\w[^(\\n]*\\b${name}\\b *[=;]`, 'm').test(file.code))
  );
}

/** What the function's other parameters are given elsewhere, or are called, if that is at hand here too. */
function otherArguments({ project }: Lost, site: Site, callee: Body, at: number): string[] | undefined {
  const { name, parameters } = callee.span;
  const calls = [site.body, ...project.mentioning(name)].flatMap(({ nodes }) =>
    nodes.flatMap(({ code }) => callsOf(code).filter((one) => one.name === name)),
  );
  return [...calls.map((one) => one.arguments), parameters].find(
    (all) =>
      all.length === parameters.length && all.every((one, index) => index === at || isAtHand(site, one)),
  );
}

function calling(site: Site, callee: Body, { text, type }: Term, at = 0, others: string[] = ['']): Releasing {
  const { span, nodes } = callee;
  const [name = '', declared = ''] = [span.parameters[at], parameterOf(callee).split(',')[at]];
  const stars = (written: string): number => written.split('*').length;
  const isByAddress =
    stars(declared) >
    (type.names.length > 0 &&
    !type.name.includes('*') &&
    !type.targetNames.some((one) => mentions(declared, one))
      ? 1
      : Math.max(stars(type.name), 2));
  const isCast = type.pointsToConstant && !/\bconst\b/.test(declared);
  const given =
    isByAddress && site.body.file.language !== 'rust'
      ? `&${text}`
      : isCast
        ? `(${type.name.replace('const ', '')})${text}`
        : text;
  const firstUse = nodes.find(({ code }) => mentions(code, name))?.code ?? '';
  const statement = call(site.body, span.name, ...others.with(at, given));
  return {
    code: [
      site.body.file.language === 'rust' && /\bunsafe\b/.test(span.header)
        ? asUnsafe(site.node, statement)
        : `${statement};`,
    ],
    takesNothing: /^(if|while)\b/.test(firstUse)
      ? !new RegExp(`^\\w+ ?\\(!?${name}->`).test(firstUse)
      : TAKES_NOTHING.test(firstUse) && !firstUse.includes('->'),
  };
}

/** The project's functions that take such a thing and release it: first those that were seen to. */
export function byFunctions(
  lost: Lost,
  site: Site,
  term: Term,
): { typed: Releasing[]; untyped: Releasing[] } {
  const { project, loss } = lost;
  const names = [...term.type.names, ...term.type.targetNames].map((name) =>
    name.replace(/^\*(mut|const) .*?(\w+)$/, '$2'),
  );
  const isUsable = (callee: Body, at = 0): boolean =>
    canCall(site, callee) &&
    (callee !== site.body || term.steps.length > 1) &&
    (!project.isTest(callee) || project.isTest(site.body)) &&
    (releasesParameter(project, callee, at) ||
      (seen.includes(callee) && callee.span.parameters.length === 1 && soundsLikeRelease(callee.span.name)));
  // The outermost is the one that callers are meant to use: it may count references.
  const seen = siblingsOf(lost).flatMap(({ released = [] }) =>
    released.toReversed().flatMap((frame) => project.bodyAt(frame) ?? []),
  );
  const isDestructor = ({ span }: Body): boolean =>
    soundsLikeRelease(span.name) ||
    (span.parameters.length === 1 && /\bvoid\s+\w+\s*\(|\(void\)/.test(span.header));
  const others = names
    .flatMap((name) => project.mentioning(name))
    .filter(({ span }) => soundsLikeRelease(span.name));
  const typed = unique([...seen.filter(isDestructor), ...others])
    .sort((a, b) => Number(a.span.parameters.length > 1) - Number(b.span.parameters.length > 1))
    .flatMap((callee) => {
      const at = positionIn(callee, names);
      const given = at >= 0 && isUsable(callee, at) && otherArguments(lost, site, callee, at);
      return given ? calling(site, callee, term, at, given) : [];
    });
  // What a wrapper of the allocator gave goes back through the wrapper beside it.
  const maker = project.bodyAt(ownFramesOf(loss)[0]);
  const beside =
    maker && /\bvoid\s*\*\s*\)?\s*\w+\s*\(/.test(maker.span.header) ? project.bodiesIn(maker.file.path) : [];
  const plain = /\w+(?= \*)/.exec(term.type.name)?.[0] ?? 'void';
  const untyped = unique([...seen, ...beside]).filter(
    (callee) =>
      soundsLikeRelease(callee.span.name) &&
      takesOne(callee, ['void', plain]) &&
      /\(\s*(const )?(void\b|(unsigned )?char\b(?!\s*\*\s*\*))/.test(parameterOf(callee)) &&
      isUsable(callee),
  );
  const isBlind = ({ nodes }: Body): boolean =>
    !nodes.some(({ code }) => /\w \*\w+ = /.test(code)) || (maker !== undefined && beside.length > 0);
  return {
    typed,
    untyped: untyped
      .filter((callee) => seen.includes(callee) || isBlind(callee))
      .map((callee) => ({ ...calling(site, callee, term), isShallow: true })),
  };
}

/** A macro that is named like the call which made it, as `hash_free` is like `hash_new`. */
export function byMacro({ project, loss }: Lost, { body }: Site, { text }: Term): Releasing[] {
  const names = ownFramesOf(loss)
    .slice(0, 3)
    .flatMap((frame) => callsOf(siteOf(project, frame)?.node.code ?? ''))
    .flatMap(({ name }) => /^(\w+_)(new|create|alloc|open|init)$/.exec(name)?.[1] ?? [])
    .flatMap((stem) => ['free', 'destroy', 'delete', 'close'].map((verb) => stem + verb))
    .filter((name) => project.macro(name)?.parameters.length === 1);
  return names.map((name) => ({ code: [`${call(body, name, text)};`], takesNothing: false }));
}

const sharedStart = (one: string, other: string): number =>
  one
    .split('')
    .concat('')
    .findIndex((letter, at) => letter !== other[at]);

/**
 * Through a macro, a pointer to a function, or another library. Such a call has the block last, perhaps after its
 * allocator or its size.
 */
export function byOtherCalls(lost: Lost, site: Site, term: Term): Releasing[] {
  const { project } = lost;
  const [{ body }, { text, type }] = [site, term];
  const { site: made, call: maker, isDirect } = allocationOf(lost);
  const formsIn = (nodes: Node[]): Call[] =>
    nodes.flatMap(({ code }) =>
      callsOf(code).filter(
        ({ callee, name, arguments: { length } }) =>
          (length === 1 ? soundsLikeRelease(name) : FREES.test(name)) &&
          (callee !== name || !project.named(name, body)) &&
          !/^(std::)?(free|\w?close)$/.test(callee),
      ),
    );
  // A wrapper's own `free` is not for its callers to repeat.
  const depth = ownFramesOf(lost.loss).findIndex((frame) => project.bodyAt(frame) === made?.body);
  const seen = formsIn(
    siblingsOf(lost).flatMap(({ released = [] }) =>
      unique([released[0], released[depth]]).flatMap((frame) => siteOf(project, frame)?.node ?? []),
    ),
  );
  const acquirer = acquirerOf(lost);
  const near = unique([body.file, made?.body.file ?? body.file]).flatMap(({ path }) =>
    formsIn(project.bodiesIn(path).flatMap(({ nodes }) => nodes)),
  );
  const alike =
    isDirect || !maker
      ? []
      : near.filter(
          ({ callee }) =>
            sharedStart(callee, maker.callee) > 2 ||
            (/[.>:]/.test(callee) === /[.>:]/.test(maker.callee) && FREES.test(callee)),
        );
  const local = formsIn(body.nodes).map(({ callee }) => callee);
  const rank = ({ callee }: Call): number =>
    Number(local.includes(callee)) * 100 + (maker ? sharedStart(callee, maker.callee) : 0);
  const statements = [...seen, ...alike.sort((a, b) => rank(b) - rank(a))].flatMap((form) => {
    const { callee, arguments: given } = form;
    // A macro with no arguments names the function's variable itself.
    if (given.length === 0)
      return seen.includes(form) && mentions(project.macro(callee)?.text ?? '', rootOf(term).name)
        ? `${call(body, callee)};`
        : [];
    // Only another block from the same line is sure to have the same size.
    const size = new RegExp(`^(sizeof ?\\(?\\*)${patternOf(given.at(-1) ?? '')}`);
    const others = given
      .slice(0, -1)
      .map((one) => (seen.includes(form) ? one.replace(size, `$1${text}`) : one));
    const [, object] = /^(\w+)(?:->|\.)/.exec(callee) ?? [];
    const isUsable =
      (!object || isAtHand(site, object)) &&
      others.every((one, at) => one !== given[at] || isAtHand(site, one));
    const statement = call(body, callee, ...others, type.pointsToConstant ? `(void *)${text}` : text);
    return isUsable ? `${statement};` : [];
  });
  return unique(statements)
    .slice(0, 2)
    .map((statement) => ({
      code: [statement],
      takesNothing: false,
      isShallow: /^[^(]*(free|dealloc)\w* ?\((?!\))/i.test(statement) && /alloc|dup/.test(acquirer),
    }));
}

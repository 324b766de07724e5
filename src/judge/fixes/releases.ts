// The statements that might release what a term holds, the likeliest first.
import { distinct, unique } from '../../model/collections.js';
import { assignedTo, callsOf, mentions, NOTHING, patternOf } from '../../source/expressions.js';
import { alwaysFollows, jumps, reachedFrom } from '../../source/flow.js';
import { unindented, type Code } from '../../source/layout.js';
import { around, within, type Body, type Node } from '../../source/syntax.js';
import { call, header } from './edits.js';
import { ownFramesOf, siblingsOf, siteOf, type Lost, type Site } from './lost.js';
import { isRelease, onlyClearsUp, releasesParameter, soundsLikeRelease } from './ownership.js';
import { acquirerOf, asUnsafe, rawInC, rawInRust } from './raw-releases.js';
import { assigns } from './safety.js';
import { isMovedOut, mayBeOtherMember, mayBeSliced } from './staleness.js';
import { fieldOf, rootOf, type Term } from './terms.js';

export interface Releasing {
  code: Code[];
  /** It does no harm if the term holds nothing. */
  takesNothing: boolean;
  /** It releases the block alone, and nothing that this points to. */
  isShallow?: boolean;
}

const TAKES_NOTHING = /^(free ?\(|delete\b)/;

/** How this function itself releases it elsewhere, with its condition, and with what it releases of its parts first. */
function asElsewhere({ project }: Lost, { body, node: here }: Site, { text }: Term): Releasing[] {
  const own = body.nodes.filter(
    (node) => isRelease(project, body, node, text) && onlyClearsUp(project, body, node),
  );
  const nearestFirst = own.toSorted(
    (a, b) => Math.abs(a.start - here.start) - Math.abs(b.start - here.start),
  );
  return nearestFirst.flatMap((node) => {
    const wrappers = around(node).filter(
      (outer) =>
        outer.kind === 'branch' &&
        outer.children.length === 1 &&
        !within(outer).includes(here) &&
        onlyClearsUp(project, body, outer),
    );
    const whole =
      wrappers.findLast(({ code }) => mentions(code, text) || /^(drop|unsafe)\b/.test(code)) ?? node;
    const siblings = whole.parent?.kind === 'block' ? whole.parent.children : [whole];
    const isPart = (other: Node): boolean =>
      onlyClearsUp(project, body, other) && within(other).some(({ code }) => mentions(code, text));
    const first =
      siblings[siblings.slice(0, siblings.indexOf(whole)).findLastIndex((other) => !isPart(other)) + 1] ??
      whole;
    const isBare = whole === node && body.file.language !== 'rust';
    const copy = (start: Node, end: Node): Releasing => ({
      code: [unindented(body, start.start, end.end).replace(/\)$/, ');')],
      takesNothing:
        !isBare || start.kind === 'branch' || TAKES_NOTHING.test(start.code) || body.file.language === 'rust',
    });
    // Another condition may say whether the function owns it.
    const conditional = wrappers.slice(0, 1).filter((outer) => outer.start < whole.start);
    return [
      ...conditional.map((outer) => copy(outer, outer)),
      ...(first === whole ? [] : [copy(first, whole)]),
      copy(whole, whole),
    ];
  });
}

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

/** What the function's other parameters are given elsewhere, or are called, if that is at hand here too. */
function otherArguments(
  { project }: Lost,
  { body, node }: Site,
  callee: Body,
  at: number,
): string[] | undefined {
  const { name, parameters } = callee.span;
  const known = body.span.header + body.file.code.slice(body.root.start, node.start);
  const isAtHand = (given: string, index: number): boolean =>
    index === at || /^(\d+|NULL|true|false|[A-Z_]+)$/.test(given) || (/^&?[\w>.-]+$/.test(given) && mentions(known, given.replace(/^&/, '')));
  const calls = [body, ...project.mentioning(name)].flatMap(({ nodes }) =>
    nodes.flatMap(({ code }) => callsOf(code).filter((one) => one.name === name)),
  );
  return [...calls.map((one) => one.arguments), parameters].find(
    (all) => all.length === parameters.length && all.every(isAtHand),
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
function byFunctions(lost: Lost, site: Site, term: Term): { typed: Releasing[]; untyped: Releasing[] } {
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
    soundsLikeRelease(span.name) || /\bvoid\s+\w+\s*\(|\(void\)/.test(span.header);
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
function byMacro({ project, loss }: Lost, { body }: Site, { text }: Term): Releasing[] {
  const stems = ownFramesOf(loss)
    .slice(0, 3)
    .flatMap((frame) => callsOf(siteOf(project, frame)?.node.code ?? ''))
    .flatMap(({ name }) => /^(\w+_)(new|create|alloc|open|init)$/.exec(name)?.[1] ?? []);
  const names = stems.flatMap((stem) =>
    [...project.texts.values()].flatMap(
      (source) =>
        new RegExp(`^# *define +(${stem}(free|destroy|delete|close))\\(\\w+\\)`, 'm').exec(source)?.[1] ?? [],
    ),
  );
  return names.map((name) => ({ code: [`${call(body, name, text)};`], takesNothing: false }));
}

const sharedStart = (one: string, other: string): number =>
  [...one, ''].findIndex((letter, at) => letter !== other[at]);

/** Through a macro, a pointer to a function, or another library. */
function byOtherCalls(lost: Lost, { body }: Site, { text, type }: Term): Releasing[] {
  const { project, loss } = lost;
  const made = siteOf(project, ownFramesOf(loss)[0]);
  const formsIn = (nodes: Node[]): string[] =>
    nodes.flatMap(({ code }) =>
      callsOf(code).flatMap(({ callee, name, arguments: given }) =>
        given.length === 1 && soundsLikeRelease(name) && !project.named(name, body) ? callee : [],
      ),
    );
  const seen = formsIn(
    siblingsOf(lost).flatMap(({ released = [] }) => siteOf(project, released[0])?.node ?? []),
  );
  const acquirer = acquirerOf(lost);
  const calls = callsOf(made?.node.code ?? '');
  const maker = calls.find(({ name }) => /alloc|dup/i.test(name)) ?? calls[0];
  const isDirect = calls.some(({ callee }) => callee === acquirer) || acquirer.startsWith('operator new');
  const near = unique([body.file, made?.body.file ?? body.file]).flatMap(({ path }) =>
    formsIn(project.bodiesIn(path).flatMap(({ nodes }) => nodes)),
  );
  const alike =
    isDirect || !maker
      ? []
      : near.filter(
          (form) =>
            sharedStart(form, maker.callee) > 2 ||
            (/[.>]/.test(form) === /[.>]/.test(maker.callee) &&
              !/^(free|\w?close)$/.test(form) &&
              /free|dealloc/i.test(form)),
        );
  const isInScope = (form: string): boolean => {
    const [, object] = /^(\w+)(?:->|\.)/.exec(form) ?? [];
    const { file, root, span } = body;
    return (
      !object ||
      mentions(span.header + file.code.slice(root.start, root.end), object) ||
      new RegExp(`^\\w.*\\b${object}\\b *[=;]`, 'm').test(file.code)
    );
  };
  const local = formsIn(body.nodes);
  const rank = (form: string): number =>
    Number(local.includes(form)) * 100 + (maker ? sharedStart(form, maker.callee) : 0);
  return unique([
    ...seen.filter((form) => !isDirect || form !== 'free'),
    ...alike.sort((a, b) => rank(b) - rank(a)),
  ])
    .filter((form) => isInScope(form) && !/^(free|\w?close)$/.test(form))
    .slice(0, 2)
    .map((form) => ({
      code: [`${call(body, form, type.pointsToConstant ? `(void *)${text}` : text)};`],
      takesNothing: false,
      isShallow: /free|dealloc/i.test(form) && /alloc|dup/.test(acquirer),
    }));
}

export function releasesOf(lost: Lost, site: Site, given: Term): Releasing[] {
  const { project, loss, children } = lost;
  const { body, node } = site;
  const storer = project.bodyAt(loss.stored?.[0] ?? ownFramesOf(loss)[0]);
  // A test that took the product's own objects apart would only hide what is missing.
  const reachesInside =
    fieldOf(given) !== undefined && given.type.targetNames.length > 0 && given.type.pointsToPointers && storer !== undefined && !project.isTest(storer);
  if (project.isTest(body) ? reachesInside : mayBeOtherMember(site, given)) return [];
  if (body.file.language === 'rust' && isMovedOut(body, given)) return [];
  const term = given.isOptional
    ? { ...given, text: given.type.names.some((name) => name.includes('NonNull')) ? 'held.as_ptr()' : 'held' }
    : given;
  const { typed: functions, untyped } = byFunctions(lost, site, term);
  const typed = functions.length > 0 ? functions : byMacro(lost, site, term);
  const isRust = body.file.language === 'rust';
  const raw = (isRust ? rawInRust : rawInC)(lost, body, term);
  const others = isRust ? [] : [...untyped, ...byOtherCalls(lost, site, term)];
  // A project that has its own allocator may count on getting each block back.
  const isThroughOwn =
    others.some(({ isShallow }) => isShallow) &&
    !callsOf(siteOf(project, ownFramesOf(loss)[0])?.node.code ?? '').some(
      ({ callee }) => callee === acquirerOf(lost),
    );
  // What a test's callback hands to the product may have been made in any way.
  const maker = project.bodyAt(ownFramesOf(loss)[0]);
  const isTests =
    maker !== undefined && project.isTest(maker) && !project.isTest(body) && term.steps.length === 1;
  const direct: Releasing[] =
    raw && !isThroughOwn && !isTests && !(raw.startsWith('delete') && term.steps.length > 1 && mayBeSliced(project, term))
      ? [
          {
            code: [isRust ? asUnsafe(node, raw) : raw],
            takesNothing: TAKES_NOTHING.test(raw),
            isShallow: raw.startsWith('free'),
          },
        ]
      : [];
  const isOwnMaking = ownFramesOf(loss)
    .slice(0, 2)
    .some(
      (frame, at) =>
        project.bodyAt(frame) === body && (at === 0 || !lost.holders.acquiring[0]?.targetNames.length),
    );
  // Another run may give an object from elsewhere more than this one had.
  const mayHaveParts =
    children.length > 0 || (!isOwnMaking && term.type.pointsToPointers && term.type.targetNames.length > 0);
  const plain = [...others, ...direct];
  const all = [
    ...asElsewhere(lost, site, term),
    ...(isOwnMaking && children.length === 0
      ? [...plain, ...typed]
      : [...typed, ...plain.filter(({ isShallow }) => !isShallow || !mayHaveParts || typed.length === 0)]),
  ];
  const each = distinct(all, ({ code }) => code);
  return given.isOptional
    ? each.map(({ code }) => ({
        code: [{ head: `if let Some(held) = ${given.text}`, body: code }],
        takesNothing: true,
      }))
    : each;
}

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

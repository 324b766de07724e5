// The call that undoes an acquisition by one of the standard libraries.
import { shortName } from '../../model/patterns.js';
import { assignedTo, callsOf, mentions } from '../../source/expressions.js';
import { around, type Body, type Node } from '../../source/syntax.js';
import { call } from './edits.js';
import { ownFramesOf, siteOf, type Lost } from './lost.js';
import type { Term } from './terms.js';

const ALLOCATES =
  /^_*(m|c|re)alloc|^reallocarray|(str|wcs)n?dup|asprintf|^get(line|delim)|memalign|^aligned_alloc|^realpath|^getcwd|demangle|^backtrace_symbols/;

/** By the function that the project called. */
const PAIRS: [RegExp, string][] = [
  [/popen/, 'pclose'],
  [/f(d|re|mem)?open(?!dir)|tmpfile/, 'fclose'],
  [/opendir/, 'closedir'],
  [/^getaddrinfo/, 'freeaddrinfo'],
  [/^getifaddrs/, 'freeifaddrs'],
  [/^iconv_open/, 'iconv_close'],
];

/** Where each of them is declared. */
export const HEADERS: Partial<Record<string, string>> = {
  free: 'stdlib.h',
  close: 'unistd.h',
  munmap: 'sys/mman.h',
};

/** The function outside the project that the project called to acquire it. */
export function acquirerOf({ loss: { allocated } }: Pick<Lost, 'loss'>): string {
  const name = allocated[allocated.findIndex(({ own }) => own) - 1]?.function ?? '';
  return name.startsWith('operator new') ? name : shortName(name).replace(/^(our_|__GI_|_IO_(new_)?)/, '');
}

/** The arguments of the call that acquired it, if that is in this function. */
function argumentsOf(lost: Lost, body: Body, name: RegExp): string[] | undefined {
  const site = siteOf(lost.project, ownFramesOf(lost.loss)[0]);
  return site?.body === body
    ? callsOf(site.node.code).find((one) => name.test(one.name))?.arguments
    : undefined;
}

export function rawInC(lost: Lost, body: Body, { text, type }: Term): string | undefined {
  const [acquirer, { resource }] = [acquirerOf(lost), lost.loss];
  if (acquirer.startsWith('operator new'))
    return body.file.language === 'c++' && type.name !== 'void *'
      ? `delete${acquirer.includes('[]') ? '[]' : ''} ${text};`
      : undefined;
  if (resource === 'mapping') {
    const length = argumentsOf(lost, body, /^mmap/)?.[1];
    return length && `${call(body, 'munmap', text, length)};`;
  }
  const paired =
    type.targetNames.includes('FILE') && !acquirer.includes('popen')
      ? 'fclose'
      : PAIRS.find(([pattern]) => pattern.test(acquirer))?.[1];
  const name =
    type.kind === 'number' ? resource && 'close' : (paired ?? (ALLOCATES.test(acquirer) && 'free'));
  return name
    ? `${call(body, name, name === 'free' && type.pointsToConstant ? `(void *)${text}` : text)};`
    : undefined;
}

/** The layout that `alloc` was given. A `Drop` can repeat it if the constructor keeps its variables as fields. */
function layoutOf(lost: Lost, body: Body): string | undefined {
  const site = siteOf(lost.project, ownFramesOf(lost.loss)[0]);
  const given =
    site && callsOf(site.node.code).find(({ name }) => /^alloc(_zeroed)?$/.test(name))?.arguments[0];
  if (!site || !given || site.body === body) return given;
  const { nodes, file, root } = site.body;
  const isKept = (name: string): boolean =>
    new RegExp(`[{,]\\s*${name}\\s*[,}]`).test(
      file.code.slice(root.start + 1, root.end).replace(/\([^()]*\)/g, ''),
    );
  const layout = isKept(given)
    ? given
    : (nodes.map(({ code }) => assignedTo(code, given)).find(Boolean) ?? given);
  const variables = layout.match(/(?<![\w.:<])[a-z_]\w*\b(?![(:>])/g) ?? [];
  const isSteady = (name: string): boolean =>
    isKept(name) && !new RegExp(`\\.${name} ?[-+*]?=[^=]`).test(file.code);
  return variables.every(isSteady)
    ? layout.replace(/(?<![\w.:<])[a-z_]\w*\b(?![(:>])/g, 'self.$&')
    : undefined;
}

export function asUnsafe(node: Node, statement: string): string {
  const isUnsafe = around(node).some(
    (outer) =>
      outer !== node &&
      outer.kind === 'block' &&
      /\bunsafe\b/.test(outer.parent?.code ?? '') &&
      outer.parent?.children.length === 1,
  );
  if (isUnsafe) return `${statement};`;
  const dropped = /^drop\((.*)\)$/.exec(statement)?.[1];
  return dropped ? `drop(unsafe { ${dropped} });` : `unsafe { ${statement} };`;
}

/** Memcheck cannot tell a `Box` from a `CString`, so it goes by the call that gave the value up. */
export function rawInRust(lost: Lost, body: Body, { text, type }: Term): string | undefined {
  const { project, loss } = lost;
  const { code } = body.file;
  const giver = loss.givenUp?.by ?? '';

  const calls = callsOf(siteOf(project, ownFramesOf(loss)[0])?.node.code ?? '');
  const path = (name: string, module: string): string =>
    mentions(code, name) ? name : `std::${module}::${name}`;
  if (type.kind === 'number') {
    const owner = mentions(code, 'OwnedFd') || !mentions(code, 'File') ? path('OwnedFd', 'os::fd') : 'File';
    if (/\bfn close\b|\blibc::/.test(code))
      return `${/\bfn close\b/.test(code) ? '' : 'libc::'}close(${text})`;
    return mentions(code, 'FromRawFd')
      ? `drop(${owner}::from_raw_fd(${text}))`
      : `drop(<${owner} as std::os::fd::FromRawFd>::from_raw_fd(${text}))`;
  }
  const pointer = type.name.startsWith('*const') ? `${text}.cast_mut()` : text;
  const [, module = '', owner] =
    /^<?(?:alloc|std)::(boxed|rc|sync|ffi)::(?:c_str::)?(Box|Rc|Arc|CString)\b/.exec(giver) ?? [];
  // After a cast, the pointer no longer says what was given up.
  const isCast = owner === 'Box' && /c_void|\*\w+ (u8|\(\))$/.test(type.name);
  if (owner)
    return isCast
      ? undefined
      : `drop(${owner === 'Box' ? owner : path(owner, module)}::from_raw(${/Rc|Arc/.test(owner) ? text : pointer}))`;
  const foreign = calls.find(({ name }) => ALLOCATES.test(name) && !name.startsWith('alloc'));
  if (foreign) return `${foreign.callee.replace(/\w+$/, 'free')}(${pointer}.cast())`;
  const layout = layoutOf(lost, body);
  return layout && `${path('dealloc', 'alloc')}(${pointer}.cast(), ${layout})`;
}

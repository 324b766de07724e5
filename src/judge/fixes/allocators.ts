// A block goes back to the allocator that gave it. That may be the project's own, though a test's run ends in `malloc`.
import { callsOf, type Call } from '../../source/expressions.js';
import type { Body } from '../../source/syntax.js';
import { ownFramesOf, siblingsOf, siteOf, type Lost, type Site } from './lost.js';
import { acquirerOf } from './raw-releases.js';

export interface Allocation {
  /** The first statement that asked for it for a purpose, and the call by which it did. */
  site: Site | undefined;
  call: Call | undefined;
  /** That call is one of the standard library's. */
  isDirect: boolean;
  /** On the way to the library, a pointer, an object or a macro chose what was called. */
  isReplaceable: boolean;
}

export function allocationOf(lost: Lost): Allocation {
  const { project, loss, holders } = lost;
  const frames = ownFramesOf(loss);
  const wrappers = [...holders.acquiring, undefined].findIndex((type) => type?.name !== 'void *');
  const sites = frames.slice(0, wrappers + 1).map((frame) => siteOf(project, frame));
  const acquirer = acquirerOf(lost);
  const isByName = (site: Site | undefined, at: number): boolean =>
    at === 0
      ? acquirer.startsWith('operator new') ||
        callsOf(site?.node.code ?? '').some(({ callee }) => callee.replace(/^std::/, '') === acquirer)
      : callsOf(site?.node.code ?? '').some(({ callee }) => callee === sites[at - 1]?.body.span.name);
  const calls = callsOf(sites.at(-1)?.node.code ?? '');
  return {
    site: sites.at(-1),
    call: calls.find(({ name }) => /alloc|dup/i.test(name)) ?? calls[0],
    isDirect: wrappers === 0 && isByName(sites[0], 0),
    isReplaceable: !sites.every(isByName),
  };
}

/** Whether `free` is how the project gives such blocks back. `hasOwn` if a call of its own may be. */
export function takesPlainFree(lost: Lost, body: Body, hasOwn: boolean): boolean {
  const { project } = lost;
  // Nobody can give these another allocator than the one that they ran with.
  if (project.isTest(body) || body.span.name === 'main') return true;
  const { site, isReplaceable } = allocationOf(lost);
  const isWrapped = site?.body !== project.bodyAt(ownFramesOf(lost.loss)[0]);
  const isSeen = siblingsOf(lost).some(({ released = [] }) => {
    const { body: freer, node } = siteOf(project, released[0]) ?? {};
    const isWrapper = /\(.*\bvoid\s*\*/s.test(freer?.span.header ?? '');
    return !isWrapper && callsOf(node?.code ?? '').some(({ callee }) => /^(std::)?free$/.test(callee));
  });
  return !isReplaceable || isSeen || (!isWrapped && !hasOwn);
}

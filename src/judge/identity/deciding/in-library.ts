// Errors that happen wholly inside one of the machine's libraries, as when a conservative collector scans the stack.
import { pathOf } from '../../../model/follow-up.js';
import { innerFrames, isThirdParty } from '../../../model/libraries.js';
import { isResource } from '../../../model/names.js';
import type { Frame, Observation, Run } from '../../../model/snapshot.js';

const isInstalled = ({ object }: Frame): boolean => object !== undefined;

/** The library that made the error, itself or through the C library. */
function userOf({ stack }: Observation): string | undefined {
  const inner = innerFrames(stack);
  return inner.every(isInstalled) ? inner.find(isThirdParty)?.object : undefined;
}

/** The project had no hand in the value or the block: none of its code is where that came from. */
function isWhollyInside(seen: Observation): boolean {
  return userOf(seen) !== undefined && seen.related.every(({ stack }) => stack.every(isInstalled));
}

const isFromStack = ({ related }: Observation): boolean => related.every(({ stack }) => stack.length === 1);

/** `runs` are the attempts that `wanted` comes from. Only an error whose origin is known can be a library's. */
export function isLibrarysOwn(wanted: Observation, runs: Run[]): boolean {
  if (isResource(wanted.kind)) return false;
  const known = runs
    .flatMap(({ observations }) => observations)
    .filter(({ kind, related }) => kind === wanted.kind && related.length > 0);
  // A library that reads the unset stack of other libraries reads the project's too, and its results carry the taint.
  const scanners = new Set(
    known
      .filter((seen) => seen.kind === 'uninitialised' && isFromStack(seen) && isWhollyInside(seen))
      .flatMap((seen) => (seen.related[0]?.stack[0]?.object === userOf(seen) ? [] : userOf(seen))),
  );
  const isScanned = (seen: Observation): boolean =>
    isFromStack(seen) &&
    [userOf(seen), seen.related[0]?.stack[0]?.object].some((name) => name && scanners.has(name));
  const alike = known.filter(({ stack }) => pathOf(stack) === pathOf(wanted.stack));
  return alike.length > 0 && alike.every((seen) => isWhollyInside(seen) || isScanned(seen));
}

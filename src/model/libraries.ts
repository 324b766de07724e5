// Tells from a stack which library acted for the project.
import type { Frame } from './snapshot.js';

/** The language's own libraries. What they allocate or open, they nearly always hand to their caller. */
const BASIC_OBJECT =
  /^(libc|libm|libdl|libpthread|libstdc\+\+|libc\+\+(abi)?|libgcc_s|libstd|ld|vgpreload|grindgate)[-_.]/;
const BASIC_NAMESPACE = /^(std|core|alloc|hashbrown|__\w+)$/;

/** The frames inside the call that the project made. */
export function innerFrames(stack: Frame[]): Frame[] {
  const own = stack.findIndex((frame) => frame.own);
  return own < 0 ? stack : stack.slice(0, own);
}

/** A shared library's file, or the crate or namespace of code that is linked in. */
export function libraryOf({ object, function: name = '' }: Frame): string | undefined {
  return object ?? /^<?&?(\w+)::/.exec(name)?.[1];
}

export function isThirdParty(frame: Frame): boolean {
  const library = libraryOf(frame);
  return (
    !frame.own && library !== undefined && !(frame.object ? BASIC_OBJECT : BASIC_NAMESPACE).test(library)
  );
}

export function isLoader({ object = '' }: Frame): boolean {
  return /^ld[-.]/.test(object);
}

/** The crate or namespace in a mangled name, of either of Rust's schemes or of C++. */
export function namespaceOf(symbol: string): string | undefined {
  const [start, length] = /^(?:_ZZ?NK?|_R\w*?C(?:s[0-9a-zA-Z]*_)?)(\d+)/.exec(symbol) ?? [];
  return start && symbol.slice(start.length, start.length + Number(length));
}

/** The maths library is part of the C library. Every C++ program loads that too. */
export const LIBC_FILES = ['libc.so.6', 'libm.so.6'];

export function isInLibc({ object = '' }: Frame): boolean {
  return LIBC_FILES.includes(object);
}

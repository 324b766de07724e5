// A fortified call that would overflow ends the program, and Valgrind does not count that as an error.
import type { XmlError, XmlFrame, XmlProcess } from './valgrind-xml.js';

/** Valgrind makes the check for the functions that it replaces, and prints this. The C library aborts. */
const MESSAGE = /^\*\*\* \w+_chk: buffer overflow detected/;

/** The stack of the call at which the process was ended, if it was. */
export function overflowStack({ messages, signal }: XmlProcess): XmlFrame[] | undefined {
  const aborted = signal?.stacks[0]?.frames ?? [];
  const check = aborted.findLastIndex((frame) => frame.function === '__chk_fail');
  const printed = messages.find(({ text }) => MESSAGE.test(text))?.frames;
  // The first frame is that of Valgrind's own printing.
  return check >= 0 ? aborted.slice(check) : printed?.slice(1);
}

export function overflowErrors(process: XmlProcess): XmlError[] {
  const frames = overflowStack(process);
  if (!frames) return [];
  const text = 'Buffer overflow: `_FORTIFY_SOURCE` stopped a write past the end of its destination';
  return [{ kind: 'InvalidWrite', text, stacks: [{ label: '', frames }], remarks: [], count: 1, ordinal: 0 }];
}

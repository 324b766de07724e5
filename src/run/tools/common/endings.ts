// How far Valgrind saw a process. runtime/preload/child-processes.c writes the messages that are read here.
import { MESSAGE } from '../../../system/protocol.js';
import { overflowStack } from './fortified.js';
import type { XmlError, XmlMessage, XmlProcess } from './valgrind-xml.js';

const says =
  (text: string) =>
  (message: XmlMessage | undefined): boolean =>
    message?.text === text;

/** Its heap was searched, and then it became another program. */
function endedInExec({ complete, messages }: XmlProcess): boolean {
  return !complete && says(MESSAGE.searched)(messages.at(-1));
}

export function wasCheckedToEnd(process: XmlProcess): boolean {
  return process.complete || endedInExec(process);
}

/** A signal, an exec or an overflow ended it. */
export function wasCutShort(process: XmlProcess): boolean {
  return (
    process.signal !== undefined ||
    endedInExec(process) ||
    process.messages.some(says(MESSAGE.killed)) ||
    overflowStack(process) !== undefined
  );
}

/** Each search lists every leak again. After an exec that failed, another search follows, and only that one counts. */
export function errorsAtEnd({ errors, messages }: XmlProcess): XmlError[] {
  const superseded = messages.findLast(says(MESSAGE.resumed))?.after ?? 0;
  return errors.filter(({ kind }, at) => at >= superseded || !kind.startsWith('Leak_'));
}

// Turns the errors in Valgrind's XML into observations, the same for every version.
import { isLeak } from '../../../model/names.js';
import type { Frame, Observation } from '../../../model/snapshot.js';
import { clip } from '../../../model/wording.js';
import { FUNCTION } from '../../../system/protocol.js';
import { errorsAtEnd, wasCutShort } from './endings.js';
import { overflowErrors } from './fortified.js';
import type { XmlError, XmlFrame, XmlProcess } from './valgrind-xml.js';

const KINDS = new Map(
  Object.entries({
    Leak_DefinitelyLost: 'leak-definite',
    Leak_IndirectlyLost: 'leak-definite',
    Leak_PossiblyLost: 'leak-possible',
    Leak_StillReachable: 'leak-reachable',
    FdNotClosed: 'fd-leak',
    InvalidRead: 'invalid-read',
    InvalidWrite: 'invalid-write',
    InvalidFree: 'invalid-free',
    MismatchedFree: 'invalid-free',
    UninitCondition: 'uninitialised',
    UninitValue: 'uninitialised',
    Race: 'race',
    ConflictingAccess: 'race',
    LockOrder: 'lock-order',
  }),
);
/** A call that just returns EBADF is legal. */
const HARMLESS = 'FdBadUse';

export type Resolve = (frames: XmlFrame[]) => Frame[];

/** Addresses, thread numbers and record numbers differ from run to run. */
function withoutVaryingParts(text: string): string {
  const cleaned = text
    .replace(/ in loss record .*/, '')
    .replace(/\bAddress 0x[0-9a-f]+/i, 'The address')
    .replace(/( at (address )?)?0x[0-9a-f]{4,}/gi, '')
    .replace(/\bthread #?\d+/gi, (thread) => (thread.startsWith('T') ? 'A thread' : 'a thread'));
  return clip(
    cleaned
      .replace(/^Open file descriptor \d+/, 'Open file descriptor')
      .replace(/ {2,}/g, ' ')
      .trim(),
    500,
  );
}

function kindOf({ kind, text }: XmlError): string {
  if (kind === 'SyscallParam' || kind === 'ClientCheck')
    return text.includes('ninitialised') ? 'uninitialised' : 'invalid-read';
  return KINDS.get(kind) ?? (kind.replace(/(?<=[a-z])(?=[A-Z])|_/g, '-').toLowerCase() || 'unknown');
}

function placeOf(stack: Frame[]): string {
  const frame = stack.find(({ own }) => own);
  return frame ? `${frame.file ?? ''}:${String(frame.line).padStart(8)}` : '~';
}

export function observe(error: XmlError, resolve: Resolve): Observation {
  const [first, ...others] = error.stacks.map(({ label, frames, conflicting }) => ({
    label: withoutVaryingParts(label),
    stack: resolve(frames),
    conflicting,
  }));
  const kind = kindOf(error);
  const leaks = isLeak(kind);
  const seen: Observation = {
    kind,
    message: [error.text, ...error.remarks.filter((remark) => !/^Locks held|^$/.test(remark))]
      .map(withoutVaryingParts)
      .join('. '),
    stack: first?.stack ?? [],
    related: others.filter(({ stack }) => stack.length > 0),
    count: leaks ? (error.blocks ?? 1) : error.count,
    ordinal: error.ordinal,
    ...(leaks && {
      bytes: error.bytes,
      indirect: error.kind === 'Leak_IndirectlyLost' || undefined,
      hasIndirect: error.hasIndirect,
    }),
  };
  if (error.kind === 'ConflictingAccess' && seen.related.length === 0)
    seen.message += '. DRD has no stack for the other thread, which had ended; helgrind gives one';
  // Which of two racing accesses comes second is chance, so the one earlier in the source stands for both.
  const other = seen.related.find(({ conflicting }) => conflicting);
  if (other && placeOf(other.stack) < placeOf(seen.stack)) {
    [seen.stack, other.stack] = [other.stack, seen.stack];
    other.label = 'This conflicts with an access by another thread';
  }
  return seen;
}

/** Before 3.23 the names of open files are in the log, in the order of the XML's bare stacks. */
function descriptorErrors(process: XmlProcess, log: string): XmlError[] {
  if (process.bareStacks.length === 0) return [];
  const lines = [...log.matchAll(new RegExp(`^==${process.pid}== (Open .*)\\n(?!.*<inherited)`, 'gm'))];
  return process.bareStacks.map((frames, index) => ({
    kind: 'FdNotClosed',
    text:
      (lines.length === process.bareStacks.length && lines[index]?.[1]?.replace(/:$/, '')) ||
      'Open file descriptor',
    stacks: [{ label: '', frames }],
    remarks: [],
    count: 1,
    ordinal: 0,
  }));
}

function descriptorIn({ kind, text }: XmlError): number | undefined {
  const number = kind === 'FdNotClosed' && /^Open (?:file descriptor|.*? socket) (\d+)/.exec(text)?.[1];
  return number ? Number(number) : undefined;
}

const passes = ({ stacks }: XmlError, name: string): boolean =>
  stacks[0]?.frames.some((frame) => frame.function === name) ?? false;

/** The newest Valgrinds also report descriptors 0 to 2, once the process has reopened them. */
function ownErrors(process: XmlProcess, log: string, withStandardStreams = false): XmlError[] {
  return [...errorsAtEnd(process), ...overflowErrors(process), ...descriptorErrors(process, log)].filter(
    (error) =>
      error.kind !== HARMLESS &&
      (withStandardStreams || (descriptorIn(error) ?? 3) >= 3) &&
      (error.kind !== 'FdNotClosed' ||
        (!!error.stacks[0]?.frames.length && !passes(error, FUNCTION.inherit))),
  );
}

/** What a process itself did wrong. One that was cut short had no chance to clean up. */
export function errorsIn(process: XmlProcess, log: string, withStandardStreams = false): XmlError[] {
  const isCutShort = wasCutShort(process);
  return ownErrors(process, log, withStandardStreams).filter(
    (error) =>
      !isCutShort ||
      passes(error, FUNCTION.fault) ||
      !/^(FdNotClosed|Leak_PossiblyLost|Leak_StillReachable)$/.test(error.kind),
  );
}

/** Where each descriptor was opened that `errorsIn` leaves out for that reason. */
export function descriptorsWhenCutShort(process: XmlProcess, log: string): XmlFrame[][] {
  const errors = wasCutShort(process) ? ownErrors(process, log) : [];
  return errors.flatMap(({ kind, stacks: [first] }) =>
    kind === 'FdNotClosed' && first ? [first.frames] : [],
  );
}

// Whether anything that can differ from run to run reached the counted code. If nothing did, the count needs no second run.
import { readFileSync } from 'node:fs';
import { getOrCreate } from '../../../model/collections.js';
import { readElf } from '../../../system/elf.js';
import { digestFile } from '../../../system/file-digest.js';
import { isFile } from '../../../system/files.js';
import type { CallgrindFile, Part } from './parser.js';

/** A result that is reused may have these calls and files: a framework needs some, and the rest change no outcome. */
const VARYING_CALLS =
  /^(pthread_create|thrd_create|clone|getrusage|times|timer_create|gettid|sched_getcpu|getauxval|mk[dos]+temps?(64)?)\b/;
/** These give times, ids and orders. The C library makes some for itself, and looks at none of those. */
const VARYING_ANSWERS =
  /^_*([fl]?x?stat(at|x|fs|vfs)?(64)?|syscall|ioctl|p?poll|sched_\w+|(read|scan)dir\w*)\b/;
const VARYING_FILES = /\(\/(proc\/(self|\d+)\/(?!(maps|exe|cgroup|mountinfo)\))|dev\/u?random\))/;
/** runtime/steady/clocks.c may give the real time to a test that has read the clock more often. */
const PATIENT_READINGS = 200;

/** After 0x0f: `rdtsc`, `rdtscp`, and `rdrand` or `rdseed`. */
function asksProcessor(second: number, third: number): boolean {
  return second === 0x31 || (second === 0x01 && third === 0xf9) || (second === 0xc7 && third >= 0xf0);
}

const isPrefix = (byte = 0): boolean => byte === 0x66 || byte === 0xf3 || (byte & 0xf0) === 0x40;

/** The addresses at which such an instruction may start. Most are the middle of another, and so never run. */
function findProcessorReads(path: string): Set<number> {
  const [bytes, found] = [readFileSync(path), new Set<number>()];
  for (const { address, offset, size } of readElf(path)?.code() ?? []) {
    const code = bytes.subarray(offset, offset + size);
    for (let at = code.indexOf(0x0f); at >= 0; at = code.indexOf(0x0f, at + 1)) {
      if (!asksProcessor(code[at + 1] ?? 0, code[at + 2] ?? 0)) continue;
      found.add(address + at);
      for (let start = at - 1; start >= at - 2 && isPrefix(code[start]); start--) found.add(address + start);
    }
  }
  return found;
}

const processorReads = new Map<string, Set<number>>();

function readsProcessor([object, addresses]: [string, number[]]): boolean {
  // Callgrind names no object for the linker's stubs.
  if (!isFile(object)) return false;
  const reads = getOrCreate(processorReads, digestFile(object), () => findProcessorReads(object));
  return addresses.some((address) => reads.has(address));
}

function callsVarying(parts: Part[]): boolean {
  let readings = 0;
  for (const { costs } of parts)
    for (const [caller, { calls }] of costs)
      for (const [{ name, object }, { count, inclusive }] of calls) {
        const varies = VARYING_CALLS.test(name) || (caller.object !== object && VARYING_ANSWERS.test(name));
        if (inclusive[0] && varies) return true;
        if (name === 'read_clock') readings += count;
      }
  return readings > PATIENT_READINGS;
}

/** For a run with pinned clocks and with addresses, whose system calls stayed within the process and its files. */
export function isSteady({ addresses }: CallgrindFile, parts: Part[], trace: string): boolean {
  return (
    process.arch === 'x64' &&
    !VARYING_FILES.test(trace) &&
    !callsVarying(parts) &&
    ![...addresses].some(readsProcessor)
  );
}

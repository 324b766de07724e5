import type { Elf } from '../../system/elf.js';
import { cmocka, googleTest } from './bracketed.js';
import { catch2 } from './catch2.js';
import { check } from './check.js';
import type { Framework, Reading, Transcript } from './framework.js';
import { libtest } from './libtest.js';
import { minunit } from './minunit.js';
import { tap } from './tap.js';
import { unity } from './unity.js';

export const FRAMEWORKS: Framework[] = [libtest, googleTest, catch2, cmocka, check, unity, minunit, tap];

export function frameworkOf(elf: Elf | undefined): Framework | undefined {
  return FRAMEWORKS.find(({ symbol }) => symbol && elf?.mentions(symbol));
}

export function readTranscript(transcript: Transcript, known: Framework | undefined): Reading {
  const tidy = { ...transcript, stdout: transcript.stdout.replaceAll('\r\n', '\n') };
  for (const framework of [...(known ? [known] : []), ...FRAMEWORKS]) {
    const reading = framework.read(tidy);
    if (reading) return reading;
  }
  const printed = /^(?:FAIL|FAILED|FAILURE)(?::(?! *0\b).*)?$/m.exec(`${tidy.stdout}\n${tidy.stderr}`);
  return { cases: [], failures: printed ? [{ message: printed[0] }] : [], ran: undefined };
}

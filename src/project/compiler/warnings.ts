// The warnings in a build's output.
import { stripVTControlCharacters } from 'node:util';
import type { Exit } from '../../system/process.js';

/** gcc, clang and the linkers give the place first, and rustc on the next line. */
const WARNING = /^(?:([^\s:][^\n]*?):(?:\d+:){0,2} )?warning(?:\[\w+\])?: (.*)(?:\n\s*--> (.+?):\d+:\d+)?/gm;

/** Each has its file and its message, and none of the numbers that a patch would move. */
export function warningsIn({ stdout, stderr }: Pick<Exit, 'stdout' | 'stderr'>): string[] {
  return [...stripVTControlCharacters(`${stdout}\n${stderr}`).matchAll(WARNING)].flatMap(
    ([, before, message = '', after]) => {
      const file = before ?? after;
      return file && !/^g?make\b/.test(file)
        ? `${file.replace(/.*\/|:\(.*/g, '')}: ${message.trimEnd().replace(/\b\d+\b/g, 'N')}`
        : [];
    },
  );
}

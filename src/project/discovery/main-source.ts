import { spawnSync } from 'node:child_process';
import { relative, resolve } from 'node:path';
import { looksLikeTest } from '../../model/roles.js';
import { readElf } from '../../system/elf.js';
import { isInside } from '../../system/files.js';

/** The project's file that holds a program's `main`, by its debug info. The path is relative to `top`. */
export function mainSourceOf(program: string, top: string): string | undefined {
  const main = readElf(program)
    ?.functions()
    .find(({ name }) => name === 'main');
  if (!main) return undefined;
  const { output } = spawnSync('addr2line', ['-i', '-e', program, main.start.toString(16)], {
    encoding: 'utf8',
  });
  // The last line is of `main` itself, and any before it of what was inlined there.
  const [, file] = /(\/.*):\d+.*\n$/.exec((output as (string | null)[] | null)?.[1] ?? '') ?? [];
  return file && isInside(resolve(file), top) ? relative(top, file) : undefined;
}

export function testSourceOf(program: string, top: string): string | undefined {
  const source = mainSourceOf(program, top);
  return source && looksLikeTest(source) ? source : undefined;
}

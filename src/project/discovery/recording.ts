import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command, Environment } from '../../system/process.js';
import { SUFFIX } from '../../system/protocol.js';
import { learnFromVariables } from '../../system/secrets.js';

export interface Recorded extends Command {
  /** Its standard input was a file or a pipe. */
  fed: boolean;
  /** It ran, and exited with 0. */
  passed: boolean;
  /** It is named like a test, and was not run. */
  skipped: boolean;
  /** What its arguments named when it started. `written` is in nanoseconds, and 0 for all but plain files. */
  files: { path: string; written: bigint }[];
}

export const commandKey = ({ argv, cwd }: Command): string => JSON.stringify([argv, cwd]);

const INCIDENTAL =
  /^(MAKE\w*|MFLAGS|CARGO_MAKEFLAGS|PWD|OLDPWD|SHLVL|_|LD_PRELOAD|ASAN_OPTIONS|GRINDGATE_\w+|RUST_RECURSION_COUNT)$/;

/** Reads the commands that a build tool started. Each file holds: files, fed, cwd, argc, argv, variables. */
export function readRecordings(folder: string, given: Environment): Recorded[] {
  const names = new Set(readdirSync(folder));
  return [...names]
    .filter((name) => /^\d+$/.test(name))
    .sort()
    .map((name) => {
      const [files = '', fed, cwd = '', count, ...rest] = readFileSync(join(folder, name), 'utf8').split(
        '\0',
      );
      const variables = rest
        .slice(Number(count))
        .filter((item) => item.includes('='))
        .map((item): [string, string] => [
          item.slice(0, item.indexOf('=')),
          item.slice(item.indexOf('=') + 1),
        ])
        .filter(([variable, value]) => !INCIDENTAL.test(variable) && given[variable] !== value);
      learnFromVariables(Object.fromEntries(variables));
      return {
        fed: fed === 'fed',
        passed: names.has(`${name}${SUFFIX.passed}`),
        skipped: names.has(`${name}${SUFFIX.skipped}`),
        files: [...files.matchAll(/(\d+):(-?\d+)/g)].map(([, position, written = '']) => ({
          path: resolve(cwd, rest[Number(position)] ?? ''),
          written: BigInt(written),
        })),
        cwd,
        argv: rest.slice(0, Number(count)),
        env: Object.fromEntries(variables),
      };
    });
}

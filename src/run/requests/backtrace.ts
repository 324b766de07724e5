// A crash's stack with its argument values, which GDB gives and Valgrind does not.
import { join } from 'node:path';
import type { Frame } from '../../model/snapshot.js';
import { clip } from '../../model/wording.js';
import { findProgram } from '../../system/files.js';
import { RUN_VARIABLE, type Environment } from '../../system/process.js';
import { runProjectProcess } from '../../system/project-process.js';
import { isSecretName, mask } from '../../system/secrets.js';
import { runFolder } from '../launch/execute.js';
import type { Frames } from '../launch/frames.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { trimStack } from '../tools/common/stacks.js';
import { onTest } from './request.js';

const SETUP = [
  'set width 0',
  'set debuginfod enabled off',
  'set filename-display absolute',
  'set print entry-values no',
  'set print elements 200',
  'set print frame-arguments scalars',
];
const MAX_VALUE = 48;

/**
 * Hides a value whose name suggests a secret, a string that the environment holds, and any long run of mixed
 * letters and digits. Masking comes before shortening, so that no start of a secret slips through.
 */
function maskArguments(list: string, env: Environment): string {
  const values = Object.values(env).filter((value) => value.length >= 8);
  const shown = [...list.matchAll(/([\w$]+)=((?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|<[^<>]*>|[^,])*)/g)]
    .slice(0, 12)
    .map(([, name = '', value = '']) => {
      if (isSecretName(name) || /^pw$|auth|private/i.test(name)) return `${name}=***`;
      const text = /"(.*)"/.exec(value)?.[1];
      if (text && text.length >= 8 && values.some((secret) => secret.includes(text) || text.includes(secret)))
        return `${name}="***"`;
      const plain = mask(text === undefined ? value : value.replace(/^0x[0-9a-f]+ (<[^>]*> )?/, ''));
      return `${name}=${clip(text === undefined ? plain : plain.replace(/(?=[\w+/=-]*\d)(?=[\w+/=-]*[a-z])[\w+/=-]{16,}/gi, '***'), MAX_VALUE)}`;
    });
  return shown.join(', ');
}

export function parseBacktrace(output: string, frames: Frames, env: Environment): Frame[] {
  return [
    ...output.matchAll(
      /^#\d+ +(?:0x[0-9a-f]+ in )?(.+?) \(((?:[\w$]+=.*)?)\)(?: at (.+):(\d+)| from (.+))?$/gm,
    ),
  ].map(([, name, list = '', path, line, object]) => {
    const frame = frames.frame({ function: name, path, line: Number(line) || undefined, object });
    return frame.own ? { ...frame, arguments: maskArguments(list, env) } : frame;
  });
}

function whyNoBacktrace({ machine, program }: PreparedTest): string[] {
  return program && !machine.valgrind.wrapped && !findProgram('gdb')
    ? [
        "GDB is not installed, so its crash's stack has no argument values. Install it with `sudo apt-get install gdb`.",
      ]
    : [];
}

/** Crashes the test again under GDB. Returns nothing if there is no GDB, or the crash does not repeat natively. */
async function stackAtCrash(prepared: PreparedTest, tool: string): Promise<Frame[] | undefined> {
  const { machine, test, program } = prepared;
  const gdb = findProgram('gdb');
  if (!gdb || !program || machine.valgrind.wrapped) return undefined;
  const folder = runFolder(prepared, tool);
  const mark = `--- ${folder} ---`;
  const commands = [...SETUP, 'run', `echo \\n${mark}\\n`, 'backtrace 64'].flatMap((command) => [
    '-ex',
    command,
  ]);
  const env = { ...prepared.env, SHELL: '/bin/sh', TMPDIR: join(folder, 't'), [RUN_VARIABLE]: folder };
  const { stdout } = await runProjectProcess(
    machine,
    `gdb ${test.name}`,
    {
      argv: [gdb, '-nx', '-batch', '-iex', 'set auto-load off', ...commands, '--args', ...prepared.argv],
      cwd: test.cwd,
      env,
      stdin: test.stdin,
    },
    { timeout: Math.min(test.timeout ?? machine.settings.timeout, 120) },
  );
  const stack = parseBacktrace(
    stdout.includes(mark) ? stdout.slice(stdout.lastIndexOf(mark)) : '',
    prepared.frames,
    prepared.env,
  );
  return stack.some((frame) => frame.own) ? trimStack(stack) : undefined;
}

export const backtrace = onTest(async (prepared, { tool }: { tool: string }) => ({
  stack: await stackAtCrash(prepared, tool),
  notes: whyNoBacktrace(prepared),
}));

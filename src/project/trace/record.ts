// Runs a command with runtime/trace/ loaded into each of its processes.
import { existsSync, mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readElf, refusesPreloads } from '../../system/elf.js';
import { findProgram } from '../../system/files.js';
import type { Command, Exit } from '../../system/process.js';
import { TRACE, VARIABLE } from '../../system/protocol.js';
import type { Workspace } from '../../system/workspace.js';
import { NO_TRACE, readTrace, type Trace } from './read.js';

export interface TracedExit extends Exit {
  trace: Trace;
}

export async function traced(
  workspace: Pick<Workspace, 'folder' | 'preloads'>,
  command: Command,
  run: (command: Command) => Promise<Exit>,
): Promise<TracedExit> {
  const { argv, cwd, env } = command;
  const elf = readElf(findProgram(argv[0] ?? '', cwd, env.PATH) ?? '');
  if (elf && refusesPreloads(elf)) return { ...(await run(command)), trace: NO_TRACE };

  const library = await workspace.preloads.get('trace');
  const folder = mkdtempSync(join(workspace.folder('traces'), 'step'));
  const file = join(folder, 'events');
  try {
    for (const path of [file, file + TRACE.seen]) writeFileSync(path, '');
    truncateSync(file + TRACE.seen, TRACE.seenBytes);
    const added = {
      [VARIABLE.trace]: file,
      // The last library wakes first, so ours tells of a program before another can end it.
      LD_PRELOAD: [env.LD_PRELOAD, library].filter(Boolean).join(':'),
      // The project's own build may use a sanitizer, which refuses to start behind a preload.
      ASAN_OPTIONS: [env.ASAN_OPTIONS, 'verify_asan_link_order=0'].filter(Boolean).join(':'),
    };
    const exit = await run({ ...command, env: { ...env, ...added } });
    const trace = readTrace(readFileSync(file));
    const complete = trace.complete && !existsSync(file + TRACE.gap);
    return { ...exit, trace: { ...trace, complete } };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
  }
}

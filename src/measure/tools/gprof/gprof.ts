import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CallProfile } from '../../../model/snapshot.js';
import { runProgram } from '../../../system/process.js';
import { execute, keptFolder } from '../../execution/execute.js';
import { plainName } from '../../execution/frames.js';
import { readOutcome } from '../../execution/outcome.js';
import type { Tool } from '../tool.js';

/** Reads the flat profile and the call graph that `gprof -b` prints. */
export function parseGprof(text: string): CallProfile {
  const [flat = '', graph = ''] = text.split(/^\s*Call graph.*$/m);
  const functions = [
    ...flat.matchAll(/^ *[\d.]+ +[\d.]+ +([\d.]+) +(?:(\d+) +[\d.]+ +[\d.]+ +)?(\S.*)$/gm),
  ].map(([, seconds, calls, name = '']) => ({
    name: plainName(name),
    calls: Number(calls ?? 0),
    seconds: Number(seconds) || 0,
  }));
  const arcs = graph.split(/^-{20,}$/m).flatMap((block) => {
    const primary = /^\[\d+\] +[\d.]+ +[\d.]+ +[\d.]+ +(?:[\d+]+ +)?(\S.*?)(?: <cycle \d+>)? \[\d+\]$/m.exec(
      block,
    );
    if (!primary?.[1] || primary[1].startsWith('<cycle')) return [];
    const caller = plainName(primary[1]);
    const below = block.slice(primary.index + primary[0].length);
    return [
      ...below.matchAll(/^ +(?:[\d.]+ +[\d.]+ +)?(\d+)(?:\/\d+)? +(\S.*?)(?: <cycle \d+>)? \[\d+\]$/gm),
    ].map(([, calls, callee = '']) => ({
      caller,
      callee: plainName(callee),
      calls: Number(calls),
    }));
  });
  // The flat profile leaves out a function's calls to itself.
  for (const arc of arcs) {
    const recursive = arc.caller === arc.callee && functions.find(({ name }) => name === arc.callee);
    if (recursive) recursive.calls += arc.calls;
  }
  return { functions, arcs };
}

/** Runs natively, on a build of its own: -pg changes the counts, and its timer kills memcheck. */
export const gprof: Tool = {
  variant: 'gprof',
  measure: (prepared) =>
    execute(
      prepared,
      { pass: 'gprof', env: (folder) => ({ GMON_OUT_PREFIX: `${folder}/gmon.out` }) },
      async (execution) => {
        const run = { ...readOutcome(prepared, 'gprof', execution).run, cases: [] };
        const own = execution.files(new RegExp(`^gmon\\.out\\.${execution.exit.pid}$`));
        if (!prepared.program || own.length === 0)
          return {
            ...run,
            notes: [
              `gprof has no profile of it: ${prepared.program ? 'it did not end by exit() or a return from main' : 'it is a script'}.`,
            ],
          };
        const { ok, stdout, stderr } = await runProgram(
          ['gprof', '-b', '-p', '-q', prepared.program.path, ...own],
          {
            env: { ...prepared.env, LC_ALL: 'C' },
          },
        );
        writeFileSync(join(keptFolder(prepared), 'gprof.out.txt'), stdout);
        if (ok || stderr.includes('missing call-graph data')) return { ...run, calls: parseGprof(stdout) };
        return {
          ...run,
          unchecked: `gprof failed: ${stderr.trim().slice(0, 300)}. Check that binutils matches the compiler.`,
        };
      },
    ),
};

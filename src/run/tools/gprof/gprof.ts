import { join } from 'node:path';
import { writeMasked } from '../../../system/output.js';
import { runProgram } from '../../../system/process.js';
import { execute } from '../../launch/execute.js';
import { keptFolder } from '../../launch/kept-output.js';
import { readOutcome } from '../../launch/outcome.js';
import type { Driver } from '../tool.js';
import { parseGprof } from './parser.js';

/** Runs natively, on a build of its own: -pg changes the counts, and its timer kills memcheck. */
export const gprof: Driver = {
  name: 'gprof',
  variant: { name: 'gprof', compilerFlags: ['-pg'], needsC: { feature: '-pg', fallback: 'callgrind' } },
  needs: { program: 'gprof', install: 'sudo apt-get install binutils' },

  measure: (prepared) =>
    execute(
      prepared,
      { tool: 'gprof', env: (folder) => ({ GMON_OUT_PREFIX: `${folder}/gmon.out` }) },
      async (execution) => {
        const run = { ...readOutcome(prepared, execution).run, cases: [] };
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
        writeMasked(join(keptFolder(prepared), 'gprof.out.txt'), stdout);
        if (ok || stderr.includes('missing call-graph data')) return { ...run, calls: parseGprof(stdout) };
        return {
          ...run,
          unchecked: `gprof failed: ${stderr.trim().slice(0, 300)}. Check that binutils matches the compiler.`,
        };
      },
    ),
};

// Makes a test of the program in runtime/proofs/, which none of the user's settings can reach.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { GateError } from '../../model/errors.js';
import type { Instrument } from '../../model/instruments.js';
import type { Way } from '../../model/request.js';
import type { Build } from '../../project/build.js';
import { addedFlags } from '../../project/compiler/shims.js';
import { make } from '../../project/systems/make.js';
import type { Variant } from '../../project/variant.js';
import { packagedFile } from '../../system/files.js';
import { machineCompiler } from '../../system/preloads.js';
import { runProgram } from '../../system/process.js';
import { framesOf, prepareTest, type PreparedTest } from '../launch/prepared-test.js';
import type { Machine } from '../machine.js';

export const [PROGRAM, TEST_FILE] = ['./planted', 'test.c'];
const SECONDS = 60;

function withoutUsersSettings(machine: Machine): Machine {
  return {
    ...machine,
    settings: {
      ...machine.settings,
      suppressionText: '',
      'valgrind-args': {},
      'fail-on': [],
      'cache-sim': false,
      timeout: SECONDS,
    },
    out: machine.workspace.folder('proof-output'),
  };
}

export async function plantedTest(
  given: Machine,
  instrument: Instrument,
  variant: Variant,
  argv: string[],
  way: Way,
): Promise<PreparedTest> {
  const machine = withoutUsersSettings(given);
  const { workspace, env } = machine;
  // A `runner` sees this folder too.
  const folder = join(workspace.folder('io/proofs'), instrument.replace(' ', '-'));
  cpSync(packagedFile('runtime/proofs'), folder, { recursive: true });
  const compiler = machineCompiler();
  const flags = ['-O0', '-fno-builtin', ...addedFlags(compiler, variant)];
  const { ok, stderr } = await runProgram([compiler, ...flags, TEST_FILE, 'defects.c', '-o', PROGRAM], {
    cwd: folder,
    env: { ...env, PWD: folder },
  });
  if (!ok) throw new GateError(stderr);
  const test = { name: `a check of the ${instrument}`, argv, cwd: folder, env: {} };
  const build: Build = {
    copy: '',
    revision: { side: 'head', commit: undefined, clean: false, sources: folder, files: [] },
    variant: variant.name,
    system: make,
    profile: '',
    optimised: false,
    isUnoptimised: true,
    lacksExceptions: false,
    warnings: [],
    compilerCalls: [],
    tests: [test],
    cases: [],
    env,
    notices: [],
    baseNotices: [],
    unchecked: [],
    unbuilt: [],
    programs: undefined,
  };
  return prepareTest(machine, build, test, framesOf(machine, build, folder), way);
}

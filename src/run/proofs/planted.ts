// Makes a test of the program in runtime/proofs/, which none of the user's settings can reach.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { GateError } from '../../model/errors.js';
import type { Build } from '../../project/build.js';
import { addedFlags } from '../../project/compiler/shims.js';
import { make } from '../../project/systems/make.js';
import type { Variant } from '../../project/variant.js';
import { Deadline } from '../../system/deadline.js';
import { packagedFile } from '../../system/files.js';
import { machineCompiler } from '../../system/preloads.js';
import { runProgram } from '../../system/process.js';
import { Focus } from '../focus.js';
import { framesOf, prepareTest, type PreparedTest } from '../launch/prepared-test.js';
import { Samples } from '../launch/samples.js';
import type { Session } from '../session.js';
import type { Instrument, Proofs } from './instruments.js';

export const [PROGRAM, TEST_FILE] = ['./planted', 'test.c'];
const SECONDS = 60;

/** A proof may rely on other instruments, once those are proven. The smaller C library relies on none. */
function trusting(proofs: Proofs, tried: Instrument): Proofs {
  const isTrusted = (instrument: Instrument): boolean => instrument === tried || tried.endsWith('libc');
  return {
    ...proofs,
    holds: async (instrument) => isTrusted(instrument) || proofs.holds(instrument),
    hasFailed: (instrument) => !isTrusted(instrument) && proofs.hasFailed(instrument),
  };
}

function withoutUsersSettings(session: Session, tried: Instrument): Session {
  return {
    ...session,
    settings: {
      ...session.settings,
      suppressionText: '',
      'valgrind-args': {},
      'fail-on': [],
      'cache-sim': false,
      timeout: SECONDS,
    },
    proofs: trusting(session.proofs, tried),
    samples: new Samples(new Deadline()),
    changed: new Focus(),
    out: session.workspace.folder('proof-output'),
  };
}

export async function plantedTest(
  given: Session,
  instrument: Instrument,
  variant: Variant,
  argv: string[],
): Promise<PreparedTest> {
  const session = withoutUsersSettings(given, instrument);
  const { workspace, env } = session;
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
    system: make,
    profile: '',
    optimised: false,
    lacksExceptions: false,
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
  return prepareTest(session, build, test, framesOf(session, build, folder));
}

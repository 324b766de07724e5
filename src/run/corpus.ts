// Runs a fuzz target over its corpus, under memcheck.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOrCreate } from '../model/collections.js';
import type { Run } from '../model/snapshot.js';
import type { Build } from '../project/build.js';
import { FuzzBuilder } from '../project/fuzz/fuzz-build.js';
import type { FuzzTarget } from '../project/fuzz/fuzz-targets.js';
import { digest } from '../system/digest.js';
import { isFile } from '../system/files.js';
import { framesOf, prepareTest, type PreparedTest } from './launch/prepared-test.js';
import { runTest } from './launch/run-test.js';
import type { Measurer } from './measurer.js';
import type { Session } from './session.js';
import { SCREENER } from './tools/list.js';

const builders = new WeakMap<Build, FuzzBuilder>();

export interface Replay {
  prepared: PreparedTest;
  run: Run;
  /** The inputs that it came to. */
  inputs: string[];
}

/** No input is started after `seconds`. Returns nothing if the target does not build. */
export async function replayCorpus(
  session: Session,
  measurer: Measurer,
  { source, inputs }: FuzzTarget,
  seconds: number,
): Promise<Replay | undefined> {
  const built = await measurer.build();
  session.progress({
    kind: 'follow-up',
    question: { ask: 'corpus', tree: built.revision.side, test: source },
  });
  const program = await getOrCreate(builders, built, () => new FuzzBuilder(session, built)).program(source);
  if (!program) return undefined;
  const list = join(session.workspace.folder('io/corpora'), digest(source));
  writeFileSync(list, `${inputs.join('\0')}\0`);
  const argv = [program, list, String(Math.floor(Math.min(seconds, session.settings.timeout / 2)))];
  const prepared = prepareTest(
    session,
    built,
    { name: source, argv, cwd: session.workspace.tree, env: {} },
    framesOf(session, built),
  );
  const run = await runTest(prepared, SCREENER);
  const done = isFile(`${list}.done`) ? statSync(`${list}.done`).size : 0;
  return { prepared, run: { ...run, command: source, inputs: undefined }, inputs: inputs.slice(0, done) };
}

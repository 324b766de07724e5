// Makes a test of a fuzz target and its corpus.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOrCreate } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import type { BuildId, FuzzTarget, TestFacts } from '../../model/request.js';
import type { Build } from '../../project/build.js';
import type { BuildSession } from '../../project/context.js';
import { FuzzBuilder } from '../../project/fuzz/fuzz-build.js';
import { isFile } from '../../system/files.js';
import { SUFFIX } from '../../system/protocol.js';
import type { Machine } from '../machine.js';
import { putInPlace, type Trees } from '../trees.js';
import { describeTests } from './build.js';

/** A builder serves all of a build's targets, and ends its work when the present request must. */
const builders = new WeakMap<Build, { session: BuildSession; builder: FuzzBuilder }>();

const listOf = ({ workspace }: Machine, source: string): string =>
  join(workspace.folder('io/corpora'), digest(source));

/** Adds the test to the build, unless the target does not build. The test starts no input after `seconds`. */
export async function fuzzTarget(
  { source, inputs, seconds, ...place }: BuildId & FuzzTarget & { seconds: number },
  machine: Machine,
  trees: Trees,
): Promise<TestFacts | undefined> {
  const { build: built, added } = putInPlace(trees, machine.workspace, place);
  const { session, builder } = getOrCreate(builders, built, () => {
    const own = { ...machine, checkout: trees.checkout };
    return { session: own, builder: new FuzzBuilder(own, built) };
  });
  session.mustStop = machine.mustStop;
  const program = await builder.program(source);
  if (!program) return undefined;
  const list = listOf(machine, source);
  writeFileSync(list, `${inputs.join('\0')}\0`);
  const argv = [program, list, String(Math.floor(Math.min(seconds, machine.settings.timeout / 2)))];
  const test = { name: source, argv, cwd: machine.workspace.tree, env: {} };
  added.set(source, test);
  return describeTests(machine, built, [test])[0];
}

/** How many of its inputs the target's latest run came to. */
export function corpusProgress({ source }: { source: string }, machine: Machine): number {
  const done = `${listOf(machine, source)}${SUFFIX.done}`;
  return isFile(done) ? statSync(done).size : 0;
}

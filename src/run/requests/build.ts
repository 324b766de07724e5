// Builds one tree one way, and lists its tests.
import { statSync } from 'node:fs';
import { checkOutCrossed, checkOutPatched, type Overlay } from '../../checkout/crossed-tree.js';
import { BuildError, Stopped } from '../../model/errors.js';
import type { Side } from '../../model/names.js';
import { keyOfBuild, plainly, type BuildFacts, type BuildId, type TestFacts } from '../../model/request.js';
import { SNAPSHOT_VERSION, type Snapshot } from '../../model/snapshot.js';
import { build, type Build } from '../../project/build.js';
import { fuzzTargets } from '../../project/fuzz/fuzz-targets.js';
import type { TestCommand } from '../../project/test-command.js';
import { PLAIN } from '../../project/variant.js';
import { isFile } from '../../system/files.js';
import { mask } from '../../system/secrets.js';
import { commandTests, framesOf, frameworkFinder } from '../launch/prepared-test.js';
import type { Machine } from '../machine.js';
import { findToolTests, toolsFor } from '../tools/list.js';
import { revisionOf, type Trees } from '../trees.js';
import { variantNamed } from '../variants.js';

interface Asked extends BuildId {
  /** The head's, which the other trees try first. */
  system?: string | undefined;
  /** For the plain build of a crossed tree: whose product it has, and what is laid over that. */
  crossing?: { product: Side; tests: Side; overlay: Overlay } | undefined;
  /** For the patched head: the files that differ and their diff, with a character for each byte, and its variant. */
  patched?: { files: [string, string][]; diff: string; builtAs: string } | undefined;
}

export function describeTests(machine: Machine, built: Build, tests: TestCommand[]): TestFacts[] {
  const { settings } = machine;
  const recognise = frameworkFinder(machine, built);
  return tests.map((test) => {
    const { isProgram, framework } = recognise(test);
    const [program = ''] = test.argv;
    const isJudgedWhole = [
      test.expect?.fails,
      test.expect?.passCode,
      test.expect?.passPatterns?.length,
      test.stdin,
    ].some(Boolean);
    return {
      name: test.name,
      tools: test.tool ? [test.tool] : toolsFor(settings, built.system),
      isProgram,
      size: isFile(program) ? statSync(program).size : undefined,
      sources: test.sources,
      timeout: test.timeout ?? settings.timeout,
      functions: test.functions ?? [],
      isSerial: test.serial ?? false,
      isFixture: test.fixture ?? false,
      needsTool: test.tool !== undefined,
      canBeSliced: framework?.listing !== undefined && !isJudgedWhole,
      canRunApart: framework?.apart !== undefined && !isJudgedWhole,
      canLeaveOutCases: framework?.without !== undefined,
      skipsAreFixed: framework?.skipsAreFixed ?? false,
      abortsWithoutMemory: framework?.abortsWithoutMemory ?? false,
      mayHideHeap: framework?.allocatorProbe !== undefined,
    };
  });
}

function unmeasured(machine: Machine, built: Build): Snapshot {
  const mayFail = built.tests.flatMap((test) => (test.mayFail ? test.name : []));
  return {
    formatVersion: SNAPSHOT_VERSION,
    commit: built.revision.commit ?? null,
    build: { system: built.system.name, profile: built.profile, optimised: built.optimised },
    valgrind: machine.valgrind.version,
    tests: built.tests.map(({ name }) => name),
    commands: commandTests(machine, built),
    mayFail: mayFail.length > 0 ? mayFail : undefined,
    runs: [],
    notices: built.notices,
    baseNotices: built.baseNotices,
    unchecked: built.unchecked,
    unbuilt: built.unbuilt,
    programs: built.programs,
  };
}

export async function buildTree(asked: Asked, machine: Machine, trees: Trees): Promise<BuildFacts> {
  const { tree, variant, system, crossing, patched } = asked;
  const { checkout, cache, builds } = trees;
  if (machine.mustStop()) throw new Stopped();
  // With the secret masked, it would no longer be the patch that was proven.
  if (patched && mask(patched.diff) !== patched.diff) throw new BuildError('The patch would show a secret.');
  const started = performance.now();
  if (crossing && tree !== 'base' && tree !== 'head') {
    const [product, tests] = [revisionOf(trees, crossing.product), revisionOf(trees, crossing.tests)];
    trees.revisions[tree] = await checkOutCrossed(tree, product, tests, crossing.overlay);
  }
  const plain =
    variant === PLAIN.name ? undefined : builds.get(keyOfBuild({ tree, variant: PLAIN.name }))?.build;
  const built = await build(
    { ...machine, checkout, cache },
    {
      revision: patched
        ? await checkOutPatched(
            checkout.head,
            new Map(patched.files.map(([file, text]) => [file, Buffer.from(text, 'latin1')])),
          )
        : revisionOf(trees, tree),
      variant: variantNamed(patched?.builtAs ?? variant),
      preferredSystem: system,
      plainTests: plain?.tests,
      headTests:
        tree === 'base' || patched ? builds.get(keyOfBuild(plainly('head')))?.build.tests : undefined,
      findMoreTests: findToolTests,
    },
  );
  builds.set(keyOfBuild(asked), { build: built, frames: framesOf(machine, built), added: new Map() });
  return {
    snapshot: unmeasured(machine, built),
    tests: describeTests(machine, built, built.tests),
    fuzzTargets: fuzzTargets(checkout),
    hasOwnCompiler: built.system.ownCompiler !== undefined,
    isUnoptimised: built.isUnoptimised,
    lacksExceptions: built.lacksExceptions,
    warnings: built.warnings,
    seconds: (performance.now() - started) / 1000,
  };
}

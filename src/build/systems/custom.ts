import { dirname } from 'node:path';
import { filesUnder } from '../scan.js';
import { cargo, debugInfoFor } from './cargo.js';
import { ctestTests } from './ctest.js';
import { recordedTests, watchBuild, withScanned } from './make.js';
import { mesonTests } from './meson.js';
import type { BuildContext, BuildSystem, TestCommand } from './system.js';

async function testsAfter(context: BuildContext, command: string): Promise<TestCommand[]> {
  const files = filesUnder(context.dir).sort((a, b) => a.length - b.length);
  const ctest = files.find((path) => path.endsWith('/CTestTestfile.cmake'));
  if (ctest) return (await ctestTests(context, dirname(ctest))).tests;
  const meson = files.find((path) => path.endsWith('/meson-info/intro-tests.json'));
  if (meson) return mesonTests(dirname(dirname(meson)));
  if (!cargo.detect(context.dir)) return [];
  // Ask Cargo for the same selection that the command built.
  const args =
    command.match(/--(release|(all|no-default)-features|(features|profile|package)[= ]\S+)|\B-p \S+/g) ?? [];
  return (
    await cargo.build({
      ...context,
      otherTree: undefined,
      settings: { ...context.settings, 'build-args': args.flatMap((arg) => arg.split(' ')) },
    })
  ).tests;
}

/** The `build` setting. */
export function custom(command: string): BuildSystem {
  return {
    name: 'the `build` command',
    needs: { program: 'sh', install: 'sudo apt-get install dash' },
    detect: () => true,
    async build(context) {
      if (cargo.detect(context.dir)) Object.assign(context.env, debugInfoFor([]));
      const { started, recipeFailed } = await watchBuild(context, [['sh', '-ec', command]]);
      if (recipeFailed)
        context.notices.push(
          'The `build` command failed while it ran tests. The programs that it had built are checked.',
        );
      const listed = await testsAfter(context, command);
      return {
        profile: '',
        tests: listed.length > 0 ? listed : withScanned(context, recordedTests(started, context.dir)),
      };
    },
  };
}

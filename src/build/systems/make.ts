import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { namedTests } from '../named-tests.js';
import type { Recorded } from '../recording.js';
import { recordedTests, standsAlone, watchBuild, withScanned, type WatchedBuild } from '../watch.js';
import type { BuildSystem } from './system.js';

const TEST_TARGETS = ['check', 'test', 'tests'];

export const make: BuildSystem = {
  name: 'Make',
  lookedFor: 'Makefile',
  needs: { program: 'make', install: 'sudo apt-get install make' },
  detect: (dir) => ['GNUmakefile', 'makefile', 'Makefile'].some((name) => existsSync(join(dir, name))),
  buildFiles: /(^|\/)(GNU)?makefile[^/]*$|\.mk$/i,

  async build(context) {
    const { dir, settings } = context;
    const given = settings['build-args'].map((arg) =>
      arg.replace(/(?<=^(CC|CXX)=).*/, (value) => context.shim(value)),
    );
    const variables = given.filter((arg) => /^-|=/.test(arg));
    const database = (await context.run(['make', '-pq', ...variables, '.grindgate-no-such-target'])).stdout;
    const compilers = [...database.matchAll(/^(CC|CXX) :?= (.*\/.*)$/gm)].flatMap(
      ([, name = '', value = '']) =>
        context.shim(value) === value ? [] : [`${name}=${context.shim(value)}`],
    );
    const command = (...args: string[]): string[] => ['make', ...args, ...compilers, ...variables];
    // A Makefile with missing prerequisites may build only in order.
    const attempts = (...goals: string[]): string[][] => [
      command(...goals, `-j${settings.jobs}`),
      command(...goals, '-k'),
    ];

    const goals = given.filter((arg) => !variables.includes(arg));
    const notices: string[] = [];
    const watch = async (commands: string[][], optional = false): Promise<WatchedBuild> => {
      const watched = await watchBuild(context, commands, optional);
      notices.push(...watched.notices);
      return watched;
    };
    const first = await watch(attempts(...goals));
    let tests = recordedTests(first.started, dir);
    let whole = first.recipeFailed ? goals : undefined;

    for (const target of settings.tests.length > 0 && namedTests(context).unmatched.length === 0
      ? []
      : TEST_TARGETS) {
      if (!new RegExp(`(?<!# Not a target:\\n)^${target}::?(?!=)`, 'm').test(database)) continue;
      const { started, recipeFailed } = await watch(attempts(target), true);
      if (started.length === 0) continue;
      tests = recordedTests([...first.started, ...started], dir);
      // What runs again when nothing is left to build is no generator, so the recipe itself is a test.
      const drivesPrograms = (commands: Recorded[]): boolean =>
        !commands.every((item) => standsAlone(item, dir));
      if (
        recipeFailed ||
        (drivesPrograms(started) && drivesPrograms((await watch([command(target, '-k')], true)).started))
      )
        whole = [target];
      break;
    }

    if (whole) {
      const env = { GRINDGATE_ELSEWHERE: tests.map((test) => `${test.argv[0] ?? ''}\n`).join('') };
      tests.push({
        name: ['make', ...whole].join(' '),
        argv: command(...whole),
        cwd: dir,
        env,
        serial: true,
      });
    }
    const found = withScanned(context, tests);
    return { profile: '', tests: found.tests, notices: [...notices, ...found.notices] };
  },
};

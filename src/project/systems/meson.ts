import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { firstFew } from '../../model/wording.js';
import { packagedFile, readIfPresent } from '../../system/files.js';
import type { FoundTests } from '../test-command.js';
import { BUILD_FOLDER, CONFIGURES, type BuildContext, type BuildSystem } from './system.js';

const testsSchema = z.array(
  z.object({
    name: z.string(),
    argv: z.array(z.string()),
    env: z.record(z.string(), z.string()),
    cwd: z.string(),
    isParallel: z.boolean(),
    fails: z.boolean(),
    passCode: z.number(),
    isLeftOut: z.boolean(),
  }),
);
const optionsSchema = z.array(z.object({ name: z.string(), value: z.unknown(), section: z.string() }));

function introspect<T>(folder: string, what: string, schema: z.ZodType<T>): T {
  return schema.parse(JSON.parse(readFileSync(join(folder, `meson-info/intro-${what}.json`), 'utf8')));
}

async function mesonTests(context: BuildContext, folder: string): Promise<FoundTests> {
  const list = join(context.scratch('meson'), 'tests.json');
  // A `build` command may have used a Meson that is not on PATH, and only that one can read what it wrote.
  const meson = /^ command = (\S*meson\S*) --internal regenerate/m.exec(
    readIfPresent(join(folder, 'build.ninja')) ?? '',
  );
  await context.runOrFail(
    [meson?.[1] ?? 'meson', 'runpython', packagedFile('runtime/meson-tests.py'), folder, list],
    {
      env: context.testEnv,
    },
  );
  const all = testsSchema.parse(JSON.parse(readFileSync(list, 'utf8')));
  const isRun = ({ isLeftOut }: { isLeftOut: boolean }): boolean =>
    !isLeftOut || context.settings.tests.length > 0;
  const leftOut = all.filter((test) => !isRun(test)).map(({ name }) => name);
  return {
    tests: all.filter(isRun).map(({ name, argv, cwd, env, isParallel, fails, passCode }) => ({
      name,
      argv,
      cwd,
      env,
      serial: !isParallel,
      expect: { skipCode: 77, fails, passCode },
    })),
    notices:
      leftOut.length > 0
        ? [
            `Meson's default test setup leaves out ${firstFew(leftOut)}. Name them in \`tests\` to check them.`,
          ]
        : [],
  };
}

async function enableTests(context: BuildContext, folder: string): Promise<void> {
  const switches = introspect(folder, 'buildoptions', optionsSchema)
    .filter(
      ({ name, section }) =>
        section === 'user' &&
        /^[^:]*test/.test(name) &&
        !/(^|[-_])(install(ed)?|disable|skip|no)[-_]/.test(name),
    )
    .flatMap(({ name, value }) =>
      value === false ? [`-D${name}=true`] : value === 'disabled' ? [`-D${name}=enabled`] : [],
    );
  if (switches.length > 0)
    await context.runOrFail(['meson', 'setup', '--reconfigure', folder, ...switches], CONFIGURES);
}

export const meson: BuildSystem = {
  name: 'Meson',
  lookedFor: 'meson.build',
  needs: { program: 'meson', install: 'sudo apt-get install meson' },
  detect: (dir) => existsSync(join(dir, 'meson.build')),
  isWhole: (dir) => /^\s*project\s*\(/m.test(readFileSync(join(dir, 'meson.build'), 'utf8')),
  runnerPackages: ['meson', 'ninja-build'],
  buildFiles: /(^|\/)meson[^/]*$/i,
  errorPattern: /^(?<file>\S*meson\.build):(?<line>\d+):\d+: ERROR: (?<message>.+)/gm,
  leftovers: { markers: ['meson-private'] },

  readTestList(context, files) {
    const list = files.find((path) => path.endsWith('/meson-info/intro-tests.json'));
    return list === undefined ? undefined : mesonTests(context, dirname(dirname(list)));
  },

  async build(context) {
    const folder = join(context.dir, BUILD_FOLDER);
    await context.runOrFail(['meson', 'setup', folder, ...context.settings['build-args']], CONFIGURES);
    if (introspect(folder, 'tests', z.array(z.unknown())).length === 0) await enableTests(context, folder);
    // Since Meson 1.7 the default target leaves the tests out.
    const prerequisites =
      readFileSync(join(folder, 'build.ninja'), 'utf8').match(/(?<=^build )meson-test-prereq/m) ?? [];
    await context.runOrFail(['ninja', '-C', folder, `-j${context.settings.jobs}`, 'all', ...prerequisites]);
    const type = introspect(folder, 'buildoptions', optionsSchema).find(({ name }) => name === 'buildtype');
    return { profile: String(type?.value), folder, ...(await mesonTests(context, folder)) };
  },
};

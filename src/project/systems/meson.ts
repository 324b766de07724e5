import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { unique } from '../../model/collections.js';
import type { TestCommand } from '../test-command.js';
import { BUILD_FOLDER, CONFIGURES, type BuildContext, type BuildSystem } from './system.js';

const testsSchema = z.array(
  z.object({
    name: z.string(),
    cmd: z.array(z.string()),
    env: z.record(z.string(), z.string()),
    workdir: z.string().nullable(),
    is_parallel: z.boolean(),
  }),
);
const optionsSchema = z.array(z.object({ name: z.string(), value: z.unknown(), section: z.string() }));

function introspect<T>(folder: string, what: string, schema: z.ZodType<T>): T {
  return schema.parse(JSON.parse(readFileSync(join(folder, `meson-info/intro-${what}.json`), 'utf8')));
}

/** Meson's list leaves out `should_fail`, so it is read from the build files. */
function expectedFailures(folder: string): string[] {
  const files = unique(introspect(folder, 'buildsystem_files', z.array(z.string()))).filter((path) =>
    path.endsWith('meson.build'),
  );
  return files.flatMap((path) =>
    readFileSync(path, 'utf8')
      .split(/\btest\s*\(/)
      .flatMap((call) =>
        /\b(should|expected)_fail\s*:\s*true/.test(call) ? (/^\s*'([^']*)'/.exec(call)?.[1] ?? []) : [],
      ),
  );
}

function mesonTests(folder: string): TestCommand[] {
  const failing = expectedFailures(folder);
  return introspect(folder, 'tests', testsSchema).map((test) => ({
    name: test.name,
    argv: test.cmd,
    cwd: test.workdir ?? folder,
    env: test.env,
    serial: !test.is_parallel,
    expect: { skipCode: 77, fails: failing.includes(test.name) },
  }));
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

  readTestList(_, files) {
    const list = files.find((path) => path.endsWith('/meson-info/intro-tests.json'));
    return list === undefined ? undefined : { tests: mesonTests(dirname(dirname(list))), notices: [] };
  },

  async build(context) {
    const folder = join(context.dir, BUILD_FOLDER);
    await context.runOrFail(['meson', 'setup', folder, ...context.settings['build-args']], CONFIGURES);
    if (mesonTests(folder).length === 0) await enableTests(context, folder);
    // Since Meson 1.7 the default target leaves the tests out.
    const prerequisites =
      readFileSync(join(folder, 'build.ninja'), 'utf8').match(/(?<=^build )meson-test-prereq/m) ?? [];
    await context.runOrFail(['ninja', '-C', folder, `-j${context.settings.jobs}`, 'all', ...prerequisites]);
    const type = introspect(folder, 'buildoptions', optionsSchema).find(({ name }) => name === 'buildtype');
    return { profile: String(type?.value), folder, tests: mesonTests(folder), notices: [] };
  },
};

import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { joinWords } from '../../model/shell-words.js';
import { filesUnder, isExecutable, isFile, readIfPresent } from '../../system/files.js';
import type { TestCommand } from '../test-command.js';
import { make } from './make.js';
import { CONFIGURES, type BuildContext, type BuildSystem } from './system.js';

const hasTemplate = (dir: string): boolean =>
  ['configure.ac', 'configure.in'].some((name) => existsSync(join(dir, name)));

/** Has make expand Automake's variables for each test, by the test's extension as Automake does. */
const LISTING = `
grindgate-ext = $(shell echo '$(patsubst .%,%,$(filter $(TEST_EXTENSIONS),$(suffix $1)))' | tr a-z A-Z)
grindgate-compile = $($(if $(call grindgate-ext,$1),$(call grindgate-ext,$1)_)LOG_COMPILE)
grindgate-list: $(TESTS)
\t$(foreach t,$(TESTS),$(info grindgate\t$t\t$(filter $t,$(XFAIL_TESTS))\t$(strip $(AM_TESTS_ENVIRONMENT) $(TESTS_ENVIRONMENT) $(call grindgate-compile,$t))))
`;

async function automakeTests(context: BuildContext, folder: string): Promise<TestCommand[]> {
  const listing = join(context.scratch('automake'), 'list.mk');
  writeFileSync(listing, LISTING);
  const { stdout } = await context.runOrFail(['make', '-f', 'Makefile', '-f', listing, 'grindgate-list'], {
    cwd: folder,
    env: context.testEnv,
  });
  return [...stdout.matchAll(/^grindgate\t(.+)\t(.*)\t(.*)$/gm)].map(([, test = '', fails, prefix]) => ({
    name: relative(context.dir, join(folder, test)),
    argv: prefix ? ['sh', '-c', `${prefix} ${joinWords([`./${test}`])}`] : [join(folder, test)],
    cwd: folder,
    why: "Automake's TESTS has it",
    env: { srcdir: '.' },
    expect: { skipCode: 77, fails: Boolean(fails) },
  }));
}

export const autotools: BuildSystem = {
  name: 'Autotools',
  lookedFor: 'configure',
  needs: make.needs,
  detect: (dir) =>
    hasTemplate(dir) || (existsSync(join(dir, 'configure')) && !existsSync(join(dir, 'CMakeLists.txt'))),
  runnerPackages: ['autoconf', 'automake', 'libtool'],
  buildFiles: /(^|\/)configure[^/]*$/i,
  leftovers: {
    folders: ['.libs', '.deps', 'autom4te.cache'],
    files: ['config.status', 'config.cache'],
    generated: [{ file: 'Makefile', beside: 'Makefile.in' }],
  },

  async build(context) {
    const { dir, settings } = context;
    const script = readIfPresent(join(dir, 'configure'));
    // A script that is outside git is older than its template here, and may be another commit's.
    const isStale = (): boolean =>
      statSync(join(dir, 'configure')).mtimeMs <
      statSync(join(dir, isFile(join(dir, 'configure.ac')) ? 'configure.ac' : 'configure.in')).mtimeMs;
    if (hasTemplate(dir) && (script === undefined || isStale()))
      await context.runOrFail(['sh', '-ec', 'autoreconf --force --install'], CONFIGURES);
    await context.runOrFail(
      [isExecutable(join(dir, 'configure')) ? 'env' : 'sh', './configure', ...settings['build-args']],
      CONFIGURES,
    );

    const folders = filesUnder(dir)
      .filter(
        (path) =>
          path.endsWith('/Makefile') && isFile(`${path}.am`) && /^TESTS = /m.test(readFileSync(path, 'utf8')),
      )
      .map((path) => dirname(path));
    if (folders.length === 0) return make.build({ ...context, settings: { ...settings, 'build-args': [] } });

    await context.runOrFail(['make', `-j${settings.jobs}`]);
    await context.runOrFail(['make', 'check', `-j${settings.jobs}`, 'TESTS=', 'TEST_LOGS=']);
    const tests: TestCommand[] = [];
    for (const folder of folders) tests.push(...(await automakeTests(context, folder)));
    return { profile: '', tests, notices: [] };
  },
};

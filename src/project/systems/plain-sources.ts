import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import pLimit from 'p-limit';
import { unique } from '../../model/collections.js';
import type { BuildError } from '../../model/errors.js';
import { hasEnding, isInFolder, looksLikeTest } from '../../model/roles.js';
import { macrosForMain, testMacrosIn } from '../../source/guarded-main.js';
import { filesUnder, isFile } from '../../system/files.js';
import { splitWords } from '../../system/words.js';
import { plainTest } from '../discovery/scan.js';
import type { TestCommand } from '../test-command.js';
import { BUILD_FOLDER, type BuildSystem } from './system.js';

/** A folder of sources with no build files: each test with a `main` is linked against all the rest. */
export const plainSources: BuildSystem = {
  name: 'plain sources',
  lookedFor: 'C source',
  lastResort: true,
  needs: { program: 'cc', install: 'sudo apt-get install build-essential' },
  detect: (dir) => filesUnder(dir).some((path) => hasEnding(path, 'compiled', 'header')),

  async build(context) {
    const { dir, env, settings } = context;
    const files = filesUnder(dir)
      .filter(isFile)
      .map((path) => relative(dir, path))
      .filter((path) => !isInFolder(path, 'examples'));
    const texts = new Map(
      files
        .filter((path) => hasEnding(path, 'compiled'))
        .map((path) => [path, readFileSync(join(dir, path), 'latin1')]),
    );
    // The compiler may define what a test's `main` stands under. A library's own is left out when nobody does.
    const programs = [...texts].filter(([path, text]) => {
      const macros = macrosForMain(text);
      return macros && (macros.length === 0 || looksLikeTest(path));
    });
    const tests = programs
      .filter(([path, text]) => looksLikeTest(path) || /minunit|mu_run_test/.test(text))
      .map(([path]) => path);
    if (tests.length === 0) return { profile: '', tests: [], notices: [] };
    const library = [...texts.keys()].filter((path) => !programs.some(([program]) => program === path));

    const words = (text: string | undefined): string[] => splitWords(text ?? '') ?? [];
    const compiler = (isC: boolean): string[] => words(isC ? (env.CC ?? 'cc') : (env.CXX ?? 'c++'));
    const headers = files.filter((path) => /\.h(pp|h)?$/.test(path)).map((path) => dirname(path));
    // Searched last, so that a project's own string.h does not replace the C library's.
    const includes = unique(['.', ...headers, ...headers.map((path) => dirname(path))]).flatMap((path) => [
      '-iquote',
      path,
      '-idirafter',
      path,
    ]);
    const isLinkFlag = (arg: string): boolean => /^-(l|L|Wl,)/.test(arg);
    const output = (path: string, ending: string): string =>
      join(dir, BUILD_FOLDER, path.replace(/\.[^.]+$/, ending));
    const object = (path: string): string => output(path, '$&.o');
    const limit = pLimit(settings.jobs);

    const attempt = async (switches: string[]): Promise<Map<string, BuildError>> => {
      const errors = new Map<string, BuildError>();
      const run = async (path: string, argv: string[]): Promise<void> => {
        const exit = await context.run(argv);
        if (exit.code !== 0) errors.set(path, context.failure(argv, exit));
      };
      rmSync(join(dir, BUILD_FOLDER), { recursive: true, force: true });
      await limit.map([...library, ...tests], (path) => {
        mkdirSync(dirname(object(path)), { recursive: true });
        const isC = path.endsWith('.c');
        const flags = [
          ...words(isC ? env.CFLAGS : env.CXXFLAGS),
          ...switches,
          ...settings['build-args'].filter((arg) => !isLinkFlag(arg)),
        ];
        return run(path, [...compiler(isC), '-c', `./${path}`, ...includes, ...flags, '-o', object(path)]);
      });
      const compiled = (paths: string[]): string[] => paths.filter((path) => !errors.has(path));
      // From an archive the linker takes only what is missing, so a test may #include a source file.
      const archive = compiled(library).length > 0 ? [join(dir, BUILD_FOLDER, 'project.a')] : [];
      if (archive.length > 0)
        await context.runOrFail(['ar', 'qcs', ...archive, ...compiled(library).map(object)]);
      await limit.map(compiled(tests), (path) => {
        const linker = compiler([path, ...library].every((source) => source.endsWith('.c')));
        const flags = [...words(env.LDFLAGS), ...settings['build-args'], '-lm', '-ldl', '-pthread'];
        return run(path, [...linker, object(path), ...archive, ...flags, '-o', output(path, '')]);
      });
      return errors;
    };
    const builtBy = (errors: Map<string, BuildError>): string[] => tests.filter((path) => !errors.has(path));

    let errors = await attempt([]);
    // A library may show its tests more under a macro, such as TEST_PRIVATE_FUNCTIONS.
    const switches = unique(library.flatMap((path) => testMacrosIn(texts.get(path) ?? ''))).map(
      (name) => `-D${name}`,
    );
    const { length } = builtBy(errors);
    if (length < tests.length && switches.length > 0) {
      errors = await attempt(switches);
      if (builtBy(errors).length <= length) errors = await attempt([]);
    }
    const testOf = (path: string): TestCommand => plainTest(output(path, ''), dir);
    return {
      profile: '',
      tests: builtBy(errors).map((path) => ({ ...testOf(path), why: `${path} is a test with a \`main\`` })),
      notices: [],
      failed: [...library, ...tests].flatMap((path) => {
        const error = errors.get(path);
        return error ? { command: tests.includes(path) ? testOf(path).name : path, error } : [];
      }),
    };
  },
};

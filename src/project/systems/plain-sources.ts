import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import pLimit from 'p-limit';
import { unique } from '../../model/collections.js';
import { hasEnding, isInFolder, looksLikeTest } from '../../model/roles.js';
import { macrosForMain } from '../../source/guarded-main.js';
import { filesUnder, isFile } from '../../system/files.js';
import { splitWords } from '../../system/words.js';
import { plainTest } from '../discovery/scan.js';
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
    const object = (path: string): string => output(path, '.$1.o');
    const limit = pLimit(settings.jobs);

    await limit.map([...library, ...tests], (path) => {
      mkdirSync(dirname(object(path)), { recursive: true });
      const isC = path.endsWith('.c');
      const flags = [
        ...words(isC ? env.CFLAGS : env.CXXFLAGS),
        ...settings['build-args'].filter((arg) => !isLinkFlag(arg)),
      ];
      return context.runOrFail([
        ...compiler(isC),
        '-c',
        `./${path}`,
        ...includes,
        ...flags,
        '-o',
        object(path),
      ]);
    });
    // From an archive the linker takes only what is missing, so a test may #include a source file.
    const archive = library.length > 0 ? [join(dir, BUILD_FOLDER, 'project.a')] : [];
    if (archive.length > 0) await context.runOrFail(['ar', 'qcs', ...archive, ...library.map(object)]);
    await limit.map(tests, (path) => {
      const linker = compiler([path, ...library].every((source) => source.endsWith('.c')));
      const flags = [...words(env.LDFLAGS), ...settings['build-args'], '-lm', '-ldl', '-pthread'];
      return context.runOrFail([...linker, object(path), ...archive, ...flags, '-o', output(path, '')]);
    });
    return {
      profile: '',
      tests: tests.map((path) => ({
        ...plainTest(output(path, ''), dir),
        why: `${path} is a test with a \`main\``,
      })),
      notices: [],
    };
  },
};

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readIfPresent } from '../../system/files.js';
import { scanTests } from '../scan.js';
import { ctestTests } from './ctest.js';
import { BUILD_FOLDER, type BuildContext, type BuildSystem } from './system.js';

const UNSUITABLE =
  /san|cov|valgrind|memcheck|fuzz|tidy|lint|win|msvc|mac|xcode|android|wasm|cross|bench|perf|install|download/i;

async function choosePreset(context: BuildContext): Promise<string | undefined> {
  const file = readIfPresent(join(context.dir, 'CMakePresets.json'));
  if (file === undefined) return undefined;
  const listed = (await context.run(['cmake', '--list-presets'])).stdout;
  const usable = [...listed.matchAll(/^\s+"([^"]+)"/gm)]
    .map(([, name = '']) => name)
    .filter((name) => !UNSUITABLE.test(name));
  const tested = file.replace(/.*"testPresets"/s, '');
  return (
    usable.find((name) => name === 'default') ??
    usable.find((name) => file.includes('"testPresets"') && tested.includes(`"${name}"`)) ??
    usable.find((name) => /test|dev|debug|linux/i.test(name)) ??
    usable[0]
  );
}

export const cmake: BuildSystem = {
  name: 'CMake',
  lookedFor: 'CMakeLists.txt',
  needs: { program: 'cmake', install: 'sudo apt-get install cmake' },
  detect: (dir) => existsSync(join(dir, 'CMakeLists.txt')),
  buildFiles: /(^|\/)CMake[^/]*$|\.cmake$/i,
  errorPattern: /^CMake Error at (?<file>.+):(?<line>\d+) .*\n\s*(?<message>.+)/gm,
  leftovers: {
    folders: ['CMakeFiles'],
    markers: ['CMakeCache.txt'],
    files: ['CMakeCache.txt', 'CTestTestfile.cmake'],
    generated: ['Makefile', 'build.ninja'].map((file) => ({ file, beside: 'CMakeCache.txt' })),
  },

  readTestList(context, files) {
    const list = files.find((path) => path.endsWith('/CTestTestfile.cmake'));
    return list === undefined ? undefined : ctestTests(context, dirname(list));
  },

  async build(context) {
    const { settings } = context;
    const folder = join(context.dir, BUILD_FOLDER);
    const given = settings['build-args'].map((arg) =>
      arg.replace(/(?<=^-DCMAKE_C(XX)?_COMPILER=).*/, (value) => context.shim(value)),
    );
    const preset = given.some((arg) => arg.startsWith('--preset')) ? undefined : await choosePreset(context);
    const configure = (...args: string[]): Promise<unknown> =>
      context.runOrFail([
        'cmake',
        '-S',
        '.',
        '-B',
        folder,
        ...(preset ? ['--preset', preset] : []),
        ...args,
        ...given,
      ]);
    const cache = (): string => readFileSync(join(folder, 'CMakeCache.txt'), 'utf8');
    const hasTests = async (): Promise<boolean> =>
      /Total Tests: [1-9]/.test((await context.run(['ctest', '-N'], { cwd: folder })).stdout);

    await configure('-DBUILD_TESTING=ON', '--no-warn-unused-cli');
    if (!(await hasTests())) {
      const switches = [...cache().matchAll(/^(\w*TEST\w*):BOOL=(?:OFF|FALSE|NO|0)$/gim)]
        .map(([, name = '']) => name)
        .filter(
          (name) => !UNSUITABLE.test(name) && !/DISABLE|SKIP|NO_|WITHOUT|^CMAKE_|^gtest|^gmock/i.test(name),
        );
      if (switches.length > 0) await configure(...switches.map((name) => `-D${name}=ON`));
    }
    const compile = ['cmake', '--build', folder, '--parallel', String(settings.jobs)];
    await context.runOrFail(compile);

    let listing = await ctestTests(context, folder);
    if (listing.unbuilt.length > 0) {
      // Tests that are left out of the default target: build them by name.
      const targets: string[] =
        (await context.run(['cmake', '--build', folder, '--target', 'help'])).stdout.match(/[\w.+-]+/g) ?? [];
      const wanted = listing.unbuilt.filter((name) => targets.includes(name));
      if (wanted.length > 0) await context.runOrFail([...compile, '--target', ...wanted]);
      listing = await ctestTests(context, folder);
    }
    const type = /^CMAKE_BUILD_TYPE:\w+=(.+)$/m.exec(cache())?.[1];
    return {
      profile: [preset && `preset ${preset}`, type].filter(Boolean).join(', '),
      tests: listing.tests.length > 0 ? listing.tests : scanTests(context),
      notices: listing.notices,
    };
  },
};

// Chooses the preset and the options with which a CMake project builds its tests.
import { join } from 'node:path';
import { unique } from '../../model/collections.js';
import { isInFolder } from '../../model/roles.js';
import { filesUnder, readIfPresent } from '../../system/files.js';
import { BUILD_FOLDER, type BuildContext } from './system.js';

/** A word that stands for another platform, for a rival of Valgrind's, or for more than a test. */
const UNSUITABLE =
  /^((a|ub|t|m|l|hwa)?san(iti[sz]\w+)?|\w*cov(erage)?|valgrind|memcheck|fuzz\w*|tidy|lint\w*|win(dows|32|64)?|msvc|vs\d*|mingw\w*|mac(os\w*)?|osx|darwin|ios|xcode|android|wasm\w*|emscripten|cross\w*|bench\w*|perf(ormance)?|install\w*|download\w*)$/i;
const NEGATIVE = /^(disable|skip|no|without|exclude)$/i;
const DOCUMENTATION = /^(docs?|documentation|doxygen|sphinx|man(pages?|ual)?)$/i;
const ON = /^(ON|TRUE|YES|Y|1)$/i;
const OFF = /^(OFF|FALSE|NO|N|0)$/i;

function hasWord(name: string, word: RegExp): boolean {
  return name.split(/[\W_]+|(?<=[a-z])(?=[A-Z])/).some((part) => word.test(part));
}

export async function choosePreset(context: BuildContext): Promise<string | undefined> {
  const file = readIfPresent(join(context.dir, 'CMakePresets.json'));
  if (file === undefined) return undefined;
  const listed = (await context.run(['cmake', '--list-presets'])).stdout;
  const usable = [...listed.matchAll(/^\s+"([^"]+)"/gm)]
    .map(([, name = '']) => name)
    .filter((name) => !hasWord(name, UNSUITABLE));
  const tested = file.replace(/.*"testPresets"/s, '');
  return (
    usable.find((name) => name === 'default') ??
    usable.find((name) => file.includes('"testPresets"') && tested.includes(`"${name}"`)) ??
    usable.find((name) => /test|dev|debug|linux/i.test(name)) ??
    usable[0]
  );
}

/** The `-D` arguments that leave out the documentation, which often needs tools that no test does. */
export function withoutDocumentation(cache: string): string[] {
  return [...cache.matchAll(/^([\w-]+):BOOL=(.*)$/gm)]
    .filter(
      ([, name = '', value = '']) =>
        ON.test(value) && hasWord(name, DOCUMENTATION) && !hasWord(name, NEGATIVE),
    )
    .map(([, name = '']) => `-D${name}=OFF`);
}

/** The variables that an `if` asks for, and that nothing in the project gives a value. */
function undeclared(dir: string): string[] {
  const text = filesUnder(dir)
    .filter((path) => path.endsWith('/CMakeLists.txt'))
    .filter((path) => !isInFolder(path.slice(dir.length), 'foreign') && !path.includes(BUILD_FOLDER))
    .map((path) => readIfPresent(path)?.replace(/#.*/g, ''))
    .join('\n');
  const conditions: string[] = text.match(/\bif\s*\([^)]*/gi) ?? [];
  return unique(
    conditions.flatMap((condition) => condition.match(/\b(?<!TARGET\s)\w*TEST(S|ING)?\b/g) ?? []),
  ).filter((name) => !new RegExp(`(set|option)\\s*\\(\\s*${name}\\b`, 'i').test(text));
}

/** The `-D` arguments that may turn tests on. `doubtful` ones have a word such as `fuzz` or `bench` in their name. */
export function testSwitches(dir: string, cache: string): { likely: string[]; doubtful: string[] } {
  const values = new Map(
    [...cache.matchAll(/^([\w-]+):(?:BOOL|STRING|UNINITIALIZED)=(.*)$/gm)].map(
      ([, name = '', value = '']) => [name, value],
    ),
  );
  for (const name of undeclared(dir)) if (!values.has(name)) values.set(name, 'OFF');
  const switches = [...values]
    .filter(([name]) => /(?<!la|fas|con|at)test/i.test(name) && !/^(CMAKE_|CTEST_|gtest|gmock)/i.test(name))
    .flatMap(([name, value]) => {
      if (hasWord(name, NEGATIVE)) return ON.test(value) ? [`-D${name}=OFF`] : [];
      return OFF.test(value) ? [`-D${name}=ON`] : [];
    });
  const likely = switches.filter((item) => !hasWord(item.slice(2), UNSUITABLE));
  return {
    likely,
    doubtful: switches.filter((item) => !likely.includes(item) && /TEST(S|ING)?=/i.test(item)),
  };
}

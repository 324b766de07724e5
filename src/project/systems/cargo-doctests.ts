// rustdoc builds each doctest, runs it and deletes it. We have it run them through a script that keeps a copy, and make
// one test of each package's copies.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { byText, groupBy } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import { matchesTest } from '../../model/patterns.js';
import { joinWords } from '../../model/shell-words.js';
import type { Environment } from '../../system/process.js';
import { SUFFIX, VARIABLE } from '../../system/protocol.js';
import { readRecordings } from '../discovery/recording.js';
import type { FoundTests, TestCommand } from '../test-command.js';
import { PLAIN } from '../variant.js';
import { BUILD_FOLDER, type BuildContext } from './system.js';

/** Their instructions are not counted: editing an example would look like a slower product. */
const TOOL = 'memcheck';
const NOT_BUILT =
  'The doctests were not checked, since `cargo test --doc` did not come as far as running them.';

const KEEPER = `#!/bin/sh
copy=$${VARIABLE.copies}/$$
cp -- "$1" "$copy" || exit
{ printf '%s\\0' '' '' "$PWD" 1 "$copy"; env -0; } > "$${VARIABLE.record}/$$"
"$@" && true > "$${VARIABLE.record}/$$${SUFFIX.passed}"
`;

/** Before Rust 1.89 the option has another name, and is unstable. */
function rustdocScript(keeper: string, rustdoc = 'rustdoc'): string {
  const real = joinWords([rustdoc]);
  return `#!/bin/sh
case " $* " in *" --test "*) ;; *) exec ${real} "$@" ;; esac
${real} --help | grep -q -e --test-runtool && exec ${real} "$@" -Cdebuginfo=2 --test-runtool ${joinWords([keeper])}
RUSTC_BOOTSTRAP=1 exec ${real} "$@" -Cdebuginfo=2 -Zunstable-options --runtool ${joinWords([keeper])}
`;
}

/** The code blocks in the documentation under a folder. */
function examplesIn(folder: string): string[] {
  const read = (pattern: string): string[] =>
    globSync(pattern, { cwd: folder, absolute: true, ignore: ['**/target/**', 'vendor/**'] })
      .sort(byText)
      .map((path) => readFileSync(path, 'latin1'));
  const sources = read('**/*.rs');
  const comments = sources.map(
    (text) => text.match(/(?<=^\s*\/\/[/!]).*|\/\*[*!][^]*?\*\//gm)?.join('\n') ?? '',
  );
  const included = sources.some((text) => /\bdoc\s*=\s*include_str!/.test(text)) ? read('**/*.md') : [];
  return [...comments, ...included].flatMap((text) => text.match(/(```|~~~)[^]*?\1/g) ?? []);
}

const nameOf = (crate: string): string => `${crate}/doctests`;

/** `crates` are the names and folders of the packages that may have doctests. */
export async function doctests(
  context: BuildContext,
  crates: Map<string, string>,
  args: string[],
  building: Environment,
): Promise<FoundTests> {
  const { settings, variant, dir } = context;
  const isWanted = (name: string): boolean =>
    !settings.exclude.some((pattern) => matchesTest(name, pattern)) &&
    (settings.tests.length === 0 || settings.tests.some((pattern) => matchesTest(name, pattern)));
  // They stand in the product's files, so a crossed tree has none that its product's commit lacks.
  const isCommit = variant.name === PLAIN.name && !context.isCrossed;
  const mayRun = isCommit && settings.tools.includes(TOOL) && settings.runner.length === 0;
  if (
    !mayRun ||
    ![...crates].some(([crate, folder]) => isWanted(nameOf(crate)) && examplesIn(folder).length > 0)
  )
    return { tests: [], notices: [] };

  const [scripts, recorded, copies] = [
    context.scratch('rustdoc'),
    context.scratch('recorded'),
    join(dir, BUILD_FOLDER, 'doctests'),
  ];
  rmSync(copies, { recursive: true, force: true });
  mkdirSync(copies, { recursive: true });
  writeFileSync(join(scripts, 'keep'), KEEPER, { mode: 0o755 });
  writeFileSync(join(scripts, 'rustdoc'), rustdocScript(join(scripts, 'keep'), context.env.RUSTDOC), {
    mode: 0o755,
  });
  const env = {
    ...building,
    RUSTDOC: join(scripts, 'rustdoc'),
    [VARIABLE.record]: recorded,
    [VARIABLE.copies]: copies,
  };
  // With `--show-output`, the 2024 edition does not merge its doctests into one program.
  const argv = ['cargo', 'test', '--doc', '--no-fail-fast', ...args, '--', '--show-output'];
  const exit = await context.run(argv, { env, timeout: settings.timeout });
  const all = readRecordings(recorded, { ...context.env, ...env });
  if (exit.code !== 0 && all.length === 0) return { tests: [], notices: [NOT_BUILT] };

  // One that ends badly while rustdoc is content is marked `should_panic`.
  const kept = all.filter(({ passed }) => passed || exit.code !== 0);
  const tests = [...groupBy(kept, (command) => command.env.CARGO_PKG_NAME ?? '')].map(
    ([crate, same]): TestCommand => {
      const [{ cwd, env: added }] = same;
      const script = join(copies, `${basename(crate)}.sh`);
      writeFileSync(
        script,
        `status=0\n${same.map((command) => `${joinWords(command.argv)} || status=1\n`).join('')}exit $status\n`,
      );
      return {
        name: nameOf(crate),
        argv: ['/bin/sh', script],
        cwd,
        env: added,
        tool: TOOL,
        embedded: digest(examplesIn(crates.get(crate) ?? dir)),
      };
    },
  );
  return { tests, notices: [] };
}

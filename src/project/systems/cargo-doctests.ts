// rustdoc builds each doctest, runs it and deletes it. We have it run them through a script that keeps a copy, and make
// one test of each package's copies.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { byText, groupBy } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import { matchesTest } from '../../model/patterns.js';
import { joinWords } from '../../model/shell-words.js';
import type { Command, Environment } from '../../system/process.js';
import { SUFFIX, VARIABLE } from '../../system/protocol.js';
import { readRecordings, type Recorded } from '../discovery/recording.js';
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

const copiesIn = (dir: string): string => join(dir, BUILD_FOLDER, 'doctests');
const scriptOf = (dir: string, crate: string): string => join(copiesIn(dir), `${basename(crate)}.sh`);

/** Builds them all, and writes a script for each package that runs its own side by side. Nothing if none was built. */
async function buildDoctests(
  context: BuildContext,
  args: string[],
  building: Environment,
): Promise<Map<string, Recorded> | undefined> {
  const { settings, dir } = context;
  const [scripts, recorded] = [context.scratch('rustdoc'), context.scratch('recorded')];
  writeFileSync(join(scripts, 'keep'), KEEPER, { mode: 0o755 });
  writeFileSync(join(scripts, 'rustdoc'), rustdocScript(join(scripts, 'keep'), context.env.RUSTDOC), {
    mode: 0o755,
  });
  const env = {
    ...building,
    RUSTDOC: join(scripts, 'rustdoc'),
    [VARIABLE.record]: recorded,
    [VARIABLE.copies]: copiesIn(dir),
  };
  // With `--show-output`, the 2024 edition does not merge its doctests into one program.
  const argv = ['cargo', 'test', '--doc', '--no-fail-fast', ...args, '--', '--show-output'];
  const exit = await context.run(argv, { env: { ...context.testEnv, ...env }, timeout: settings.timeout });
  const all = readRecordings(recorded, { ...context.env, ...context.testEnv, ...env });
  if (exit.code !== 0 && all.length === 0) return undefined;

  // One that ends badly while rustdoc is content is marked `should_panic`.
  const kept = all.filter(({ passed }) => passed || exit.code !== 0);
  const byCrate = [...groupBy(kept, (command) => command.env.CARGO_PKG_NAME ?? '')];
  for (const [crate, same] of byCrate) {
    const programs = joinWords(same.flatMap((command) => command.argv));
    const sideBySide = `xargs -0 -n 1 -P ${settings.jobs} sh -c '"$0" || exit 1'`;
    writeFileSync(scriptOf(dir, crate), `printf '%s\\0' ${programs} | ${sideBySide} || exit 1\n`);
  }
  return new Map(byCrate.map(([crate, [first]]) => [crate, first]));
}

/** `crates` are the names and folders of the packages that may have doctests. */
export async function doctests(
  context: BuildContext,
  crates: Map<string, string>,
  args: string[],
  building: Environment,
): Promise<FoundTests> {
  const { settings, variant, dir, headTests } = context;
  const isWanted = (name: string): boolean =>
    !settings.exclude.some((pattern) => matchesTest(name, pattern)) &&
    (settings.tests.length === 0 || settings.tests.some((pattern) => matchesTest(name, pattern)));
  // They stand in the product's files, so a crossed tree has none that its product's commit lacks.
  const isCommit = variant.name === PLAIN.name && !context.isCrossed;
  const mayRun = isCommit && settings.tools.includes(TOOL) && settings.runner.length === 0;
  const documented = [...(mayRun ? crates : [])].flatMap(([crate, folder]) =>
    isWanted(nameOf(crate)) && examplesIn(folder).length > 0 ? crate : [],
  );
  if (documented.length === 0) return { tests: [], notices: [] };

  rmSync(copiesIn(dir), { recursive: true, force: true });
  mkdirSync(copiesIn(dir), { recursive: true });
  const testOf = (crate: string, { cwd, env }: Command): TestCommand => ({
    name: nameOf(crate),
    why: 'they are the examples in its documentation',
    argv: ['/bin/sh', scriptOf(dir, crate)],
    cwd,
    env,
    tool: TOOL,
    embedded: digest(examplesIn(crates.get(crate) ?? dir)),
  });
  // Building them takes longer than all else, and the base's are seldom needed. Until then it is taken to have the head's.
  if (headTests) {
    let built: Promise<unknown> | undefined;
    const make = (): Promise<unknown> => (built ??= buildDoctests(context, args, building));
    const tests = documented.flatMap((crate) => {
      const same = headTests.find(({ argv }) => argv[1] === scriptOf(dir, crate));
      if (same) writeFileSync(scriptOf(dir, crate), '');
      return same ? { ...testOf(crate, same), make } : [];
    });
    if (tests.length > 0) return { tests, notices: [] };
  }
  const built = await buildDoctests(context, args, building);
  return {
    tests: [...(built ?? [])].map(([crate, first]) => testOf(crate, first)),
    notices: built ? [] : [NOT_BUILT],
  };
}

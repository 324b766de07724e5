import { existsSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { byText, groupBy } from '../../model/collections.js';
import { BuildError } from '../../model/errors.js';
import { matchesTest } from '../../model/patterns.js';
import { joinWords } from '../../model/shell-words.js';
import { firstFew } from '../../model/wording.js';
import { isElf } from '../../system/elf.js';
import { isFile } from '../../system/files.js';
import { learnAsPublic, learnFromText, learnFromVariables, mask } from '../../system/secrets.js';
import { CASE_PREFIX, excludedCases } from '../cases/excluded-cases.js';
import type { BuildContext } from '../systems/system.js';
import type { FoundTests, TestCommand } from '../test-command.js';

/** Names are masked from here on, so that a test is still the same test when its secret has been changed. */
function withoutSecrets(tests: TestCommand[]): TestCommand[] {
  for (const { argv, env } of tests) {
    learnAsPublic(basename(argv[0] ?? ''));
    learnFromVariables(env);
    learnFromText(argv.join(' '));
  }
  return tests.map((test) => ({ ...test, name: mask(test.name) }));
}

function withDistinctNames(tests: TestCommand[]): TestCommand[] {
  const twins = groupBy(tests, (test) => test.name);
  return tests.map((test) => {
    const position = twins.get(test.name)?.indexOf(test) ?? 0;
    return position > 0 ? { ...test, name: `${test.name} (${position + 1})` } : test;
  });
}

/** Hands each case to the programs that hold its name, whose framework can then leave it out. */
function withCasesLeftOut(test: TestCommand, cases: string[]): TestCommand {
  const [program = ''] = test.argv;
  if (cases.length === 0 || !isFile(program) || !isElf(program)) return test;
  const bytes = readFileSync(program);
  // GoogleTest joins a name from its parts at run time.
  const leftOut = cases.filter((name) =>
    name.split(/[./]/).every((part) => /^\d*$/.test(part) || bytes.includes(part)),
  );
  return leftOut.length > 0 ? { ...test, leftOut } : test;
}

/** Applies `exclude`, `env`, `functions` and `per-test`. The `emptied` cases were left out before the build. */
export function selectTests(
  found: TestCommand[],
  { settings, dir }: BuildContext,
  emptied: string[],
): FoundTests {
  const cases = excludedCases(settings);
  const byFramework = cases.filter((name) => !emptied.includes(name));
  const named = withDistinctNames(withoutSecrets(found)).map((test) => withCasesLeftOut(test, byFramework));
  // A setting may spell out what the name has masked.
  const spelled = new Map(withDistinctNames(found).map(({ name }, at) => [named[at], name]));
  const isNamed = (test: TestCommand, pattern: string): boolean =>
    [test.name, spelled.get(test) ?? ''].some((name) => matchesTest(name, pattern));
  const excludedTests = settings.exclude.filter((entry) => !entry.startsWith(CASE_PREFIX));
  const exclusions = [
    ...excludedTests,
    ...settings['per-test'].filter((entry) => entry.exclude).map((entry) => entry.test),
  ];
  const excluded = named.filter((test) => exclusions.some((pattern) => isNamed(test, pattern)));
  if (excluded.length === named.length)
    throw new BuildError(
      `No tests are left: \`exclude\` covers all of ${firstFew(named.map((test) => test.name))}.`,
      'Narrow it.',
    );
  const notices: string[] = [];
  const known = cases.filter(
    (name) => emptied.includes(name) || named.some(({ leftOut }) => leftOut?.includes(name)),
  );
  const leftOut = [...excluded.map(({ name }) => name), ...known.map((name) => `the case ${name}`)];
  if (leftOut.length > 0) notices.push(`Excluded, so not checked: ${firstFew(leftOut, 10)}.`);
  for (const name of cases.filter((item) => !known.includes(item)))
    notices.push(`No case that can be left out is named ${name}, so that setting has no effect.`);
  for (const pattern of [...excludedTests, ...settings['per-test'].map((entry) => entry.test)])
    if (!named.some((test) => isNamed(test, pattern)) && !existsSync(resolve(dir, pattern)))
      notices.push(`No test is named ${pattern}, so that setting has no effect.`);

  const tests = named
    .filter((test) => !excluded.includes(test))
    .map((test) =>
      settings['per-test']
        .filter((entry) => isNamed(test, entry.test))
        .reduce<TestCommand>(
          (merged, entry) => ({
            ...merged,
            argv:
              merged.argv[1] === '-c'
                ? ['sh', '-c', `${merged.argv[2] ?? ''} ${joinWords(entry.args ?? [])}`]
                : [...merged.argv, ...(entry.args ?? [])],
            env: { ...merged.env, ...entry.env },
            stdin: entry.stdin ? resolve(dir, entry.stdin) : merged.stdin,
            timeout: entry.timeout ?? merged.timeout,
            functions: entry.functions ?? merged.functions,
          }),
          { ...test, env: { ...test.env, ...settings.env }, functions: settings.functions },
        ),
    );
  // Tests that run alone keep their build system's order, which may matter.
  const ordered = [
    ...tests.filter((test) => !test.serial).sort((a, b) => byText(a.name, b.name)),
    ...tests.filter((test) => test.serial),
  ];
  return { tests: ordered, notices };
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { byText, unique } from '../../model/collections.js';
import { BuildError } from '../../model/errors.js';
import { namedTests } from '../discovery/named-tests.js';
import { testsOfRecipe, watchRecipe, type Recipe } from '../recipes/recipe.js';
import { inOrderWhereShared } from '../recipes/shared-files.js';
import type { FoundTests } from '../test-command.js';
import { recordedTests, standsAlone, withScanned } from '../discovery/watch.js';
import type { BuildSystem } from './system.js';

const USUAL_TARGETS = ['check', 'test', 'tests'];
const OTHER_TARGET =
  /^((run|all|unit|self|do)[_-]?)+(tests?|checks?)$|^(tests?|check)[_-]?(all|unit|run|suite)$/;

/** The targets that may run tests, of those in the output of `make -p`. */
function testTargets(database: string): string[] {
  const targets: string[] = database.match(/(?<!# Not a target:\n)^[\w-]+(?=:(?!:?=))/gm) ?? [];
  return [
    ...USUAL_TARGETS.filter((name) => targets.includes(name)),
    ...unique(targets.filter((name) => OTHER_TARGET.test(name))).sort(byText),
  ];
}

export const make: BuildSystem = {
  name: 'Make',
  lookedFor: 'Makefile',
  needs: { program: 'make', install: 'sudo apt-get install make' },
  detect: (dir) => ['GNUmakefile', 'makefile', 'Makefile'].some((name) => existsSync(join(dir, name))),
  buildFiles: /(^|\/)(GNU)?makefile[^/]*$|\.mk$/i,

  async build(context) {
    const { settings } = context;
    const given = settings['build-args'].map((arg) =>
      arg.replace(/(?<=^(CC|CXX)=).*/, (value) => context.shim(value)),
    );
    const variables = given.filter((arg) => /^-|=/.test(arg));
    const database = (
      await context.run(['make', '-pq', ...variables, '.grindgate-no-such-target'], { env: context.testEnv })
    ).stdout;
    const compilers = [...database.matchAll(/^(CC|CXX) :?= (.*\/.*)$/gm)].flatMap(
      ([, name = '', value = '']) =>
        context.shim(value) === value ? [] : [`${name}=${context.shim(value)}`],
    );
    const command = (...args: string[]): string[] => ['make', ...args, ...compilers, ...variables];
    // A Makefile with missing prerequisites may build only in order.
    const attempts = (...goals: string[]): string[][] => [
      command(...goals, `-j${settings.jobs}`),
      command(...goals, '-k'),
    ];

    const goals = given.filter((arg) => !variables.includes(arg));
    const recipe = (targets: string[], builds: boolean): Promise<Recipe> =>
      watchRecipe(
        context,
        { name: ['make', ...targets].join(' '), argv: command(...targets), builds },
        attempts(...targets),
      );
    const candidates = testTargets(database);
    // The default target may build more than the tests need, such as demos for another machine.
    const mayDoWithout = goals.length === 0 && settings.tests.length === 0 && candidates.length > 0;
    const first = await recipe(goals, true).catch((error: unknown): Recipe => {
      if (!(error instanceof BuildError) || !mayDoWithout) throw error;
      return {
        name: 'make',
        argv: command(),
        builds: true,
        started: [],
        traces: [],
        results: [],
        recipeFailed: false,
        error,
      };
    });
    const isSettled = settings.tests.length > 0 && namedTests(context).unmatched.length === 0;
    const failed: NonNullable<FoundTests['failed']> = [];
    let chosen = first;
    for (const target of isSettled ? [] : candidates) {
      // A less usual name is tried only when nothing else has shown a test.
      if (
        !USUAL_TARGETS.includes(target) &&
        withScanned(context, recordedTests(first.started, context)).tests[0]
      )
        break;
      const tried = await recipe([target], false);
      if (tried.error) failed.push({ command: tried.name, error: tried.error });
      if (tried.started.length === 0 && !tried.opensLibrary) continue;
      chosen = tried;
      break;
    }

    if (first.error && chosen === first) throw first.error;

    const defaultGoal = /^\.DEFAULT_GOAL := (.*)$/m.exec(database)?.[1] ?? '';
    const isRepeated = goals.length === 0 && chosen.name === `make ${defaultGoal}`;
    const started = first.started.filter(
      (earlier) =>
        !isRepeated &&
        standsAlone(earlier, context) &&
        !chosen.started.some(({ argv, cwd, env }) =>
          isDeepStrictEqual({ ...earlier, argv, cwd, env }, earlier),
        ),
    );
    const others =
      started.length > 0 ? [await testsOfRecipe(context, { ...first, started, recipeFailed: false })] : [];
    const found = withScanned(context, inOrderWhereShared([...others, await testsOfRecipe(context, chosen)]));
    if (chosen === first) return { ...found, profile: '', failed };
    // Another target ran the tests, so this one may be a linter's.
    const leftOut = failed.map(
      ({ command: name }) =>
        `\`${name}\` failed without starting any of the project's programs, and was left out.`,
    );
    const unbuilt = first.error ? [{ command: first.name, error: first.error }] : [];
    return { profile: '', tests: found.tests, notices: [...leftOut, ...found.notices], failed: unbuilt };
  },
};

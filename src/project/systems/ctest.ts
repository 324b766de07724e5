import { basename, dirname, join } from 'node:path';
import * as z from 'zod';
import { groupBy, unique } from '../../model/collections.js';
import { BuildError } from '../../model/errors.js';
import { firstFew } from '../../model/wording.js';
import { filesUnder, isInside, readIfPresent } from '../../system/files.js';
import { runProgram, type Environment } from '../../system/process.js';
import type { FoundTests, TestCommand } from '../test-command.js';
import type { BuildContext } from './system.js';

const listingSchema = z.object({
  tests: z.array(
    z.object({
      name: z.string(),
      command: z.array(z.string()).optional(),
      properties: z.array(z.object({ name: z.string(), value: z.unknown() })).default([]),
    }),
  ),
});

type Listed = z.infer<typeof listingSchema>['tests'][number];

function valuesOf({ properties }: Listed, property: string): string[] {
  return properties
    .filter((item) => item.name === property)
    .flatMap((item) => [item.value].flat().map(String));
}

/** CTest lists tests as they were declared, and runs each after those in its DEPENDS, which include its fixtures. */
function inRunningOrder(declared: Listed[]): Listed[] {
  const [byName, seen] = [groupBy(declared, ({ name }) => name), new Set<Listed>()];
  const afterItsNeeds = (test: Listed): Listed[] => {
    if (seen.has(test)) return [];
    seen.add(test);
    return [
      ...valuesOf(test, 'DEPENDS')
        .flatMap((name) => byName.get(name) ?? [])
        .flatMap(afterItsNeeds),
      test,
    ];
  };
  return declared.flatMap(afterItsNeeds);
}

function environmentOf(assignments: string[], modifications: string[], given: Environment): Environment {
  const env: Environment = {};
  for (const item of assignments) env[item.replace(/=.*/s, '')] = item.replace(/^[^=]*=?/, '');
  for (const item of modifications) {
    const [, name = '', operation = '', value = ''] = /^([^=]+)=(\w+):(.*)$/s.exec(item) ?? [];
    const old = env[name] ?? given[name] ?? '';
    const separator = operation.startsWith('path') ? ':' : operation.startsWith('cmake') ? ';' : '';
    if (operation.endsWith('append')) env[name] = [old, value].filter(Boolean).join(separator);
    else if (operation.endsWith('prepend')) env[name] = [value, old].filter(Boolean).join(separator);
    else env[name] = operation === 'reset' ? (given[name] ?? '') : value;
  }
  return env;
}

export interface Listing extends FoundTests {
  /** The executables that CTest could not find. */
  unbuilt: string[];
  /** The one that was built, of a generator's several. */
  configuration?: string | undefined;
}

const testFiles = (folder: string): string[] =>
  filesUnder(folder).filter((path) => path.endsWith('/CTestTestfile.cmake'));

export function hasCtestTests(folder: string): boolean {
  return testFiles(folder).some(
    (path) =>
      !path.includes('/_deps/', folder.length) && /^\s*(add_test|include)\(/m.test(readIfPresent(path) ?? ''),
  );
}

/** The configurations of a generator that has several, the default one first. */
function configurations(folder: string): string[] {
  const cache = readIfPresent(join(folder, 'CMakeCache.txt')) ?? '';
  const value = (name: string): string => new RegExp(`^${name}:\\w+=(.*)`, 'm').exec(cache)?.[1] ?? '';
  if (!value('CMAKE_GENERATOR').includes('Multi-Config')) return [];
  return unique([value('CMAKE_DEFAULT_BUILD_TYPE'), ...value('CMAKE_CONFIGURATION_TYPES').split(';')]).filter(
    Boolean,
  );
}

/** CTest's own list, in the order in which it runs them. */
export async function ctestTests(context: BuildContext, folder: string): Promise<Listing> {
  // A project that calls enable_testing() only in a subfolder has no list at its top.
  const all = testFiles(folder)
    .map((path) => dirname(path))
    .filter((dir) => !dir.includes('/_deps/', folder.length));
  const tops = all.filter((dir) => !all.some((other) => other !== dir && isInside(dir, other)));
  const several = configurations(folder);
  let best: Listing | undefined;
  for (const configuration of several.length > 0 ? several : [undefined]) {
    const parts = await Promise.all(tops.map((top) => listIn(context, top, configuration)));
    const listing = {
      tests: parts.flatMap(({ tests }) => tests),
      notices: parts.flatMap(({ notices }) => notices),
      unbuilt: parts.flatMap(({ unbuilt }) => unbuilt),
      configuration,
    };
    if (!best || listing.unbuilt.length < best.unbuilt.length) best = listing;
  }
  return best ?? { tests: [], notices: [], unbuilt: [] };
}

async function listIn(
  context: BuildContext,
  folder: string,
  configuration: string | undefined,
): Promise<Listing> {
  const result = await runProgram(
    ['ctest', '--show-only=json-v1', ...(configuration ? ['-C', configuration] : [])],
    { cwd: folder, env: context.env },
  );
  if (!result.ok)
    throw new BuildError(
      `\`ctest --show-only=json-v1\` failed: ${result.stderr.trim()}`,
      'It needs CMake 3.14 or later.',
    );
  const listed = inRunningOrder(listingSchema.parse(JSON.parse(result.stdout)).tests);
  const scripts = listed.every((test) => test.command) ? '' : testFiles(folder).map(readIfPresent).join('\n');
  const disabled: string[] = [];
  const unbuilt: string[] = [];

  const tests = listed.flatMap((test): TestCommand[] => {
    const { name, command } = test;
    const values = (property: string): string[] => valuesOf(test, property);
    const isOn = (property: string): boolean => values(property)[0] === 'true';
    if (isOn('DISABLED')) {
      disabled.push(name);
      return [];
    }
    const declared = [...scripts.matchAll(/^\s*add_test\((?:\[=*\[)?"?(.+?)"?(?:\]=*\])? "([^"]+)"/gm)].find(
      (match) => match[1] === name,
    )?.[2];
    if (!command) unbuilt.push(basename(declared ?? name.replace(/_NOT_BUILT.*/, '')));
    const fixture = [...values('FIXTURES_SETUP'), ...values('FIXTURES_CLEANUP')].length > 0;
    const isNeeded = listed.some((other) => valuesOf(other, 'DEPENDS').includes(name));
    const [skipCode] = values('SKIP_RETURN_CODE').map(Number);
    return [
      {
        name,
        why: 'CTest lists it',
        argv: command ?? [declared ?? join(folder, name)],
        cwd: values('WORKING_DIRECTORY')[0] ?? folder,
        env: environmentOf(values('ENVIRONMENT'), values('ENVIRONMENT_MODIFICATION'), context.env),
        fixture: fixture || isNeeded,
        serial:
          fixture ||
          isNeeded ||
          isOn('RUN_SERIAL') ||
          ['DEPENDS', 'RESOURCE_LOCK', 'FIXTURES_REQUIRED'].some((item) => values(item).length > 0),
        expect: {
          fails: isOn('WILL_FAIL'),
          skipCode,
          skipPatterns: values('SKIP_REGULAR_EXPRESSION'),
          passPatterns: values('PASS_REGULAR_EXPRESSION'),
          failPatterns: values('FAIL_REGULAR_EXPRESSION'),
        },
      },
    ];
  });
  const notices =
    disabled.length > 0 && unbuilt.length === 0
      ? [`Disabled in CTest, so not checked: ${firstFew(disabled)}.`]
      : [];
  return { tests, notices, unbuilt: unique(unbuilt) };
}

import { gather } from '../check.js';
import { readSettings } from '../config/read.js';
import { plainly } from '../model/request.js';
import { plural } from '../model/wording.js';
import { buildHead } from '../plan/stages/builds.js';
import type { Build } from '../project/build.js';
import { oneLine } from '../render/phrases.js';
import { putInPlace } from '../run/trees.js';
import { knownAtStart } from '../setup/base.js';
import { withProject, type OpenProject } from '../setup/open.js';
import { print } from '../system/output.js';
import { endProgress, progress } from './progress.js';

const MOST_WIDTH = 40;

function section(title: string, rows: { name: string; why: string }[]): string[] {
  const width = rows.reduce(
    (most, { name }) => Math.max(most, name.length > MOST_WIDTH ? 0 : name.length),
    0,
  );
  return rows.length > 0
    ? [title, ...rows.map(({ name, why }) => `  ${oneLine(name).padEnd(width)}  ${oneLine(why)}`), '']
    : [];
}

function listing({ system, profile, tests, unchecked, unbuilt, notices, passedOver }: Build): string {
  const title = `Built by ${system.name} (${profile}), with ${plural(tests.length, 'test')}:`;
  const ownBuilds = unbuilt.map((name) => ({
    name,
    why: 'it has a build of its own; give it a step with `working-directory`',
  }));
  return [
    ...section(
      title,
      tests.map(({ name, why = `${system.name} lists it` }) => ({ name, why })),
    ),
    ...section(
      'Could not be run:',
      unchecked.map(({ test, why }) => ({ name: test, why })),
    ),
    ...section('Not chosen:', [...(passedOver?.() ?? []), ...ownBuilds]),
    ...notices.map((notice) => `${oneLine(notice)}\n`),
  ].join('\n');
}

/** Builds the working tree, and prints its tests. */
export function withListing<T>(
  flags: Record<string, unknown>,
  then: (built: Build, project: OpenProject) => T | Promise<T>,
): Promise<T> {
  const options = { request: { kind: 'local' as const }, progress };
  return withProject(readSettings(flags, 'flag', process.cwd()), options, async (project) => {
    await gather(knownAtStart(project), [buildHead], project.runner).finally(endProgress);
    const { build: built } = putInPlace(project.trees, project.machine.workspace, plainly('head'));
    print('stdout', listing(built));
    return then(built, project);
  });
}

export function listCommand(flags: Record<string, unknown>): Promise<number> {
  return withListing(flags, () => 0);
}

// For a project that declares no test: looks at what is there, and tries it.
import type { Suggestion } from '../../model/errors.js';
import { isInFolder } from '../../model/roles.js';
import { firstFew } from '../../model/wording.js';
import { filesUnder } from '../../system/files.js';
import { mainSourceOf } from '../discovery/main-source.js';
import { isProgram, nameOf } from '../discovery/scan.js';
import type { BuildContext } from '../systems/system.js';
import type { FoundTests } from '../test-command.js';
import { generatorsIn } from '../trace/compilations.js';
import { tryCandidate, type Candidate, type Program, type Tried } from './candidate.js';
import { scriptFolders } from './scripts-folder.js';
import { compileMains, isMeantAsTest } from './unbuilt-mains.js';

const MOST_OTHERS = 8;

export function builtPrograms(
  { dir, top, tree, traces }: BuildContext,
  isWanted: (path: string) => boolean = () => true,
): Program[] {
  const generators = generatorsIn(traces, tree);
  return filesUnder(dir)
    .filter(
      (path) => isProgram(path) && !generators.has(path) && !isInFolder(path.slice(dir.length), 'probes'),
    )
    .filter(isWanted)
    .map((path) => ({ path, source: mainSourceOf(path, top) }));
}

export function linkedFromTests(programs: Program[], dir: string): Candidate {
  const entries = programs.filter(isMeantAsTest).map((program) => {
    const { source = '', macros = [] } = program;
    const guard = macros.length > 0 ? `, under ${macros.join(' and ')}` : '';
    return { program, args: [], why: `its \`main\` is in ${source}${guard}` };
  });
  const names = entries.map(({ program, why }) => `${nameOf([program.path], dir)} (${why})`);
  return { what: firstFew(names), entries, isClear: true };
}

async function tryAll(context: BuildContext, candidates: Candidate[]): Promise<Tried[]> {
  const tried: Tried[] = [];
  for (const candidate of candidates) {
    const working = await tryCandidate(context, candidate);
    if (working) tried.push(working);
  }
  return tried;
}

/** What may be made of programs that are no tests themselves. */
async function usesOf(context: BuildContext, programs: Program[]): Promise<Tried[]> {
  const withScripts = await tryAll(context, await scriptFolders(context, programs));
  if (withScripts.length > 0) return withScripts;
  const entries = programs
    .slice(0, MOST_OTHERS)
    .map((program) => ({ program, args: [], why: 'it runs by itself' }));
  return tryAll(context, [
    { what: 'the programs that run by themselves, such as examples', entries, isClear: false },
  ]);
}

function taken(tried: Tried[]): FoundTests {
  const what = tried.map(({ suggestion }) => suggestion.what).join(' and ');
  return {
    tests: tried.flatMap(({ tests }) => tests),
    unchecked: tried.flatMap(({ unchecked }) => unchecked),
    notices: [`The project declares no test, so this was run: ${what}. Set \`tests\` to choose.`],
  };
}

export interface Looking {
  /** Replaces the tree with a fresh copy. Absent where grindgate may compile nothing that the build does not. */
  freshCopy: (() => Promise<void>) | undefined;
  /** Another tree has made the choice, so this one takes all that may match it. */
  takesAll: boolean;
}

/** The tests, if one candidate is clear. Otherwise the settings that work. */
export async function candidates(
  context: BuildContext,
  { freshCopy, takesAll }: Looking,
): Promise<FoundTests & { suggestions: Suggestion[] }> {
  const { dir } = context;
  const suggestions: Suggestion[] = [];
  const choose = (tried: Tried[]): FoundTests | undefined => {
    suggestions.push(...tried.map(({ suggestion }) => suggestion));
    const clear = tried.filter(({ isClear }) => isClear);
    return clear.length === 1 || (takesAll && clear.length > 0) ? taken(clear) : undefined;
  };
  const built = builtPrograms(context);
  const others = built.filter((program) => !isMeantAsTest(program));
  const ofBuild =
    choose(await tryAll(context, [linkedFromTests(built, dir)])) ?? choose(await usesOf(context, others));
  if (ofBuild || !freshCopy) return { tests: [], notices: [], ...ofBuild, suggestions };

  await freshCopy();
  const { programs, failed } = await compileMains(context, true);
  const compiled =
    choose(await tryAll(context, [linkedFromTests(programs, dir)])) ??
    (built.length > 0
      ? undefined
      : choose(await usesOf(context, (await compileMains(context, false)).programs)));
  return { tests: [], notices: [], ...compiled, failed, suggestions };
}

import { CAPABILITIES } from '../capabilities.js';
import { readSettings } from '../config/read.js';
import { Sources } from '../judge/commits/sources.js';
import { failureIdentity, failureKind, idOf } from '../judge/identity/identity.js';
import { GateError } from '../model/errors.js';
import { matchesName } from '../model/patterns.js';
import type { Frame, Run } from '../model/snapshot.js';
import { fuzzTargets } from '../project/fuzz/fuzz-targets.js';
import { replayCorpus } from '../run/corpus.js';
import { attachDebugger, type Stop } from '../run/debugging/interactive.js';
import { ALL_KINDS, searchFaults } from '../run/faults/search.js';
import { Focus } from '../run/focus.js';
import { framesOf, prepareTest } from '../run/launch/prepared-test.js';
import { Measurer } from '../run/measurer.js';
import type { Session } from '../run/session.js';
import { NAMED_TOOLS, SCREENER, toolNamed } from '../run/tools/list.js';
import { filesInStacks, readChanges } from '../steps/changes.js';
import { withSession } from '../steps/session.js';
import { findProgram } from '../system/files.js';
import { MASK } from '../system/secrets.js';
import { endProgress, progress } from './progress.js';

/** A finding may stand at any frame of its stack, depending on the base, so each frame's id is tried. */
function stopsIn(run: Run, wanted: string, sources: Sources): Stop[] {
  const isAt = (kind: string, frame: Frame | undefined, identity?: string): boolean =>
    idOf(sources, 'head', kind, frame, identity) === wanted ||
    `${frame?.file ?? ''}:${frame?.line ?? 0}` === wanted;
  const failed = run.failures.flatMap((failure): Stop[] => {
    const frame = failure.stack.find(({ own }) => own);
    return isAt(failureKind(run), frame, failureIdentity(run, failure))
      ? [{ run, kind: failureKind(run), frame }]
      : [];
  });
  const observed = run.observations.flatMap((seen): Stop[] => {
    const frame = seen.stack.find((item) => item.own && isAt(seen.kind, item));
    return frame || isAt(seen.kind, undefined, seen.stack.map((item) => item.function).join())
      ? [{ run, kind: seen.kind, frame, seen }]
      : [];
  });
  return [...failed, ...observed];
}

/** There is no base here to tell what changed, so every call is tried. */
async function underFaults(session: Session, measurer: Measurer, runs: Run[]): Promise<Run[]> {
  const passed = runs.filter(({ tool, outcome }) => tool === SCREENER.name && outcome === 'passed');
  if (session.settings['error-paths'].includes('none')) return [];
  return searchFaults(session, measurer, {
    tests: new Map(passed.map(({ test, observations }) => [test, observations])),
    focus: () => new Focus(),
    everywhere: ALL_KINDS,
    inFocus: [],
  });
}

export function debugCommand(
  wanted: string,
  testName: string | undefined,
  flags: Record<string, unknown>,
): Promise<number> {
  if (!findProgram('gdb'))
    throw new GateError(
      '`grindgate debug` needs GDB, which is not installed. Install it with `sudo apt-get install gdb`.',
    );
  const given = readSettings(flags, 'flag', process.cwd());
  if (given.runner.length > 0)
    throw new GateError(
      'GDB cannot reach a Valgrind behind a `runner`. Run this where Valgrind is, without `runner`.',
    );
  const debuggable = NAMED_TOOLS.filter((tool) => tool.debug !== undefined).map(({ name }) => name);
  const tools = given.tools.filter((name) => debuggable.includes(name));
  const settings = { ...given, tools: tools.length > 0 ? tools : debuggable.slice(0, 1) };

  return withSession(settings, { request: { kind: 'local' }, progress }, async (session) => {
    const measurer = new Measurer(session, session.checkout.head);
    const snapshot = await measurer.measure(await measurer.unmeasured(), {
      wants: ({ name }) =>
        testName === undefined ||
        name === testName ||
        (testName.includes(MASK) && matchesName(name, testName)),
    });
    const stopAmong = (runs: Run[]): Stop | undefined => {
      const changes = readChanges(session, undefined, filesInStacks([{ ...snapshot, runs }]));
      const project = { directory: session.checkout.directory, testCode: [], tests: [], mains: [] };
      const sources = new Sources(changes, project, CAPABILITIES);
      return runs.flatMap((run) => stopsIn(run, wanted, sources))[0];
    };
    const target = fuzzTargets(session.checkout).find(({ source }) => source === testName);
    const replay = target && (await replayCorpus(session, measurer, target, Infinity));
    const stop =
      stopAmong(replay ? [replay.run] : snapshot.runs) ??
      stopAmong(await underFaults(session, measurer, snapshot.runs));
    const built = await measurer.build(stop && toolNamed(stop.run.tool).variant);
    const test = replay?.prepared.test ?? built.tests.find(({ name }) => name === stop?.run.test);
    endProgress();
    if (!stop && JSON.stringify(flags).includes(MASK))
      throw new GateError(
        `No test shows the finding ${wanted}. The report printed ${MASK} in place of a value that looked like a secret. Put the value back, and run this again.`,
      );
    if (!stop || !test)
      throw new GateError(
        `No test shows the finding ${wanted} in the working tree. Check out the commit that has it, or run \`grindgate check\` for today's findings.`,
      );
    return attachDebugger(prepareTest(session, built, test, framesOf(session, built)), stop);
  });
}

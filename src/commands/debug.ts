import { gather, judged } from '../check.js';
import { readSettings } from '../config/read.js';
import type { Sources } from '../judge/commits/sources.js';
import { failureIdentity, failureKind, idOf } from '../judge/identity/identity.js';
import { GateError } from '../model/errors.js';
import { isResource } from '../model/names.js';
import { matchesName } from '../model/patterns.js';
import { plainly, UNOPTIMISED_VARIANT } from '../model/request.js';
import type { Frame, Run } from '../model/snapshot.js';
import { NAMED_TOOLS, SCREENER, variantOf } from '../model/tools.js';
import { buildOf, withFollowUps, type Known } from '../plan/known.js';
import { ALL_KINDS } from '../plan/measure/trials.js';
import { nativePlace } from '../plan/stages/beyond.js';
import { buildHead, toBuild } from '../plan/stages/builds.js';
import { replayCorpus } from '../plan/stages/corpora.js';
import { search } from '../plan/stages/faults.js';
import { toAnswer } from '../plan/stages/questions.js';
import { readStacks } from '../plan/stages/sources.js';
import { EVERY_TOOL, headRuns } from '../plan/stages/suites.js';
import { task, type Stage } from '../plan/task.js';
import { attachDebugger, type Stop } from '../run/debugger.js';
import { debugInput } from '../run/detours/debug.js';
import { codeOf } from '../run/requests/detours.js';
import { prepareRun } from '../run/requests/request.js';
import { driverOf } from '../run/tools/list.js';
import { knownAtStart } from '../setup/base.js';
import { withProject, type OpenProject } from '../setup/open.js';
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
const underEveryFault: Stage = (known) =>
  task('make every call fail', function* () {
    const passed = known.evidence.head.runs.filter(
      ({ tool, outcome }) => tool === SCREENER && outcome === 'passed',
    );
    const tests = known.settings['error-paths'].includes('none') ? [] : passed.map(({ test }) => test);
    const runs = yield* search(known, 'debug', 'head', tests, {
      focus: [],
      everywhere: ALL_KINDS,
      inFocus: [],
    });
    return (now) =>
      withFollowUps(
        now,
        runs.map((run) => ({ ask: 'faults', tree: 'head', test: run.test, run })),
      );
  });

function overCorpus(source: string | undefined): Stage {
  return (known) =>
    task('replay a corpus', function* () {
      const target = buildOf(known, plainly('head'))?.fuzzTargets.find((item) => item.source === source);
      const replay = target && (yield* replayCorpus(known, 'head', target, Infinity));
      return (now) =>
        withFollowUps(now, replay ? [{ ask: 'corpus', tree: 'head', test: replay.run.test, ...replay }] : []);
    });
}

/** What a check finds in its other builds. Without a base, it cannot tell which tests need them. */
const inOtherBuilds: Stage = (known, moment) => {
  const tests = known.evidence.head.runs.filter(
    ({ tool, outcome }) => tool === SCREENER && outcome === 'passed',
  );
  const built = buildOf(known, plainly('head'));
  const asks = built?.hasOwnCompiler
    ? []
    : built?.isUnoptimised
      ? (['sanitized'] as const)
      : (['sanitized', 'unoptimised'] as const);
  return toAnswer(
    known,
    moment,
    asks.flatMap((ask) => tests.map(({ test }) => ({ ask, tree: 'head' as const, test }))),
  );
};

function stopIn({ evidence }: Known, wanted: string): (Stop & { isUnoptimised: boolean }) | undefined {
  const { sources } = judged(evidence).commits;
  const all = [...evidence.followUps, ...evidence.head.runs.map((run) => ({ ask: 'run', run }))];
  return all.flatMap(({ ask, run }) => {
    const stops = run ? stopsIn(run, wanted, sources) : [];
    // A leak is memcheck's to show.
    return stops.flatMap((stop) =>
      ask === 'sanitized' && isResource(stop.kind) ? [] : { ...stop, isUnoptimised: ask === 'unoptimised' },
    );
  })[0];
}

const DAY_SECONDS = 86_400;

async function withInput(
  project: OpenProject,
  wanted: string,
  recipe: string,
  isWanted: (test: string) => boolean,
): Promise<number> {
  const [, file, line] = /^(.+):(\d+)$/.exec(wanted) ?? [];
  if (!file)
    throw new GateError('`--input` needs a FILE:LINE to stop at. Copy the whole command from the report.');
  const { machine, trees, runner } = project;
  const build: Stage = (known, moment) =>
    toBuild(known, moment, nativePlace(known, 'head'), { purpose: 'debug' });
  const known = await gather(knownAtStart(project), [buildHead, build], runner);
  endProgress();
  const place = nativePlace(known, 'head');
  const test = buildOf(known, place)?.tests.find(({ name }) => isWanted(name))?.name;
  if (!test)
    throw new GateError('The working tree has no such test. `grindgate list` prints those that it has.');
  const prepared = prepareRun(
    { ...place, test, timeout: DAY_SECONDS },
    { ...machine, mustStop: () => false, progress: () => undefined },
    trees,
  );
  await debugInput(prepared, await codeOf(prepared, trees), recipe, { file, line: Number(line) });
  return 0;
}

export function debugCommand(
  wanted: string,
  { test: testName, input }: { test?: string; input?: string },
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
  const debuggable = NAMED_TOOLS.map(({ name }) => name).filter((name) => driverOf(name).debug !== undefined);
  const tools = given.tools.filter((name) => debuggable.includes(name));
  const settings = { ...given, tools: tools.length > 0 ? tools : debuggable.slice(0, 1) };

  const isWanted = (name: string): boolean =>
    testName === undefined || name === testName || (testName.includes(MASK) && matchesName(name, testName));
  return withProject(settings, { request: { kind: 'local' }, progress }, async (project) => {
    if (input !== undefined) return withInput(project, wanted, input, isWanted);
    const { machine, trees, runner } = project;
    const stages = [buildHead, headRuns(EVERY_TOOL, isWanted), overCorpus(testName), readStacks];
    let known = await gather(knownAtStart(project), stages, runner);
    for (const further of [inOtherBuilds, underEveryFault])
      if (!stopIn(known, wanted)) known = await gather(known, [further, readStacks], runner);
    const stop = stopIn(known, wanted);
    endProgress();
    if (!stop && JSON.stringify(flags).includes(MASK))
      throw new GateError(
        `No test shows the finding ${wanted}. The report printed ${MASK} in place of a value that looked like a secret. Put the value back, and run this again.`,
      );
    if (!stop)
      throw new GateError(
        `No test shows the finding ${wanted} in the working tree. Check out the commit that has it, or run \`grindgate check\` for today's findings. A FILE:LINE must be a line of the finding's stack.`,
      );
    const variant = stop.isUnoptimised ? UNOPTIMISED_VARIANT : variantOf(stop.run.tool);
    const asked = { tree: 'head', variant, test: stop.run.test } as const;
    return attachDebugger(prepareRun(asked, { ...machine, mustStop: () => false }, trees), stop);
  });
}

import { readSettings } from '../config/settings.js';
import { Sources } from '../evidence/sources.js';
import { failureIdentity, failureKind } from '../identity/failures.js';
import { attachDebugger, type Stop } from '../measure/debugging/interactive.js';
import { framesOf, prepareTest } from '../measure/execution/prepared-test.js';
import { Measurer } from '../measure/measurer.js';
import { TOOL_OF } from '../measure/tools/list.js';
import { GateError } from '../model/errors.js';
import type { Frame, Run } from '../model/snapshot.js';
import { withSession } from '../steps/session.js';
import { findProgram } from '../system/files.js';
import { idOf } from '../verdict/findings.js';
import { progress } from './progress.js';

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
  const tools = given.tools.filter((tool) => ['memcheck', 'helgrind', 'drd', 'asan'].includes(tool));
  const settings = { ...given, tools: tools.length > 0 ? tools : ['memcheck' as const] };

  return withSession(settings, { request: { kind: 'local' } }, undefined, async (session) => {
    const measurer = new Measurer(session, session.revisions.head, progress);
    const snapshot = await measurer.snapshot(({ name }) => testName === undefined || name === testName);
    const sources = new Sources(
      session.revisions.changesBetween(undefined, [snapshot]),
      session.revisions.directory,
    );
    const [stop] = snapshot.runs.flatMap((run) => stopsIn(run, wanted, sources));
    const built = await measurer.build(TOOL_OF[stop?.run.tool ?? 'memcheck'].variant);
    const test = built.tests.find(({ name }) => name === stop?.run.test);
    progress('');
    if (!stop || !test)
      throw new GateError(
        `No test shows the finding ${wanted} in the working tree. Check out the commit that has it, or run \`grindgate check\` for today's findings.`,
      );
    return attachDebugger(prepareTest(session, built, test, framesOf(session, built)), stop);
  });
}

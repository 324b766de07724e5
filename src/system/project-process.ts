import { Stopped } from '../model/errors.js';
import type { Progress } from '../model/progress.js';
import type { Deadline } from './deadline.js';
import { supervise, type Command, type Exit, type Supervision } from './process.js';
import type { Workspace } from './workspace.js';

export interface ProcessSession {
  workspace: Workspace;
  deadline: Deadline;
  progress: Progress;
}

/**
 * Runs a build or a test. The progress shows it under this name, and the deadline ends it with `Stopped`. To one that
 * `endsAbruptly` the deadline is a timeout, since what it has written so far still counts.
 */
export async function runProjectProcess(
  { workspace, deadline, progress }: ProcessSession,
  name: string,
  command: Command,
  supervision: Omit<Supervision, 'pipes' | 'mustStop'>,
): Promise<Exit> {
  if (deadline.isOver()) throw new Stopped();
  const shown = { name };
  progress({ kind: 'started', process: shown });
  const exit = await supervise(command, {
    ...supervision,
    pipes: workspace.pipes,
    mustStop: () => deadline.isOver(),
  }).finally(() => progress({ kind: 'ended', process: shown }));
  if (!exit.stopped) return exit;
  if (supervision.endsAbruptly) return { ...exit, timedOut: true };
  throw new Stopped();
}

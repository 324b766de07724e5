import { Stopped } from '../model/errors.js';
import type { Progress } from '../model/progress.js';
import { supervise, type Command, type Exit, type Supervision } from './process.js';
import type { Workspace } from './workspace.js';

export interface ProcessSession {
  workspace: Workspace;
  /** Once this says so, the process is ended. It can also say whether it will in so many seconds. */
  mustStop: (ahead?: number) => boolean;
  progress: Progress;
}

/**
 * Runs a build or a test. The progress shows it under this name, and `mustStop` ends it with `Stopped`. To one that
 * `endsAbruptly` or had its `lastWords`, that is a timeout, since what it has written so far still counts.
 */
export async function runProjectProcess(
  { workspace, mustStop, progress }: ProcessSession,
  name: string,
  command: Command,
  supervision: Omit<Supervision, 'pipes' | 'mustStop'>,
): Promise<Exit> {
  if (mustStop()) throw new Stopped();
  const shown = { name };
  progress({ kind: 'started', process: shown });
  const exit = await supervise(command, {
    ...supervision,
    pipes: workspace.pipes,
    mustStop,
  }).finally(() => progress({ kind: 'ended', process: shown }));
  if (!exit.stopped) return exit;
  if (supervision.endsAbruptly === true || (supervision.lastWords && exit.timedOut))
    return { ...exit, timedOut: true };
  throw new Stopped(name);
}

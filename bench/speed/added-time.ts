// How much one feature adds to a check with nothing cached.
import { rmSync } from 'node:fs';
import { cli, type Project } from '../../__tests__/support/project.js';
import { figure, median, timed, type Row } from './timing.js';

interface Comparison {
  without: string[];
  with: string[];
  status?: number;
  /** It throws if a check did not do what is to be timed. */
  verify?: (stdout: string, hasFeature: boolean) => void;
}

export async function addedTime(name: string, repo: Project, rounds: number, how: Comparison): Promise<Row> {
  const seconds: Record<'without' | 'with', number[]> = { without: [], with: [] };
  for (let round = 0; round < rounds; round++)
    for (const side of ['without', 'with'] as const) {
      rmSync(repo.env.XDG_CACHE_HOME, { recursive: true, force: true });
      const check = await timed(
        [process.execPath, cli(), 'check', ...how[side]],
        repo.dir,
        repo.env,
        how.status,
      );
      how.verify?.(check.stdout, side === 'with');
      seconds[side].push(check.seconds);
    }
  const without = median(seconds.without);
  return figure(name, (median(seconds.with) / without - 1) * 100, '%', `(${without.toFixed(1)} s without)`);
}

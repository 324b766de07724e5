// How much the searches beyond the tests' own runs add to a check that passes.
import { rmSync } from 'node:fs';
import { cli, type Project } from '../../__tests__/support/project.js';
import { WORKLOADS } from './projects.js';
import { figure, median, timed, type Row } from './timing.js';

function changed(name: string, change?: (repo: Project) => void): Project {
  const workload = WORKLOADS.find((one) => one.name === name);
  const repo = workload.create().commit();
  (change ?? workload.changeAll)(repo);
  return repo;
}

const HARMLESS: Record<string, () => Project> = {
  ...Object.fromEntries(
    ['16 C binaries', '40 C binaries', 'Cargo workspace', 'libdatrie'].map((name) => [
      name,
      () => changed(name),
    ]),
  ),
  'cJSON, with a change to its parser': () =>
    changed('cJSON', (repo) =>
      repo.edit('cJSON.c', 'size_t skipped_bytes = 0;', 'volatile size_t skipped_bytes = 0;'),
    ),
};

export async function searches(rounds: number): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, create] of Object.entries(HARMLESS)) {
    const repo = create();
    const seconds: number[][] = [[], []];
    for (let round = 0; round < rounds; round++)
      for (const [at, flags] of [['--error-paths=none'], []].entries()) {
        rmSync(repo.env.XDG_CACHE_HOME, { recursive: true, force: true });
        seconds[at].push(
          (await timed([process.execPath, cli(), 'check', ...flags], repo.dir, repo.env)).seconds,
        );
      }
    const [without, withAll] = seconds.map(median);
    rows.push(
      figure(
        `${name}: added by the searches`,
        (withAll / without - 1) * 100,
        '%',
        `(${without.toFixed(1)} s without)`,
      ),
    );
  }
  return rows;
}

// How much the searches beyond the tests' own runs add to a check that passes.
import { type Project } from '../../__tests__/support/project.js';
import { addedTime } from './added-time.js';
import { WORKLOADS } from './projects.js';
import type { Row } from './timing.js';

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
  const how = { without: ['--error-paths=none'], with: [] };
  for (const [name, create] of Object.entries(HARMLESS))
    rows.push(await addedTime(`${name}: added by the searches`, create(), rounds, how));
  return rows;
}

// How much the search for a fix adds to a check that finds one leak.
import { example, type Project } from '../../__tests__/support/project.js';
import { addedTime } from './added-time.js';
import { WORKLOADS } from './projects.js';
import type { Row } from './timing.js';

const workload = (name: string): Project =>
  WORKLOADS.find((one) => one.name === name)
    .create()
    .commit();

const LEAKING: Record<string, () => Project> = {
  'the demo': () => example('list').patch(),
  '16 C binaries, one of which leaks': () =>
    workload('16 C binaries').edit('src/part_3.c', '    free(cell);\n', ''),
  'cJSON, with a leak in its destructor': () =>
    workload('cJSON').edit('cJSON.c', /^ {12}global_hooks.deallocate\(item->string\);\n/m, ''),
  'Cargo workspace': () =>
    workload('Cargo workspace').edit(
      'part1/src/lib.rs',
      '-> usize {\n',
      '$&    let cell = Box::into_raw(Box::new(count));\n    let count = unsafe { *cell };\n',
    ),
};

export async function fixes(rounds: number): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, create] of Object.entries(LEAKING)) {
    const verify = (stdout: string, hasFixes: boolean): void => {
      if (stdout.includes('Proven fix') !== hasFixes) throw new Error(`${name} got no fix`);
    };
    const how = { without: ['--no-fixes'], with: ['--fixes'], status: 1, verify };
    rows.push(await addedTime(`${name}: added by the fix`, create(), rounds, how));
  }
  return rows;
}

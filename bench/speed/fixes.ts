// How much the search for a fix adds to a check that finds one leak.
import { rmSync } from 'node:fs';
import { cli, example, type Project } from '../../__tests__/support/project.js';
import { WORKLOADS } from './projects.js';
import { figure, median, timed, type Row } from './timing.js';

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
    const repo = create();
    const seconds = { '--no-fixes': [], '--fixes': [] };
    for (let round = 0; round < rounds; round++)
      for (const [flag, samples] of Object.entries(seconds)) {
        rmSync(repo.env.XDG_CACHE_HOME, { recursive: true, force: true });
        const check = await timed([process.execPath, cli(), 'check', flag], repo.dir, repo.env, 1);
        if (check.stdout.includes('Proven fix') !== (flag === '--fixes'))
          throw new Error(`${name} got no fix`);
        samples.push(check.seconds);
      }
    const [without, withFixes] = Object.values(seconds).map(median);
    rows.push(
      figure(
        `${name}: added by the fix`,
        (withFixes / without - 1) * 100,
        '%',
        `(${without.toFixed(1)} s without)`,
      ),
    );
  }
  return rows;
}

import { cpSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { cli } from '../../__tests__/support/project.js';
import type { Workload } from './projects.js';
import { figure, median, timed, type Row } from './timing.js';

const OWN_CPU =
  'data:text/javascript,process.on("exit",()=>{const{user,system}=process.cpuUsage();console.error("own cpu",(user+system)/1e6)})';

export async function wholeRuns(workload: Workload, rounds: number): Promise<Row[]> {
  const repo = workload.create().commit();
  const cache = repo.env.XDG_CACHE_HOME;
  const script = () =>
    timed(
      [
        'bash',
        join(import.meta.dirname, 'by-hand.sh'),
        String(availableParallelism()),
        workload.build,
        workload.list,
      ],
      repo.dir,
      repo.env,
    );
  const check = () => timed([process.execPath, '--import', OWN_CPU, cli(), 'check'], repo.dir, repo.env);
  const checkWith = (stored: boolean) => {
    rmSync(cache, { recursive: true, force: true });
    if (stored) cpSync(`${cache}-main`, cache, { recursive: true });
    // A hosted runner gets the results from its cache, and not the compiled libraries.
    rmSync(repo.libraries, { recursive: true, force: true });
    return check();
  };
  // As a push to the default branch would. It also warms the disk's cache for everyone.
  await check();
  cpSync(cache, `${cache}-main`, { recursive: true });
  workload.changeAll(repo.branch('all'));
  repo.commit();
  if (workload.changeTwo) {
    repo.git('checkout', '-q', '-b', 'two', 'main');
    workload.changeTwo(repo);
    repo.commit();
  }

  const samples = { script: [], cold: [], cached: [], two: [], own: [] };
  for (let round = 0; round < rounds; round++) {
    repo.git('checkout', '-q', 'all');
    samples.script.push((await script()).seconds);
    const cold = await checkWith(false);
    const results = cold.stderr.match(/ base callgrind .*/g);
    // A real project has a few tests that link hardly anything.
    if (results.filter((line) => line.endsWith('reused')).length > results.length / 20)
      throw new Error(`The change to ${workload.name} left many binaries as they were`);
    samples.cold.push(cold.seconds);
    samples.own.push(Number(/own cpu (\S+)/.exec(cold.stderr)[1]));
    if (!workload.changeTwo) continue;
    samples.cached.push((await checkWith(true)).seconds);
    repo.git('checkout', '-q', 'two');
    samples.two.push((await checkWith(true)).seconds);
  }
  const parallel = median(samples.script);
  const ratio = (name: string, seconds: number[]): Row[] =>
    seconds.length > 0
      ? [
          figure(
            `${workload.name}: ${name}`,
            median(seconds) / parallel,
            '×',
            `(${median(seconds).toFixed(1)} s)`,
          ),
        ]
      : [];
  const time = (name: string, seconds: number): Row => ({
    case: `${workload.name}: ${name}`,
    measured: `${seconds.toFixed(1)} s`,
  });
  return [
    time('the script, with xargs -P', parallel),
    ...ratio('cold, all changed', samples.cold),
    ...ratio('base cached, all changed', samples.cached),
    ...ratio('base cached, 2 changed', samples.two),
    time("grindgate's own CPU time, cold", median(samples.own)),
  ];
}

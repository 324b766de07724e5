import { cpSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { cli } from '../../__tests__/support/project.js';
import type { Workload } from './projects.js';
import { atMost, median, timed, type Row } from './timing.js';

const OWN_CPU =
  'data:text/javascript,process.on("exit",()=>{const{user,system}=process.cpuUsage();console.error("own cpu",(user+system)/1e6)})';

export async function wholeRuns(workload: Workload, rounds: number): Promise<Row[]> {
  const repo = workload.create().commit();
  const cache = repo.env.XDG_CACHE_HOME;
  const script = (parallel: number) =>
    timed(
      ['bash', join(import.meta.dirname, 'by-hand.sh'), String(parallel), workload.build, workload.list],
      repo.dir,
      repo.env,
    );
  const check = () => timed([process.execPath, '--import', OWN_CPU, cli(), 'check'], repo.dir, repo.env);
  const checkWith = (stored: boolean) => {
    rmSync(cache, { recursive: true, force: true });
    if (stored) cpSync(`${cache}-main`, cache, { recursive: true });
    return check();
  };
  // As a push to the default branch would. It also warms the disk's cache for everyone.
  await check();
  cpSync(cache, `${cache}-main`, { recursive: true });
  workload.changeAll(repo.branch('all'));
  repo.commit();
  const serial = await script(1);
  if (workload.changeTwo) {
    repo.git('checkout', '-q', '-b', 'two', 'main');
    workload.changeTwo(repo);
    repo.commit();
  }

  const samples = { script: [], cold: [], cached: [], two: [], own: [] };
  for (let round = 0; round < rounds; round++) {
    repo.git('checkout', '-q', 'all');
    samples.script.push((await script(availableParallelism())).seconds);
    const cold = await checkWith(false);
    if (/reused/.test(cold.stderr))
      throw new Error(`The change to ${workload.name} left some binary as it was`);
    samples.cold.push(cold.seconds);
    samples.own.push((100 * Number(/own cpu (\S+)/.exec(cold.stderr)[1])) / cold.cpu);
    samples.cached.push((await checkWith(true)).seconds);
    if (!workload.changeTwo) continue;
    repo.git('checkout', '-q', 'two');
    samples.two.push((await checkWith(true)).seconds);
  }
  const parallel = median(samples.script);
  const ratio = (name: string, seconds: number[], target: number): Row[] =>
    seconds.length > 0
      ? [
          atMost(
            `${workload.name}: ${name}`,
            median(seconds) / parallel,
            target,
            '×',
            `(${median(seconds).toFixed(1)} s)`,
          ),
        ]
      : [];
  return [
    {
      case: `${workload.name}: the script, and with xargs -P`,
      measured: `${serial.seconds.toFixed(1)} s, ${parallel.toFixed(1)} s (${serial.stdout.trim()} binaries)`,
      target: '',
      met: '',
    },
    ...ratio('cold, all changed', samples.cold, 1.05),
    ...ratio('base cached, all changed', samples.cached, 0.55),
    ...ratio('base cached, 2 changed', samples.two, 0.15),
    atMost(`${workload.name}: own CPU time`, median(samples.own), 3, '%'),
  ];
}

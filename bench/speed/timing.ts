import { run, type Env } from '../../__tests__/support/project.js';

export interface Row {
  case: string;
  measured: string;
}

/** Wall and CPU seconds, children included, and the largest resident size. */
export async function timed(argv: string[], cwd = '.', env?: Env, status = 0) {
  const started = performance.now();
  const { code, stdout, stderr } = await run(['/usr/bin/time', '-f', '%U %S %M', ...argv], cwd, env);
  const seconds = (performance.now() - started) / 1000;
  if (code !== status)
    throw new Error(`${argv.join(' ')} failed:\n${stdout.slice(-2000)}${stderr.slice(-2000)}`);
  const [user, system, kilobytes] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return { seconds, cpu: user + system, megabytes: kilobytes / 1024, stdout, stderr };
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export function figure(name: string, value: number, unit: string, detail = ''): Row {
  return { case: name, measured: `${value.toFixed(value < 20 ? 2 : 0)}${unit} ${detail}`.trim() };
}

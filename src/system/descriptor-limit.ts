import { readIfPresent } from './files.js';
import { runProgram } from './process.js';

/** Valgrind keeps its own files just below the limit. At a container's billion, it cannot start. */
const MOST_DESCRIPTORS = 65_536;

/** Lowers the limit of a process, which all that it starts inherits. */
export async function capDescriptors(pid = process.pid, most = MOST_DESCRIPTORS): Promise<void> {
  const soft = /^Max open files +(\S+)/m.exec(readIfPresent(`/proc/${pid}/limits`) ?? '')?.[1] ?? '0';
  if (!(Number(soft) <= most)) await runProgram(['prlimit', `--pid=${pid}`, `--nofile=${most}:`]);
}

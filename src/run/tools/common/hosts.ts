// A library may be tested from Python or another interpreter, its host. A first run shows which program that is.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Run } from '../../../model/snapshot.js';
import { isFile } from '../../../system/files.js';
import type { Environment } from '../../../system/process.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import type { XmlProcess } from './valgrind-xml.js';

/** A host that takes longer than this under memcheck, as one with a JIT may, is given up. */
const [LEAST_SECONDS, MOST_SLOWDOWN] = [120, 100];

const hostsOf = ({ session, test }: PreparedTest): string[] => session.hosts.get(test.name) ?? [];

export function hostVariables(prepared: PreparedTest): Environment {
  const hosts = hostsOf(prepared);
  // Python's own allocator keeps freed objects readable, and their pointers would hide a leak.
  return hosts.length > 0 ? { GRINDGATE_HOSTS: `${hosts.join('\n')}\n`, PYTHONMALLOC: 'malloc' } : {};
}

export function isHost({ argv: [program = ''] }: XmlProcess, prepared: PreparedTest): boolean {
  const [hosts, path] = [hostsOf(prepared), resolve(prepared.test.cwd, program)];
  return hosts.length > 0 && isFile(path) && hosts.includes(realpathSync(path));
}

/** Runs the test again if it turns out to have hosts. If it then goes wrong, the first run stands, with its gap. */
export async function withHosts(
  prepared: PreparedTest,
  attempt: (prepared: PreparedTest) => Promise<Run>,
): Promise<Run> {
  const { session, test } = prepared;
  const { hosts = [], ...first } = await attempt(prepared);
  if (
    hosts.length === 0 ||
    first.outcome !== 'passed' ||
    session.hosts.has(test.name) ||
    session.valgrind.wrapped
  )
    return first;
  session.hosts.set(test.name, hosts);
  const timeout = Math.min(
    test.timeout ?? session.settings.timeout,
    Math.max(LEAST_SECONDS, first.seconds * MOST_SLOWDOWN),
  );
  const second = await attempt({ ...prepared, test: { ...test, timeout } });
  if (second.outcome === 'passed' && !second.unchecked) return { ...second, hosts: undefined };
  session.hosts.set(test.name, []);
  return first;
}

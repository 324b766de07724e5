// A library may be tested from Python or another interpreter, its host. A first run shows which program that is.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { isFile } from '../../../system/files.js';
import type { Environment } from '../../../system/process.js';
import { VARIABLE } from '../../../system/protocol.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import type { XmlProcess } from './valgrind-xml.js';

export function hostVariables({ way: { hosts = [] } }: PreparedTest): Environment {
  // Python's own allocator keeps freed objects readable, and their pointers would hide a leak.
  return hosts.length > 0 ? { [VARIABLE.hosts]: `${hosts.join('\n')}\n`, PYTHONMALLOC: 'malloc' } : {};
}

export function isHost(
  { argv: [program = ''] }: XmlProcess,
  { way: { hosts = [] }, test }: PreparedTest,
): boolean {
  const path = resolve(test.cwd, program);
  return hosts.length > 0 && isFile(path) && hosts.includes(realpathSync(path));
}

// Builds runtime/ledger/, which is a Valgrind tool, from the headers and libraries that come with Valgrind.
import { copyFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { getOrCreate } from '../../../model/collections.js';
import { GateError } from '../../../model/errors.js';
import { packagedFile, readIfPresent } from '../../../system/files.js';
import { asOneUnit, machineCompiler } from '../../../system/preloads.js';
import type { Workspace } from '../../../system/workspace.js';
import type { Machine } from '../../machine.js';
import { findToolKit, type ToolKit } from './tool-kit.js';

export const LEDGER = 'ledger';
/** Where Valgrind's own tools are linked to, on both processors. */
const LOAD_ADDRESS = '0x58000000';

export function compilerFlags({ processor, headers }: Pick<ToolKit, 'processor' | 'headers'>): string[] {
  const defined = [
    `VGA_${processor}`,
    'VGO_linux',
    `VGP_${processor}_linux`,
    `VGPV_${processor}_linux_vanilla`,
  ];
  if (readIfPresent(join(headers, 'pub_tool_tooliface.h'))?.includes('orig_align'))
    defined.push('HAS_ORIGINAL_ALIGNMENT');
  return [
    ...['-O2', '-fno-stack-protector', '-fno-builtin', '-fno-strict-aliasing', '-fno-pie', '-fno-lto'],
    ...['-U_FORTIFY_SOURCE', '-isystem', headers, ...defined.map((name) => `-D${name}=1`)],
  ];
}

async function build(machine: Machine): Promise<string> {
  const { workspace } = machine;
  const kit = await findToolKit(machine);
  if (typeof kit === 'string') throw new GateError(kit);
  const platform = `${kit.processor}-linux`;
  const [core = '', ...archives] = ['coregrind', 'vex', 'gcc-sup'].map((name) =>
    join(kit.libraries, `lib${name}-${platform}.a`),
  );
  const folder = workspace.folder('io/ledger');
  await workspace.preloads.compile(join(folder, `${LEDGER}-${platform}`), [
    machineCompiler(),
    '-w',
    ...compilerFlags(kit),
    // A tool that is kept for later checks must not outlive an upgrade of Valgrind.
    `-DCORE=${statSync(core).size}.${statSync(core).mtimeMs}`,
    ...asOneUnit(globSync('ledger/*.c', { cwd: packagedFile('runtime'), absolute: true }).sort()),
    ...['-s', '-static', '-no-pie', '-nodefaultlibs', '-nostartfiles', '-u', '_start'],
    `-Wl,-Ttext-segment=${LOAD_ADDRESS}`,
    ...['-Wl,--start-group', core, ...archives, '-lgcc', '-Wl,--end-group'],
  ]);
  // With memcheck's own stand-ins for `malloc` and the string functions, both tools see the same stacks.
  for (const [from, to] of [
    ['core', 'core'],
    ['memcheck', LEDGER],
  ] as const)
    copyFileSync(
      join(kit.preloads, `vgpreload_${from}-${platform}.so`),
      join(folder, `vgpreload_${to}-${platform}.so`),
    );
  return folder;
}

const built = new WeakMap<Workspace, Promise<string>>();

/** The folder in which Valgrind finds the tool. */
export function ledgerFolder(machine: Machine): Promise<string> {
  return getOrCreate(built, machine.workspace, () => build(machine));
}

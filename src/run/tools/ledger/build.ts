// Builds runtime/ledger/, which is a Valgrind tool, from the headers and libraries that come with Valgrind.
import { copyFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { getOrCreate, unique } from '../../../model/collections.js';
import { GateError } from '../../../model/errors.js';
import { findProgram, isFile, packagedFile, readIfPresent } from '../../../system/files.js';
import { asOneUnit, machineCompiler } from '../../../system/preloads.js';
import type { Workspace } from '../../../system/workspace.js';
import type { Machine } from '../../machine.js';

export const LEDGER = 'ledger';
const PROCESSORS: Partial<Record<string, string>> = { x64: 'amd64', arm64: 'arm64' };
/** Where Valgrind's own tools are linked to, on both processors. */
const LOAD_ADDRESS = '0x58000000';

export interface ToolKit {
  processor: string;
  headers: string;
  libraries: string;
  preloads: string;
}

function kitUnder(prefix: string, processor: string): ToolKit | undefined {
  const folderOf = (name: string): string | undefined => {
    const patterns = ['lib*/valgrind/', 'lib/*-linux-gnu/valgrind/'].map((folder) => folder + name);
    const [path] = globSync(patterns, { cwd: prefix, absolute: true, deep: 4 });
    return path && dirname(path);
  };
  const headers = join(prefix, 'include/valgrind');
  if (!isFile(join(headers, 'pub_tool_tooliface.h'))) return undefined;
  const [libraries, preloads] = [
    folderOf(`libcoregrind-${processor}-linux.a`),
    folderOf(`vgpreload_memcheck-${processor}-linux.so`),
  ];
  return libraries && preloads ? { processor, headers, libraries, preloads } : undefined;
}

/** Those of the Valgrind in use, or else of any that is installed: the tool runs under any version's launcher. Otherwise it says why there are none. */
export function findToolKit(valgrind: string): ToolKit | string {
  const processor = PROCESSORS[process.arch];
  if (!processor) return `It needs an x86-64 or arm64 processor, and this one is ${process.arch}.`;
  const program = findProgram(valgrind);
  const prefixes = unique([...(program ? [dirname(dirname(realpathSync(program)))] : []), '/usr/local', '/usr']);
  for (const prefix of prefixes) {
    const kit = kitUnder(prefix, processor);
    if (kit) return kit;
  }
  return (
    "It needs Valgrind's files for building tools. Debian and Ubuntu have them in `valgrind`, and Fedora in `valgrind-tools-devel`."
  );
}

export function compilerFlags({ processor, headers }: Pick<ToolKit, 'processor' | 'headers'>): string[] {
  const defined = [`VGA_${processor}`, 'VGO_linux', `VGP_${processor}_linux`, `VGPV_${processor}_linux_vanilla`];
  if (readIfPresent(join(headers, 'pub_tool_tooliface.h'))?.includes('orig_align'))
    defined.push('HAS_ORIGINAL_ALIGNMENT');
  return [
    ...['-O2', '-fno-stack-protector', '-fno-builtin', '-fno-strict-aliasing', '-fno-pie', '-fno-lto'],
    ...['-U_FORTIFY_SOURCE', '-isystem', headers, ...defined.map((name) => `-D${name}=1`)],
  ];
}

async function build(workspace: Workspace, kit: ToolKit | string): Promise<string> {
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
    copyFileSync(join(kit.preloads, `vgpreload_${from}-${platform}.so`), join(folder, `vgpreload_${to}-${platform}.so`));
  return folder;
}

const built = new WeakMap<Workspace, Promise<string>>();

/** The folder in which Valgrind finds the tool. */
export function ledgerFolder({ workspace, valgrind }: Machine): Promise<string> {
  return getOrCreate(built, workspace, () => build(workspace, findToolKit(valgrind.program)));
}

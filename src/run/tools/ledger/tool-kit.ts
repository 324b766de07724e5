// Finds the headers and libraries that come with Valgrind, from which a tool of one's own is built.
import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { getOrCreate, unique } from '../../../model/collections.js';
import { isFile } from '../../../system/files.js';
import { runProgram } from '../../../system/process.js';
import type { Workspace } from '../../../system/workspace.js';
import type { Machine } from '../../machine.js';

const PROCESSORS: Partial<Record<string, string>> = { x64: 'amd64', arm64: 'arm64' };
const FOLDERS = ['lib*/valgrind', 'lib/*-linux-gnu/valgrind'];

/** It is given Valgrind's name, the folder to fill, and the processor. */
const COPY_KIT = `prefix=$(dirname "$(dirname "$(readlink -f "$(command -v "$1")")")")
mkdir -p "$2/include" "$2/lib/valgrind" && cp -R "$prefix/include/valgrind" "$2/include/" || exit
for folder in ${FOLDERS.map((folder) => `"$prefix"/${folder}`).join(' ')}; do
  cp "$folder"/lib*-"$3"-linux.a "$folder"/vgpreload_*-"$3"-linux.so "$2/lib/valgrind/"
done
chmod -R a+rwX "$2"/*`;

export interface ToolKit {
  processor: string;
  headers: string;
  libraries: string;
  preloads: string;
}

function kitUnder(prefix: string, processor: string): ToolKit | undefined {
  const headers = join(prefix, 'include/valgrind');
  if (!isFile(join(headers, 'pub_tool_tooliface.h'))) return undefined;
  const [libraries, preloads] = [
    `libcoregrind-${processor}-linux.a`,
    `vgpreload_memcheck-${processor}-linux.so`,
  ].map((name) => {
    const patterns = FOLDERS.map((folder) => `${folder}/${name}`);
    const [path] = globSync(patterns, { cwd: prefix, absolute: true, deep: 4 });
    return path && dirname(path);
  });
  return libraries && preloads ? { processor, headers, libraries, preloads } : undefined;
}

/** Behind a `runner`, Valgrind may be installed only on its other side. */
async function prefixOf({ valgrind, workspace, env }: Machine, processor: string): Promise<string> {
  if (!valgrind.wrapped) return dirname(dirname(realpathSync(valgrind.program)));
  const folder = workspace.folder('io/tool-kit');
  const argv = ['-c', COPY_KIT, 'sh', valgrind.program, folder, processor];
  const command = valgrind.command({ argv, cwd: workspace.tree, env }, folder, 'sh');
  await runProgram(command.argv, { cwd: command.cwd, env: command.env });
  return folder;
}

async function search(machine: Machine): Promise<ToolKit | string> {
  const processor = PROCESSORS[process.arch];
  if (!processor) return `It needs an x86-64 or arm64 processor, and this one is ${process.arch}.`;
  // The tool runs under any version's launcher, so another Valgrind's files will do.
  for (const prefix of unique([await prefixOf(machine, processor), '/usr/local', '/usr'])) {
    const kit = kitUnder(prefix, processor);
    if (kit) return kit;
  }
  return "It needs Valgrind's files for building tools. Debian and Ubuntu have them in `valgrind`, and Fedora in `valgrind-tools-devel`.";
}

const found = new WeakMap<Workspace, Promise<ToolKit | string>>();

/** Without them, it says why. */
export function findToolKit(machine: Machine): Promise<ToolKit | string> {
  return getOrCreate(found, machine.workspace, () => search(machine));
}

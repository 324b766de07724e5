// All that is installed on the machine. It stands in for the files of a build or a test that could not be traced.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { byText, unique } from '../model/collections.js';
import { digest } from '../model/digest.js';
import { isExecutable, isForbidden, namesIn, readStart, searchPath } from '../system/files.js';
import type { Environment } from '../system/process.js';
import { fileState, PACKAGE_LISTS } from './machine.js';

const SEARCH_VARIABLES = ['CPATH', 'C_INCLUDE_PATH', 'CPLUS_INCLUDE_PATH', 'PKG_CONFIG_PATH'];
/** A package manager gives these files the same times on every machine. */
const PACKAGED = /^(\/usr)?\/s?bin\//;
/** A runner has gigabytes of programs. A compiled one begins with its build id and the sizes of its parts. */
const COMPARED_BYTES = 256 * 1024;

/** A build may turn a feature on when it finds a header or a package that was not there before. */
function installedNames(env: Environment): string[] {
  const withArchitectures = (folder: string): string[] => [
    folder,
    ...namesIn(folder).flatMap((name) => (name.includes('-linux-') ? join(folder, name) : [])),
  ];
  const folders = ['/usr', '/usr/local'].flatMap((prefix) => [
    ...withArchitectures(`${prefix}/include`),
    ...['lib', 'lib64', 'share']
      .flatMap((name) => withArchitectures(`${prefix}/${name}`))
      .map((folder) => `${folder}/pkgconfig`),
  ]);
  const added = SEARCH_VARIABLES.flatMap((name) => searchPath(env[name] ?? '')).filter((folder) =>
    folder.startsWith('/'),
  );
  return unique([...folders, ...added])
    .flatMap((folder) => namesIn(folder).map((name) => `${folder}/${name}`))
    .sort(byText);
}

function programState(path: string): unknown {
  const { size, mtimeMs } = statSync(path);
  if (PACKAGED.test(path) || isForbidden(path)) return [size, mtimeMs];
  return [size, digest(readStart(path, Math.min(size, COMPARED_BYTES)).toString('base64'))];
}

/** By name, the first program on PATH. The folders may be called something else in the next job. */
function programsOn(path = ''): [string, unknown][] {
  const programs = new Map<string, unknown>();
  for (const folder of searchPath(path).filter((item) => item.startsWith('/')))
    for (const name of namesIn(folder))
      if (!programs.has(name) && isExecutable(join(folder, name)))
        programs.set(name, programState(join(folder, name)));
  return [...programs].sort(([a], [b]) => byText(a, b));
}

export function installedState(env: Environment): string {
  return digest([PACKAGE_LISTS.map(fileState), installedNames(env), programsOn(env.PATH)]);
}

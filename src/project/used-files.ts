// Reads the notes of runtime/compile.sh: which of the machine's headers and libraries the builds used.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../model/collections.js';
import { isElf } from '../system/elf.js';
import { isFile, isInside, searchPath } from '../system/files.js';
import { runProgram, type Environment } from '../system/process.js';
import type { Workspace } from '../system/workspace.js';

/** What a compiler links without being told. */
const IMPLIED = ['libc.so', 'libgcc.a', 'libgcc_s.so', 'libstdc++.so'];
/** The linker looks here too, which the compiler does not say. */
const LINKER_FOLDERS = ['/usr/local/lib', '/usr/local/lib64'];
const MAX_SCRIPT_BYTES = 4096;

export function usedFilesFolder(workspace: Workspace): string {
  return workspace.folder('used');
}

/** gcc writes make rules, with escapes. clang writes a path on each line. */
function headersIn(notes: string): string[] {
  const words = notes.match(/(?:\\.|[^\s\\])+/g) ?? [];
  return [
    ...words.map((word) => word.replace(/\\(.)/g, '$1').replaceAll('$$', '$').replace(/:$/, '')),
    ...notes.split('\n').filter((line) => line.includes(' ') && line.startsWith('/') && isFile(line)),
  ];
}

async function compilerFolders(compiler: string, env: Environment): Promise<string[]> {
  const { stdout } = await runProgram([compiler, '-print-search-dirs'], { env: { ...env, LC_ALL: 'C' } });
  // It lists one folder under several names, and each would be read.
  return searchPath(/^libraries: =?(.*)/m.exec(stdout)?.[1] ?? '').map((folder) =>
    existsSync(folder) ? realpathSync(folder) : folder,
  );
}

/** Every place where the linker may have looked for these words, since a file that appears there would be used. */
function candidates(words: string[], folders: string[]): string[] {
  const names = words.flatMap((word) => {
    if (word.startsWith('-l:')) return word.slice(3);
    return word.startsWith('-l') ? [`lib${word.slice(2)}.so`, `lib${word.slice(2)}.a`] : [];
  });
  return [
    ...words.filter((word) => word.startsWith('/') && isFile(word)),
    ...names.flatMap((name) => folders.map((folder) => `${folder}/${name}`)),
  ];
}

/** A `.so` may be a text that names the real libraries. */
function wordsOfLinkerScript(path: string): string[] {
  if (!isFile(path) || statSync(path).size > MAX_SCRIPT_BYTES || isElf(path)) return [];
  return (readFileSync(path, 'utf8').match(/(?<=[\s(])(-l|\/|lib)[\w/.+-]+/g) ?? []).map((word) =>
    word.startsWith('lib') ? `-l:${word}` : word,
  );
}

async function librariesIn(
  links: string[],
  env: Environment,
  isOutside: (path: string) => boolean,
): Promise<string[]> {
  const compilers = unique(links.map((link) => link.slice(0, link.indexOf('\n'))));
  const words = unique(
    links
      .join('')
      // Rust's own libraries go with its version.
      .replace(/^(-o\n.*|.*\.rlib)$/gm, '')
      .replace(/^-Wl,.*/gm, (line) => line.replaceAll(',', '\n'))
      .replace(/^(-[lL])\n/gm, '$1')
      .split('\n'),
  );
  const folders = unique([
    ...words.flatMap((word) => (word.startsWith('-L') ? word.slice(2) : [])),
    ...(await Promise.all(compilers.map((compiler) => compilerFolders(compiler, env)))).flat(),
    ...LINKER_FOLDERS,
  ]).filter(isOutside);
  const named = candidates([...words, ...IMPLIED.map((name) => `-l:${name}`)], folders).filter(isOutside);
  const linked = unique([...named, ...candidates(named.flatMap(wordsOfLinkerScript), folders)]);
  // The programs that a script starts are not traced, so nothing else tells what their libraries load.
  const shared = linked.filter((path) => /\.so[.\d]*$/.test(path) && isElf(path));
  const { stdout } = await runProgram(['ldd', ...shared], { env });
  return [...linked, ...(stdout.match(/(?<==> )\/.*(?= \(0x)/g) ?? [])];
}

/** Absolute paths, not all of which exist. `complete` is false if a build may have used others. */
export async function filesUsedByBuilds(
  workspace: Workspace,
  env: Environment,
): Promise<{ paths: string[]; complete: boolean }> {
  const folder = usedFilesFolder(workspace);
  const names = readdirSync(folder);
  const read = (ending: string): string[] =>
    unique(
      names.filter((name) => name.endsWith(ending)).map((name) => readFileSync(join(folder, name), 'utf8')),
    );
  const isOutside = (path: string): boolean =>
    path.startsWith('/') && !isInside(path, workspace.root) && !/^\/(dev|proc)\//.test(path);
  const links = read('.link');
  const headers = headersIn(unique(read('.headers').flatMap((notes) => notes.split('\n'))).join('\n'));
  const libraries = links.length > 0 ? await librariesIn(links, env, isOutside) : [];
  return {
    paths: unique([...headers, ...libraries]).filter(isOutside),
    // Without a link, the build called its compiler by a path of its own.
    complete: links.length > 0 && !names.includes('unknown'),
  };
}

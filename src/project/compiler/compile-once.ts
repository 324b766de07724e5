// Has ccache keep compiled objects, from one tree to the next and from one check to the next.
import { mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Settings } from '../../config/read.js';
import { groupBy } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import { usesShortcut } from '../../model/instruments.js';
import type { RemoteCache } from '../../model/remote-cache.js';
import { isInFolder } from '../../model/roles.js';
import { digestFile } from '../../system/file-digest.js';
import { filesUnder, findProgram, isFile, isInside, namesIn } from '../../system/files.js';
import { cacheFolder } from '../../system/folders.js';
import type { Environment } from '../../system/process.js';
import type { Workspace } from '../../system/workspace.js';
import { pathsOf, realPath, type Trace } from '../trace/read.js';

export interface Ccache {
  program: string;
  folder: string;
  /** It may go by the headers that a source included last time, and skip the preprocessor. */
  isDirect: boolean;
}

export const keptObjects = (): string => join(cacheFolder(), 'objects');

/** What may be uploaded is kept apart, since one runner may serve several repositories. */
export function objectsOf(remote: RemoteCache | undefined): string {
  return join(keptObjects(), remote ? digest(remote.owner).slice(0, 12) : 'local');
}

interface Session {
  settings: Settings;
  workspace: Workspace;
  env: Environment;
  cache?: { remote: RemoteCache | undefined } | undefined;
}

/** Nothing if the shortcut is off, or ccache is not installed. */
export function ccacheFor({
  settings,
  workspace,
  env,
  cache,
}: Session): Omit<Ccache, 'isDirect'> | undefined {
  const program = usesShortcut(settings, 'compile-once') && findProgram('ccache', '/', env.PATH);
  if (!program) return undefined;
  try {
    const folder = settings.cache ? objectsOf(cache?.remote) : workspace.folder('objects');
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return { program, folder };
  } catch {
    return { program, folder: workspace.folder('objects') };
  }
}

/** The user's own configuration is left out: one that trusts a file's time would take the head's file for the base's. */
export function ccacheVariables({ folder, isDirect }: Ccache): Environment {
  return {
    CCACHE_DIR: folder,
    CCACHE_TEMPDIR: join(folder, 'tmp'),
    CCACHE_CONFIGPATH: '/dev/null',
    CCACHE_BASEDIR: '',
    CCACHE_MAXSIZE: '500M',
    // Every file of a fresh copy looks as if it were still being written.
    CCACHE_SLOPPINESS: 'include_file_ctime,include_file_mtime',
    // The trace must see it read each header, and secrets are searched for in what it stores.
    CCACHE_NOINODECACHE: '1',
    CCACHE_NOCOMPRESS: '1',
    ...(!isDirect && { CCACHE_NODIRECT: '1' }),
  };
}

const NEVER_INCLUDED = /\.(o|lo|la|d|Tpo|Pl?o|a|so|log|tmp|md)$/;
const SYSTEM_HEADERS = ['/usr/include', '/usr/local/include'];

/**
 * In its direct mode ccache misses a new file that is found ahead of one that a source included. So it is given this
 * digest of which files there are, and of the rules that make more.
 */
export function digestOfNames(tree: string, isBuildFile: (path: string) => boolean): string {
  const files = filesUnder(tree).filter((path) => !NEVER_INCLUDED.test(path));
  const rules = files.filter(
    (path) => isBuildFile(path) && isFile(path) && !/Cache|\.ninja/.test(basename(path)),
  );
  return digest([files, rules.map(digestFile), SYSTEM_HEADERS.map(namesIn)]);
}

/** That digest cannot cover what a command writes while it compiles. This tells whether such a file has a rival. */
export function mayHideHeader({ uses }: Trace, tree: string): boolean {
  const readers = new Set(
    uses.filter((use) => use.kind === 'began' && /ccache$/.test(use.path)).map((use) => use.process),
  );
  const hashed = uses.filter(({ process }) => readers.has(process));
  const byName = groupBy(pathsOf(hashed, 'read'), (path) => basename(path));
  return [...pathsOf(uses, 'wrote')].some(
    (path) =>
      isInside(path, tree) &&
      !NEVER_INCLUDED.test(path) &&
      !isInFolder(path.slice(tree.length), 'probes') &&
      byName.get(basename(path))?.some((other) => realPath(dirname(other)) !== realPath(dirname(path))),
  );
}

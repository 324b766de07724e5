// Learns from Valgrind's trace of system calls what a run depended on.
import { constants, lstatSync, readdirSync, readlinkSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { byText } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import type { Run } from '../../model/snapshot.js';
import { variablesRead } from '../../project/variables.js';
import { digestFile } from '../../system/file-digest.js';
import { isInside } from '../../system/files.js';
import { LOADER_CACHE, loaderEntries } from '../../system/loader-cache.js';
import type { Execution } from './execute.js';
import type { PreparedTest } from './prepared-test.js';

/** Calls that depend on nothing outside the process and its open files. Any call not listed forbids reuse. */
const CONTAINED =
  /^(brk|mmap2?|munmap|mremap|mprotect|madvise|p?readv?(64)?|p?writev?(64)?|close|l?lseek|(new)?fstat|fcntl|dup[23]?|pipe2?|ioctl|p?poll|futex|arch_prctl|prctl|set_tid_address|set_robust_list|rseq|prlimit64|getrlimit|rt_sig\w+|sigaltstack|exit(_group)?|get(p|t|u|g|eu|eg)id|getcwd|getrandom|sched_\w+|fsync|fdatasync|ftruncate|umask|getdents(64)?)$/;
const TIMING = /^(clock_\w+|gettimeofday|time|times|getrusage|nanosleep|clone3?|timer_\w+)$/;
const READS = /^(open(at)?|(new)?l?stat|newfstatat|statx|access|faccessat2?|readlink(at)?)$/;
const CHANGES = /^(unlink(at)?|mkdir(at)?|rmdir|rename(at2?)?|creat|f?chmod(at)?)$/;
const AMBIENT =
  /^\/(proc\/(self|\d+)\/|sys\/(fs\/cgroup|devices\/system\/cpu)|dev\/(null|zero|u?random|std\w+)$)/;
const WRITING = constants.O_WRONLY | constants.O_RDWR | constants.O_CREAT | constants.O_TRUNC;

function isFolderNow(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export interface Trace {
  /** Absolute. A folder that may have been listed ends in a slash. */
  paths: string[];
  /** The paths are all that the result can depend on, and the run changed nothing. */
  contained: boolean;
  /** It started no other program, and every path that it read is known. */
  complete: boolean;
}

/** A folder can be listed however it was opened, so `isFolder` is asked, and not the call's flags. */
export function readTrace(
  log: string,
  cwd: string,
  scratch: string,
  allowTiming: boolean,
  isFolder = isFolderNow,
): Trace {
  const paths = new Set<string>();
  let contained = log.includes('SYSCALL[') && !log.includes('clone(fork)');
  let complete = contained && !/sys_(execve|v?fork)/.test(log);
  for (const [, name = '', args = ''] of log.matchAll(
    /^SYSCALL\[\d+,\d+\]\( *\d+\) (?!\.\.\.|unimplemented|--\d+-- WARNING)(?:sys_)?(\w*) ?(.*)/gm,
  )) {
    if (CONTAINED.test(name) || (allowTiming && TIMING.test(name))) continue;
    const [, folder, written, flags] =
      /^\( (?:(-?\d+), )?0x[0-9a-f]+\((.*)\)(?:, ([^,() ]+))?[^()]* \)/.exec(args) ?? [];
    if (written === '' || written === '(null)') continue;
    const isPlain =
      written !== undefined &&
      !written.includes('\uFFFD') &&
      (written.startsWith('/') || !folder || /^(4294967196|-100|18446744073709551516)$/.test(folder));
    const path = resolve(cwd, written ?? '');
    // A rename has two paths.
    const isOurs = written
      ?.split(/\), (?:-?\d+, )?0x[0-9a-f]+\(/)
      .every((part) => part.startsWith('/') && isInside(resolve(part), scratch));
    if (isPlain && (isOurs ? READS.test(name) || CHANGES.test(name) : AMBIENT.test(path) && READS.test(name)))
      continue;
    if (!isPlain && READS.test(name)) complete = false;
    if (isPlain && READS.test(name)) paths.add(name.startsWith('open') && isFolder(path) ? `${path}/` : path);
    if (
      !isPlain ||
      !READS.test(name) ||
      (name.startsWith('open') && Number(flags) & WRITING) ||
      /^\/(proc|sys|dev)\//.test(path)
    )
      contained = false;
  }
  return { paths: [...paths].sort(byText), contained, complete };
}

/** `all` are the paths that it was read with. */
export function stateOf(path: string, all: string[]): unknown {
  try {
    if (path === LOADER_CACHE) return loaderEntries(all);
    const link = lstatSync(path, { throwIfNoEntry: false });
    if (!link) return null;
    const stats = link.isSymbolicLink() ? statSync(path) : link;
    const content = stats.isFile() ? digestFile(path) : path.endsWith('/') && readdirSync(path).sort(byText);
    return [link.isSymbolicLink() && readlinkSync(path), stats.mode, content];
  } catch (error) {
    return (error as NodeJS.ErrnoException).code;
  }
}

/** The state, now, of all that a run with these paths depends on. */
export function digestInputs(prepared: PreparedTest, paths: string[]): string {
  const { tree } = prepared.machine.workspace;
  const states = paths.map((path) => stateOf(path.startsWith('/') ? path : `${tree}/${path}`, paths));
  return digest([
    prepared.program?.digest,
    prepared.argv,
    prepared.command,
    variablesRead(prepared.machine, prepared.build.revision, prepared.env),
    prepared.test.expect,
    paths,
    states,
  ]);
}

export function inputsOf(prepared: PreparedTest, { log, logTruncated }: Execution): Run['inputs'] {
  const { tree, io } = prepared.machine.workspace;
  const trace = readTrace(log, prepared.test.cwd, io, prepared.framework?.timesCases ?? false);
  const paths = trace.paths.map((path) =>
    isInside(path, tree) ? `${relative(tree, path) || '.'}${path.endsWith('/') ? '/' : ''}` : path,
  );
  if (logTruncated) return { paths };
  return trace.contained
    ? { paths, digest: digestInputs(prepared, paths) }
    : { paths, complete: trace.complete };
}

/** Whether the run's system calls can be traced: only for a program of the project's, without a `runner`. */
export function isTraced({ machine, program }: PreparedTest): boolean {
  return program !== undefined && !machine.valgrind.wrapped;
}

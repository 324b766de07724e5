import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { getOrCreate } from '../../model/collections.js';
import { endingsOf } from '../../model/roles.js';
import { joinWords } from '../../model/shell-words.js';
import { isElf } from '../../system/elf.js';
import { isExecutable, namesIn, readIfPresent, searchPath } from '../../system/files.js';
import type { Variant } from '../variant.js';
import { ccacheVariables, type Ccache } from './compile-once.js';

const COMPILER = /^(\w+-\w+-\w+(-\w+)?-)?(cc|c\+\+|c99|gcc|g\+\+|clang|clang\+\+)(-[\d.]+)?$/;
const LAUNCHER = /^(ccache|sccache|distcc|icecc)$/;

// A tail call would take its caller's line out of every stack.
const FLAGS = ['-g', '-fno-optimize-sibling-calls'];
// Valgrind 3.19 cannot read clang's DWARF 5. gcc keeps its own: in its DWARF 4, a call that is inlined at the very
// start of a file's code has a range of (0, 0), which ends the list and loses the frame.
const CLANG_FLAGS = ['-gdwarf-4'];
// gcc would merge functions that are alike, and blame one for the other's leak.
const GCC_FLAGS = ['-fno-ipa-icf'];

// Link-time optimisation deletes an allocation that only leaks, and the store to a global that alone keeps a block. The
// first hides a leak and the second invents one. So sources are compiled without it, unless one of these needs it.
const NEEDS_LTO = ['-fwhole-program*', '-fvirtual-function-elimination', '-fsanitize=*cfi*'];

const [NO_EXCEPTIONS, COMMAND, NAMES] = ['.no-exceptions', '.command.', '.names'];

let architecture: string | undefined;

/** Valgrind presents a newer x86 processor as a Haswell, and cannot run later instructions such as AVX-512. */
export function nativeArchitecture(): string {
  return (architecture ??= /^flags.* avx2 /m.test(readIfPresent('/proc/cpuinfo') ?? '')
    ? 'haswell'
    : 'native');
}

export interface CompilerCall {
  cwd: string;
  args: string[];
}

/** The lines that hand a compilation to ccache. It hashes this Objective-C++ variable in its direct mode alone. */
function throughCcache(compiler: string, ccache: Ccache | undefined, names: string): string {
  if (!ccache) return '';
  const variables = Object.entries({
    ...ccacheVariables(ccache),
    // A project's wrapper script has the same time on both commits.
    CCACHE_COMPILERCHECK: isElf(compiler) ? 'mtime' : 'content',
  });
  return `if [ -n "$object" ] && [ -w ${joinWords([ccache.folder])} ] && read -r OBJCPLUS_INCLUDE_PATH < ${joinWords([names])}; then
  unset CCACHE_DISABLE
  export OBJCPLUS_INCLUDE_PATH ${variables.map(([name, value]) => `${name}=${joinWords([value])}`).join(' ')}
  exec ${joinWords([ccache.program, compiler])} "$@"
fi`;
}

const gccByPath = new Map<string, boolean>();

/** A wrapper that is just called `cc` is asked. */
function isGcc(compiler: string): boolean {
  return getOrCreate(gccByPath, compiler, () => {
    const name = basename(realpathSync(compiler));
    if (/clang|gcc|g\+\+/.test(name)) return !name.includes('clang');
    const { stdout } = spawnSync(compiler, ['-dM', '-E', '-x', 'c', '/dev/null'], { encoding: 'utf8' });
    return /__GNUC__/.test(stdout) && !/__clang__/.test(stdout);
  });
}

export function addedFlags(compiler: string, variant: Variant): string[] {
  const own = isGcc(compiler)
    ? [...GCC_FLAGS, ...(variant.gccFlags ?? [])]
    : [...CLANG_FLAGS, ...(variant.clangFlags ?? [])];
  return [...FLAGS, ...own, ...variant.compilerFlags];
}

function script(compiler: string, variant: Variant, levels: string, ccache: Ccache | undefined): string {
  return `#!/bin/sh
previous= level= object= source= thrown= lto= needs_lto=
for arg do
  shift
  case $previous,$arg in
    -X*) set -- "$@" "$arg" ;;
    *,-s | *,--strip-all | *,--strip-debug | *,-pg | *,-gsplit-dwarf | *,-fdebug-prefix-map=*) ;;
    *,-ffile-prefix-map=*) set -- "$@" "-fmacro-prefix-map=\${arg#*=}" ;;
    *,-march=native) set -- "$@" -march=${nativeArchitecture()} ;;
    *) set -- "$@" "$arg" ;;
  esac
  case $arg in
    -O*) level=$arg ;;
    -c) object=yes ;;
    -fno-exceptions) thrown=never ;;
    -flto | -flto=*) lto=asked ;;
    ${NEEDS_LTO.join(' | ')}) needs_lto=yes ;;
    ${endingsOf('compiled')
      .map((ending) => `*.${ending}`)
      .join(' | ')}) source=$arg ;;
  esac
  previous=$arg
done
[ -z "$lto" ] || [ -z "$source" ] || [ -n "$needs_lto" ] || for arg do
  shift
  case $previous,$arg in -X*) set -- "$@" "$arg" ;; *,-flto | *,-flto[=-]*) ;; *) set -- "$@" "$arg" ;; esac
  previous=$arg
done
# CMake's unity sources lie among its probes.
place=$PWD/\${source:-link}
case $place in */CMakeFiles/*.dir/Unity/*) place=\${place%/CMakeFiles/*} ;; esac
case $place in
  *CMakeFiles/* | *conftest* | *meson-private/*) object= ;;
  *) printf '%s\\0' "$PWD" "$@" > ${joinWords([levels + COMMAND])}$$
     [ -z "$source" ] || echo "\${level:--O0}" >> ${joinWords([levels])}
     [ -z "$thrown" ] || true > ${joinWords([levels + NO_EXCEPTIONS])} ;;
esac
set -- "$@" ${joinWords(addedFlags(compiler, variant))}
${throughCcache(compiler, ccache, levels + NAMES)}
exec ${joinWords([compiler])} "$@"
`;
}

const compilersByPath = new Map<string, Map<string, string>>();

/** ccache's stand-ins are passed over: they would find our shim again, and call it for ever. */
function compilersOn(path: string): Map<string, string> {
  return getOrCreate(compilersByPath, path, () => {
    const compilers = new Map<string, string>();
    for (const folder of searchPath(path).filter((item) => item.startsWith('/'))) {
      for (const name of namesIn(folder).filter((item) => COMPILER.test(item) && !compilers.has(item))) {
        const program = join(folder, name);
        if (isExecutable(program) && !LAUNCHER.test(basename(realpathSync(program))))
          compilers.set(name, program);
      }
    }
    return compilers;
  });
}

/** Compilers of our own, first on PATH, are the one way past a Makefile that assigns CFLAGS itself. */
export class Shims {
  /** Gets a line with the optimisation level of each compilation. */
  readonly levels: string;

  constructor(
    readonly folder: string,
    private readonly variant: Variant,
    path: string,
    private readonly ccache: Ccache | undefined,
  ) {
    this.levels = join(folder, 'levels');
    for (const [name, compiler] of compilersOn(path))
      writeFileSync(join(folder, name), script(compiler, variant, this.levels, ccache), { mode: 0o755 });
  }

  /** From now on, ccache's direct mode takes only what it stored under this digest. */
  noteNames(digest: string): void {
    writeFileSync(this.levels + NAMES, `/nonexistent/${digest}\n`);
  }

  /** Each call of a compiler leaves a file in the folder. */
  secondsIdle(): number {
    return (Date.now() - statSync(this.folder).mtimeMs) / 1000;
  }

  /** Whether some source was compiled with `-fno-exceptions`. */
  sawNoExceptions(): boolean {
    return existsSync(this.levels + NO_EXCEPTIONS);
  }

  /** The compiler's arguments in each call, but for probes. */
  commands(): CompilerCall[] {
    return namesIn(this.folder)
      .filter((name) => name.includes(COMMAND))
      .map((name) => {
        const [cwd = '', ...args] = (readIfPresent(join(this.folder, name)) ?? '').split('\0').slice(0, -1);
        return { cwd, args };
      });
  }

  /** Rewrites a value such as `ccache /opt/gcc/bin/gcc -m64`. */
  wrap(command: string): string {
    return command.replace(/(?<=^|\s)\/\S+/g, (compiler) => {
      if (!COMPILER.test(basename(compiler)) || !isExecutable(compiler) || compiler.startsWith(this.folder))
        return compiler;
      if (LAUNCHER.test(basename(realpathSync(compiler)))) return basename(compiler);
      const shim = join(this.folder, 'at', compiler);
      mkdirSync(join(shim, '..'), { recursive: true });
      writeFileSync(shim, script(compiler, this.variant, this.levels, this.ccache), { mode: 0o755 });
      return shim;
    });
  }
}

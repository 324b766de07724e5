// The allocators other than the C library's that a project uses, and what memcheck needs to follow each.
import { relative } from 'node:path';
import { getOrCreate, unique } from '../../model/collections.js';
import { firstFew } from '../../model/wording.js';
import type { Build } from '../../project/build.js';
import { readElf, type Elf } from '../../system/elf.js';
import { filesUnder, isExecutable, packagedFile, readIfPresent } from '../../system/files.js';
import type { PreparedTest } from './prepared-test.js';

const LINKED_IN = [
  '_rjem_malloc',
  '_rjem_mallocx',
  'je_malloc',
  'mi_malloc',
  'mi_malloc_aligned',
  'sn_rust_alloc',
  'rpmalloc',
];
const WITH_ONE_FREE = ['libmimalloc', 'libtcmalloc'];
const SHARED = ['libjemalloc.so', ...WITH_ONE_FREE];
/** The functions with which such libraries hand out blocks. */
const ALLOCATING =
  /^(mi_(?!stats|option|reserve|manage)\w*(alloc|align|new|dup|realpath)\w*|tc_\w*(alloc|align|new)\w*|je_\w*alloc(x|)|[mr]allocx|scalable_\w*(alloc|align)\w*|rp(m|c|re)alloc)$/;
const NEW_AND_DELETE = ['_Znwm', '_Znam', '_ZdlPv', '_ZdlPvm', '_Znwj', '_ZdlPvj'];

export interface Allocators {
  hasOwnNew: boolean;
  /** It links an allocator for whose functions runtime/allocators/ has stand-ins. */
  hasShared: boolean;
  /** In that allocator `free`, `delete` and `delete[]` are one function, so memcheck cannot tell which was called. */
  hasOneFree: boolean;
  /** Some Rust source declares a global allocator. */
  hasGlobal: boolean;
}

const known = new WeakMap<Build, Allocators>();

/** A test may start any of the build's programs, so all are looked at. */
export function allocatorsOf({ build, frames, program }: PreparedTest): Allocators {
  const found = getOrCreate(known, build, () => {
    const files = filesUnder(frames.tree);
    const facts = files
      .filter((path) => isExecutable(path) && !relative(frames.tree, path).includes('meson-private/'))
      .flatMap((path) => {
        const elf = readElf(path);
        // A static libstdc++ brings its own operator new, which is not the project's.
        const definesNew =
          !elf?.defines('_ZSt15get_new_handlerv') && NEW_AND_DELETE.some((name) => elf?.defines(name));
        return elf ? { definesNew, definesMalloc: elf.defines('malloc'), ...sharedIn(elf) } : [];
      });
    return {
      // Memcheck leaves both alone or neither, and must replace a malloc to see the heap at all.
      hasOwnNew:
        facts.some(({ definesNew }) => definesNew) && !facts.some(({ definesMalloc }) => definesMalloc),
      hasShared: facts.some(({ hasShared }) => hasShared),
      hasOneFree: facts.some(({ hasOneFree }) => hasOneFree),
      hasGlobal: files.some(
        (path) => path.endsWith('.rs') && /^\s*#\[.*\bglobal_allocator\b/m.test(readIfPresent(path) ?? ''),
      ),
    };
  });
  return program && linksShared(program.elf) ? { ...found, ...sharedIn(program.elf) } : found;
}

function sharedIn(elf: Elf): Pick<Allocators, 'hasShared' | 'hasOneFree'> {
  return { hasShared: linksShared(elf), hasOneFree: WITH_ONE_FREE.some((name) => elf.mentions(name)) };
}

function linksShared(elf: Elf): boolean {
  return SHARED.some((name) => elf.mentions(name));
}

export function isRust(elf: Elf): boolean {
  return elf.mentions('rust_eh_personality') || elf.mentions('rust_begin_unwind');
}

export function hasAllocatorLinkedIn(elf: Elf): boolean {
  return LINKED_IN.some((symbol) => elf.defines(symbol));
}

/** Says so if the program takes blocks from a shared allocator through functions that have no stand-in. */
export function whyBlocksAreUntracked(elf: Elf): string | undefined {
  if (!elf.mentions('alloc.so') && !linksShared(elf)) return undefined;
  const standIns = linksShared(elf)
    ? (readIfPresent(packagedFile('runtime/allocators/stand-ins.c')) ?? '')
    : '';
  const untracked = unique(elf.imports()).filter(
    (name) => ALLOCATING.test(name) && !new RegExp(`\\b${name}\\(`).test(standIns),
  );
  return untracked.length > 0
    ? `Memcheck cannot track the blocks from its allocator's ${firstFew(untracked)}, so their leaks would not show. Build the tests with the system allocator.`
    : undefined;
}

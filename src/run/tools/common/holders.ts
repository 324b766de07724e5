// Who holds a descriptor that is open at exit. runtime/held/ finds the static variables that do.
import { basename, join } from 'node:path';
import { innerFrames, libraryOf, namespaceOf } from '../../../model/libraries.js';
import type { Frame } from '../../../model/snapshot.js';
import { readElf } from '../../../system/elf.js';
import { readIfPresent } from '../../../system/files.js';
import { SUFFIX } from '../../../system/protocol.js';

export interface Holder {
  /** The static itself holds the number, and not a block that it leads to. */
  direct: boolean;
  /** The file of the shared library that has the static, or the crate or namespace of one in the program. */
  library: string | undefined;
}

export function readHolders(folder: string, pid: number, program: string): Map<number, Holder> {
  const lines = [
    ...(readIfPresent(join(folder, `${pid}${SUFFIX.held}`)) ?? '').matchAll(/^(\d+) ([01]) (\d+) (.*)$/gm),
  ];
  const elf = lines.length > 0 ? readElf(program) : undefined;
  return new Map(
    lines.map(([, fd, direct, offset, object]) => [
      Number(fd),
      {
        direct: direct === '1',
        library: object ? basename(object) : namespaceOf(elf?.variableAt(Number(offset)) ?? ''),
      },
    ]),
  );
}

/** The loader knows libfoo.so.1 by that name, and Valgrind by the file's, libfoo.so.1.2.3. */
const stem = (library: string | undefined): string | undefined => library?.replace(/(-[\d.]+)?\.so.*/, '');

/**
 * `alike` is how many descriptors this stack leaves open. A static has room for a fixed number of them. A list on the
 * heap may grow without end, so it excuses only what was opened once.
 */
export function keeperOf(
  holder: Holder | undefined,
  stack: Frame[],
  alike: number,
): 'library' | 'project' | undefined {
  const inner = innerFrames(stack);
  const isPair = inner.some((frame) => /pipe|socketpair/.test(frame.function ?? ''));
  if (!holder || (!holder.direct && alike > (isPair ? 2 : 1))) return undefined;
  const isOpener = holder.library && inner.some((frame) => stem(libraryOf(frame)) === stem(holder.library));
  return isOpener ? 'library' : 'project';
}

import { existsSync, readFileSync } from 'node:fs';
import { basename, join, normalize, relative, resolve } from 'node:path';
import { getOrCreate } from '../../model/collections.js';
import type { Frame } from '../../model/snapshot.js';
import { clip } from '../../model/wording.js';
import { functionAt, outline, type Outline } from '../../source/outline.js';
import { filesUnder, isFile, isInside } from '../../system/files.js';
import { runProgram } from '../../system/process.js';
import { PLACE } from '../../system/protocol.js';
import { isFrameworkFile } from '../frameworks/list.js';
import type { Origin } from './copied-lines.js';
import { GeneratedFiles, type CopiedLines } from './generated-files.js';

const OUR_OBJECT = new RegExp(`/(${PLACE.library}\\w+\\.so|${PLACE.smallLibc}-\\w+/[^/]+)$`);

/** Its debug info names the product's file, and lines that are a little off. */
const DOCTEST = /^<?rust_out::|^_doctest_main_/;

export interface RawFrame {
  function?: string | undefined;
  path?: string | undefined;
  line?: number | undefined;
  object?: string | undefined;
}

/** Drops what changes from build to build: clone suffixes, symbol versions and Rust's hashes. */
export function plainName(symbol: string): string {
  const plain = symbol
    .replace(/ \[clone [^\]]*\]|::h[0-9a-f]{16}\b|\[[0-9a-f]{12,16}\]|@.*/g, '')
    .replace(/(\.(part|isra|constprop|cold|lto_priv|llvm|localalias)(\.\d+)?)+$/, '');
  return clip(plain, 400);
}

/** Valgrind 3.18 leaves Rust's newer symbols mangled. */
export async function demangle(symbols: Iterable<string>): Promise<(symbol: string) => string> {
  const mangled = [...new Set(symbols)].filter((symbol) => /^_R[A-Z][\w.]+$/.test(symbol));
  if (mangled.length === 0) return (symbol) => symbol;
  const lines = (await runProgram(['c++filt', '-i'], { input: `${mangled.join('\n')}\n` })).stdout.split(
    '\n',
  );
  const names = new Map(mangled.map((symbol, index) => [symbol, lines[index] || symbol]));
  return (symbol) => names.get(symbol) ?? symbol;
}

/** Tells the project's own code from everything else. */
export class Frames {
  private readonly ownFiles = new Map<string, string | undefined>();
  private readonly outlines = new Map<string, Outline>();
  private readonly generated: GeneratedFiles;
  private files: string[] | undefined;

  constructor(
    /** Where the project was built. */
    readonly tree: string,
    private readonly sources: string,
    /** The folders under which a tool sees what the project built. */
    private readonly builtIn: string[],
  ) {
    this.generated = new GeneratedFiles(tree, sources, (file) => !!this.ownFile(join(tree, file)));
  }

  /** The path in the repository. A generated file or a vendored crate is no place for an annotation. */
  ownFile(path: string | undefined): string | undefined {
    if (!path) return undefined;
    return getOrCreate(this.ownFiles, path, () => {
      const full = normalize(path);
      if (!isInside(full, this.tree)) return undefined;
      const file = relative(this.tree, full);
      const crate = /^(.*\bvendor\/[^/]+)\//.exec(file)?.[1];
      const vendored = crate !== undefined && existsSync(join(this.sources, crate, '.cargo-checksum.json'));
      const source = join(this.sources, file);
      return isFile(source) && !vendored && !isFrameworkFile(file, () => readFileSync(source, 'latin1'))
        ? file
        : undefined;
    });
  }

  /** For an amalgamation or another copy that the build made: the repository's line for each of its own. */
  copiedLines(path: string): CopiedLines | undefined {
    return this.generated.copiedLines(path);
  }

  /** For a path that is relative to a folder which is not known yet. */
  mayBeCopy(path: string): boolean {
    return this.generated.hasFileNamedAs(path);
  }

  /** The place in the repository, whether the compiler read it there or in a copy. */
  origin({ path, line }: RawFrame): Origin | undefined {
    if (!path || !line) return undefined;
    const file = this.ownFile(path);
    return file ? { file, line } : this.copiedLines(path)?.get(line);
  }

  /** Finds a source whose path is relative to wherever the compiler ran. */
  locate(path: string, likelyFolder: string): string | undefined {
    const direct = resolve(likelyFolder, path);
    if (path.startsWith('/') || this.ownFile(direct) || (isFile(direct) && this.copiedLines(direct)))
      return direct;
    this.files ??= filesUnder(this.sources).map((file) => join(this.tree, relative(this.sources, file)));
    const tail = join('/', path);
    const matches = this.files.filter((file) => file.endsWith(tail));
    return matches.length === 1 ? matches[0] : undefined;
  }

  isBuilt(object: string): boolean {
    return !OUR_OBJECT.test(object) && this.builtIn.some((folder) => isInside(object, folder));
  }

  hasSource(file: string): boolean {
    return isFile(join(this.sources, file));
  }

  /** The text of one of the project's own files. */
  source(file: string): Outline {
    return getOrCreate(this.outlines, file, () =>
      outline(file, readFileSync(join(this.sources, file), 'utf8')),
    );
  }

  private functionAt(place: Origin | undefined): string | undefined {
    return place && functionAt(this.source(place.file), place.line)?.name;
  }

  frame({ function: name, path, line, object }: RawFrame): Frame {
    const own = DOCTEST.test(name ?? '') ? undefined : this.origin({ path, line });
    return {
      // With link-time optimisation, Valgrind has no name for a function that was inlined from another file.
      function: name === 'UnknownInlinedFun' ? this.functionAt(own) : name && plainName(name),
      file: own?.file ?? (path && basename(path)),
      line: own?.line ?? line,
      own: own !== undefined,
      object: object && !this.isBuilt(object) ? basename(object) : undefined,
    };
  }
}

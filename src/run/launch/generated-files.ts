// Leads from a line of a file that the build made to the source of which it is a copy.
import { readFileSync } from 'node:fs';
import { basename, join, normalize, relative } from 'node:path';
import { getOrCreate, groupBy } from '../../model/collections.js';
import { isSourceFile } from '../../model/roles.js';
import { filesUnder, isFile, isInside, readIfPresent } from '../../system/files.js';
import { SourceIndex, type Origin } from './copied-lines.js';

/** By the number of a line in a copy: where it is in the repository, with that file's path in the tree. */
export type CopiedLines = ReadonlyMap<number, Origin & { path: string }>;

const LINE_DIRECTIVE = /^\s*#\s*(?:line\s+)?(\d+)(?:\s+"([^"]*)")?/;

/** The name that a `#line` directive gives, and by each number that it gives the line's true number. */
function renumbered(text: string): Map<string, Map<number, number>> {
  const names = new Map<string, Map<number, number>>();
  let [name, next] = ['', 1];
  for (const [at, line] of text.split('\n').entries()) {
    const directive = LINE_DIRECTIVE.exec(line);
    if (directive) [name, next] = [directive[2] ?? name, Number(directive[1])];
    else if (name) getOrCreate(names, name, () => new Map<number, number>()).set(next++, at + 1);
  }
  return names;
}

export class GeneratedFiles {
  private readonly origins = new Map<string, CopiedLines | undefined>();
  private index: SourceIndex | undefined;
  private paths: Map<string, string[]> | undefined;
  private directives: { path: string; name: string; lines: Map<number, number> }[] | undefined;

  constructor(
    private readonly tree: string,
    private readonly sources: string,
    private readonly isOwn: (file: string) => boolean,
  ) {}

  private isGenerated(path: string): boolean {
    return (
      isInside(path, this.tree) &&
      isSourceFile(path) &&
      !isFile(join(this.sources, relative(this.tree, path)))
    );
  }

  private pathsByName(): Map<string, string[]> {
    return (this.paths ??= groupBy(
      filesUnder(this.tree, { mayVanish: true }).filter((path) => this.isGenerated(path)),
      (path) => basename(path),
    ));
  }

  hasFileNamedAs(path: string): boolean {
    return this.pathsByName().has(basename(path));
  }

  private copiedTo(text: string): Map<number, Origin> {
    this.index ??= new SourceIndex(
      filesUnder(this.sources)
        .map((path) => relative(this.sources, path))
        .filter((file) => isSourceFile(file) && this.isOwn(file)),
      (file) => readFileSync(join(this.sources, file), 'utf8'),
    );
    return this.index.originsOf(text);
  }

  /** The compiler takes the name in a `#line` to start from its own folder, where there may be no such file. */
  private namedByDirectives(missing: string): Map<number, Origin> {
    this.directives ??= [...this.pathsByName().values()]
      .flat()
      .flatMap((path) =>
        [...renumbered(readIfPresent(path) ?? '')].map(([name, lines]) => ({ path, name, lines })),
      );
    const origins = new Map<number, Origin>();
    for (const { path, name, lines } of this.directives) {
      if (!missing.endsWith(join('/', name))) continue;
      for (const [given, actual] of lines) {
        const origin = this.copiedLines(path)?.get(actual);
        if (origin) origins.set(given, origin);
      }
    }
    return origins;
  }

  /** Returns nothing for a source, and for a file that is no copy of one, such as a parser that bison made. */
  copiedLines(path: string): CopiedLines | undefined {
    return getOrCreate(this.origins, path, () => {
      const full = normalize(path);
      if (!this.isGenerated(full)) return undefined;
      const text = readIfPresent(full);
      const origins = [...(text === undefined ? this.namedByDirectives(full) : this.copiedTo(text))];
      if (origins.length === 0) return undefined;
      return new Map(
        origins.map(([line, origin]) => [line, { ...origin, path: join(this.tree, origin.file) }]),
      );
    });
  }
}

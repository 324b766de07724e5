// The head's sources, parsed as far as the search for fixes looks into them.
import { getOrCreate } from '../../model/collections.js';
import type { Frame } from '../../model/snapshot.js';
import { escaped } from '../../source/expressions.js';
import { macroIn, type Macro } from '../../source/macros.js';
import { functionAt, isInTestRange, outline, type Outline, type Span } from '../../source/outline.js';
import { parseBody, sourceFile, type Body, type SourceFile } from '../../source/syntax.js';

export class Project {
  private readonly files = new Map<string, SourceFile>();
  private readonly outlines = new Map<string, Outline>();
  private readonly bodies = new Map<Span, Body | undefined>();
  private readonly macros = new Map<string, Macro | undefined>();
  private readonly byWord = new Map<string, Body[]>();

  /** `texts` have a character for each byte. */
  constructor(
    readonly texts: ReadonlyMap<string, string>,
    private readonly isTestFile: (file: string) => boolean,
  ) {}

  file(path: string): SourceFile {
    return getOrCreate(this.files, path, () => sourceFile(path, this.texts.get(path) ?? ''));
  }

  private outline(path: string): Outline {
    return getOrCreate(this.outlines, path, () => outline(path, this.texts.get(path) ?? ''));
  }

  private body(path: string, span: Span): Body | undefined {
    return getOrCreate(this.bodies, span, () => parseBody(this.file(path), span));
  }

  bodyAt({ file = '', line = 0 }: Pick<Frame, 'file' | 'line'> = {}): Body | undefined {
    const span = functionAt(this.outline(file), line);
    return span && this.body(file, span);
  }

  bodiesIn(path: string): Body[] {
    return this.outline(path).functions.flatMap((span) => this.body(path, span) ?? []);
  }

  /** The functions that have this word in their header or their code. */
  mentioning(word: string): Body[] {
    return getOrCreate(this.byWord, word, () => {
      const pattern = new RegExp(`(?<!\\w)${escaped(word)}(?!\\w)`);
      return [...this.texts].flatMap(([path, text]) =>
        (pattern.test(text) ? this.outline(path).functions : []).flatMap((span) => {
          const code = this.outline(path).code.slice(span.opening - 1, span.last);
          return (pattern.test([span.header, ...code].join('\n')) && this.body(path, span)) || [];
        }),
      );
    });
  }

  /** The one that a call in `from` would mean. */
  named(name: string, from: Body): Body | undefined {
    const all = this.mentioning(name).filter(({ span }) => span.name === name);
    return all.find(({ file }) => file === from.file) ?? all[0];
  }

  macro(name: string): Macro | undefined {
    return getOrCreate(this.macros, name, () => macroIn(this.texts.values(), name));
  }

  isTest({ file, span }: Body): boolean {
    return this.isTestFile(file.path) || isInTestRange(this.outline(file.path), span.first);
  }
}

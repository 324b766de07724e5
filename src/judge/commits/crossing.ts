// Plans a tree that has one commit's tests and the other's product.
import { pathOfChange } from '../../model/changes.js';
import type { CrossedTree } from '../../model/follow-up.js';
import type { Side } from '../../model/names.js';
import { isSourceFile } from '../../model/roles.js';
import { bodyOf, isInTestRange, type Outline, type Span } from '../../source/outline.js';
import type { Commits } from './commits.js';
import type { Edits } from './edits.js';

export interface Crossing {
  product: Side;
  tests: Side;
  /** Laid over a copy of the product's commit. A file without a text is copied from the tests' commit. */
  removed: string[];
  files: Map<string, string | undefined>;
  /** The test functions that were emptied, since they use something that this product lacks. */
  omitted: Set<Span>;
  /** The commit and the place from which a line of the tree comes. */
  origin(file: string, line: number): { side: Side; file: string; line: number };
}

const WORD = /[A-Za-z_]\w*/g;
const DEFINED =
  /(?:#\s*define|\b(?:struct|class|enum|union|trait|type|const|static))\s+([A-Z]\w*|\w+(?=\s*\{))|#\s*define\s+(\w+)/g;

/** The functions, types and macros that only the product on the tests' side has. */
function missingNames(
  { sources, counterparts }: Commits,
  edits: Edits,
  product: Side,
  tests: Side,
): Set<string> {
  const outlines = (side: Side, ofTests: boolean): Outline[] =>
    sources.files.flatMap((change) =>
      change[side] && (ofTests || !edits.testFiles.has(change)) ? sources.outline(side, change[side]) : [],
    );
  const known = new Set(outlines(product, true).flatMap(({ code }) => code.join('\n').match(WORD) ?? []));
  const defined = outlines(tests, false).flatMap((source) => [
    ...source.functions.filter(({ first }) => !isInTestRange(source, first)).map(({ name }) => name),
    ...source.code.flatMap((text, at) =>
      isInTestRange(source, at + 1)
        ? []
        : [...text.matchAll(DEFINED)].map((match) => match[1] ?? match[2] ?? ''),
    ),
  ]);
  return new Set(defined.filter((name) => !known.has(counterparts.renamed(name, product))));
}

/** A case is emptied if it needs a missing name, itself or through a helper that takes arguments. */
function needing(source: Outline, spans: Span[], missing: Set<string>): Span[] {
  const needed = new Set(missing);
  const words = new Map(spans.map((span) => [span, bodyOf(source, span).match(WORD) ?? []]));
  for (let size = 0; ; size = needed.size) {
    const found = spans.filter((span) => words.get(span)?.some((word) => needed.has(word)));
    for (const { name, parameters } of found)
      if (parameters.length > 0 && !/test/i.test(name)) needed.add(name);
    if (needed.size === size) return found;
  }
}

/** Empties the functions' bodies. No line moves. */
function emptied(source: Outline, spans: Span[]): string[] {
  const lines = [...source.lines];
  for (const { opening, last, header, name } of spans) {
    const returnsValue =
      !/\bfn\b/.test(header) &&
      new RegExp(`\\b(int|bool|char\\s*\\*)\\s*${name.replace(/\W/g, '.')}\\s*\\(`).test(header);
    const start = (source.lines[opening - 1] ?? '').slice(
      0,
      (source.code[opening - 1] ?? '').indexOf('{') + 1,
    );
    const end = (source.lines[last - 1] ?? '').slice((source.code[last - 1] ?? '').lastIndexOf('}'));
    lines.fill('', opening - 1, last);
    lines[opening - 1] = `${start}${returnsValue ? ' return 0; ' : ''}`;
    lines[last - 1] = `${lines[last - 1] ?? ''}${end}`;
  }
  return lines;
}

export function planCrossing(commits: Commits, edits: Edits, tree: CrossedTree): Crossing {
  const { sources, counterparts } = commits;
  const [product, tests]: [Side, Side] = tree === 'head-tests' ? ['base', 'head'] : ['head', 'base'];
  const missing = missingNames(commits, edits, product, tests);
  // For each file that has lines of the tests' commit: its path there, and how many lines come before them.
  const borrowed = new Map<string, { file: string; after: number }>();
  const crossing: Crossing = {
    product,
    tests,
    removed: [],
    files: new Map(),
    omitted: new Set(),
    origin(file, line) {
      const from = borrowed.get(file);
      return from && line > from.after
        ? { side: tests, file: from.file, line: line - from.after }
        : { side: product, file, line };
    },
  };
  /** The file's lines as this product needs them, or nothing if they will do as they are. */
  const buildable = (file: string, isTest: (span: Span) => boolean): string[] | undefined => {
    const source = sources.outline(tests, file);
    const spans = needing(source, source.functions.filter(isTest), missing);
    for (const span of spans) crossing.omitted.add(span);
    const text = counterparts.renamed(emptied(source, spans).join('\n'), product);
    return text === source.lines.join('\n') ? undefined : text.split('\n');
  };

  for (const change of sources.files) {
    const [ours, theirs] = [change[product], change[tests]];
    if (edits.testFiles.has(change)) {
      if (ours && ours !== theirs) crossing.removed.push(ours);
      if (!theirs) continue;
      crossing.files.set(
        theirs,
        isSourceFile(theirs) ? buildable(theirs, () => true)?.join('\n') : undefined,
      );
      borrowed.set(theirs, { file: theirs, after: 0 });
    } else if (ours && theirs && pathOfChange(change).endsWith('.rs')) {
      // The product's half of the file keeps its lines, and the other commit's tests follow it.
      const [kept, taken] = [sources.outline(product, ours), sources.outline(tests, theirs)];
      const lines = buildable(theirs, ({ first }) => isInTestRange(taken, first)) ?? taken.lines;
      const text = [
        ...kept.lines.map((line, at) => (isInTestRange(kept, at + 1) ? '' : line)),
        ...lines.map((line, at) => (isInTestRange(taken, at + 1) ? line : '')),
      ];
      crossing.files.set(ours, text.join('\n'));
      borrowed.set(ours, { file: theirs, after: kept.lines.length });
    }
  }
  return crossing;
}

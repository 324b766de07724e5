// A build may join its sources into one file, or inline its headers into one. This finds each line of such a file in
// the source that it came from, by its text.
import { getOrCreate, unique } from '../../model/collections.js';
import { withoutCommentsAndStrings } from '../../source/outline.js';

export interface Origin {
  file: string;
  line: number;
}

interface CodeLine {
  number: number;
  text: string;
  /** What is left of the text whatever a generator does to comments, layout and linkage. */
  key: string;
}

interface SourceLine {
  file: string;
  lines: CodeLine[];
  at: number;
}

/** A source with less of its landmarks in a file only has some idioms in common with it. */
const LEAST_COPIED = 0.7;
/** Sources that are merely alike, such as a map and a multimap, share less than this. */
const NEARLY_ALL = 0.95;
/** A generator may rewrite this many lines in a row. */
const MOST_REWRITTEN = 3;
const LINKAGE = /^\s*((static|extern|inline|pub|[A-Z][A-Z0-9_]+)\s+(?=\w))+/;

/** Leaves out directives, which a generator drops and adds. */
function codeLines(text: string): CodeLine[] {
  const texts = text.split('\n');
  return withoutCommentsAndStrings(text)
    .split('\n')
    .map((code, at) => ({
      number: at + 1,
      text: texts[at] ?? '',
      key: code.replace(LINKAGE, '').replace(/\s/g, ''),
    }))
    .filter(({ key }) => key !== '' && !key.startsWith('#'));
}

/** A call or a function's header tells one source from another. A brace or a `return` does not. */
const isLandmark = ({ key }: CodeLine): boolean => key.includes('(');

const landmarksOf = (lines: CodeLine[]): string[] => unique(lines.filter(isLandmark).map(({ key }) => key));

/** Lines in a row that the copy has from one source. */
interface Stretch {
  file: string;
  /** Counts the lines that agree, twice if to the letter. */
  score: number;
  /** The number of the landmark by which it was found, in the source. */
  landmark: number;
  copy: CodeLine[];
  source: CodeLine[];
  /** The place of its last line among the copy's. */
  end: number;
}

function stretchesOf(copy: CodeLine[], sources: Map<string, CodeLine[]>): Stretch[] {
  const places = new Map<string, SourceLine[]>();
  for (const [file, lines] of sources)
    for (const [at, line] of lines.entries())
      if (isLandmark(line)) getOrCreate(places, line.key, () => []).push({ file, lines, at });
  const stretches: Stretch[] = [];

  /** Walks one way from a line that the two share, but not into the stretch before. */
  const agreement = (
    from: number,
    { lines, at }: SourceLine,
    step: 1 | -1,
  ): Record<'reach' | 'score', number> => {
    const taken = stretches.at(-1)?.end ?? -1;
    let [reach, score] = [0, 0];
    for (let distance = 0; distance - reach <= MOST_REWRITTEN + 1; distance++) {
      const [ours, theirs] = [copy[from + distance * step], lines[at + distance * step]];
      if (!ours || !theirs || from + distance * step <= taken) break;
      if (ours.key === theirs.key) {
        score += ours.text === theirs.text ? 2 : 1;
        // A brace that happens to agree says nothing of the lines before it.
        if (distance - reach <= 1 || isLandmark(ours)) reach = distance;
      }
      // A line that some source has was not rewritten: another stretch starts there.
      else if (places.has(ours.key)) break;
    }
    return { reach, score };
  };
  const stretchAround = (from: number, place: SourceLine): Stretch => {
    const [back, ahead] = [agreement(from, place, -1), agreement(from, place, 1)];
    return {
      file: place.file,
      score: back.score + ahead.score,
      landmark: place.lines[place.at]?.number ?? 0,
      copy: copy.slice(from - back.reach, from + ahead.reach + 1),
      source: place.lines.slice(place.at - back.reach, place.at + ahead.reach + 1),
      end: from + ahead.reach,
    };
  };

  for (let from = 0; from < copy.length; from++) {
    const [best] = (places.get(copy[from]?.key ?? '') ?? [])
      .map((place) => stretchAround(from, place))
      .sort((a, b) => b.score - a.score);
    if (!best) continue;
    stretches.push(best);
    from = best.end;
  }
  return stretches;
}

/** The sources of one commit, indexed by their lines. */
export class SourceIndex {
  private readonly filesWith = new Map<string, string[]>();
  private readonly sizes = new Map<string, number>();

  constructor(
    files: string[],
    private readonly read: (file: string) => string,
  ) {
    for (const file of files) {
      const landmarks = landmarksOf(codeLines(read(file)));
      this.sizes.set(file, landmarks.length);
      for (const key of landmarks) getOrCreate(this.filesWith, key, () => []).push(file);
    }
  }

  private sizeOf(file: string): number {
    return this.sizes.get(file) ?? 0;
  }

  private copiedInto(lines: CodeLine[], share: number): string[] {
    const found = new Map<string, number>();
    for (const key of landmarksOf(lines))
      for (const file of this.filesWith.get(key) ?? []) found.set(file, (found.get(file) ?? 0) + 1);
    return [...found].flatMap(([file, count]) => (count >= this.sizeOf(file) * share ? file : []));
  }

  /** A repository may keep the amalgamation of its last release, which is not where anyone mends a defect. */
  private isAmalgamation(file: string, lines: CodeLine[]): boolean {
    const parts = new Set(
      this.copiedInto(lines, NEARLY_ALL).filter((other) => this.sizeOf(other) < this.sizeOf(file)),
    );
    const fromParts = landmarksOf(lines).filter((key) =>
      this.filesWith.get(key)?.some((other) => parts.has(other)),
    );
    return parts.size > 1 && fromParts.length >= this.sizeOf(file) * LEAST_COPIED;
  }

  /** By the line of a generated text. Empty if it is no copy of any source. */
  originsOf(text: string): Map<number, Origin> {
    const copy = codeLines(text);
    const sources = this.copiedInto(copy, LEAST_COPIED)
      .map((file): [string, CodeLine[]] => [file, codeLines(this.read(file))])
      .filter(([file, lines]) => !this.isAmalgamation(file, lines));
    const origins = new Map<number, Origin>();
    const bestScores = new Map<string, number>();
    for (const stretch of stretchesOf(copy, new Map(sources)).sort((a, b) => b.score - a.score)) {
      const { file, score, landmark, source } = stretch;
      // The generator's own code may have a line that a source has too, whose true copy is elsewhere.
      if ((bestScores.get(`${landmark} ${file}`) ?? 0) > score) continue;
      for (const [at, { number }] of stretch.copy.entries()) {
        const line = source[at]?.number ?? 0;
        getOrCreate(origins, number, () => ({ file, line }));
        getOrCreate(bestScores, `${line} ${file}`, () => score);
      }
    }
    return origins;
  }
}

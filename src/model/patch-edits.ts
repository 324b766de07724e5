// Reads a fix's patch as runs of changed lines. Each line keeps its line end.
import { parsePatch, type StructuredPatch } from 'diff';

/** Adds `added` in place of `removed`, which starts at `line`. An insertion goes before that line. */
export interface LineEdit {
  line: number;
  removed: string[];
  added: string[];
}

export interface FileEdits {
  file: string;
  /** From the top of the file down. */
  edits: LineEdit[];
  /** The lines that the patch quotes of the file as it was, by number. */
  quoted: Map<number, string>;
}

/** A fix is a few lines, and a fork's report may hold anything. */
const MOST_CHARACTERS = 100_000;

/** The lines of a parsed hunk, each with its line end. "\ No newline at end of file" takes that from the line above. */
export function hunkLines(lines: string[]): { sign: string; text: string }[] {
  return lines.flatMap((line, at) =>
    line.startsWith('\\')
      ? []
      : { sign: line[0] ?? ' ', text: line.slice(1) + (lines[at + 1]?.startsWith('\\') ? '' : '\n') },
  );
}

function fileEdits(patch: StructuredPatch): FileEdits | undefined {
  const file = patch.oldFileName?.slice('a/'.length) ?? '';
  if (patch.oldFileName !== `a/${file}` || patch.newFileName !== `b/${file}` || patch.newMode)
    return undefined;
  if (file.split('/').some((step) => /^\.{0,2}$/.test(step))) return undefined;
  const result: FileEdits = { file, edits: [], quoted: new Map() };
  let line = 1;
  for (const { oldStart, lines } of patch.hunks) {
    if (!Number.isSafeInteger(oldStart) || oldStart < line) return undefined;
    line = oldStart;
    let edit: LineEdit | undefined;
    for (const { sign, text } of hunkLines(lines)) {
      if (sign === ' ') edit = undefined;
      else {
        if (!edit) result.edits.push((edit = { line, removed: [], added: [] }));
        edit[sign === '+' ? 'added' : 'removed'].push(text);
      }
      if (sign !== '+') result.quoted.set(line++, text);
    }
  }
  return result.edits.length > 0 ? result : undefined;
}

/** Empty unless all of the patch can be read, and it only edits lines of files that exist. */
export function editsOf(patch: string): FileEdits[] {
  if (patch.length > MOST_CHARACTERS) return [];
  try {
    const files = parsePatch(patch).map(fileEdits);
    const isEachOnce = new Set(files.map((edits) => edits?.file)).size === files.length;
    return isEachOnce && files.every((edits) => edits !== undefined) ? files : [];
  } catch {
    return [];
  }
}

// Callgrind puts a function in the file of its first instruction, which is not always the file that defines it.
import { shortName } from '../../../model/patterns.js';
import type { Frames, RawFrame } from '../../launch/frames.js';
import { unmergedPaths } from '../common/merged-lines.js';
import type { CallgrindFile, Costs, Home, ProfileSymbol } from './parser.js';

const withoutCallers = ({ name }: ProfileSymbol): string => name.replace(/'.*/, '');
const keyOf = (symbol: ProfileSymbol): string =>
  [withoutCallers(symbol), symbol.path, symbol.object].join('\0');

/** For a function that starts with code inlined from a header. */
function definingFile(symbol: ProfileSymbol, { otherFiles }: Costs, frames: Frames): string | undefined {
  const name = withoutCallers(symbol);
  // A library's template may hold code of the project's, and share a name with one of its functions.
  if (!otherFiles || (name.includes('::') && !frames.ownFile(symbol.path))) return undefined;
  const defines = (path: string): boolean => {
    const file = path.endsWith('.rs') ? undefined : frames.ownFile(path);
    return file !== undefined && frames.source(file).functions.some((span) => span.name === shortName(name));
  };
  const [home, other] = defines(symbol.path) ? [] : [...otherFiles].filter(defines);
  return other ? undefined : home;
}

/** Returns nothing if every function is where it belongs. */
export async function trueHomes(
  files: CallgrindFile[],
  frames: Frames,
): Promise<((symbol: ProfileSymbol) => Home | undefined) | undefined> {
  const homes = new Map<string, Home>();
  // One whose first line was merged with the function before it has only that line in the wrong file.
  const suspects = new Map<string, RawFrame>();
  for (const [symbol, costs] of files.flatMap(({ parts }) => parts.flatMap((part) => [...part.costs]))) {
    const path = definingFile(symbol, costs, frames);
    if (path) homes.set(keyOf(symbol), { path, hasLines: false });
    const [line, another] = costs.lines.keys();
    if (line && !another) suspects.set(keyOf(symbol), { ...symbol, function: withoutCallers(symbol), line });
  }
  const unmerged = await unmergedPaths(suspects.values(), frames);
  for (const [key, frame] of suspects) {
    const path = unmerged.get(frame);
    if (path) homes.set(key, { path, hasLines: true });
  }
  return homes.size > 0 ? (symbol): Home | undefined => homes.get(keyOf(symbol)) : undefined;
}

// Tells which of the changed code no compiler has seen.
import { join } from 'node:path';
import type { Lines } from '../model/request.js';
import { hasEnding } from '../model/roles.js';
import type { Uncompiled } from '../model/snapshot.js';
import { isFile, isInside } from '../system/files.js';
import type { BuildContext } from './systems/system.js';
import type { Explainer } from './test-command.js';
import { processesIn } from './trace/compilations.js';
import { realPath } from './trace/read.js';

export async function uncompiledIn(
  { tree, top, traces }: BuildContext,
  explainers: Explainer[],
  changed: Lines[],
): Promise<Uncompiled[]> {
  const processes = processesIn(traces, tree);
  // A static compiler tells the trace nothing.
  if (!processes.some(({ isCompiler, read }) => isCompiler && read.size > 0)) return [];
  const found: Uncompiled[] = [];
  for (const file of new Set(changed.map(([name]) => name))) {
    const path = join(tree, file);
    if (!isInside(path, top) || !isFile(path)) continue;
    const lines = changed.flatMap(([name, first, last]): [number, number][] =>
      name === file ? [[first, last]] : [],
    );
    let explained: Awaited<ReturnType<Explainer>>;
    for (const explain of hasEnding(file, 'rust') ? explainers : []) explained ??= await explain(path, lines);
    const real = realPath(path);
    explained ??= processes.some(({ read }) => read.has(real)) ? [] : [{}];
    found.push(...explained.map((part) => ({ file, ...part })));
  }
  return found;
}

import { groupBy, unique } from '../../../model/collections.js';
import { runProgram } from '../../../system/process.js';
import type { RawFrame } from '../../launch/frames.js';
import type { XmlFrame } from './valgrind-xml.js';

/** Where Valgrind 3.18 loads a position-independent executable. */
const LOAD_ADDRESS = 0x108000;

/**
 * Valgrind 3.18 cannot read Rust's inlined frames, and in an optimised build those are the project's own.
 * addr2line can. Returns the frames, innermost first, that each of an executable's frames stands for.
 */
export async function inlinedFrames(
  frames: XmlFrame[],
  isRust: (object: string) => boolean,
): Promise<Map<XmlFrame, RawFrame[]>> {
  const expanded = new Map<XmlFrame, RawFrame[]>();
  for (const [object, inObject] of groupBy(unique(frames), (frame) => frame.object ?? '')) {
    if (!isRust(object)) continue;
    const input = inObject
      .map((frame) => `${(Number(frame.address) - LOAD_ADDRESS).toString(16)}\n`)
      .join('');
    const answers = (await runProgram(['addr2line', '-a', '-f', '-i', '-C', '-e', object], { input })).stdout
      .split(/^0x[0-9a-f]+\n/m)
      .slice(1);
    inObject.forEach((frame, index) => {
      const chain = [...(answers[index] ?? '').matchAll(/^(.+)\n(\/.+):(\d+)/gm)];
      if (chain.length > 0)
        expanded.set(
          frame,
          chain.map(([, name, path, line]) => ({ function: name, path, line: Number(line), object })),
        );
    });
  }
  return expanded;
}

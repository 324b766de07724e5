// Takes one tool's file as far as a Run, in a process of its own so that its memory can be measured.
import { Frames } from '../../src/run/launch/frames.js';
import { readCallgrind } from '../../src/run/tools/callgrind/parser.js';
import { namer, profileOf } from '../../src/run/tools/callgrind/profile.js';
import { combine } from '../../src/model/combine.js';
import { errorsIn, observe } from '../../src/run/tools/common/observations.js';
import { readValgrindXml, type XmlFrame } from '../../src/run/tools/common/valgrind-xml.js';
import { getOrCreate, sum } from '../../src/model/collections.js';
import type { Frame } from '../../src/model/snapshot.js';

const path = process.argv[2];
const frames = new Frames('/project', '/project', ['/project']);
// One file in twenty is the project's own, and so has its costs kept by line.
frames.ownFile = (file) => (/[02468]0\.c$|test\.c$/.test(file ?? '') ? file : undefined);

if (path.endsWith('.xml')) {
  const known = new Map<XmlFrame, Frame>();
  const resolve = (stack: XmlFrame[]): Frame[] =>
    stack.map((frame) => getOrCreate(known, frame, () => frames.frame(frame)));
  const seen = errorsIn(readValgrindXml(path), '').map((error) => observe(error, resolve));
  console.log(sum(combine(seen, 'add'), ({ count }) => count));
} else {
  const { parts } = readCallgrind(path, (file) => frames.ownFile(file) !== undefined);
  console.log(sum(profileOf(parts, namer(parts, frames, String), frames).functions, ({ cost }) => cost));
}

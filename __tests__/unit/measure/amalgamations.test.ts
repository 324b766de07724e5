import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { Frames } from '../../../src/run/launch/frames.js';

const copier = (name: string): string => `#include "lib.h"

/* Prints a copy. */
int ${name}(const char *s) {
  char *b = strdup(s);
  puts(b);
  return 0;
}
`;
const SOURCES = { 'src/one.c': copier('one'), 'src/two.c': copier('two') };
const JOINED = copier('one') + copier('two');

/** Gives the place that is reported for a line of a built tree. */
function built(generated: Record<string, string>, sources: Record<string, string> = SOURCES) {
  const root = mkdtempSync(join(tmpdir(), 'frames-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [folder, files] of Object.entries({ sources, tree: { ...sources, ...generated } }))
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, folder, file)), { recursive: true });
      writeFileSync(join(root, folder, file), text);
    }
  const frames = new Frames(join(root, 'tree'), join(root, 'sources'), [root]);
  return (path: string, line: number): string => {
    const frame = frames.frame({ path: join(root, 'tree', path), line });
    return frame.own ? `${frame.file}:${frame.line}` : 'not own';
  };
}

it('tells the same line of two joined sources apart', () => {
  const placeOf = built({ 'all.c': JOINED });
  expect([5, 13, 16].map((line) => placeOf('all.c', line))).toEqual([
    'src/one.c:5',
    'src/two.c:5',
    'src/two.c:8',
  ]);
});

it('follows a generator that drops includes, comments and blank lines, and makes functions static', () => {
  const text = JOINED.replace(/^(#.*|\/\*.*|)\n/gm, '').replace(/^int/gm, 'LIB_PRIVATE int');
  const placeOf = built({ 'single.h': text });
  expect([1, 7].map((line) => placeOf('single.h', line))).toEqual(['src/one.c:4', 'src/two.c:5']);
});

it('follows a source into a file that is inlined in its middle, and out again', () => {
  const outer = `${copier('first')}#include "inner.inc"\n${copier('last')}`;
  const placeOf = built(
    { 'all.c': outer.replace('#include "inner.inc"\n', copier('inner')) },
    { 'outer.c': outer, 'inner.inc': copier('inner') },
  );
  expect([5, 13, 21].map((line) => placeOf('all.c', line))).toEqual([
    'outer.c:5',
    'inner.inc:5',
    'outer.c:14',
  ]);
});

it('follows a #line whose name leads nowhere from the folder of the build', () => {
  const placeOf = built({
    'build/all.c': `#line 1 "one.c"\n${copier('one')}#line 1 "two.c"\n${copier('two')}`,
  });
  expect(placeOf('build/two.c', 5)).toBe('src/two.c:5');
});

it('prefers the sources to an amalgamation that the repository keeps', () => {
  const placeOf = built({ 'build/all.c': JOINED }, { ...SOURCES, 'release/all.c': JOINED });
  expect(placeOf('build/all.c', 13)).toBe('src/two.c:5');
});

it('leaves alone a generated file that only shares some lines with a source', () => {
  expect(built({ 'parser.c': copier('yyparse') })('parser.c', 5)).toBe('not own');
});

it("leaves alone the generator's own code beside a copy", () => {
  const placeOf = built({ 'all.c': JOINED + copier('glue') });
  expect(placeOf('all.c', 21)).toBe('not own');
});

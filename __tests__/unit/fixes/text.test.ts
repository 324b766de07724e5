import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { patchOf } from '../../../src/judge/fixes/patch.js';
import { warningsIn } from '../../../src/project/compiler/warnings.js';
import { alwaysFollows, reachedFrom } from '../../../src/source/flow.js';
import { spliced, written } from '../../../src/source/layout.js';
import { beforeEachReturn, expanded, macroIn } from '../../../src/source/macros.js';
import { outline } from '../../../src/source/outline.js';
import { parseBody, sourceFile } from '../../../src/source/syntax.js';
import { expectToSurviveDamage, SEEDED } from '../../support/damage.js';

const bodiesOf = (path: string, text: string) =>
  outline(path, text).functions.flatMap((span) => parseBody(sourceFile(path, text), span) ?? []);

const IN_C = `int f(int n) {
  char *p = get("}");
  if (!p) goto out;
  else if (n) { use(p); }
  do { step(); } while (0);
  switch (n) { case 1: one(); break; default: return 2; }
  for (;;) if (more()) continue; else break;
  put(p);
out:
  return 0;
}
`;
const IN_RUST = `fn f(n: u32) -> Option<u32> {
    let p = get()?;
    let Some(q) = find(Key { n }) else { return None; };
    for item in all() {
        total += match item { Kind::A => continue, Kind::B => { one() } _ => 2 };
    }
    unsafe { put(p) };
    Some(q)
}
`;

it('follows control through labels, loops and switches', () => {
  const [body] = bodiesOf('f.c', IN_C);
  const at = (code: string) => body.nodes.find((node) => node.code === code);
  const after = (code: string) =>
    [...reachedFrom(body, at(code))].filter(({ kind }) => kind === 'simple').map((node) => node.code);
  expect(after('goto out;')).toEqual(['return 0;']);
  expect(after('one();').sort()).toEqual(['break;', 'break;', 'continue;', 'put(p);', 'return 0;']);
  expect(alwaysFollows(body, at('put(p);'), ({ code }) => code === 'step();')).toBe(true);
  expect(alwaysFollows(body, at('return 0;'), ({ code }) => code === 'put(p);')).toBe(false);
});

it("finds the statements in Rust's expressions", () => {
  const [{ nodes }] = bodiesOf('f.rs', IN_RUST);
  expect(nodes.filter(({ kind }) => kind === 'simple').map(({ code }) => code)).toEqual([
    'let p = get()?;',
    'return None;',
    'continue',
    'one()',
    '2',
    'put(p)',
    'Some(q)',
  ]);
});

it.each([
  ['f.c', IN_C],
  ['f.rs', IN_RUST],
])('parses a damaged %s into statements that nest', (path, text) => {
  expectToSurviveDamage(text, (damaged) => {
    const nodes = bodiesOf(path, damaged).flatMap((body) => [...reachedFrom(body, body.root)]);
    for (const { start, parent } of nodes) expect(start).toBeGreaterThanOrEqual(parent.start);
    return nodes.length;
  });
});

const program = fc.letrec((tie) => ({
  statement: fc.oneof(
    { maxDepth: 3 },
    fc.nat(99).map((n) => `call${n}();`),
    fc.tuple(fc.constantFrom('if (a)', 'while (b)'), tie('inner')).map((parts) => parts.join(' ')),
    fc.tuple(tie('block'), tie('inner')).map(([one, other]) => `if (c) ${one}\nelse ${other}`),
    tie('inner').map((other) => `if (d) call100();\nelse\n${other}`),
  ),
  block: fc
    .tuple(fc.array(tie('statement'), { maxLength: 3 }), fc.constantFrom('\n', ' ', '\r\n'))
    .map(([all, gap]) => ['{', ...all, '}'].join(gap)),
  inner: fc.oneof(tie('statement'), tie('block')),
}));

it('puts a new statement under the same conditions as the one that it precedes', () => {
  const conditions = (node) =>
    node
      ? [
          ...conditions(node.parent),
          ...(node.parent?.code ? [node.parent.code, node.parent.children.indexOf(node)] : []),
        ]
      : [];
  const calls = (text: string) => bodiesOf('f.c', text)[0].nodes.filter(({ kind }) => kind === 'simple');
  fc.assert(
    fc.property(program.block, fc.nat(), (block, nth) => {
      const text = `void f(void) {\nfirst();\n${block}\n}\n`;
      const [body] = bodiesOf('f.c', text);
      const all = body.nodes.filter(({ kind }) => kind === 'simple');
      const node = all[nth % all.length];
      const expected = all.flatMap((one) =>
        (one === node ? ['added();', one.code] : [one.code]).map((code) => [code, conditions(one)]),
      );
      expect(
        calls(spliced(text, [written(body, node, ['added();'])])).map((one) => [one.code, conditions(one)]),
      ).toEqual(expected);
    }),
    SEEDED,
  );
});

it('makes a diff that gives the patched text, and gives a kept line one name on both sides', () => {
  const edit = fc.record({ line: fc.nat(29), removed: fc.nat(1), added: fc.nat(3) });
  fc.assert(
    fc.property(
      fc.uniqueArray(edit, { minLength: 1, maxLength: 4, selector: ({ line }) => line }),
      fc.boolean(),
      (edits, isEnded) => {
        const lines = Array.from({ length: 31 }, (_, n) => `old ${String(n).padStart(2)}\n`);
        const text = isEnded ? lines.join('') : lines.join('').trimEnd();
        const splices = edits.map(({ line, removed, added }) => ({
          file: 'f',
          start: line * 7,
          end: (line + removed) * 7,
          text: 'new\n'.repeat(added + 1 - removed),
        }));
        const patch = patchOf(new Map([['f', text]]), splices);
        const [[, patched]] = patch.files;
        expect(applyPatch(text, patch.diff)).toBe(patched);
        for (const [at, kept] of patched.split('\n').entries())
          if (kept.startsWith('old'))
            expect(patch.nameOf({ own: true, file: 'f', line: at + 1 }, 'patched')).toBe(
              patch.nameOf({ own: true, file: 'f', line: Number(kept.slice(4)) + 1 }, 'head'),
            );
      },
    ),
    SEEDED,
  );
});

it("reads gcc's and rustc's warnings without their line numbers", () => {
  const stderr = [
    "src/a.c:12:5: \u001b[35mwarning: \u001b[0munused variable 'n' [-Wunused-variable]",
    'make[1]: warning: jobserver unavailable',
    'warning: unused variable: `file`',
    '  --> src/lib.rs:21:9',
    'warning: `sample` (lib) generated 1 warning',
  ].join('\n');
  expect(warningsIn({ stdout: '', stderr })).toEqual([
    "a.c: unused variable 'n' [-Wunused-variable]",
    'lib.rs: unused variable: `file`',
  ]);
});

const MACROS = `#define TRY(call, why) \\
  do { /* stop at once */ \\
    int status = (call); \\
    if (status != 0) { note("why", why); return status; } \\
  } while (0)
#define NEED(test) if (!(test)) return -1
#define NAMED(test) if (!(test)) return say(#test)
#ifdef QUIET
#define TWICE(test) if (test) return 1
#else
#define TWICE(test) if (test) return 2
#endif
`;
const opened = (source: string, name: string, ...given: string[]) => {
  const macro = macroIn([source], name);
  const body = macro && expanded(macro, given);
  return body && beforeEachReturn(body, ['free(p);']);
};

it('opens up a macro as the preprocessor would, or not at all', () => {
  expect(opened(MACROS, 'NEED', 'a == b')).toEqual([
    { head: 'if (!(a == b))', body: ['free(p);', 'return -1;'] },
  ]);
  expect(opened(MACROS.replaceAll('\n', '\r\n'), 'TRY', 'step(p)', '2')).toEqual([
    {
      head: '',
      body: [
        'int status = step(p);',
        { head: 'if (status != 0)', body: ['note("why", 2);', 'free(p);', 'return status;'] },
      ],
    },
  ]);
  expect([opened(MACROS, 'NAMED', 'p'), opened(MACROS, 'TWICE', 'p')]).toEqual([undefined, undefined]);
});

it('opens up a damaged macro into statements, or not at all', () => {
  expectToSurviveDamage(MACROS, (damaged) => opened(damaged, 'TRY', 'step(p)', '2')?.length ?? 0);
});

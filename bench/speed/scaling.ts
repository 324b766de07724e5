// Our own time, from two snapshots to every rendered form, at one size and at ten times that.
import { changesOf, evidenceOf, leakAt, runOf, settle } from '../../__tests__/support/evidence.js';
import { CAPABILITIES } from '../../src/run/capabilities.js';
import { judge } from '../../src/judge/judge.js';
import type { Evidence } from '../../src/model/evidence.js';
import type { Run } from '../../src/model/snapshot.js';
import { html } from '../../src/render/html.js';
import { junit } from '../../src/render/junit.js';
import { COMMENT_LIMIT, markdown } from '../../src/render/markdown.js';
import { sarif } from '../../src/render/sarif.js';
import { figure, median, type Row } from './timing.js';

const range = <T>(count: number, make: (n: number) => T): T[] =>
  Array.from({ length: count }, (_, n) => make(n));

function evidence({ binaries = 1, findings = 5, functions = 50 }): Evidence {
  const side = (extra: number): Run[] =>
    range(binaries, (test) => [
      runOf(`test_${test}`, {
        observations: range(findings * (1 + extra), (n) => leakAt('src/a.c', 2 + n * 4 + extra)),
      }),
      runOf(`test_${test}`, {
        tool: 'callgrind',
        metrics: { instructions: 1000 + extra },
        profile: {
          functions: range(functions, (n) => ({
            name: `f${n}`,
            file: 'src/a.c',
            cost: 9 + extra * n,
            calls: 1,
          })),
          edges: range(functions - 1, (n) => [n >> 2, n + 1, 1, 9]),
        },
      }),
    ]).flat();
  const text = range(
    findings * 2,
    (n) => `void f${n}(void) {\n  char *p = malloc(${n});\n  use(p);\n}\n`,
  ).join('');
  const files = [
    { base: 'src/a.c', head: 'src/a.c', hunks: [{ baseStart: 1, baseCount: 0, headStart: 1, headCount: 1 }] },
  ];
  return evidenceOf(side(0), side(1), {
    files,
    texts: { base: [['src/a.c', text]], head: [['src/a.c', `\n${text}`]] },
  });
}

function seconds(size: Parameters<typeof evidence>[0]): number {
  const given = evidence(size);
  const once = (): number => {
    const started = performance.now();
    const { report } = judge(given, CAPABILITIES);
    JSON.stringify([
      report,
      sarif(report),
      junit(report),
      markdown(report, { limit: COMMENT_LIMIT }),
      html(report, { script: '', style: '' }),
    ]);
    return (performance.now() - started) / 1000;
  };
  return median(range(7, once));
}

/** Every function leaks, and the head renames and edits each one, and so edits the test that calls them. */
function rewritten(functions: number): Evidence {
  const files = (name: string, extra: string): Record<string, string> => ({
    'src/a.c': range(
      functions,
      (n) =>
        `int ${name}${n}(int size) {\n  char *p = malloc(size${extra});\n  return use(p, ${n % 7}${extra});\n}\n`,
    ).join(''),
    'tests/t.c': `int main(void) {\n${range(functions, (n) => `  ${name}${n}(1);\n`).join('')}}\n`,
  });
  const leaks = range(functions, (n) => {
    const leak = leakAt('src/a.c', 2 + n * 4);
    return {
      ...leak,
      stack: [...leak.stack, { own: true, file: 'tests/t.c', line: 2 + n, function: 'main' }],
    };
  });
  const runs = [runOf('t', { observations: leaks })];
  return evidenceOf(runs, runs, changesOf(files('read', ''), files('load', ' + 1')));
}

function secondsToMatch(functions: number): number {
  const given = rewritten(functions);
  return median(
    range(3, () => {
      const started = performance.now();
      if (settle(given).report.verdict !== 'pass')
        throw new Error('Renamed functions were taken for new leaks.');
      return (performance.now() - started) / 1000;
    }),
  );
}

function tenfold(name: string, size: number, time: (size: number) => number): Row {
  const [small, large] = [time(size), time(size * 10)];
  return figure(
    `${size} to ${size * 10} ${name}`,
    large / small,
    '×',
    `(${small.toFixed(2)} s, ${large.toFixed(2)} s)`,
  );
}

export function scaling(): Row[] {
  return [
    ...Object.entries({ binaries: 100, findings: 500, functions: 5000 }).map(([name, size]) =>
      tenfold(name, size, (count) => seconds({ [name]: count })),
    ),
    tenfold('renamed and edited leaking functions', 2000, secondsToMatch),
  ];
}

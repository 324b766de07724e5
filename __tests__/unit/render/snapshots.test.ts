// What users read, word for word. After a change of wording, review the diff that `vitest -u` makes.
import { describe, expect, it } from 'vitest';
import { merge } from '../../../src/commands/merge.js';
import { BuildError } from '../../../src/model/errors.js';
import { errorReport } from '../../../src/model/report.js';
import { COMMENT_LIMIT, markdown } from '../../../src/render/markdown.js';
import { terminal } from '../../../src/render/terminal.js';
import { evidenceOf, judged, runOf, settle } from '../../support/evidence.js';
import { fixOf, reportOfLeaks } from '../../support/fixes.js';
import { released } from '../../support/fixtures.js';

const LINKS = {
  blobs: 'https://github.invalid/o/r/blob/abc',
  runUrl: 'https://github.invalid/o/r/actions/runs/1',
};

const counted = (test: string, cost: number, calls: number) =>
  runOf(test, {
    tool: 'callgrind',
    metrics: { instructions: cost },
    cases: [{ name: 'long_input', outcome: 'passed', metrics: { instructions: cost } }],
    profile: {
      functions: [{ name: 'parse', file: 'parse.c', cost, calls, library: 0, lines: [[7, cost]] }],
      edges: [],
    },
  });

function slower() {
  const evidence = evidenceOf(
    [runOf('test_parse'), counted('test_parse', 2000, 10)],
    [runOf('test_parse'), counted('test_parse', 9000, 10)],
    { loosened: ['.grindgate.yml changes FAST in `env`'] },
  );
  evidence.policy.limits = [{ metric: 'instructions', percent: 5 }];
  return settle(evidence).report;
}

const REPORTS = {
  'new-leak': () => merge([released('shard-1'), released('shard-2')]),
  'proven-fix': () => {
    const text = 'void pop(struct list *list) {\n  struct node *node = take(list);\n  free(node);\n}\n';
    const notRun = [{ file: 'list.c', from: 7, to: 9 }];
    return reportOfLeaks({
      lostIn: { file: 'list.c', line: 3, function: 'pop', moment: 'free', changed: true },
      fix: fixOf('list.c', text, text.replace('  free', '  free(node->text);\n  free'), { notRun }),
    });
  },
  clean: () => {
    const runs = [runOf('test_parse'), counted('test_parse', 2000, 10)];
    return judged(evidenceOf(runs, runs)).report;
  },
  'over-limit': slower,
  'build-error': () =>
    errorReport(
      new BuildError(
        "`make` failed.\nlist.c:3: expected ';'",
        'Fix the error, or set `build` to the command that builds the tests.',
        "list.c:3:9: error: expected ';'\nmake: *** [list.o] Error 1",
        [{ file: 'list.c', line: 3, message: "expected ';'" }],
      ),
    ),
};

describe.each(Object.entries(REPORTS))('%s', (name, report) => {
  it('reads as before in the comment', async () => {
    await expect(markdown(report(), { limit: COMMENT_LIMIT, ...LINKS })).toMatchFileSnapshot(
      `snapshots/${name}.md`,
    );
  });

  it('reads as before in the terminal', async () => {
    await expect(terminal(report(), false)).toMatchFileSnapshot(`snapshots/${name}.txt`);
  });
});

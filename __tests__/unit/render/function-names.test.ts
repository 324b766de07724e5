import { expect, it } from 'vitest';
import type { Report } from '../../../src/model/report.js';
import { html } from '../../../src/render/html.js';
import { junit } from '../../../src/render/junit.js';
import { COMMENT_LIMIT, markdown } from '../../../src/render/markdown.js';
import { sarif } from '../../../src/render/sarif.js';
import { terminal } from '../../../src/render/terminal.js';
import { evidenceOf, leakAt, runOf, settle } from '../../support/evidence.js';

const SYMBOL = 'ini::split(std::__cxx11::basic_string<char, std::char_traits<char> > const&)';

function reportOfLeakIn(name: string): Report {
  const observations = [leakAt('ini.cpp', 5)];
  const { report } = settle(evidenceOf([runOf('t')], [runOf('t', { observations })]));
  const findings = report.findings.map((finding) => ({
    ...finding,
    function: name,
    stack: [{ function: name, file: 'ini.cpp', line: 5, own: true }],
    lostIn: { function: name, file: 'ini.cpp', line: 7, moment: 'return' as const, changed: true },
  }));
  return { ...report, findings };
}

it.each<[string, (report: Report) => string]>([
  ['comment', (report) => markdown(report, { limit: COMMENT_LIMIT })],
  ['terminal report', (report) => terminal(report, false)],
  ['page', (report) => html(report, { script: '', style: '' })],
  ['SARIF', (report) => JSON.stringify(sarif(report))],
  ['JUnit XML', junit],
])('names a C++ function without its parameters in the %s', (_, render) => {
  const text = render(reportOfLeakIn(SYMBOL));
  expect(text).toContain('ini::split');
  expect(text).not.toContain('char_traits');
});

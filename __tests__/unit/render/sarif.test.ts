import { expect, it } from 'vitest';
import type { Finding } from '../../../src/model/report.js';
import { sarif } from '../../../src/render/sarif.js';
import { evidenceOf, judged, runOf } from '../../support/evidence.js';

/** The locations of a test failure that has no line. */
function locations(test: string, more: Partial<Finding> = {}) {
  const failed = runOf(test, { outcome: 'failed', failures: [{ message: 'exit status 1', stack: [] }] });
  const { report } = judged(evidenceOf([runOf(test)], [failed]));
  expect(report.findings).toMatchObject([{ file: null }]);
  Object.assign(report.findings[0], more);
  return JSON.parse(JSON.stringify(sarif(report))).runs[0].results[0].locations.map(
    ({ physicalLocation: { artifactLocation, region } }) => `${artifactLocation.uri}:${region.startLine}`,
  );
}

it.each([
  ['tests/run.sh --all', 'tests/run.sh:1'],
  ['/usr/../bin/./suite', 'usr/bin/suite:1'],
  ['Parser::reads', 'Parser%3A%3Areads:1'],
  ['..', 'tests:1'],
])('places a finding without a file at the name of its test: %s', (test, expected) => {
  expect(locations(test)).toEqual([expected]);
});

it('prefers a line of the project that the finding mentions', () => {
  const stack = [
    { own: false, file: 'malloc.c', line: 1 },
    { own: true, file: 'src/a.c', line: 4 },
  ];
  expect(locations('t', { related: [{ label: 'freed', stack }] })).toEqual(['src/a.c:4']);
  expect(locations('t', { changedLines: [{ file: 'src/b.c', line: 9, message: '' }] })).toEqual([
    'src/b.c:9',
  ]);
});

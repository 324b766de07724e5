// What a release offered and stored must work in every later one.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { generatedFiles } from '../../scripts/generated.js';
import { readYaml } from '../../src/config/config-file.js';
import { measurementDigest } from '../../src/config/measurement-digest.js';
import { parseValues, readSettings, withKnownNames } from '../../src/config/read.js';
import { merge } from '../../src/commands/merge.js';
import { reportSchema, type Report } from '../../src/model/report.js';
import { SNAPSHOT_VERSION } from '../../src/model/snapshot.js';
import { loadBaseline } from '../../src/store/baselines.js';
import { storedSnapshotSchema } from '../../src/store/snapshot-versions.js';
import { readStored } from '../../src/system/stored.js';
import { readJson, released, releasedSecond } from '../support/fixtures.js';
import { temporary } from '../support/project.js';

const offered = readJson(released('interface.json'));
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));

/** A release guessed these from the source. They are now measured, and its shards hold no such measurement. */
function withoutGuesses(report: Report, ...others: string[]) {
  const guessed = ['changedLines', 'notes', 'ignoreEntry', ...others];
  const findings = report.findings.map((finding) =>
    Object.fromEntries(Object.entries(finding).filter(([key]) => !guessed.includes(key))),
  );
  return { ...report, findings };
}

it('keeps every input and output of the action', async () => {
  const action = parse((await generatedFiles())['action.yml']);
  expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(offered.inputs));
  expect(Object.keys(action.outputs)).toEqual(expect.arrayContaining(offered.outputs));
});

it('keeps every default', () => {
  const values = parseValues({});
  // It bounded the restarts of a test. Forks are cheap, and are bounded only on request.
  const defaults = { ...offered.defaults, 'error-path-budget': undefined };
  for (const [name, expected] of Object.entries(defaults)) expect(values[name], name).toEqual(expected);
});

it('reads a settings file that uses every key to the same values', () => {
  const values = parseValues(withKnownNames(readYaml(released('settings.yml')), 'file', ''));
  const expected = readJson(released('settings.json'));
  // The file says `all`.
  expect(values).toMatchObject({ ...expected, 'error-paths': [...expected['error-paths'], 'io'] });
});

it('opens a report whole', () => {
  expect(readStored(released('report.json'), reportSchema, 'a report', 1)).toEqual({
    ...readJson(released('report.json')),
    unchecked: [],
  });
});

it('merges two shards into the report that the release made of them', () => {
  const report = merge([released('shard-1'), released('shard-2')]);
  const heading = ['function', 'line', 'source', 'id', 'reproduce'];
  expect(asJson(report)).toMatchObject(withoutGuesses(readJson(released('report.json')), ...heading));
});

it('merges a shard of the release with one that writes its debug flags differently', () => {
  const [folder, shard] = [temporary(), readJson(released('shard-2/shard.json'))];
  writeFileSync(
    join(folder, 'shard.json'),
    JSON.stringify({ ...shard, policy: { ...shard.policy, flags: ['--env=A=1'] } }),
  );
  expect(merge([released('shard-1'), folder])).toMatchObject({ verdict: 'fail', reasons: ['1 new leak'] });
});

describe('a baseline', () => {
  const stored = readJson(released('baseline.json'));
  const open = () => loadBaseline(released('baseline.json'), '/');

  it('opens whole', () => {
    expect(open()).toMatchObject({
      ...stored,
      snapshot: { ...stored.snapshot, formatVersion: SNAPSHOT_VERSION },
    });
  });

  it('gains as fields what it held only in words', () => {
    const { runs, build } = open().snapshot;
    const observations = runs.flatMap((run) => run.observations);
    expect(observations.filter((seen) => seen.hasIndirect)).toMatchObject([{ bytes: 12 }]);
    expect(observations.find(({ kind }) => kind === 'race').related).toMatchObject([{ conflicting: true }]);
    expect(runs.find(({ test }) => test === 'test_exit').failures).toMatchObject([{ exitStatus: 3 }]);
    expect(build.optimised).toBe(true);
  });

  it("keeps a crash's signal, and tells notices about the base from others", () => {
    const [run] = stored.snapshot.runs;
    const notices = [
      'Excluded, so not checked: test_database.',
      "The base was built with the head's build.sh.",
    ];
    const crashed = {
      ...run,
      failures: [{ message: 'it was killed by SIGSEGV: at a null pointer', stack: [] }],
    };
    expect(storedSnapshotSchema.parse({ ...stored.snapshot, notices, runs: [crashed] })).toMatchObject({
      runs: [{ failures: [{ signal: 'SIGSEGV' }] }],
      notices: [notices[0]],
      baseNotices: [notices[1]],
    });
  });

  it('still matches the settings that it was saved with', () => {
    expect(measurementDigest(readSettings({}, 'flag', released('base')))).toBe(stored.settings);
  });

  it('is refused with advice when a later release wrote it', () => {
    const path = join(temporary(), 'later.json');
    writeFileSync(path, JSON.stringify({ ...stored, snapshot: { ...stored.snapshot, formatVersion: 99 } }));
    expect(() => loadBaseline(path, '/')).toThrow('Upgrade grindgate');
  });
});

describe('what the second release stored', () => {
  const stored = (path: string) => readJson(releasedSecond(path));

  it('has a settings file that uses every key, and is read to the same values', () => {
    const values = parseValues(withKnownNames(readYaml(releasedSecond('settings.yml')), 'file', ''));
    expect(values).toMatchObject(stored('settings.json'));
  });

  it('has a report that opens whole', () => {
    const report = readStored(releasedSecond('report.json'), reportSchema, 'a report', 1);
    expect(report).toMatchObject(stored('report.json'));
  });

  it('has two shards that merge into the report that the release made of them', () => {
    const report = merge([releasedSecond('shard-1'), releasedSecond('shard-2')]);
    expect(report).toMatchObject({
      verdict: 'fail',
      reasons: ['1 new leak', '1 new descriptor leak', '1 regression over the limit'],
    });
    expect(asJson(report)).toMatchObject(withoutGuesses(stored('report.json')));
  });

  it('has a baseline that opens whole, and still matches its settings', () => {
    const baseline = stored('baseline.json');
    expect(loadBaseline(releasedSecond('baseline.json'), '/')).toMatchObject({
      ...baseline,
      snapshot: { ...baseline.snapshot, formatVersion: SNAPSHOT_VERSION },
    });
    expect(measurementDigest(readSettings({}, 'flag', releasedSecond('base')))).toBe(baseline.settings);
  });
});

import { unique } from '../model/collections.js';
import { readableName } from '../model/function-names.js';
import { kindFacts } from '../model/names.js';
import type { LineEdit } from '../model/patch-edits.js';
import type { Finding, Report } from '../model/report.js';
import type { Frame } from '../model/snapshot.js';
import { exactEdits, proofText, sharedFixes, type SharedFix } from './fixes.js';
import { inputText } from './inputs.js';
import { lossSentence, printable, reachedBy, title } from './phrases.js';

/** SARIF reads braces as placeholders and brackets as links. */
function message(text: string): { text: string } {
  return { text: printable(text).replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&') };
}

function artifact(file: string): object {
  return { uri: printable(file).split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}

function physical(file: string, line: number | null | undefined): object {
  return {
    physicalLocation: {
      artifactLocation: artifact(file),
      region: { startLine: Math.max(1, line ?? 1) },
    },
  };
}

function stackOf(label: string, frames: Frame[]): object {
  return {
    message: message(label),
    frames: frames.map((frame) => ({
      location: {
        ...(frame.own && frame.file && physical(frame.file, frame.line)),
        message: message(readableName(frame.function ?? '???')),
      },
    })),
  };
}

/**
 * Code scanning rejects the whole file if one result has no location. The last resort is the test's name, which is
 * often a path, and which keeps the alerts of two tests apart when it is not.
 */
function locationOf(finding: Finding): object {
  const frames = [finding, ...finding.related].flatMap(({ stack }) => stack).filter(({ own }) => own);
  const place = [finding, finding.lostIn, ...frames, ...finding.changedLines].find((known) => known?.file);
  if (place?.file) return physical(place.file, place.line);
  const [program = ''] = (finding.tests[0] ?? '').split(' ');
  const steps = program.split('/').filter((step) => !/^\.{0,2}$/.test(step));
  return physical(steps.join('/') || 'tests', 1);
}

/** A region ends before its end column, so whole lines end at the start of the next. A file's last line may have none. */
function replacementOf({ line, removed, added }: LineEdit): object {
  const next = line + removed.length;
  const end =
    removed.at(-1)?.endsWith('\n') === false ? { endLine: next - 1 } : { endLine: next, endColumn: 1 };
  return {
    deletedRegion: { startLine: line, startColumn: 1, ...end },
    insertedContent: { text: added.join('') },
  };
}

/** Only the first finding that a fix mends has it, or a tool would apply it twice. */
function fixesOf(finding: Finding, shared: SharedFix | undefined): object[] | undefined {
  if (shared?.mends[0] !== finding) return undefined;
  const artifactChanges = exactEdits(shared.fix).map(({ file, edits }) => ({
    artifactLocation: artifact(file),
    replacements: edits.map(replacementOf),
  }));
  return artifactChanges.length > 0
    ? [{ description: message(proofText(shared)), artifactChanges }]
    : undefined;
}

function resultOf(finding: Finding, shared: SharedFix | undefined): object {
  const stacks = [{ label: finding.message, stack: finding.stack }, ...finding.related]
    .filter(({ stack }) => stack.length > 0)
    .map(({ label, stack }) => stackOf(label, stack));
  return {
    ruleId: finding.kind,
    level: finding.blocking ? 'error' : finding.status === 'new' ? 'warning' : 'note',
    baselineState: finding.status === 'new' ? 'new' : 'unchanged',
    message: message(
      `${title(finding)}: ${finding.message}. Reached by ${reachedBy(finding)}. ${inputText(finding)}`.trimEnd(),
    ),
    locations: [locationOf(finding)],
    relatedLocations: [
      ...(finding.lostIn ? [{ ...finding.lostIn, message: lossSentence(finding) ?? '' }] : []),
      ...finding.changedLines,
    ].map((related, id) => ({
      id,
      ...physical(related.file, related.line),
      message: message(related.message),
    })),
    partialFingerprints: { 'grindgate/v1': finding.id },
    // SARIF allows no two stacks that read the same.
    stacks: [...new Map(stacks.map((stack) => [JSON.stringify(stack), stack])).values()],
    fixes: fixesOf(finding, shared),
  };
}

/** Code scanning closes an alert only when its result is gone, so fixed and accepted findings are left out. */
export function sarif(report: Report): object {
  const findings = report.findings.filter(
    ({ status, ignored }) => status !== 'fixed' && ignored === undefined,
  );
  const rules = unique(findings.map(({ kind }) => kind)).map((id) => ({
    id,
    shortDescription: message(kindFacts(id).noun),
  }));
  const fixes = sharedFixes(findings);
  const errors = report.verdict === 'error' ? report.reasons : [];
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'grindgate', rules } },
        invocations: [
          {
            executionSuccessful: errors.length === 0,
            toolExecutionNotifications: errors.map((text) => ({ level: 'error', message: message(text) })),
          },
        ],
        results: findings.map((finding) => resultOf(finding, fixes.get(finding))),
      },
    ],
  };
}

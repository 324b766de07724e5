import { unique } from '../model/collections.js';
import { readableName } from '../model/function-names.js';
import { kindFacts } from '../model/names.js';
import type { Finding, Report } from '../model/report.js';
import type { Frame } from '../model/snapshot.js';
import { lossSentence, printable, reachedBy, title } from './phrases.js';

/** SARIF reads braces as placeholders and brackets as links. */
function message(text: string): { text: string } {
  return { text: printable(text).replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&') };
}

function physical(file: string, line: number | null | undefined): object {
  const uri = printable(file).split('/').map(encodeURIComponent).join('/');
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: '%SRCROOT%' },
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

function resultOf(finding: Finding): object {
  const stacks = [{ label: finding.message, stack: finding.stack }, ...finding.related]
    .filter(({ stack }) => stack.length > 0)
    .map(({ label, stack }) => stackOf(label, stack));
  return {
    ruleId: finding.kind,
    level: finding.blocking ? 'error' : finding.status === 'new' ? 'warning' : 'note',
    baselineState: finding.status === 'new' ? 'new' : 'unchanged',
    message: message(`${title(finding)}: ${finding.message}. Reached by ${reachedBy(finding)}.`),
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
        results: findings.map(resultOf),
      },
    ],
  };
}

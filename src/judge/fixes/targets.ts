// The leaks for which a fix is sought, and the ledger's losses behind each.
import { getOrCreate, groupBy } from '../../model/collections.js';
import type { Ledger, Loss, Moment } from '../../model/ledger.js';
import { newFindings, type Finding, type Report } from '../../model/report.js';
import type { Frame } from '../../model/snapshot.js';
import type { Commits } from '../commits/commits.js';
import { idOf, isPlain, lossesUnderFault, type Draft, type Leak } from '../identity/identity.js';

export interface Wanted {
  finding: Finding;
  leaks: Leak[];
}

/** The new findings that are lost resources, the worst first. */
export function wantedIn(report: Report, { sources }: Commits, drafts: Draft[]): Wanted[] {
  const byId = groupBy(
    drafts.filter(({ status, leaks }) => status === 'new' && leaks?.length),
    ({ kind, frame, identity }) => idOf(sources, 'head', kind, frame, identity),
  );
  return newFindings(report).flatMap((finding) => {
    const all = (byId.get(finding.id) ?? []).flatMap(({ leaks = [] }) => leaks);
    // What a test loses with no help is what the finding tells of.
    const plain = all.filter(isPlain);
    return all.length > 0 ? { finding, leaks: plain.length > 0 ? plain : all } : [];
  });
}

export interface Measured {
  loss: Loss;
  moment: Moment;
  children: Loss[];
}

const underFaults = new WeakMap<Ledger, ReturnType<typeof lossesUnderFault>>();

/** `ledger` is that of the leak's test, with its trials if a failed call shows the leak. */
export function lossesOf(commits: Commits, leak: Leak, ledger: Ledger): Measured[] {
  const roots = leak.fault
    ? getOrCreate(underFaults, ledger, () => lossesUnderFault(commits, ledger))(leak)
    : leak.entries.map((loss) => ({ loss, moment: leak.moment ?? loss.moment }));
  const storyOf = ({ stack, lastLines, moment, failedCall, ways }: Loss): string =>
    JSON.stringify([
      stack,
      lastLines,
      moment,
      failedCall,
      ways?.last.map(({ slot, steps }) => [slot, steps]),
    ]);
  const isPart = ({ resource, allocated }: Loss): boolean =>
    resource === 'descriptor' &&
    allocated.some(({ function: name = '' }: Frame) => /fopen|fdopen|popen|tmpfile|opendir/.test(name));
  // Where blocks point to one another, memcheck may take another of them for the first than the ledger does.
  const firstOf = (loss: Loss): Loss =>
    (loss.indirect &&
      !loss.resource &&
      ledger.losses?.find((other) => !other.indirect && storyOf(other) === storyOf(loss))) ||
    loss;
  // The proof shows whether a fix for the others mends one whose holder was not recorded.
  return roots
    .map(({ loss, moment }) => ({ loss: firstOf(loss), moment }))
    .filter(({ loss }) => loss.ways)

    .map(({ loss, moment }) => ({
      loss,
      moment,
      children: (ledger.losses ?? []).filter(
        (other) =>
          other.indirect &&
          storyOf(other) === storyOf(loss) &&
          !(
            isPart(other) &&
            (isPart(loss) || loss.allocated.some(({ function: name = '' }) => name.includes('opendir')))
          ),
      ),
    }));
}

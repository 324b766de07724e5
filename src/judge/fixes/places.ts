// The places that must be mended for each finding to go, and what to try there next.
import { groupBy, unique } from '../../model/collections.js';
import type { Place } from '../../model/report.js';
import { callsOf } from '../../source/expressions.js';
import { lineAt, type Body } from '../../source/syntax.js';
import type { Sources } from '../commits/sources.js';
import type { Leak } from '../identity/identity.js';
import type { Candidate, Edit, Needs } from './edits.js';
import { ownFramesOf, type Lost } from './lost.js';
import type { Patch } from './patch.js';
import type { Project } from './project.js';
import type { Objection } from './proof.js';
import { candidatesFor } from './proposals.js';
import { HEADERS } from './raw-releases.js';
import { restored } from './restored.js';

/** One of the ledger's losses, and the finding that it belongs to. */
export interface Target {
  finding: string;
  changedLines: Place[];
  leak: Leak;
  lost: Lost;
}

/** One holder at one statement. */
export interface Spot {
  targets: Target[];
  candidates: Candidate[];
}

const placesOf = (candidate: Candidate | undefined): string[] =>
  (candidate?.edits ?? []).map(({ body, node }) => `${node.start} ${body.file.path}`);

export function spotsOf(project: Project, sources: Sources, targets: Target[]): Spot[] {
  const keyOfLoss = ({ lost: { loss, moment, holders, children } }: Target): string =>
    JSON.stringify([
      ownFramesOf(loss).slice(0, 4),
      loss.stack.slice(0, 3),
      loss.lastLines,
      moment,
      holders,
      children.length > 0,
    ]);
  const alike = [...groupBy(targets, keyOfLoss).values()].map((same) => {
    const [{ lost, changedLines }] = same;
    const holders = [...lost.holders.detached, ...lost.holders.last];
    const candidates = candidatesFor(lost);
    const holder = holders.find((one) => project.bodyAt(one) === candidates[0]?.edits[0]?.body) ?? holders[0];
    const isNamed = holders.some(({ steps }) => steps.at(-1)?.by !== 'library');
    const asBefore = changedLines
      .flatMap((place) => restored(project, sources, place, isNamed && candidates.length === 0))
      .map((edit) => ({ edits: [edit], mustRun: candidates[0]?.mustRun, concernsCallers: true }));
    const expression = holder?.steps.map((step) => ('name' in step ? step.name : step.by)).join();
    return {
      key: JSON.stringify([
        placesOf(candidates[0] ?? asBefore[0]),
        expression ?? ownFramesOf(lost.loss).slice(0, 2),
      ]),
      targets: same,
      candidates: [...asBefore, ...candidates],
    };
  });
  // What suits an object with parts suits one without, too.
  return [...groupBy(alike, ({ key }) => key).values()].map((same) => ({
    targets: same.flatMap((one) => one.targets),
    candidates: (same.find((one) => one.targets[0].lost.children.length > 0) ?? same[0]).candidates,
  }));
}

export const findingsOf = (spots: Spot[]): string[] =>
  unique(spots.flatMap(({ targets }) => targets.map(({ finding }) => finding)));

/** A fix for one of a finding's places may mend those for which there is nothing to try. The proof tells. */
export function withRiders(spots: Spot[]): Spot[] {
  const [hopeful, riders] = [
    spots.filter(({ candidates }) => candidates.length > 0),
    spots.flatMap(({ candidates, targets }) => (candidates.length > 0 ? [] : targets)),
  ];
  const carrierOf = ({ finding }: Target): Spot | undefined =>
    hopeful.find((spot) => findingsOf([spot]).includes(finding));
  return hopeful.map((spot) => ({
    ...spot,
    targets: [...spot.targets, ...riders.filter((target) => carrierOf(target) === spot)],
  }));
}

/** The spots that make one fix: those of one finding, and those at one statement. */
export function unitsOf(spots: Spot[], byStatement = true): Spot[][] {
  let units: Spot[][] = [];
  const keysOf = (some: Spot[]): string[] => [
    ...findingsOf(some),
    ...(byStatement ? some.flatMap(({ candidates }) => placesOf(candidates[0])) : []),
  ];
  for (const spot of spots) {
    const linked = units.filter((unit) => keysOf(unit).some((key) => keysOf([spot]).includes(key)));
    const joined = [...linked.flat(), spot];
    units =
      linked.length === 0
        ? [...units, joined]
        : units.flatMap((unit) => (unit === linked[0] ? [joined] : linked.includes(unit) ? [] : [unit]));
  }
  return units;
}

export const editsOf = (spots: Spot[]): Edit[] =>
  spots.flatMap(({ candidates }) => candidates[0]?.edits ?? []);

export const patchedBy = (candidates: Candidate[]): Body[] =>
  unique(candidates.flatMap(({ edits }) => edits.map(({ body }) => body)));

/** The product's functions in which a failed call may bring the new code into a state that no test does. */
export function concernedBy(
  project: Project,
  candidates: Candidate[],
  { targets }: Pick<Spot, 'targets'>,
): Body[] {
  const failing = targets.flatMap(({ leak }) => project.bodyAt(leak.fault?.failing.at(-1)) ?? []);
  const called = patchedBy(candidates.filter(({ concernsCallers }) => concernsCallers));
  const callers = called.flatMap(({ span, file }) =>
    project
      .mentioning(span.name)
      .filter(
        (other) =>
          other.file === file &&
          other.nodes.some(({ code }) => callsOf(code).some(({ name }) => name === span.name)),
      ),
  );
  const makers =
    called.length > 0 ? targets.flatMap(({ lost }) => project.bodyAt(lost.loss.stored?.[0]) ?? []) : [];
  return unique([...patchedBy(candidates), ...failing, ...makers, ...callers]).filter(
    (body) => !project.isTest(body),
  );
}

export function needsFrom({ diagnostics }: Objection, { headers = [], blocks }: Needs): Needs {
  const said = diagnostics.join('\n');
  const undeclared = [
    ...said.matchAll(
      /(?:implicit|undeclared).* function \W*(\w+)|(\w+)\W* was not declared|undeclared identifier \W*(\w+)/g,
    ),
  ];
  return {
    headers: unique([...headers, ...undeclared.flatMap((found) => HEADERS[found.slice(1).join('')] ?? [])]),
    blocks: blocks === true || /mix(ed|ing) declarations|declaration-after-statement/.test(said) || undefined,
  };
}

/** The spots whose statements are in the stacks of what is new. */
function namedIn(spots: Spot[], patch: Patch, { harm }: Objection): Spot[] {
  const harmed = new Set(harm.flat().map((frame) => patch.nameOf(frame, 'patched')));
  return spots.filter((spot) =>
    editsOf([spot]).some(({ body: { file }, node, splice }) =>
      harmed.has(
        patch.nameOf({ own: true, file: file.path, line: lineAt(file, splice?.start ?? node.start) }, 'head'),
      ),
    ),
  );
}

/** Whether the leak is gone, and what is new in its place is what these spots lose. */
export function isUncovered(spots: Spot[], patch: Patch, objection: Objection): boolean {
  const sites = objection.harm.flatMap((frames) => frames.find(({ own }) => own) ?? []);
  const isTheirs = ({ lost }: Target): boolean =>
    ownFramesOf(lost.loss)
      .slice(0, 1)
      .some((frame) => sites.some((site) => patch.nameOf(site, 'patched') === patch.nameOf(frame, 'head')));
  return (
    objection.remaining.length === 0 &&
    (namedIn(spots, patch, objection).length > 0 || spots.some(({ targets }) => targets.some(isTheirs)))
  );
}

/** The spots that an objection points to. If it points to none, any may be to blame. */
export function blamedBy(spots: Spot[], patch: Patch, objection: Objection): Spot[] {
  const { remaining } = objection;
  const stillLeaks = ({ targets }: Spot): boolean => targets.some(({ leak }) => remaining.includes(leak));
  return (
    [namedIn(spots, patch, objection), spots.filter(stillLeaks)].find((some) => some.length > 0) ?? spots
  );
}

/**
 * What to try after a failure. If the blame falls on several findings, all but the first are put off, to be tried on
 * their own. Otherwise the blamed spots go on to their next candidates.
 */
export function afterFailure(spots: Spot[], blamed: Spot[]): { next: Spot[]; putOff: Spot[] } {
  const [, ...others] = unitsOf(spots, false).filter((unit) => unit.some((spot) => blamed.includes(spot)));
  const putOff = others.flat();
  const rest = spots.filter((spot) => !putOff.includes(spot));
  const advanced = (spot: Spot): Spot =>
    blamed.includes(spot) ? { ...spot, candidates: spot.candidates.slice(1) } : spot;
  return { next: putOff.length > 0 ? rest : withRiders(rest.map(advanced)), putOff };
}

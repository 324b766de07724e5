import type { Holder, Holders } from '../../model/holders.js';
import type { Loss, Moment, Release } from '../../model/ledger.js';
import type { Frame } from '../../model/snapshot.js';
import { nodesAt, type Body, type Node } from '../../source/syntax.js';
import type { Project } from './project.js';

/** All that was measured of one of the ledger's losses. */
export interface Lost {
  project: Project;
  loss: Loss;
  /** What happened at the place that is at fault. */
  moment: Moment;
  holders: Holders;
  /** What was lost with it. */
  children: Loss[];
  /** Every release that was seen on the head. */
  releases: Release[];
}

/** A statement, and its function. */
export interface Site {
  body: Body;
  node: Node;
}

export function siteOf(
  project: Project,
  frame: Pick<Frame | Holder, 'file' | 'line'> | undefined,
): Site | undefined {
  const body = project.bodyAt(frame);
  const nodes = body ? nodesAt(body, frame?.line ?? 0) : [];
  const node =
    nodes.find(({ code }) => /(?<!\b(if|while|for))(?<=\w) ?\(|\b(new|delete)\b/.test(code)) ?? nodes[0];
  return body && node && { body, node };
}

export const ownFramesOf = ({ allocated }: Pick<Loss, 'allocated'>): Frame[] =>
  allocated.filter(({ own }) => own);

/** The statement of this function during which it was acquired. */
export function acquiredIn({ project, loss }: Pick<Lost, 'project' | 'loss'>, body: Body): Node | undefined {
  return siteOf(
    project,
    ownFramesOf(loss).find((frame) => project.bodyAt(frame) === body),
  )?.node;
}

/** The releases of others from the same statement. Those that share more of its callers come first. */
export function siblingsOf({ loss, releases }: Lost): Release[] {
  const ours = ownFramesOf(loss);
  const shared = ({ allocated }: Release): number =>
    [...ours, undefined].findIndex(
      (frame, at) => !frame || frame.file !== allocated[at]?.file || frame.line !== allocated[at]?.line,
    );
  return releases
    .filter((one) => one.resource === loss.resource && shared(one) > 0)
    .sort((a, b) => shared(b) - shared(a) || b.count - a.count);
}

/** Those of them that were acquired for the same purpose: by the same calls, up to the one that stored it. */
export function twinsOf(lost: Lost): Release[] {
  const { project, loss } = lost;
  const frames = ownFramesOf(loss);
  const storer = project.bodyAt(loss.stored?.[0]);
  const path = frames.slice(
    0,
    frames.findIndex((frame) => project.bodyAt(frame) === storer) + 1 || undefined,
  );
  return siblingsOf(lost).filter(({ allocated }) =>
    path.every(({ file, line }, at) => file === allocated[at]?.file && line === allocated[at]?.line),
  );
}

/** Whether a function other than its maker raised its count, and it or others like it were given to a call that lowers one. */
export function isCounted(lost: Lost): boolean {
  const { project, loss } = lost;
  const raiser = project.bodyAt(loss.counted?.[0]);
  const isMaker = ownFramesOf(loss)
    .slice(0, 2)
    .some((frame) => project.bodyAt(frame) === raiser);
  const lowers = ({ function: name = '' }: Frame): boolean => /(dec|un)_?ref|_put$|release/i.test(name);
  return (
    raiser !== undefined &&
    !isMaker &&
    [loss.previous?.slice(0, 1), ...siblingsOf(lost).map(({ released }) => released)].some((stack) =>
      stack?.some(lowers),
    )
  );
}

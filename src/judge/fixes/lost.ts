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

// Finds grindgate's steps in a repository's workflows.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { globSync } from 'tinyglobby';
import { byText } from '../model/collections.js';
import { readIfPresent } from '../system/files.js';
import { readYaml } from './config-file.js';

/** Names and values as they stand in a YAML file. */
export type Written = Record<string, unknown>;

interface WrittenStep {
  uses?: string;
  with?: Written;
  env?: Written;
  if?: string;
  'continue-on-error'?: string;
}

export interface WorkflowStep {
  /** The workflow's path in the repository. */
  file: string;
  job: string;
  written: WrittenStep;
}

/** The paths of the workflows that mention grindgate. */
export function workflowFiles(root: string): string[] {
  return globSync('.github/workflows/*.{yml,yaml}', { cwd: root })
    .filter((file) => /grindgate/i.test(readIfPresent(join(root, file)) ?? ''))
    .sort(byText);
}

export function stepsIn(root: string, file: string): WorkflowStep[] {
  const { jobs = {} } = readYaml(join(root, file)) as { jobs?: Record<string, { steps?: WrittenStep[] }> };
  return Object.entries(jobs).flatMap(([job, { steps = [] }]) =>
    steps.filter(({ uses = '' }) => /grindgate/i.test(uses)).map((written) => ({ file, job, written })),
  );
}

/** What became of each of the base's steps. Position alone would be misled by a job that was added or moved. */
export function successors(base: WorkflowStep[], head: WorkflowStep[]): Map<WorkflowStep, WorkflowStep> {
  const isAlike = (a: WorkflowStep, b: WorkflowStep): boolean =>
    isDeepStrictEqual(a.written.with, b.written.with);
  const isInSameJob = (a: WorkflowStep, b: WorkflowStep): boolean => a.file === b.file && a.job === b.job;
  const rules: (typeof isAlike)[] = [
    (a, b) => isInSameJob(a, b) && isAlike(a, b),
    isInSameJob,
    isAlike,
    () => true,
  ];
  const pairs = new Map<WorkflowStep, WorkflowStep>();
  const free = new Set(head);
  for (const matches of rules)
    for (const old of base.filter((step) => !pairs.has(step))) {
      const now = [...free].find((step) => matches(old, step));
      if (now && free.delete(now)) pairs.set(old, now);
    }
  return pairs;
}

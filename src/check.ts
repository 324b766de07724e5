// The one loop: plan, run, take in the results, and plan again until nothing is left to ask.
import type { Settings } from './config/read.js';
import { judge, type Comparison } from './judge/judge.js';
import { getOrCreate } from './model/collections.js';
import type { Evidence } from './model/evidence.js';
import { errorReport, type Report } from './model/report.js';
import type { Known } from './plan/known.js';
import { begin, plan, withResults, withStarted, type PlannedOrder } from './plan/plan.js';
import { stagesOfCheck } from './plan/stages/list.js';
import type { Stage } from './plan/task.js';
import { CAPABILITIES } from './run/capabilities.js';
import type { Request } from './run/requests/list.js';
import type { Runner } from './run/runner.js';
import { findBase, knownAtStart } from './setup/base.js';
import { keep, type CheckOptions } from './setup/keep.js';
import { withProject } from './setup/open.js';

/** Works through the stages. Nothing else starts a build or a test. */
export async function gather(
  known: Known,
  stages: Stage[],
  runner: Runner<Request, PlannedOrder>,
): Promise<Known> {
  let state = begin(known, stages);
  for (;;) {
    const next = plan(state, judged, runner.time());
    if (next.tasks.length === 0) return state.known;
    state = withResults(state, next, await runner.run(next.orders), runner.time());
    state = withStarted(state, runner.started());
    state.known.news.forEach(runner.progress);
  }
}

const judgements = new WeakMap<Evidence, Comparison>();

/** Many results leave the evidence as it was, and it is judged only once. */
export function judged(evidence: Evidence): Comparison {
  return getOrCreate(judgements, evidence, () => judge(evidence, CAPABILITIES));
}

/** Measures base and head and compares them. What goes wrong on the way becomes a report too. */
export function check(settings: Settings, options: CheckOptions): Promise<Report> {
  return withProject(settings, options, async (project) => {
    const known = knownAtStart(project, await findBase(project, options.request));
    const { evidence } = await gather(known, stagesOfCheck(settings), project.runner);
    return judged(await keep(project, evidence, judged(evidence).report, options)).report;
  }).catch(errorReport);
}

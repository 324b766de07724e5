// Answers the questions about one tree.
import pLimit from 'p-limit';
import { groupBy } from '../../model/collections.js';
import { GateError, unlessStopped } from '../../model/errors.js';
import type { FollowUp, Question } from '../../model/follow-up.js';
import { PLAIN, type Variant } from '../../project/variant.js';
import { framesOf, prepareTest, type PreparedTest } from '../launch/prepared-test.js';
import { runTest } from '../launch/run-test.js';
import type { Measurer } from '../measurer.js';
import type { Session } from '../session.js';
import { callgrindForWork } from '../tools/callgrind/callgrind.js';
import { toolNamed } from '../tools/list.js';
import { measureLines, UNOPTIMISED } from './lines.js';
import { INSTRUMENTED, measureLosses } from './losses.js';
import { measureReleases } from './releases.js';

function variantFor({ ask, tool }: Question): Variant {
  if (ask === 'lines') return UNOPTIMISED;
  return ask === 'losses' ? INSTRUMENTED : tool ? toolNamed(tool).variant : PLAIN;
}

async function measure(prepared: PreparedTest, question: Question): Promise<FollowUp> {
  const { wanted = [], ...asked } = question;
  try {
    if (asked.ask === 'losses') return { ...asked, losses: await measureLosses(prepared, wanted) };
    if (asked.ask === 'lines') return { ...asked, run: await measureLines(prepared, asked.starts) };
    if (asked.ask === 'releases') return { ...asked, releases: await measureReleases(prepared) };
    const tool = asked.ask === 'work' ? callgrindForWork : toolNamed(asked.tool ?? '');
    return { ...asked, run: await runTest(prepared, tool) };
  } catch (error) {
    if (error instanceof GateError) return asked;
    throw error;
  }
}

async function onVariant(
  session: Session,
  measurer: Measurer,
  variant: Variant,
  questions: Question[],
): Promise<FollowUp[]> {
  if ((variant === INSTRUMENTED || variant === UNOPTIMISED) && (await measurer.build()).system.ownCompiler)
    return [];
  if (variant === INSTRUMENTED && !(await session.proofs.holds('losses'))) return [];
  const built = await measurer.build(variant);
  const frames = framesOf(session, built);
  const byTest = groupBy(questions, ({ test }) => test);
  const tests = built.tests.filter(({ name }) => byTest.has(name));
  const answers: FollowUp[] = [];
  // A test's runs share its files, so they take turns.
  await pLimit(tests.some(({ serial }) => serial) ? 1 : session.settings.jobs).map(tests, async (test) => {
    for (const question of byTest.get(test.name) ?? []) {
      if (session.deadline.isOver()) return;
      session.progress({ kind: 'follow-up', question });
      const answered = measurer
        .runFixtures(built, test, toolNamed(question.tool ?? 'memcheck'))
        .then(async () => [await measure(prepareTest(session, built, test, frames), question)]);
      answers.push(...(await unlessStopped(answered, [])));
    }
  });
  return answers;
}

/** Leaves out the questions about a test that the tree does not have or cannot build, and those for which time runs out. */
export async function answer(
  session: Session,
  measurer: Measurer,
  questions: Question[],
): Promise<FollowUp[]> {
  const answers: FollowUp[] = [];
  for (const [variant, some] of groupBy(questions, variantFor))
    try {
      answers.push(...(await unlessStopped(onVariant(session, measurer, variant, some), [])));
    } catch (error) {
      if (!(error instanceof GateError)) throw error;
    }
  return answers;
}

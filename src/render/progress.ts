import type { Question, Tree } from '../model/follow-up.js';
import type { ProgressEvent } from '../model/progress.js';
import { SANITIZED_VARIANT, UNOPTIMISED_VARIANT } from '../model/request.js';

const TREES: Record<Tree, string> = {
  base: 'the base',
  head: 'the head',
  'head-tests': "the head's tests on the base's product",
  'base-tests': "the base's tests on the head's product",
};

function questionText({ ask, tree, test }: Question): string {
  if (ask === 'losses') return `Finding where ${test} loses what it leaks, with ${TREES[tree]}`;
  if (ask === 'accesses') return `Telling the bad accesses of ${test} apart, with ${TREES[tree]}`;
  if (ask === 'faults') return `Making calls fail in ${test}, with ${TREES[tree]}`;
  if (ask === 'lines') return `Finding which lines ${test} runs`;
  if (ask === 'sanitized') return `Running ${test} with AddressSanitizer`;
  if (ask === 'unoptimised') return `Running ${test} without optimisation, with ${TREES[tree]}`;
  if (ask === 'inputs') return `Changing the inputs of ${test}, with ${TREES[tree]}`;
  if (ask === 'branches') return `Trying the branches that ${test} does not take`;
  if (ask === 'corpus') return `Running ${test} over its corpus, with ${TREES[tree]}`;
  if (ask === 'work') return `Telling work from layout in ${test}, with ${TREES[tree]}`;
  return ask === 'run' || ask === 'count'
    ? `Running ${test} with ${TREES[tree]}`
    : `Following what ${test} acquires, with ${TREES[tree]}`;
}

/** The line that an event leaves in the log, if it leaves one. */
export function progressText(event: ProgressEvent): string | undefined {
  switch (event.kind) {
    case 'started':
    case 'ended':
    case 'copy':
    case 'measure':
      return undefined;
    case 'cached-base':
      return `Using the cached results of the base, ${event.commit.slice(0, 7)}`;
    case 'build':
      if (event.variant?.endsWith(UNOPTIMISED_VARIANT))
        return `Building ${TREES[event.tree]} without optimisation`;
      if (event.variant === SANITIZED_VARIANT) return `Building ${TREES[event.tree]} with AddressSanitizer`;
      return `Building ${TREES[event.tree]}${event.variant ? ` for ${event.variant}` : ''}`;
    case 'run': {
      const { done, total, side, tool, test, result, parts } = event;
      return `[${done}/${total}] ${side} ${tool} ${test}: ${result}${parts > 1 ? `, in ${parts} parts` : ''}`;
    }
    case 'follow-up':
      return questionText(event.question);
    case 'fix':
      return event.at ? `Trying a fix at ${event.at}` : 'Trying the fixes together';
    case 'repeat':
      return `Repeating ${event.side} ${event.tool} ${event.test}`;
  }
}

/** The stage that an event begins, if it begins one. */
export function stageText(event: ProgressEvent): string | undefined {
  if (event.kind === 'copy') return 'Copying the project';
  if (event.kind === 'measure') return `Running the tests of ${TREES[event.side]}`;
  return event.kind === 'run' ? undefined : progressText(event);
}

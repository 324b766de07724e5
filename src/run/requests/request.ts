// What the kinds of request have in common.
import { keyOfBuild, type TestRun } from '../../model/request.js';
import type { TestCommand } from '../../project/test-command.js';
import { prepareTest, type PreparedTest } from '../launch/prepared-test.js';
import type { Machine } from '../machine.js';
import { putInPlace, type Trees } from '../trees.js';

export type Perform<Asked, Answer> = (
  asked: Asked,
  machine: Machine,
  trees: Trees,
) => Answer | Promise<Answer>;

/** A script that starts the program once for each case. */
function withCasesApart({ test, framework, argv }: PreparedTest): TestCommand {
  return framework?.apart ? { ...test, argv: ['/bin/sh', '-c', framework.apart, ...argv] } : test;
}

export function prepareRun(asked: TestRun, machine: Machine, trees: Trees): PreparedTest {
  const { build, frames, added } = putInPlace(trees, machine.workspace, asked);
  const found = added.get(asked.test) ?? build.tests.find(({ name }) => name === asked.test);
  if (!found) throw new Error(`${keyOfBuild(asked)} has no test named ${asked.test}.`);
  const test = asked.apart ? withCasesApart(prepareTest(machine, build, found, frames, asked)) : found;
  const whole = prepareTest(
    machine,
    build,
    { ...test, timeout: asked.timeout ?? test.timeout },
    frames,
    asked,
  );
  const { slice, leftOut } = asked;
  if (!slice && !leftOut) return whole;
  const chosen: TestCommand = {
    ...whole.test,
    leftOut: [...(test.leftOut ?? []), ...(leftOut ?? [])],
    // Its name gives it a run folder of its own.
    ...(slice && { only: slice.cases, isPart: true, name: `${test.name} part ${slice.index + 1}` }),
  };
  // The cases that do run are the same test as before, so its digest stays.
  return { ...prepareTest(machine, build, chosen, frames, asked), command: whole.command };
}

/** A kind of request about one test. `Extra` is what it takes besides. */
export function onTest<Answer, Extra = unknown>(
  perform: (prepared: PreparedTest, extra: Extra) => Answer | Promise<Answer>,
): Perform<TestRun & Extra, Answer> {
  return async (asked, machine, trees) => {
    const prepared = prepareRun(asked, machine, trees);
    if (prepared.test.make) await prepared.test.make();
    return perform(prepared, asked);
  };
}

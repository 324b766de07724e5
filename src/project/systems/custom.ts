import { unique } from '../../model/collections.js';
import { filesUnder } from '../../system/files.js';
import { refuseImpossibleVariant } from '../variant.js';
import { recordedTests, watchBuild, withScanned } from '../discovery/watch.js';
import { BUILD_SYSTEMS } from './list.js';
import type { BuildContext, BuildSystem, Built } from './system.js';

/** The tests that a build system lists after the user's command has run, if one does. */
async function listedTests(context: BuildContext, command: string): Promise<Omit<Built, 'profile'>> {
  const files = filesUnder(context.dir).sort((a, b) => a.length - b.length);
  for (const system of BUILD_SYSTEMS) {
    const found = await system.readTestList?.(context, files);
    if (found) return found;
  }
  const system = systemAround(context.dir);
  if (!system?.aroundCommand) return { tests: [], notices: [] };
  refuseImpossibleVariant(system, context.variant);
  const { tests, notices, invocation, explainers } = await system.aroundCommand.listTests(context, command);
  return { tests, notices, invocation, explainers };
}

function systemAround(dir: string): BuildSystem | undefined {
  return BUILD_SYSTEMS.find((system) => system.aroundCommand && system.detect(dir));
}

/** The `build` setting. */
export function custom(command: string): BuildSystem {
  return {
    name: 'the `build` command',
    lookedFor: '',
    needs: { program: 'sh', install: 'sudo apt-get install dash' },
    detect: () => true,
    async build(context) {
      Object.assign(context.env, systemAround(context.dir)?.aroundCommand?.env);
      const { started, recipeFailed } = await watchBuild(context, [['sh', '-ec', command]]);
      const listed = await listedTests(context, command);
      const seen =
        listed.tests.length > 0
          ? listed
          : withScanned(context, recordedTests(started, context, 'the `build` command'));
      const failed =
        'The `build` command failed while it ran tests. The programs that it had built are checked.';
      return {
        ...listed,
        profile: '',
        tests: seen.tests,
        notices: unique([...(recipeFailed ? [failed] : []), ...listed.notices, ...seen.notices]),
      };
    },
  };
}

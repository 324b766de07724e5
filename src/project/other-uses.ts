// The ways in which a build may reach a file outside git, apart from the project's own text.
import type { OtherUses } from '../checkout/mentions.js';
import type { Settings } from '../config/read.js';
import { isInFolder } from '../model/roles.js';
import type { Environment } from '../system/process.js';

export function otherUses(settings: Settings, env: Environment): OtherUses {
  return {
    commands: [settings.build ?? [], settings.tests].flat(),
    // LS_COLORS lists most endings that there are.
    values: [
      JSON.stringify(Object.values({ ...settings, project: '' })),
      ...Object.values({ ...env, LS_COLORS: '' }),
    ],
    isSearched: (path) => isInFolder(path, 'tests') || isInFolder(path, 'foreign'),
  };
}

// Prepares a run of the system tests or of a benchmark.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../../scripts/bundle.js';
import { inPackage, ROOT, temporary } from './project.js';
import useTemporaryFolder from './temporary-folder.js';

/** Bundles the source afresh, so that a stale dist/ is never what is tested. Returns what clears up afterwards. */
export default async function setup() {
  const clearUp = useTemporaryFolder();
  process.env.TESTED_PACKAGE = temporary();
  for (const path of ['package.json', 'action.yml', 'runtime', 'scripts', 'examples'])
    cpSync(join(ROOT, path), inPackage(path), { recursive: true });
  // `.ci/run` has just bundled it.
  if (process.env.DIST_IS_FRESH) cpSync(join(ROOT, 'dist'), inPackage('dist'), { recursive: true });
  else await bundle(inPackage('dist'));
  return clearUp;
}

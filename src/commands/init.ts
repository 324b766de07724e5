import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import type { Checkout } from '../checkout/checkout.js';
import { allSettings } from '../config/settings/list.js';
import { GateError } from '../model/errors.js';
import type { BuildSystem } from '../project/systems/system.js';
import { readIfPresent } from '../system/files.js';
import { print } from '../system/output.js';
import { withListing } from './list.js';

const ACTION = 'OWNER/grindgate@v1';

const say = (text: string): void => print('stdout', `${text}\n`);

async function defaultBranch(checkout: Checkout): Promise<string> {
  const repository = checkout.working?.repository;
  const remote = await repository?.tryInCheckout(['symbolic-ref', '--short', 'refs/remotes/origin/HEAD']);
  if (remote?.ok) return remote.stdout.trim().replace(/^origin\//, '');
  return !(await repository?.resolve('main')) && (await repository?.resolve('master')) ? 'master' : 'main';
}

async function workflow(
  checkout: Checkout,
  system: BuildSystem,
  flags: Record<string, unknown>,
): Promise<string> {
  const { directory, root } = checkout;
  const localOnly = new Set<string>(
    allSettings().flatMap(([name, setting]) => (setting.localOnly ? name : [])),
  );
  const inputs = Object.entries(flags).flatMap(([name, value]) =>
    value === undefined || localOnly.has(name) ? [] : [[name, [value].flat().map(String).join('\n')]],
  );
  if (directory) inputs.unshift(['working-directory', directory]);
  const packages = system.runnerPackages?.join(' ');
  const steps = [
    {
      uses: 'actions/checkout@v7',
      with: {
        'persist-credentials': false,
        submodules: existsSync(join(root, '.gitmodules')) ? 'recursive' : undefined,
      },
    },
    ...(packages ? [{ run: `sudo apt-get update && sudo apt-get install -y ${packages}` }] : []),
    { uses: ACTION, with: inputs.length > 0 ? (Object.fromEntries(inputs) as object) : undefined },
  ];
  return stringify(
    {
      name: 'grindgate',
      on: { pull_request: null, merge_group: null, push: { branches: [await defaultBranch(checkout)] } },
      permissions: { contents: 'read', 'pull-requests': 'write' },
      jobs: { grindgate: { 'runs-on': 'ubuntu-latest', steps } },
    },
    { nullStr: '', lineWidth: 0 },
  );
}

export function initCommand(flags: Record<string, unknown>): Promise<number> {
  return withListing(flags, async (built, { trees: { checkout } }) => {
    const path = join(checkout.root, '.github/workflows/grindgate.yml');
    const text = await workflow(checkout, built.system, flags);
    if (existsSync(path) && readIfPresent(path) !== text)
      throw new GateError(
        `${path} exists, and was left as it is. Remove it and run this again, or add what it lacks from this:\n\n${text}`,
      );
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    say(
      `Wrote ${path}. Put the action's owner in place of OWNER, commit it, and make the \`grindgate\` check required.`,
    );
    return 0;
  });
}

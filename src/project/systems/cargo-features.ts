// Tells which Rust code a build left out, and the features that would have it compiled.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import * as z from 'zod';
import { groupBy } from '../../model/collections.js';
import type { Uncompiled } from '../../model/snapshot.js';
import { conditionalsIn, holds, optionsIn, type Condition } from '../../source/cfg.js';
import { isFile, isInside } from '../../system/files.js';
import { runProgram } from '../../system/process.js';
import type { Explainer } from '../test-command.js';
import { compiledFiles } from '../trace/compilations.js';
import { realPath } from '../trace/read.js';
import type { BuildContext } from './system.js';

const packageSchema = z.object({
  name: z.string(),
  manifest_path: z.string(),
  features: z.record(z.string(), z.unknown()),
  targets: z.array(z.object({ src_path: z.string(), 'required-features': z.array(z.string()).default([]) })),
});
type Package = z.infer<typeof packageSchema>;

/** One compilation of a package. */
export interface Unit {
  manifest_path: string;
  features: string[];
}

const MOST_FEATURES = 10;
/** One build compiles a package both with and without these. */
const EITHER_WAY = ['test', 'debug_assertions'];
const NOT_BUILT = 'No target of this build includes it. Add its package or its feature with `build-args`.';

const optionOf = (feature: string): string => `feature="${feature}"`;
const all = (operands: Condition[]): Condition => ({ operator: 'all', operands });
const subsets = (items: string[]): string[][] =>
  items.reduce<string[][]>((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);

/** What the `mod` items on the way to a file, and the target at their end, stand under. */
function conditionsOfFile(path: string, owner: Package): Condition[] {
  const target = owner.targets.find(({ src_path: root }) => root === path);
  if (target) return target['required-features'].map(optionOf);
  const module = basename(path) === 'mod.rs' ? dirname(path) : join(dirname(path), parse(path).name);
  const [name, folder] = [basename(module), dirname(module)];
  if (!isInside(folder, dirname(owner.manifest_path))) return [];
  const roots = owner.targets.map(({ src_path: root }) => root).filter((root) => dirname(root) === folder);
  const parents = [`${folder}.rs`, join(folder, 'mod.rs'), ...roots].filter(
    (parent) => parent !== path && isFile(parent),
  );
  const declares = (parent: string): boolean =>
    new RegExp(`\\bmod\\s+(r#)?${name.replace(/\W/g, '.')}\\s*;`).test(readFileSync(parent, 'utf8'));
  const parent = parents.find(declares);
  if (!parent) return [];
  const around = conditionalsIn(readFileSync(parent, 'utf8')).filter(({ modules }) => modules.includes(name));
  return [...around.map(({ condition }) => condition), ...conditionsOfFile(parent, owner)];
}

/** Nothing if it was compiled. Otherwise the fewest features to switch, if any would do. */
function whyLeftOut(
  condition: Condition,
  owner: Package,
  built: string[][],
  options: Set<string>,
): Pick<Uncompiled, 'remedy'> | undefined {
  const holdsWith = (features: string[]): boolean =>
    subsets(EITHER_WAY).some((some) => {
      const set = [...some, ...features.map(optionOf)];
      const isChosen = (option: string): boolean =>
        option.startsWith('feature=') || EITHER_WAY.includes(option);
      return holds(condition, (option) => (isChosen(option) ? set.includes(option) : options.has(option)));
    });
  if (built.some(holdsWith)) return undefined;
  const [on = []] = built;
  const named = optionsIn(condition);
  const choices = Object.keys(owner.features).filter((feature) => named.includes(optionOf(feature)));
  const switched = subsets(choices.slice(0, MOST_FEATURES))
    .sort((a, b) => a.length - b.length)
    .find((some) =>
      holdsWith([...on, ...some].filter((feature) => on.includes(feature) !== some.includes(feature))),
    );
  if (!switched) return {};
  const [added, dropped] = [
    switched.filter((name) => !on.includes(name)),
    switched.filter((name) => on.includes(name)),
  ];
  const flags = [
    ...(dropped.length > 0 ? ['--no-default-features'] : []),
    ...(added.length > 0 ? [`--features ${added.map((name) => `${owner.name}/${name}`).join(',')}`] : []),
  ];
  const needs = [...added.map((name) => `\`${name}\` on`), ...dropped.map((name) => `\`${name}\` off`)];
  const step = dropped.length > 0 ? 'a second step with' : 'the setting';
  return {
    remedy: `It is compiled only with the feature ${needs.join(' and ')}. To check it, add ${step} \`build-args: ${flags.join(' ')}\`.`,
  };
}

export function leftOutByCargo(context: BuildContext, units: Unit[]): Explainer {
  const { dir, env, tree, traces } = context;
  const ask = async (argv: string[]): Promise<string> => (await runProgram(argv, { cwd: dir, env })).stdout;
  const learn = async (): Promise<{ packages: Package[]; options: Set<string> }> => {
    const [metadata, platform] = await Promise.all([
      ask(['cargo', 'metadata', '--no-deps', '--offline', '--format-version=1']),
      ask(['rustc', '--print', 'cfg']),
    ]);
    const { packages } = z
      .object({ packages: z.array(packageSchema).default([]) })
      .parse(JSON.parse(metadata || '{}'));
    // A build script's options reach rustc as arguments.
    const given = traces.flatMap((trace) => trace.arguments.map((word) => word.replace(/^--cfg=/, '')));
    return { packages, options: new Set([...platform.split('\n'), ...given]) };
  };
  let learnt: ReturnType<typeof learn> | undefined;

  return async (path, lines) => {
    const conditionals = conditionalsIn(readFileSync(path, 'utf8'));
    const around = lines.map(([first, last]) =>
      conditionals.filter((part) => part.first <= first && last <= part.last),
    );
    const wasRead = compiledFiles(traces, tree).has(realPath(path));
    if (wasRead && around.every(({ length }) => length === 0)) return [];
    const { packages, options } = await (learnt ??= learn());
    const [owner] = packages
      .filter(({ manifest_path: manifest }) => isInside(path, dirname(manifest)))
      .sort((a, b) => b.manifest_path.length - a.manifest_path.length);
    if (!owner) return undefined;
    const built = units.flatMap((unit) =>
      unit.manifest_path === owner.manifest_path ? [unit.features] : [],
    );
    const why = (conditions: Condition[]): ReturnType<typeof whyLeftOut> =>
      whyLeftOut(all(conditions), owner, built.length > 0 ? built : [[]], options);
    if (!wasRead) {
      const isProduct = isInside(path, join(dirname(owner.manifest_path), 'src'));
      return [why(conditionsOfFile(path, owner)) ?? (isProduct ? { remedy: NOT_BUILT } : {})];
    }
    const parts = around.flatMap((some, at) => {
      const leftOut = why(some.map(({ condition }) => condition));
      return leftOut ? { line: lines[at]?.[0], ...leftOut } : [];
    });
    return [...groupBy(parts, ({ remedy }) => remedy).values()].map(([first]) => first);
  };
}

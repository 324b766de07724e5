import { existsSync, lutimesSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import * as z from 'zod';
import { copyTree } from '../../git/copy.js';
import { gungraunBenchmarks } from '../../measure/tools/gungraun/benchmarks.js';
import { GateError } from '../../model/errors.js';
import type { Environment } from '../../system/process.js';
import { removeTree } from '../../system/workspace.js';
import { readRecordings } from '../recording.js';
import { filesUnder } from '../scan.js';
import type { BuildContext, BuildSystem, TestCommand } from './system.js';

const artifactSchema = z.object({
  package_id: z.string(),
  target: z.object({ name: z.string(), kind: z.array(z.string()), doctest: z.boolean() }),
  executable: z.string().nullable(),
  filenames: z.array(z.string()),
  fresh: z.boolean(),
});
type Artifact = z.infer<typeof artifactSchema>;

/** Lists, in a target folder, what came from the repository's own sources. */
const OWN_OUTPUTS = 'grindgate-own.json';
const RECORDER = `#!/bin/sh\n{ printf '%s\\0' '' "$PWD" $# "$@"; env -0; } > "$GRINDGATE_RECORD/$$"\n`;

const isOwn = (artifact: Artifact): boolean => artifact.package_id.includes('path+file:');

function option(args: string[], name: string): string | undefined {
  return new RegExp(`(?:^| )--${name}[= ](\\S+)`).exec(args.join(' '))?.[1];
}

export function debugInfoFor(profiles: string[]): Environment {
  return Object.fromEntries<string>(
    ['dev', 'test', 'release', 'bench', ...profiles].flatMap((profile): [string, string][] => {
      const prefix = `CARGO_PROFILE_${profile.toUpperCase().replaceAll('-', '_')}`;
      return [
        [`${prefix}_DEBUG`, '2'],
        [`${prefix}_STRIP`, 'none'],
        [`${prefix}_SPLIT_DEBUGINFO`, 'off'],
      ];
    }),
  );
}

/** Takes the other side's built dependencies, without anything that was built from the repository. */
async function borrowDependencies({ otherTree, tree }: BuildContext, target: string): Promise<boolean> {
  const donor = otherTree && join(otherTree, relative(tree, target));
  if (!donor || !existsSync(join(donor, OWN_OUTPUTS)) || existsSync(target)) return false;
  await copyTree(donor, target);
  const own = z.array(z.string()).parse(JSON.parse(readFileSync(join(donor, OWN_OUTPUTS), 'utf8')));
  const hashes = new Set(own.flatMap((path) => /-([0-9a-f]{16})\b/.exec(path)?.[1] ?? []));
  const records = globSync(['*/.fingerprint/*', '*/*/.fingerprint/*'], {
    cwd: target,
    absolute: true,
    onlyDirectories: true,
    dot: true,
  });
  const packages = new Set(
    records.filter((path) => hashes.has(path.slice(-17, -1))).map((path) => path.slice(0, -17)),
  );
  const stale = records.filter((path) => packages.has(path.slice(0, -17)));
  for (const path of [...own, ...stale, ...stale.map((item) => item.replace('/.fingerprint/', '/build/'))])
    rmSync(path, { recursive: true, force: true });
  // Cargo judges a crate of ours by its files' times, also in a profile that the list does not cover.
  const now = new Date();
  for (const path of filesUnder(tree)) lutimesSync(path, now, now);
  return true;
}

function testName(artifact: Artifact | undefined, crate: string, program: string): string {
  if (!artifact) return `${crate}/${program.replace(/.*\/|-[0-9a-f]{16}$/g, '')}`;
  const folders: Partial<Record<string, string>> = {
    test: 'tests',
    bin: 'bin',
    example: 'examples',
    bench: 'benches',
  };
  const folder = folders[artifact.target.kind[0] ?? ''];
  return folder ? `${crate}/${folder}/${artifact.target.name}` : crate;
}

export const cargo: BuildSystem = {
  name: 'Cargo',
  needs: { program: 'cargo', install: 'rustup toolchain install stable' },
  detect: (dir) => existsSync(join(dir, 'Cargo.toml')),

  async build(context) {
    if (context.variant === 'asan')
      throw new GateError(
        '`asan` needs a C or C++ build: stable Rust has no AddressSanitizer. Remove `asan` from `tools`.',
      );
    const args = context.settings['build-args'];
    const has = (pattern: RegExp): boolean => args.some((arg) => pattern.test(arg));
    const profile = option(args, 'profile') ?? (has(/^(--release|-r)$/) ? 'release' : 'test');
    const host = /^host: (\S+)/m.exec((await context.runOrFail(['rustc', '-vV'])).stdout)?.[1] ?? '';
    const isMember =
      dirname(context.dir).startsWith(context.tree) &&
      !/^\[workspace\b/m.test(readFileSync(join(context.dir, 'Cargo.toml'), 'utf8'));
    const packages = has(/^(-p|--package|--workspace|--all$)/) || isMember ? [] : ['--workspace'];
    const targets = has(/^--(lib|bins?|tests?|all-targets|examples?|bench(es)?)(=|$)/) ? [] : ['--tests'];

    // Cargo "runs" each test through a script that writes down its folder and variables, so they are exact.
    const recorded = context.scratch('recorded');
    const recorder = join(context.scratch('cargo'), 'record');
    writeFileSync(recorder, RECORDER, { mode: 0o755 });
    const target = join(context.dir, 'target');
    const building = { ...debugInfoFor([profile]), CARGO_TARGET_DIR: target, CARGO_INCREMENTAL: '0' };
    const runner = `CARGO_TARGET_${(option(args, 'target') ?? host).toUpperCase().replaceAll('-', '_')}_RUNNER`;
    const env = { ...building, [runner]: recorder, GRINDGATE_RECORD: recorded };
    const compile = async (): Promise<Artifact[]> => {
      context.scratch('recorded');
      const { stdout } = await context.runOrFail(
        ['cargo', 'test', '--message-format=json-render-diagnostics', ...packages, ...targets, ...args],
        { env },
      );
      return (stdout.match(/^\{"reason":"compiler-artifact".*\}$/gm) ?? []).map((line) =>
        artifactSchema.parse(JSON.parse(line)),
      );
    };

    const borrowed = await borrowDependencies(context, target);
    let artifacts = await compile();
    if (borrowed && artifacts.some((artifact) => isOwn(artifact) && artifact.fresh)) {
      removeTree(target);
      artifacts = await compile();
    }
    if (!artifacts.every(isOwn))
      writeFileSync(
        join(target, OWN_OUTPUTS),
        JSON.stringify(artifacts.filter(isOwn).flatMap((artifact) => artifact.filenames)),
      );
    if (artifacts.some((artifact) => isOwn(artifact) && artifact.target.doctest))
      context.notices.push('Doctests are not measured: rustdoc builds and runs them itself.');

    const tests: TestCommand[] = readRecordings(recorded, { ...context.env, ...env }).map(
      ({ argv, cwd, env: added }) => ({
        name: testName(
          artifacts.find((artifact) => artifact.executable === argv[0]),
          added.CARGO_PKG_NAME ?? '',
          argv[0] ?? '',
        ),
        argv,
        cwd,
        env: added,
      }),
    );
    return { profile, tests: [...tests, ...(await gungraunBenchmarks(context, building))] };
  },
};

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import * as z from 'zod';
import type { Environment } from '../../system/process.js';
import { VARIABLE } from '../../system/protocol.js';
import { removeTree } from '../../system/workspace.js';
import { readRecordings } from '../discovery/recording.js';
import type { TestCommand } from '../test-command.js';
import { borrowDependencies, noteOwnOutputs } from './cargo-dependencies.js';
import { doctests } from './cargo-doctests.js';
import { leftOutByCargo } from './cargo-features.js';
import type { BuildContext, BuildSystem, Built } from './system.js';

const artifactSchema = z.object({
  package_id: z.string(),
  target: z.object({ name: z.string(), kind: z.array(z.string()), doctest: z.boolean() }),
  manifest_path: z.string(),
  profile: z.object({ test: z.boolean(), opt_level: z.string() }),
  executable: z.string().nullable(),
  filenames: z.array(z.string()),
  features: z.array(z.string()),
  fresh: z.boolean(),
});
type Artifact = z.infer<typeof artifactSchema>;
const declaredSchema = z.array(z.object({ name: z.string().optional(), harness: z.boolean().optional() }));

const RECORDER = `#!/bin/sh\n{ printf '%s\\0' '' '' "$PWD" $# "$@"; env -0; } > "$${VARIABLE.record}/$$"\n`;

const isOwn = (artifact: Artifact): boolean => artifact.package_id.includes('path+file:');

function option(args: string[], name: string): string | undefined {
  return new RegExp(`(?:^| )--${name}[= ](\\S+)`).exec(args.join(' '))?.[1];
}

const UNOPTIMISED = Object.entries({ OPT_LEVEL: '0', LTO: 'off' });

function debugInfoFor(profiles: string[], isUnoptimised = false): Environment {
  return Object.fromEntries<string>(
    ['dev', 'test', 'release', 'bench', ...profiles].flatMap((profile): [string, string][] => {
      const prefix = `CARGO_PROFILE_${profile.toUpperCase().replaceAll('-', '_')}`;
      return [
        [`${prefix}_DEBUG`, '2'],
        [`${prefix}_STRIP`, 'none'],
        [`${prefix}_SPLIT_DEBUGINFO`, 'off'],
        ...(isUnoptimised
          ? UNOPTIMISED.map(([key, value]): [string, string] => [`${prefix}_${key}`, value])
          : []),
      ];
    }),
  );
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

function packageName(manifest: string): string {
  return z
    .object({ package: z.object({ name: z.string() }) })
    .parse(parseToml(readFileSync(manifest, 'utf8'))).package.name;
}

/** Cargo says that a binary is a test. Only the manifest says whether it brings its own `main`. */
function usesHarness({ profile, target, manifest_path: path }: Artifact): boolean {
  const manifest = parseToml(readFileSync(path, 'utf8'));
  const [kind = ''] = target.kind;
  const isLibrary = !['bin', 'test', 'bench', 'example'].includes(kind);
  const declared = declaredSchema.parse([manifest[isLibrary ? 'lib' : kind] ?? []].flat());
  return (
    profile.test &&
    !declared.some(({ name, harness }) => harness === false && (isLibrary || name === target.name))
  );
}

async function buildWith(context: BuildContext, args: string[]): Promise<Built> {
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
  const building = {
    ...debugInfoFor([profile], context.variant.isUnoptimised),
    CARGO_TARGET_DIR: target,
    CARGO_INCREMENTAL: '0',
  };
  const runner = `CARGO_TARGET_${(option(args, 'target') ?? host).toUpperCase().replaceAll('-', '_')}_RUNNER`;
  const env = { ...building, [runner]: recorder, [VARIABLE.record]: recorded };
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
    noteOwnOutputs(
      target,
      artifacts.filter(isOwn).flatMap((artifact) => artifact.filenames),
    );

  const tests: TestCommand[] = readRecordings(recorded, { ...context.env, ...env }).map(
    ({ argv, cwd, env: added }) => {
      const artifact = artifacts.find(({ executable }) => executable === argv[0]);
      return {
        name: testName(artifact, added.CARGO_PKG_NAME ?? '', argv[0] ?? ''),
        argv,
        cwd,
        env: added,
        framework: artifact && usesHarness(artifact) ? 'libtest' : undefined,
      };
    },
  );

  const documented = artifacts.filter(
    (artifact) => isOwn(artifact) && artifact.target.doctest && targets.length > 0,
  );
  const crates = new Map(documented.map(({ manifest_path: path }) => [packageName(path), dirname(path)]));
  const examples = await doctests(context, crates, [...packages, ...args], building);
  return {
    profile,
    optimised: profile.includes('release'),
    isUnoptimised: artifacts.filter(isOwn).every((artifact) => artifact.profile.opt_level === '0'),
    // A test binary is in the `deps` folder of its profile's.
    folder: tests[0] && dirname(dirname(tests[0].argv[0] ?? '')),
    tests: [...tests, ...examples.tests],
    notices: examples.notices,
    explainers: [leftOutByCargo(context, artifacts.filter(isOwn))],
    invocation: { args, env: building },
  };
}

/** The options in a command line that choose what Cargo builds. */
function selectionIn(command: string): string[] {
  const options =
    command.match(
      /--(release|(all|no-default)-features|(features|profile|package)[= ]\S+)|(?<=\bcargo\b[^;&|\n]* )-p \S+/g,
    ) ?? [];
  return options.flatMap((arg) => arg.split(' '));
}

export const cargo: BuildSystem = {
  name: 'Cargo',
  lookedFor: 'Cargo.toml',
  needs: { program: 'cargo', install: 'rustup toolchain install stable' },
  detect: (dir) => existsSync(join(dir, 'Cargo.toml')),
  build: (context) => buildWith(context, context.settings['build-args']),

  testsInSources: true,
  ownCompiler: 'Stable Rust',
  versionCommand: ['rustc', '-vV'],
  toolchainFiles: /\/toolchains\/(stable|beta|nightly|\d)[^/]*\/(bin|lib)\//,
  // Without a lock file, Cargo takes whatever was published last.
  hasFloatingDependencies(...folders) {
    const has = (name: string): boolean => folders.some((folder) => existsSync(join(folder, name)));
    return has('Cargo.toml') && !has('Cargo.lock');
  },
  buildFiles: /(^|\/)(Cargo\.\w+|config\.toml)$/i,
  errorPattern: /^error(?:\[\w+\])?: (?<message>.+)\n\s*--> (?<file>.+):(?<line>\d+):\d+/gm,
  leftovers: { markers: ['.rustc_info.json'] },
  aroundCommand: {
    env: debugInfoFor([]),
    listTests: (context, command) => buildWith({ ...context, otherTree: undefined }, selectionIn(command)),
  },
};

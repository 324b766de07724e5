import { execFileSync, spawn } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Report } from '../../src/model/report.js';

export const ROOT = resolve(import.meta.dirname, '../..');
/** A path in the package under test, which `setup.ts` bundles from the source as it stands. */
export const inPackage = (path: string) => join(process.env.TESTED_PACKAGE, path);
export const cli = () => inPackage('dist/cli/index.js');
export const tool = (folder: string, name: string) => join(ROOT, '.tools', folder, 'bin', name);
export const temporary = () => mkdtempSync(join(tmpdir(), 't'));

export type Files = Record<string, string | Buffer | null>;
export type Env = Record<string, string | undefined>;
export interface Ended {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** Without what a surrounding workflow would add. */
export const cleanEnv = (): Env =>
  Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(GITHUB_|INPUT_|ACTIONS_|RUNNER_|VITEST)/.test(name)),
  );

export function start(argv: string[], cwd: string, env: Env = cleanEnv(), input = '', user?: number) {
  const child = spawn(argv[0], argv.slice(1), { cwd, env, uid: user, gid: user });
  const ended: Ended = { code: null, stdout: '', stderr: '' };
  child.stdin.on('error', () => undefined).end(input);
  child.stdout.setEncoding('utf8').on('data', (text) => (ended.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (ended.stderr += text));
  const done = new Promise<Ended>((fulfil, reject) =>
    child.on('error', reject).on('close', (code) => fulfil({ ...ended, code })),
  );
  return { child, done };
}

export const run = (...args: Parameters<typeof start>) => start(...args).done;

export function git(cwd: string, ...args: string[]) {
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'protocol.file.allow=always',
  ];
  return execFileSync('git', [...identity, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
}

export type Checked = Report & Ended & { out: string; fresh: Report['findings'] };

/** A git repository. What is not committed is the change that `check` judges. */
export class Project {
  readonly home = temporary();
  readonly libraries = join(this.home, 'cache/grindgate/libraries');
  readonly proofs = join(this.home, 'cache/grindgate/proofs');
  readonly dir: string;
  env: Env;

  constructor(files: Files = {}, name = 'project') {
    this.dir = join(this.home, name);
    for (const folder of [this.dir, join(this.home, 'tmp')]) mkdirSync(folder);
    this.env = {
      ...cleanEnv(),
      TMPDIR: join(this.home, 'tmp'),
      XDG_CACHE_HOME: join(this.home, 'cache'),
      XDG_DATA_HOME: join(this.home, 'data'),
    };
    // Every check would compile the same libraries and prove the same instruments, so all projects share them.
    for (const own of [this.libraries, this.proofs]) {
      const shared = join(tmpdir(), basename(own));
      for (const folder of [shared, dirname(own)]) mkdirSync(folder, { recursive: true });
      symlinkSync(shared, own);
    }
    this.git('init', '-q', '-b', 'main');
    this.write(files);
  }

  git(...args: string[]) {
    return git(this.dir, ...args);
  }

  read(path: string) {
    return readFileSync(join(this.dir, path), 'utf8');
  }

  /** Null deletes a file. A script is made executable. */
  write(files: Files) {
    for (const [path, content] of Object.entries(files)) {
      const full = join(this.dir, path);
      mkdirSync(dirname(full), { recursive: true });
      if (content === null) rmSync(full);
      else if (typeof content !== 'string') writeFileSync(full, content);
      else writeFileSync(full, content.replace(/^\n/, ''), { mode: /^\n?#!/.test(content) ? 0o755 : 0o644 });
    }
    return this;
  }

  edit(path: string, from: string | RegExp, to: string) {
    const [before, after] = [this.read(path), this.read(path).replace(from, to)];
    if (before === after) throw new Error(`${path} does not hold ${from}`);
    writeFileSync(join(this.dir, path), after);
    return this;
  }

  commit() {
    this.git('add', '-A');
    this.git('commit', '-q', '--allow-empty', '-m', 'A change');
    return this;
  }

  branch(name: string) {
    this.git('checkout', '-q', '-B', name);
    return this;
  }

  /** Applies the pull request that comes with an example. */
  patch() {
    this.git('apply', 'pull-request.patch');
    return this;
  }

  get head() {
    return this.git('rev-parse', 'HEAD');
  }

  /** The file and line of the first line that holds this text. */
  at(file: string, text: string) {
    const line =
      this.read(file)
        .split('\n')
        .findIndex((written) => written.includes(text)) + 1;
    if (line === 0) throw new Error(`${file} does not hold ${text}`);
    return { file, line };
  }

  grindgate(args: string[], input = '') {
    return run([process.execPath, cli(), ...args], this.dir, this.env, input);
  }

  /** It looks for fixes only with `--fixes`. */
  async check(...flags: string[]): Promise<Checked> {
    const out = mkdtempSync(join(this.home, 'out'));
    return withReport(await this.grindgate(['check', '--out', out, '--fixes=false', ...flags]), out);
  }

  /** Leaves out callgrind, for a test that is not about counts. */
  withFaults(...flags: string[]) {
    return this.check('--tools=memcheck', ...flags);
  }

  /** Leaves out the failed calls too, unless the test has settings that may ask for them. */
  memcheck(...flags: string[]) {
    const mayAsk =
      flags.some((flag) => flag.startsWith('--error-paths')) || existsSync(join(this.dir, '.grindgate.yml'));
    return this.withFaults(...flags, ...(mayAsk ? [] : ['--error-paths=none']));
  }
}

export function withReport(ended: Ended, out: string): Checked {
  const path = join(out, 'report.json');
  const report = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  return { ...report, ...ended, out, fresh: report.findings?.filter(({ status }) => status === 'new') };
}

export const project = (files: Files, name?: string) => new Project(files, name).commit();

export function example(name: string, into = '.') {
  const made = new Project();
  cpSync(join(ROOT, 'examples', name), join(made.dir, into), { recursive: true });
  return made.commit();
}

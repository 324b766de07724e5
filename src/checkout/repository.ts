import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { GateError } from '../model/errors.js';
import { callerEnvironment } from '../system/environment.js';
import { runProgram, type Environment, type ProgramResult } from '../system/process.js';
import { parseConfig, type GitSetting } from './git-output.js';
import { forSubmodule, originOf, routesTo, transportSettings, type Credentials } from './transport.js';

const TRANSIENT = /timed out|returned error: (429|5\d\d)|early EOF|connection reset|RPC failed/i;
/** The server answered, and has no such commit or branch. */
const ABSENT = /not our ref|couldn't find remote ref|no such remote ref|unadvertised object/i;

export function findRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return folder === '/' ? undefined : findRoot(dirname(folder));
}

function expectOk(result: ProgramResult, args: string[]): string {
  if (result.ok) return result.stdout;
  throw new GateError(
    `\`git ${args.join(' ')}\` failed: ${result.stderr.trim()}\nCheck that git is installed and the checkout is whole.`,
  );
}

/**
 * The user's checkout, which is only read, and a scratch repository that borrows its objects.
 * Whatever we fetch or write goes to the scratch one.
 */
export class Repository {
  /** What the last failed fetch said. */
  fetchError = '';
  /** What a fetch said that failed for another reason than that there is no such commit. */
  fetchFault: string | undefined;
  private settings: GitSetting[] = [];
  private routes: Environment[] = [];
  /** Where the checkout keeps its submodules' repositories, even those that it no longer uses. */
  private modules: string | undefined;
  private format = '';
  private opened = 0;
  private readonly env: Environment;

  private constructor(
    readonly root: string,
    readonly scratch: string,
    readonly credentials: Credentials | undefined,
  ) {
    const inherited = Object.entries(callerEnvironment()).filter(
      ([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|PREFIX)$/.test(name),
    );
    this.env = {
      ...Object.fromEntries(inherited),
      GIT_TERMINAL_PROMPT: '0',
      GIT_OPTIONAL_LOCKS: '0',
      LC_ALL: 'C',
    };
  }

  static async open(root: string, scratch: string, credentials?: Credentials): Promise<Repository> {
    const repository = new Repository(root, scratch, credentials);
    await repository.borrow();
    return repository;
  }

  private create(objects: string | undefined, settings: GitSetting[]): void {
    for (const folder of ['objects/info', 'refs']) mkdirSync(join(this.scratch, folder), { recursive: true });
    writeFileSync(join(this.scratch, 'HEAD'), 'ref: refs/heads/unborn\n');
    writeFileSync(
      join(this.scratch, 'config'),
      `[core]\nrepositoryformatversion = 1\n[gc]\nauto = 0\n${this.format === 'sha256' ? '[extensions]\nobjectformat = sha256\n' : ''}`,
    );
    if (objects) writeFileSync(join(this.scratch, 'objects/info/alternates'), `${objects}\n`);
    this.settings = settings;
    this.routes = routesTo(settings, this.credentials);
  }

  private copyIn(path: string, name: string): void {
    if (existsSync(path)) cpSync(path, join(this.scratch, name), { preserveTimestamps: true });
  }

  private async borrow(): Promise<void> {
    const paths = ['objects', 'shallow', 'index', 'modules'].flatMap((name) => ['--git-path', name]);
    const [result, config] = await Promise.all([
      this.inCheckout(['rev-parse', '--show-object-format', ...paths]),
      this.inCheckout(['config', '--list', '-z']),
    ]);
    const [format = '', ...found] = result.split('\n');
    const [objects, shallow = '', index = '', modules] = found.map((path) => resolve(this.root, path));
    this.format = format;
    this.modules = modules;
    this.create(objects, transportSettings(parseConfig(config)));
    this.copyIn(shallow, 'shallow');
    this.copyIn(index, 'head-index');
  }

  /** A scratch repository for a submodule that only the base has. It has no checkout of its own. */
  openSubmodule(name: string, url: string): Repository {
    const inner = new Repository(this.root, `${this.scratch}-base${this.opened++}`, this.credentials);
    const folder = this.modules && join(this.modules, name);
    const kept = folder && existsSync(join(folder, 'objects')) ? folder : undefined;
    inner.format = this.format;
    inner.modules = kept && join(kept, 'modules');
    inner.create(kept && join(kept, 'objects'), forSubmodule(this.settings, url));
    // Git applies this rule to any URL from a .gitmodules: it may not name a local folder or a command.
    inner.env.GIT_PROTOCOL_FROM_USER = '0';
    // Even an empty list makes every fetch shallow.
    writeFileSync(join(inner.scratch, 'shallow'), '');
    if (kept) inner.copyIn(join(kept, 'shallow'), 'shallow');
    return inner;
  }

  get origin(): string | undefined {
    return originOf(this.settings);
  }

  /** Naming the git folder outright also works in a job container, where another user owns the checkout. */
  tryInCheckout(args: string[], env: Environment = {}, input?: string | Buffer): Promise<ProgramResult> {
    const where = { GIT_DIR: join(this.root, '.git'), GIT_WORK_TREE: this.root };
    const quiet = [
      '-c',
      'core.fsmonitor=false',
      '-c',
      'core.splitIndex=false',
      '-c',
      'core.hooksPath=/dev/null',
    ];
    return runProgram(['git', ...quiet, ...args], {
      cwd: this.root,
      env: { ...this.env, ...where, ...env },
      input,
    });
  }

  async inCheckout(args: string[], env: Environment = {}, input?: string | Buffer): Promise<string> {
    return expectOk(await this.tryInCheckout(args, env, input), args);
  }

  tryGit(args: string[], env: Environment = {}, input?: string | Buffer): Promise<ProgramResult> {
    const all = { ...this.env, ...this.routes[0], GIT_DIR: this.scratch, ...env };
    return runProgram(['git', ...args], { cwd: env.GIT_WORK_TREE ?? this.scratch, env: all, input });
  }

  /** For a command that talks to origin. It tries each route, and a failure is that of the first. */
  async tryRemote(args: string[], env: Environment = {}, input?: string | Buffer): Promise<ProgramResult> {
    const first = await this.tryGit(args, env, input);
    for (const route of first.ok ? [] : this.routes.slice(1)) {
      const result = await this.tryGit(args, { ...route, ...env }, input);
      if (!result.ok) continue;
      this.routes = [route];
      return result;
    }
    return { ...first, stderr: first.stderr.replace(/\/\/[^/@\s]*@/g, '//') };
  }

  async git(args: string[], env: Environment = {}, input?: string | Buffer): Promise<string> {
    return expectOk(await this.tryGit(args, env, input), args);
  }

  get shallow(): boolean {
    return existsSync(join(this.scratch, 'shallow'));
  }

  /** The commit that a name has in the user's checkout. */
  async resolve(ref: string): Promise<string | undefined> {
    const result = await this.tryInCheckout([
      'rev-parse',
      '--verify',
      '--quiet',
      '--end-of-options',
      `${ref}^{commit}`,
    ]);
    return result.ok ? result.stdout.trim() : undefined;
  }

  /** Read from the commit itself, since a shallow clone hides them from `HEAD^`. */
  async parents(commit: string): Promise<string[]> {
    const header = (await this.git(['cat-file', 'commit', commit])).split('\n\n')[0] ?? '';
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
  }

  /** Fetches a ref or a commit from origin, and returns its commit. */
  async fetch(what: string, depth = 1): Promise<string | undefined> {
    const args = [
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-recurse-submodules',
      ...(this.shallow ? [`--depth=${depth}`] : []),
    ];
    for (let attempt = 1; ; attempt++) {
      const result = await this.tryRemote([...args, '--end-of-options', 'origin', what]);
      if (result.ok) return (await this.git(['rev-parse', 'FETCH_HEAD^{commit}'])).trim();
      this.fetchError = result.stderr.trim().split('\n')[0] ?? '';
      if (!this.origin || ABSENT.test(result.stderr)) return undefined;
      if (attempt === 3 || !TRANSIENT.test(result.stderr)) {
        this.fetchFault = this.fetchError;
        return undefined;
      }
      await sleep(attempt * 1000);
    }
  }

  /** Makes sure that a commit is here. */
  async obtain(commit: string): Promise<string | undefined> {
    return (await this.tryGit(['cat-file', '-e', `${commit}^{tree}`])).ok ? commit : this.fetch(commit);
  }

  /** Deepens a shallow history until the two meet. */
  async mergeBase(one: string, other: string): Promise<string | undefined> {
    for (const depth of [100, 2000, 2 ** 31 - 1, undefined]) {
      const result = await this.tryGit(['merge-base', one, other]);
      if (result.ok) return result.stdout.trim();
      if (!this.shallow || depth === undefined) break;
      if (![await this.fetch(one, depth), await this.fetch(other, depth)].some(Boolean)) break;
    }
    return undefined;
  }
}

import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { GateError } from '../model/errors.js';
import { callerEnvironment } from '../system/environment.js';
import { runProgram, type ProgramResult, type Environment } from '../system/process.js';

export interface Credentials {
  serverUrl: string;
  token: string;
}

/** The settings that a fetch needs from the user's own configuration. */
const TRANSPORT_KEYS =
  /^(http\.|credential\.|url\.|core\.sshcommand$|remote\.origin\.(url|promisor|partialclonefilter)$)/;
const TRANSIENT = /timed out|returned error: (429|5\d\d)|early EOF|connection reset|RPC failed/i;

export function findRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return folder === '/' ? undefined : findRoot(dirname(folder));
}

function configVariables(pairs: [string, string][]): Environment {
  return Object.fromEntries([
    ['GIT_CONFIG_COUNT', String(pairs.length)],
    ...pairs.flatMap(([key, value], index) => [
      [`GIT_CONFIG_KEY_${index}`, key],
      [`GIT_CONFIG_VALUE_${index}`, value],
    ]),
  ]) as Environment;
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
  private transport: Environment = {};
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

  private async borrow(): Promise<void> {
    const paths = ['objects', 'shallow', 'index'].flatMap((name) => ['--git-path', name]);
    const [result, config] = await Promise.all([
      this.inCheckout(['rev-parse', ...paths, '--show-object-format']),
      this.inCheckout(['config', '--list', '-z']),
    ]);
    const [objects = '', shallow = '', index = '', format] = result.split('\n');
    for (const folder of ['objects/info', 'refs']) mkdirSync(join(this.scratch, folder), { recursive: true });
    writeFileSync(join(this.scratch, 'HEAD'), 'ref: refs/heads/unborn\n');
    writeFileSync(
      join(this.scratch, 'config'),
      `[core]\nrepositoryformatversion = 1\n[gc]\nauto = 0\n${format === 'sha256' ? '[extensions]\nobjectformat = sha256\n' : ''}`,
    );
    writeFileSync(join(this.scratch, 'objects/info/alternates'), `${resolve(this.root, objects)}\n`);
    for (const [from, to] of [
      [shallow, 'shallow'],
      [index, 'head-index'],
    ] as const)
      if (existsSync(resolve(this.root, from)))
        cpSync(resolve(this.root, from), join(this.scratch, to), { preserveTimestamps: true });

    const pairs = config
      .split('\0')
      .map((item): [string, string] => [item.replace(/\n.*/s, ''), item.replace(/^.*\n?/, '')])
      .filter(([key]) => TRANSPORT_KEYS.test(key));
    const origin = pairs.find(([key]) => key === 'remote.origin.url')?.[1];
    const server = `${this.credentials?.serverUrl.replace(/\/$/, '') ?? ''}/`;
    // With `persist-credentials: false` the checkout has no header. Ours goes by environment, to the server alone.
    if (
      this.credentials &&
      origin?.startsWith(server) &&
      !pairs.some(([key]) => key.endsWith('.extraheader'))
    ) {
      const basic = Buffer.from(`x-access-token:${this.credentials.token}`).toString('base64');
      pairs.push([`http.${server}.extraheader`, `AUTHORIZATION: basic ${basic}`]);
    }
    this.transport = configVariables(pairs);
  }

  /** Naming the git folder outright also works in a job container, where another user owns the checkout. */
  tryInCheckout(args: string[], env: Environment = {}, input = ''): Promise<ProgramResult> {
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

  async inCheckout(args: string[], env: Environment = {}, input = ''): Promise<string> {
    return expectOk(await this.tryInCheckout(args, env, input), args);
  }

  tryGit(args: string[], env: Environment = {}, input = ''): Promise<ProgramResult> {
    const all = { ...this.env, ...this.transport, GIT_DIR: this.scratch, ...env };
    return runProgram(['git', ...args], { cwd: env.GIT_WORK_TREE ?? this.scratch, env: all, input });
  }

  async git(args: string[], env: Environment = {}, input = ''): Promise<string> {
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
      const result = await this.tryGit([...args, '--end-of-options', 'origin', what]);
      if (result.ok) return (await this.git(['rev-parse', 'FETCH_HEAD^{commit}'])).trim();
      this.fetchError =
        result.stderr
          .trim()
          .split('\n')[0]
          ?.replace(/\/\/[^/@\s]*@/, '//') ?? '';
      if (attempt === 3 || !TRANSIENT.test(result.stderr)) return undefined;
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

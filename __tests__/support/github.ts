// A stand-in for GitHub on the loopback interface: the REST API, git over HTTP and the Actions cache.
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';
import { validate } from './openapi.js';
import type { Project } from './project.js';

export const TOKEN = 'ghs_standInToken0123456789abcdefghijklmn';
export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
export const PULL = 7;

interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

interface Fault extends Reply {
  operation: string;
  times: number;
  /** The request is carried out, and only its answer is lost. */
  afterwards?: boolean;
}

interface ReviewComment {
  id: number;
  body: string;
  user: typeof BOT;
  commit_id: string;
  path: string;
  start_line?: number;
  line: number;
}

const refusal = (status: number, message: string): Reply => ({ status, body: { message } });

export class GitHub {
  url = '';
  readOnly = false;
  comments: { id: number; body: string; user: typeof BOT }[] = [];
  reviewComments: ReviewComment[] = [];
  faults: Fault[] = [];
  readonly operations: string[] = [];
  readonly cache = new Map<string, Buffer>();
  private readonly problems: string[] = [];
  private nextId = 1000;

  /** The pull request is from the project's branch `change` to its `main`. */
  constructor(readonly origin: Project) {}

  static async start(origin: Project) {
    const github = new GitHub(origin);
    const server = createServer(async (request, response) => {
      const { status, body, headers } = github.answer(request, await buffer(request));
      const bytes = Buffer.isBuffer(body) ? body : Buffer.from(JSON.stringify(body ?? {}));
      response
        .writeHead(status, { 'content-type': 'application/json', 'content-length': bytes.length, ...headers })
        .end(bytes);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    github.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    onTestFinished(() => {
      server.closeAllConnections();
      server.close();
      expect(github.problems).toEqual([]);
    });
    return github;
  }

  private answer(request: IncomingMessage, bytes: Buffer): Reply {
    const url = new URL(request.url, this.url);
    if (url.pathname.startsWith('/octo/project')) return this.serveGit(request, url, bytes);
    if (/^\/(twirp|blobs)\//.test(url.pathname)) return this.serveCache(request.method, url, bytes);
    // As on GitHub Enterprise, the API is under a path.
    if (!url.pathname.startsWith('/api/v3/')) this.problems.push(`${url.pathname} ignores GITHUB_API_URL`);
    const inner = new URL(request.url.replace('/api/v3', ''), this.url);
    const body = bytes.length > 0 ? JSON.parse(bytes.toString()) : undefined;
    const { operation, problems } = validate(request.method, inner, body);
    this.problems.push(...problems);
    this.operations.push(operation);
    if (request.headers.authorization !== `token ${TOKEN}`) return refusal(401, 'Bad credentials');
    const fault = this.faults.find((item) => [operation, '*'].includes(item.operation) && item.times-- > 0);
    if (fault && !fault.afterwards) return fault;
    if (this.readOnly && request.method !== 'GET')
      return refusal(403, 'Resource not accessible by integration');
    if ([body, ...(body?.comments ?? [])].some((item) => item?.body?.length > 65_536))
      return refusal(422, 'Body is too long (maximum is 65536 characters)');
    const reply = this.carryOut(operation, url, body);
    return fault ?? reply;
  }

  private page(items: unknown[], url: URL): Reply {
    const [size, page] = [
      Math.min(Number(url.searchParams.get('per_page') ?? 30), 100),
      Number(url.searchParams.get('page') ?? 1),
    ];
    url.searchParams.set('page', String(page + 1));
    return {
      status: 200,
      body: items.slice((page - 1) * size, page * size),
      headers: items.length > page * size ? { link: `<${url}>; rel="next"` } : {},
    };
  }

  private git(...args: string[]) {
    return execFileSync('git', args, { cwd: this.origin.dir, encoding: 'utf8' }).replace(/\n$/, '');
  }

  private files() {
    const diff = (...args: string[]) => this.git('diff', 'main...change', ...args);
    return diff('--name-only')
      .split('\n')
      .filter(Boolean)
      .map((filename) => ({ filename, patch: diff('--', filename).replace(/^.*?(?=^@@)/ms, '') }));
  }

  /** Both ends are in one hunk, and a range starts above its last line and names its side. */
  private isInDiff({ path, line, start_line: start, start_side: startSide }) {
    if (start !== undefined && (start >= line || startSide !== 'RIGHT')) return false;
    const { patch = '' } = this.files().find(({ filename }) => filename === path) ?? {};
    return [...patch.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)].some(
      ([, first, count = 1]) => (start ?? line) >= Number(first) && line < Number(first) + Number(count),
    );
  }

  /** A comment goes along to the newest commit while its lines stay. If they change, it is outdated, and has no line. */
  private asListed(comment: ReviewComment) {
    const { path, line, start_line: start = line } = comment;
    const [was, is] = [comment.commit_id, 'change'].map((commit) =>
      this.git('show', `${commit}:${path}`)
        .split('\n')
        .slice(start - 1, line)
        .join('\n'),
    );
    return was === is
      ? { start_line: null, ...comment, commit_id: this.git('rev-parse', 'change') }
      : { ...comment, start_line: null, line: null };
  }

  private carryOut(operation: string, url: URL, body): Reply {
    const id = Number(/(\d+)(\/\w+)?$/.exec(url.pathname)?.[1]);
    const pull = () => ({ number: PULL, head: { sha: this.origin.git('rev-parse', 'change') } });
    const edit = (comments: { id: number; user: typeof BOT }[]) => {
      const comment = comments.find((item) => item.id === id);
      if (comment.user !== BOT) this.problems.push(`comment ${id} is somebody else's`);
      return { status: 200, body: Object.assign(comment, body) };
    };
    if (!operation.includes('update') && /\/(issues|pulls)\/\d/.test(url.pathname) && id !== PULL)
      this.problems.push(`there is no pull request ${id}`);
    switch (operation) {
      case 'issues/list-comments':
        return this.page(this.comments, url);
      case 'issues/create-comment':
        this.comments.push({ id: this.nextId++, user: BOT, ...body });
        return { status: 201, body: this.comments.at(-1) };
      case 'issues/update-comment':
        return edit(this.comments);
      case 'pulls/get':
        return { status: 200, body: pull() };
      case 'pulls/list':
        return this.page(url.searchParams.get('head') === 'fork:change' ? [pull()] : [], url);
      case 'pulls/list-files':
        return this.page(this.files(), url);
      case 'pulls/list-review-comments':
        return this.page(
          this.reviewComments.map((comment) => this.asListed(comment)),
          url,
        );
      case 'pulls/update-review-comment':
        return edit(this.reviewComments);
      case 'pulls/create-review':
        if (body.commit_id !== pull().head.sha || !body.comments.every((comment) => this.isInDiff(comment)))
          return refusal(422, 'Line could not be resolved');
        this.reviewComments.push(
          ...body.comments.map((comment) => ({
            id: this.nextId++,
            user: BOT,
            commit_id: body.commit_id,
            ...comment,
          })),
        );
        return { status: 200 };
      default:
        return refusal(403, 'Resource not accessible by integration');
    }
  }

  /** A private repository: it answers only to the token. */
  private serveGit(request: IncomingMessage, url: URL, input: Buffer): Reply {
    if (
      request.headers.authorization?.toLowerCase() !==
      `basic ${btoa(`x-access-token:${TOKEN}`).toLowerCase()}`
    )
      return refusal(401, 'Bad credentials');
    const env = {
      PATH: process.env.PATH,
      GIT_PROJECT_ROOT: this.origin.dir,
      GIT_HTTP_EXPORT_ALL: '1',
      PATH_INFO: url.pathname.replace('/octo/project', '/.git'),
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'],
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      GIT_PROTOCOL: request.headers['git-protocol'] as string,
    };
    const { stdout } = spawnSync('git', ['http-backend'], { env, input });
    const split = stdout.indexOf('\r\n\r\n');
    return {
      status: 200,
      headers: { 'content-type': /Content-Type: (.*)/.exec(stdout.toString('latin1', 0, split))[1] },
      body: stdout.subarray(split + 4),
    };
  }

  /** An entry is never replaced. Each key of a request matches itself, or else the newest entry that starts with it. */
  private serveCache(method: string, url: URL, bytes: Buffer): Reply {
    const name = url.pathname.split('/').at(-1);
    if (url.pathname.startsWith('/blobs/')) {
      if (method === 'PUT') this.cache.set(name, bytes);
      return method === 'PUT' ? { status: 201 } : { status: 200, body: this.cache.get(name) };
    }
    const { key, version, restore_keys: others = [] } = JSON.parse(bytes.toString());
    const blob = (matched: string) => `${this.url}/blobs/cache/${version}-${matched}`;
    const keys = [...this.cache.keys()].flatMap((entry) => entry.split(`${version}-`).slice(1));
    if (name === 'GetCacheEntryDownloadURL') {
      const [matched] = [key, ...others].flatMap((wanted) =>
        keys.includes(wanted) ? wanted : (keys.findLast((entry) => entry.startsWith(wanted)) ?? []),
      );
      const found = matched && { matched_key: matched, signed_download_url: blob(matched) };
      return { status: 200, body: { ok: Boolean(matched), ...found } };
    }
    if (name === 'CreateCacheEntry' && this.readOnly)
      return { status: 200, body: { ok: false, message: 'cache write denied: the token is read-only' } };
    if (name === 'CreateCacheEntry' && keys.includes(key))
      return { status: 409, body: { code: 'already_exists', msg: 'cache entry already exists' } };
    return { status: 200, body: { ok: true, entry_id: '1', signed_upload_url: blob(key) } };
  }
}

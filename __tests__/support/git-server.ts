// Private repositories on the loopback interface, served by git itself, with their Git LFS stores.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { TOKEN } from './github.js';
import type { Project } from './project.js';

type Reply = [status: number, type?: string, body?: Buffer | string];

export const basic = (token: string) => `basic ${btoa(`x-access-token:${token}`)}`;

export class GitServer {
  url = '';
  token = TOKEN;
  /** Each is at octo/NAME.git. */
  readonly repositories: Record<string, Project> = {};
  /** The Authorization headers of each request. */
  readonly authorizations: string[][] = [];

  static async start() {
    const made = new GitServer();
    const server = createServer(async (request, response) => {
      const [status, type = 'text/plain', body] = made.answer(request, await buffer(request));
      response.writeHead(status, { 'content-type': type }).end(body);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    made.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    onTestFinished(() => {
      server.closeAllConnections();
      server.close();
    });
    return made;
  }

  private answer(request: IncomingMessage, input: Buffer): Reply {
    const sent = request.headersDistinct.authorization ?? [];
    this.authorizations.push(sent);
    if (sent.join() !== basic(this.token)) return [403];
    const url = new URL(request.url, this.url);
    const [, name, rest] = /^\/octo\/(\w+)(?:\.git)?(\/.*)/.exec(url.pathname) ?? [];
    const folder = this.repositories[name] && join(this.repositories[name].dir, '.git');
    if (!folder) return [404];

    const stored = (oid: string) => join(folder, 'lfs/objects', oid.slice(0, 2), oid.slice(2, 4), oid);
    if (rest.startsWith('/content/'))
      return [200, 'application/octet-stream', readFileSync(stored(rest.slice(9)))];
    if (rest === '/info/lfs/objects/batch') {
      const objects = JSON.parse(input.toString()).objects.map(({ oid, size }) =>
        existsSync(stored(oid))
          ? { oid, size, actions: { download: { href: `${this.url}/octo/${name}/content/${oid}` } } }
          : { oid, size, error: { code: 404, message: 'The object is gone' } },
      );
      return [200, 'application/vnd.git-lfs+json', JSON.stringify({ objects })];
    }

    const env = { PATH: process.env.PATH, GIT_PROTOCOL: 'version=2' };
    const isGreeting = rest === '/info/refs';
    const args = ['upload-pack', '--stateless-rpc', ...(isGreeting ? ['--advertise-refs'] : []), folder];
    const plain = request.headers['content-encoding'] === 'gzip' ? gunzipSync(input) : input;
    const { stdout } = spawnSync('git', args, { env, input: plain });
    return [200, `application/x-git-upload-pack-${isGreeting ? 'advertisement' : 'result'}`, stdout];
  }
}

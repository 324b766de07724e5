// How the scratch repository reaches origin. It all goes by environment, so no credential is written to a file.
import type { Environment } from '../system/process.js';
import type { GitSetting } from './git-output.js';

export interface Credentials {
  serverUrl: string;
  token: string;
}

/** The settings that a fetch needs from the user's own configuration. */
const TRANSPORT_KEYS =
  /^((http|credential|url|protocol|lfs)\.|core\.sshcommand$|remote\.origin\.(url|lfsurl|promisor|partialclonefilter)$)/;

export const FETCH_ADVICE =
  'If the fault was temporary, run the check again. Otherwise give `github-token` a token that can read that repository, or check out with `fetch-depth: 0`.';

export function transportSettings(config: GitSetting[]): GitSetting[] {
  return config.filter(([key]) => TRANSPORT_KEYS.test(key));
}

export function originOf(settings: GitSetting[]): string | undefined {
  return settings.find(([key]) => key === 'remote.origin.url')?.[1];
}

/** The same settings, for the URL that a .gitmodules gives. A header that names no server stays behind. */
export function forSubmodule(settings: GitSetting[], url: string): GitSetting[] {
  return [
    ...settings.filter(([key]) => !/^(remote\.origin\.|lfs\.url$|http\.extraheader$)/.test(key)),
    ['remote.origin.url', url],
  ];
}

/** With `persist-credentials: false`, actions/checkout takes back both its header and its rewriting of ssh URLs. */
function tokenSettings(own: GitSetting[], { serverUrl, token }: Credentials): GitSetting[] {
  const server = `${serverUrl.replace(/\/$/, '')}/`;
  const hasHeader = own.some(([key, value]) => {
    const scope = /^http\.(?:(.*)\.)?extraheader$/.exec(key);
    return scope && /^authorization:/i.test(value) && server.startsWith(scope[1] ?? '');
  });
  const basic = Buffer.from(`x-access-token:${token}`).toString('base64');
  const header: GitSetting = [`http.${server}.extraheader`, `AUTHORIZATION: basic ${basic}`];
  const { hostname } = new URL(server);
  const [, user = 'git'] = /^(?:ssh:\/\/)?([\w-]+)@/.exec(originOf(own) ?? '') ?? [];
  const rewrites = [`${user}@${hostname}:`, `ssh://${user}@${hostname}/`].map((prefix): GitSetting => [
    `url.${server}.insteadOf`,
    prefix,
  ]);
  return hasHeader ? rewrites : [header, ...rewrites];
}

function variables(settings: GitSetting[]): Environment {
  return Object.fromEntries([
    ['GIT_CONFIG_COUNT', String(settings.length)],
    ...settings.flatMap(([key, value], index) => [
      [`GIT_CONFIG_KEY_${index}`, key],
      [`GIT_CONFIG_VALUE_${index}`, value],
    ]),
  ]) as Environment;
}

/** The ways to try, in order. The user's own ssh key or credential helper may open a repository that the job's token cannot. */
export function routesTo(own: GitSetting[], credentials: Credentials | undefined): Environment[] {
  if (!credentials) return [variables(own)];
  const withToken = variables([...own, ...tokenSettings(own, credentials)]);
  return [withToken, variables(own)];
}

import { isForbidden, type Client } from './client.js';

const WORKFLOW_BOT = 'github-actions[bot]';

async function ownLogin({ octokit }: Client, isApp: boolean): Promise<string | undefined> {
  try {
    // The REST API tells a person's token who it is, and refuses an app's.
    if (!isApp) return (await octokit.rest.users.getAuthenticated()).data.login;
    return (await octokit.graphql<{ viewer: { login: string } }>('{ viewer { login } }')).viewer.login;
  } catch (error) {
    if (isForbidden(error) || isApp) return undefined;
    throw error;
  }
}

/** Keeps the comments that this token's owner wrote. Anybody can paste our marker into one of theirs. */
export async function writtenByUs<T extends { user: { login: string; type: string } | null }>(
  client: Client,
  comments: T[],
): Promise<T[]> {
  const strangers = comments.filter(({ user }) => user?.login !== WORKFLOW_BOT);
  const logins = new Set<string | undefined>([WORKFLOW_BOT]);
  for (const isApp of new Set(strangers.map(({ user }) => user?.type === 'Bot')))
    logins.add(await ownLogin(client, isApp));
  return comments.filter(({ user }) => user && logins.has(user.login));
}

import type { RemoteCache } from '../model/remote-cache.js';
import type { Environment } from '../system/process.js';
import { isOnDefaultBranch, type Event } from './event.js';

/** The client is large, so it loads late. It logs a refusal, and does not throw. */
export function actionsCache(event: Event, env: Environment): RemoteCache | undefined {
  if (!env.ACTIONS_RUNTIME_TOKEN || !(env.ACTIONS_RESULTS_URL ?? env.ACTIONS_CACHE_URL)) return undefined;
  // These write to a cache of their own ref. `pull_request_target` would write to the one that every branch reads.
  const mayWrite = isOnDefaultBranch(event) || ['pull_request', 'push'].includes(event.name);
  return {
    owner: env.GITHUB_REPOSITORY ?? '',
    keepsHeads: isOnDefaultBranch(event),
    restore: async (path, key) => (await import('@actions/cache')).restoreCache([path], key, [key]),
    async save(path, key) {
      if (mayWrite) await (await import('@actions/cache')).saveCache([path], key);
    },
  };
}

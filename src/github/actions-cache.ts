import type { RemoteCache } from '../store/cache.js';
import type { Environment } from '../system/process.js';
import { isOnDefaultBranch, type Event } from './event.js';

/** Only the default branch writes: what a pull request saves, no other can read. The client is large, so it loads late. */
export function actionsCache(event: Event, env: Environment): RemoteCache | undefined {
  if (!env.ACTIONS_RUNTIME_TOKEN || !(env.ACTIONS_RESULTS_URL ?? env.ACTIONS_CACHE_URL)) return undefined;
  return {
    async restore(path, key) {
      await (await import('@actions/cache')).restoreCache([path], key);
    },
    async save(path, key) {
      if (isOnDefaultBranch(event)) await (await import('@actions/cache')).saveCache([path], key);
    },
  };
}

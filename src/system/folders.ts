import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

function userFolder(variable: string | undefined, fallback: string): string {
  return join(variable && isAbsolute(variable) ? variable : join(homedir(), fallback), 'grindgate');
}

export function cacheFolder(): string {
  return userFolder(process.env.XDG_CACHE_HOME, '.cache');
}

/** For what the user asked us to keep, which a cache cleaner must not take. */
export function dataFolder(): string {
  return userFolder(process.env.XDG_DATA_HOME, '.local/share');
}

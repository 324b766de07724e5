/** A cache that outlives the machine. It moves one file, by key, and never replaces an entry. */
export interface RemoteCache {
  /** The repository that it belongs to. */
  owner: string;
  /** Whether a later check could use this head as its base. */
  keepsHeads: boolean;
  /** Takes the entry with this key, or else the newest whose key starts with it. Returns that entry's key. */
  restore(path: string, key: string): Promise<string | undefined>;
  save(path: string, key: string): Promise<void>;
}

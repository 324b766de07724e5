export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const name = key(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}

export function sum<T>(items: Iterable<T>, value: (item: T) => number | undefined): number {
  let total = 0;
  for (const item of items) total += value(item) ?? 0;
  return total;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** The first of each that reads the same as JSON. */
export function distinct<T>(items: Iterable<T>, partOf = (item: T): unknown => item): T[] {
  return [...groupBy(items, (item) => JSON.stringify(partOf(item))).values()].map(([first]) => first);
}

/** A few keys whose items are, between them, all the items. The one that adds most comes first. */
export function covering<K, T>(all: Iterable<[K, Iterable<T>]>): K[] {
  const open = new Map([...all].map(([key, items]) => [key, new Set(items)]));
  const chosen: K[] = [];
  while (open.size > 0) {
    const [key, covered] = [...open].reduce((best, next) => (next[1].size > best[1].size ? next : best));
    if (covered.size === 0) break;
    chosen.push(key);
    open.delete(key);
    for (const others of open.values()) for (const item of covered) others.delete(item);
  }
  return chosen;
}

/** The value under `key`, made on first use. */
export function getOrCreate<K, V>(
  map: Pick<Map<K, V>, 'has' | 'get'> & { set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  const known = map.get(key);
  if (known !== undefined || map.has(key)) return known as V;
  const made = make();
  map.set(key, made);
  return made;
}

/** Orders by code unit, so that reports do not depend on the machine's locale. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

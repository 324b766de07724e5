// The vocabulary that settings, snapshots and reports share.

export const GATES = [
  'leaks',
  'fds',
  'errors',
  'tests',
  'possible-leaks',
  'revealed',
  'reachable',
  'unchecked',
] as const;
export type Gate = (typeof GATES)[number];

export const CACHE_METRICS = [
  'l1-hits',
  'll-hits',
  'ram-hits',
  'reads-writes',
  'cycles',
  'branch-mispredicts',
] as const;
export const METRICS = ['instructions', ...CACHE_METRICS, 'peak-heap', 'total-bytes', 'allocations'] as const;
export type Metric = (typeof METRICS)[number];

export const METRIC_LABELS: Record<Metric, string> = {
  instructions: 'instructions',
  'l1-hits': 'L1 hits',
  'll-hits': 'last-level hits',
  'ram-hits': 'RAM hits',
  'reads-writes': 'reads and writes',
  cycles: 'estimated cycles',
  'branch-mispredicts': 'branch mispredictions',
  'peak-heap': 'peak heap bytes',
  'total-bytes': 'bytes allocated',
  allocations: 'allocations',
};

/** What `error-paths` can name. */
export const ERROR_PATHS = ['disk-full', 'allocations', 'io', 'corpora', 'inputs'] as const;
export type ErrorPath = (typeof ERROR_PATHS)[number];

export type Side = 'base' | 'head';

interface KindFacts {
  gate: Gate;
  noun: string;
  /** Why it never blocks. */
  onlyWarns?: string;
}

const unportable = (noun: string): KindFacts => ({
  gate: 'errors',
  noun,
  onlyWarns: 'It harms no memory with glibc. Another C library may treat the call otherwise.',
});

const KIND_FACTS = new Map<string, KindFacts>([
  ['crash', { gate: 'tests', noun: 'crash' }],
  ['invalid-write', { gate: 'errors', noun: 'invalid write' }],
  ['invalid-free', { gate: 'errors', noun: 'invalid free' }],
  ['invalid-read', { gate: 'errors', noun: 'invalid read' }],
  ['race', { gate: 'errors', noun: 'data race' }],
  ['lock-order', { gate: 'errors', noun: 'lock-order fault' }],
  ['uninitialised', { gate: 'errors', noun: 'uninitialised value' }],
  ['test-failure', { gate: 'tests', noun: 'test failure' }],
  ['timeout', { gate: 'tests', noun: 'timeout' }],
  ['leak-definite', { gate: 'leaks', noun: 'leak' }],
  ['fd-leak', { gate: 'fds', noun: 'descriptor leak' }],
  ['leak-mapping', { gate: 'leaks', noun: 'mapping leak' }],
  ['leak-possible', { gate: 'possible-leaks', noun: 'possible leak' }],
  ['leak-reachable', { gate: 'reachable', noun: 'unfreed allocation' }],
  ['realloc-size-zero', unportable('resize to 0 bytes')],
  ['invalid-size', unportable('aligned allocation of 0 bytes')],
  ['invalid-size-and-alignment', unportable('size that is no multiple of its alignment')],
  ['invalid-alignment', unportable('unusual alignment')],
]);

/** The kinds that have a name of their own, worst first. A tool's other kinds keep the tool's name. */
export const KINDS = [...KIND_FACTS.keys()];

export function kindFacts(kind: string): KindFacts {
  return KIND_FACTS.get(kind) ?? { gate: 'errors', noun: `${kind} error` };
}

export function isLeak(kind: string): boolean {
  return kind.startsWith('leak-');
}

/** A block, a mapping or a descriptor that was never released. */
export function isResource(kind: string): boolean {
  return isLeak(kind) || kind === 'fd-leak';
}

/** Whether one of Valgrind's lists of kinds of leak has this one. */
export function namesKind(list: string | undefined, kind: string): boolean {
  return list === 'all' || (list?.split(',').includes(kind) ?? false);
}

// What the settings, the plan and the judge may know of each tool. How it is started is in run/tools/.
import { CACHE_METRICS, type Metric } from './names.js';

/** The settings that choose tools. */
interface Chosen {
  tools: readonly string[];
  'error-paths': readonly string[];
}

export interface ToolFacts {
  name: string;
  /** The build that it runs on, if not the plain one. */
  variant?: string;
  /** For a tool that `tools` cannot name: whether the other settings turn it on for every test. */
  isTurnedOn?(settings: Chosen): boolean;
  /** `valgrind-args` may name it. */
  takesValgrindArgs?: boolean;
  /** The figures that it gives, on which `limits` may be set. */
  metrics?: Metric[];
  /** Its profile of a whole test shows how often that acquires and releases. */
  givesBalance?: boolean;
  /** It gives the flat profile and the call graph. */
  countsCalls?: boolean;
  /** It runs a test that failed under the screening tool all the same, since it may find the cause. */
  runsFailingTests?: boolean;
  /** The same test shows the same defects the same number of times, so a higher count means something. */
  exactCounts?: boolean;
  /** What it finds depends on how threads were scheduled, so a finding may come and go. */
  dependsOnScheduling?: boolean;
  /** The kinds of finding about which a second run says more, such as where a value came from. */
  detailOnRepeat?: string[];
}

const FOR_THREADS = { takesValgrindArgs: true, dependsOnScheduling: true, runsFailingTests: true };

/** A test runs under its tools in this order. The first that is on decides whether the test passes. */
export const TOOLS: ToolFacts[] = [
  { name: 'memcheck', takesValgrindArgs: true, exactCounts: true, detailOnRepeat: ['uninitialised'] },
  {
    name: 'callgrind',
    takesValgrindArgs: true,
    metrics: ['instructions', ...CACHE_METRICS],
    givesBalance: true,
  },
  { name: 'gprof', variant: 'gprof', countsCalls: true },
  { name: 'helgrind', ...FOR_THREADS },
  { name: 'drd', ...FOR_THREADS },
  { name: 'massif', takesValgrindArgs: true, metrics: ['peak-heap'] },
  { name: 'dhat', takesValgrindArgs: true, metrics: ['peak-heap', 'total-bytes', 'allocations'] },
  { name: 'asan', variant: 'asan', runsFailingTests: true },
  {
    name: 'error-paths',
    isTurnedOn: (settings) =>
      settings['error-paths'].some((name) => name === 'disk-full' || name === 'allocations'),
  },
  // It runs only the benchmarks that it finds itself.
  { name: 'gungraun', isTurnedOn: () => false },
];

/** Its run tells whether a test works at all. The other tools leave out a test that hung, failed or was idle. */
export const SCREENER = 'memcheck';

export const SANITIZER = 'asan';

/** The runs in which calls fail go by this name. */
export const TRIALS_TOOL = 'error-paths';

/** Those that the `tools` setting can name. */
export const NAMED_TOOLS = TOOLS.filter((tool) => !tool.isTurnedOn);

/** Without `error-path-budget`: how many of a test's allocations fail, where each takes a run of the whole test. */
export const RESTARTS = 20;

/** A baseline may have been saved by a release with other tools, of which nothing is known. */
export function factsOf(name: string): ToolFacts {
  return TOOLS.find((tool) => tool.name === name) ?? { name };
}

export function variantOf(tool: string): string {
  return factsOf(tool).variant ?? 'plain';
}

/** The tools that the settings turn on for every test. */
export function chosenTools(settings: Chosen): ToolFacts[] {
  return TOOLS.filter((tool) => tool.isTurnedOn?.(settings) ?? settings.tools.includes(tool.name));
}

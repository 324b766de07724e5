// Every setting, once. Flags, action.yml, the JSON Schema and the reference page are all made from this list.

export type SettingSource = 'input' | 'flag' | 'file';

export interface Entry {
  help: string;
  /** The default, in words. */
  fallback: string;
  /** The flag's placeholder; a switch has none. */
  value?: string;
  repeats?: true;
  /** Where it may be given, when not everywhere. */
  doors?: SettingSource[];
}

export const CATALOG = {
  'working-directory': {
    value: 'dir',
    fallback: '`.`',
    doors: ['input', 'flag'],
    help: "The project's folder.",
  },
  base: {
    value: 'ref',
    fallback: 'from the event; locally the merge base with the default branch',
    help: 'The git ref to compare against, or `none`.',
  },
  build: { value: 'command', fallback: 'detected', help: 'A shell command that builds the tests.' },
  tests: { value: 'test', repeats: true, fallback: 'detected', help: 'Globs or command lines, one a line.' },
  'build-args': {
    value: 'args',
    repeats: true,
    fallback: 'none',
    help: 'Arguments for the detected build, such as Cargo features or CMake `-D` options.',
  },
  exclude: {
    value: 'glob',
    repeats: true,
    fallback: 'none',
    help: 'Test names or globs to leave out, one a line.',
  },
  env: {
    value: 'name=value',
    repeats: true,
    fallback: 'none',
    help: 'Variables for every test, one `NAME=value` a line.',
  },
  tools: {
    value: 'list',
    repeats: true,
    fallback: '`memcheck,callgrind`',
    help: 'Any of `memcheck`, `callgrind`, `gprof`, `helgrind`, `drd`, `massif`, `dhat`, `asan`.',
  },
  'fail-on': {
    value: 'list',
    repeats: true,
    fallback: '`leaks,fds,errors,tests`',
    help: 'Which new problems block: `leaks`, `fds`, `errors`, `tests`, `possible-leaks`, or `none`.',
  },
  'max-regression': {
    value: 'percent',
    fallback: 'report only',
    help: 'Blocks when a test case runs this many percent more instructions: `2`, `2.5` or `2%`.',
  },
  limits: {
    fallback: 'none',
    doors: ['file'],
    help: 'Limits by `test`, `case` and `metric`, each with `max-regression` or `max`.',
  },
  'per-test': {
    fallback: 'none',
    doors: ['file'],
    help: 'For each `test`: `args`, `env`, `stdin`, `timeout`, `functions` or `exclude`.',
  },
  suppressions: {
    value: 'file',
    repeats: true,
    fallback: 'none',
    help: "Valgrind suppression files, one a line, or the suppressions' own text.",
  },
  ignore: {
    fallback: 'none',
    doors: ['file'],
    help: 'Findings to accept, by `kind`, `function`, `file` or `test`, each with a `reason`.',
  },
  'cache-sim': {
    fallback: '`false`',
    help: 'Also simulates caches and branch prediction, and estimates cycles.',
  },
  functions: {
    value: 'name',
    repeats: true,
    fallback: 'whole tests',
    help: 'Counts only inside these functions, one a line. `*` and `?` are wildcards.',
  },
  benchmarks: { fallback: '`true`', help: "Runs a Cargo project's Gungraun benchmarks, if it has any." },
  'error-paths': {
    value: 'list',
    repeats: true,
    fallback: 'none',
    help: 'Reruns tests with injected faults: `disk-full`, `allocations`, or `all`.',
  },
  'error-path-budget': {
    value: 'runs',
    fallback: '`20`',
    help: 'How many of its allocations fail, one a run, for each test.',
  },
  timeout: { value: 'seconds', fallback: '`900`', help: 'Seconds for one run of one test command.' },
  jobs: { value: 'count', fallback: 'the cores available', help: 'Parallel runs.' },
  valgrind: { value: 'path', fallback: 'from `PATH`', help: 'The Valgrind binary.' },
  'valgrind-args': {
    value: 'args',
    repeats: true,
    fallback: 'none',
    help: "Extra arguments, as `memcheck: --redzone-size=64`, one tool a line. Without a tool they are memcheck's.",
  },
  cache: { fallback: '`true`', help: 'Reuses stored results, and results whose inputs have not changed.' },
  'save-baseline': {
    value: 'name',
    fallback: 'none',
    help: "Saves the head's results under this name, or to this `.json` path.",
  },
  baseline: { value: 'name', fallback: 'none', help: 'Compares against saved results in place of `base`.' },
  runner: { value: 'command', fallback: 'none', help: 'A command that wraps every Valgrind call.' },
  'runner-workspace': {
    value: 'dir',
    fallback: 'the same path',
    help: 'Where the runner shows the workspace.',
  },
  'runner-out': {
    value: 'dir',
    fallback: 'the same path',
    help: 'Where the runner shows the output folder.',
  },
  'allow-aslr': {
    fallback: '`false`',
    help: 'Tells the runner and Gungraun to leave address space randomisation on.',
  },
  shard: { value: 'i/n', fallback: 'none', help: 'Runs one share of the tests, such as `2/4`.' },
  out: { value: 'dir', fallback: 'a fresh temporary folder', help: 'Where the report files go.' },
  comment: {
    value: 'when',
    fallback: '`always`',
    help: 'When the action comments: `always`, `on-change` or `never`.',
  },
  review: {
    fallback: '`true`',
    doors: ['input', 'file'],
    help: 'Also comments on the lines of the diff that have new findings.',
  },
  'comment-key': {
    value: 'key',
    fallback: 'from the workflow, job, step and inputs',
    doors: ['input'],
    help: "Tells this step's comment from those of other steps and matrix jobs.",
  },
  mode: {
    value: 'mode',
    fallback: '`check`',
    doors: ['input'],
    help: "`check`, `merge` to join shards, or `comment` to post a fork's report.",
  },
  from: {
    value: 'dir',
    fallback: '`out`',
    doors: ['input'],
    help: 'The folder of downloaded reports that `merge` and `comment` read.',
  },
  'github-token': {
    value: 'token',
    fallback: "the workflow's token",
    doors: ['input'],
    help: 'Fetches the base and writes the comment.',
  },
  version: { fallback: '`1`', doors: ['file'], help: "The file's format version." },
} satisfies Record<string, Entry>;

export type SettingName = keyof typeof CATALOG;

export function settingsAt(door: SettingSource): [SettingName, Entry][] {
  return (Object.entries(CATALOG) as [SettingName, Entry][]).filter(
    ([, entry]) => entry.doors?.includes(door) ?? true,
  );
}

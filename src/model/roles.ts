// What a path's ending, name or folder suggests that it is. Every such list is here.

/** Endings, without their dot. */
const ENDINGS = {
  /** What a C or C++ compiler is given. */
  compiled: ['c', 'cc', 'cpp', 'cxx', 'c++'],
  /** What such a file includes. */
  header: ['h', 'hh', 'hpp', 'hxx', 'inc', 'inl', 'ipp', 'tpp', 'tcc'],
  rust: ['rs'],
  script: ['sh', 'bash', 'bats', 'py', 'pl'],
};

/** Names of folders, as patterns. */
const FOLDERS = {
  tests: 'tests?|testsuite|testing|unit_?tests?|specs?|t|testdata|fixtures',
  /** Programs that use the product, and that no test is meant to run. */
  examples: 'examples?|demos?|samples?|bench(marks?|es)?|fuzz\\w*',
  tools: 'tools?',
  scripts: 'scripts?|programs?',
  /** What a build system makes for itself. */
  probes: 'CMakeFiles|meson-private',
  /** Holds nothing that is built for the product or its tests. */
  extras: '\\.[^/]*|docs?|contrib|testdata|fixtures',
  /** Another project's code, of which this one keeps a copy. */
  foreign: 'vendor(ed)?|(third|3rd)[_-]?party|ext(ern(al)?s?)?|deps|subprojects|node_modules',
};

type Ending = keyof typeof ENDINGS;
type Folder = keyof typeof FOLDERS;

export function endingsOf(...roles: Ending[]): string[] {
  return roles.flatMap((role) => ENDINGS[role]);
}

export function hasEnding(path: string, ...roles: Ending[]): boolean {
  const ending = /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
  return roles.some((role) => ENDINGS[role].includes(ending));
}

const FOLDER_PATTERNS = new Map(
  Object.entries(FOLDERS).map(([role, names]) => [role, new RegExp(`(^|/)(${names})/`, 'i')]),
);

/** Whether the path lies in such a folder, at any depth. */
export function isInFolder(path: string, ...roles: Folder[]): boolean {
  return roles.some((role) => FOLDER_PATTERNS.get(role)?.test(path));
}

export function isSourceFile(path: string): boolean {
  return hasEnding(path, 'compiled', 'header', 'rust');
}

/** A file's name alone marks it as a test. The C preload reads this pattern too, so it keeps to POSIX syntax. */
export const TEST_NAME =
  '(^|/)(test[^/]*|[^/]*[_.-]tests?([_.-][^/]*)?|[^/]*tests([.][a-z+]*)?|(unit|self|run)test[^/]*|check[_-][^/]*|[^/]*_(check|spec)([.][a-z+]*)?)$';

const TEST_FILE = new RegExp(TEST_NAME, 'i');
const CAMEL_CASE_TEST = /[a-z]Tests?(\.\w+)?$/;
const OTHER_FILE = /(^|[/_-])(bench|fuzz|gen(erate)?[_-]|example|demo|helper|tool|mk)[^/]*$/i;

/** Whether a program, or the source of one, looks like a test. The path is relative to the project. */
export function looksLikeTest(path: string): boolean {
  const [isAmongTests, isElsewhere] = [
    isInFolder(path, 'tests'),
    isInFolder(path, 'examples', 'tools', 'probes'),
  ];
  if (isElsewhere && !isAmongTests) return false;
  return (
    TEST_FILE.test(path) ||
    CAMEL_CASE_TEST.test(path) ||
    (isAmongTests && !OTHER_FILE.test(path) && !isElsewhere)
  );
}

/** Whether a file's path suggests that it is the tests'. source/test-code.ts asks for more than a name. */
export function isNamedAsTest(path: string): boolean {
  return isInFolder(path, 'tests') || TEST_FILE.test(path) || CAMEL_CASE_TEST.test(path);
}

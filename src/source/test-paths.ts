/** A file's name alone marks it as a test. The C preload reads this pattern too, so it keeps to POSIX syntax. */
export const TEST_NAME =
  '(^|/)(test[^/]*|[^/]*[_.-]tests?([_.-][^/]*)?|[^/]*tests([.][a-z+]*)?|(unit|self|run)test[^/]*|check[_-][^/]*|[^/]*_(check|spec)([.][a-z+]*)?)$';

const TEST_FILE = new RegExp(TEST_NAME, 'i');
const CAMEL_CASE_TEST = /[a-z]Tests?(\.\w+)?$/;
const TEST_FOLDER = /(^|\/)(tests?|testsuite|testing|unit_?tests?|specs?|t|testdata|fixtures)\//i;
const OTHER_FOLDER =
  /(^|\/)(examples?|demos?|samples?|tools?|bench(marks?|es)?|fuzz\w*|CMakeFiles|meson-private)\//i;
const OTHER_FILE = /(^|[/_-])(bench|fuzz|gen(erate)?[_-]|example|demo|helper|tool|mk)[^/]*$/i;

/** Whether a program, or the source of one, looks like a test. The path is relative to the project. */
export function looksLikeTest(path: string): boolean {
  if (OTHER_FOLDER.test(path) && !TEST_FOLDER.test(path)) return false;
  return (
    TEST_FILE.test(path) ||
    CAMEL_CASE_TEST.test(path) ||
    (TEST_FOLDER.test(path) && !OTHER_FILE.test(path) && !OTHER_FOLDER.test(path))
  );
}

export function hasScriptEnding(path: string): boolean {
  return /\.(sh|bash|bats|py|pl)$/.test(path);
}

export function isInTestFolder(path: string): boolean {
  return TEST_FOLDER.test(path);
}

/** Whether a file's path suggests that it is the tests'. evidence/test-code.ts asks for more than a name. */
export function isNamedAsTest(path: string): boolean {
  return TEST_FOLDER.test(path) || TEST_FILE.test(path) || CAMEL_CASE_TEST.test(path);
}

/** Whether a path lies in another project's code, of which this one keeps a copy. */
export function isForeignPath(path: string): boolean {
  return /(^|\/)(vendor(ed)?|(third|3rd)[_-]?party|ext(ern(al)?s?)?|deps|subprojects|node_modules)\//i.test(
    path,
  );
}

// A library with one leak that its tests reach, and one that they do not.
import { c, main } from './sources.js';

export const LIBRARY = c(`char *name_new(void) {
  return strdup("name");
}
int length(const char *text) {
  return strlen(text);
}
int known(void) {
  char *old = name_new();
  return length(old);
}
int rare(void) {
  char *hidden = name_new();
  return length(hidden);
}
int tidy(void) {
  char *kept = name_new();
  int size = length(kept);
  free(kept);
  return size;
}`);

export function suite(...bodies: string[]) {
  const cases = bodies.map((body, n) => `static void test_${n}(void) {\n  ${body};\n}`);
  const calls = bodies.map((_, n) => `  test_${n}();`);
  return main(
    calls.join('\n'),
    `char *name_new(void);\nint length(const char *), known(void), rare(void), tidy(void);\n${cases.join('\n')}`,
  );
}

export const FRESH = 'int fresh(void) {\n  return 1;\n}\n';

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'shell-quote';
import { describe, expect, it } from 'vitest';
import { project, type Files } from '../../support/project.js';
import { c, crate, main } from '../../support/sources.js';

const MAKEFILE = (ending = 'c', compiler = '$(CC)') =>
  `test_lib: test_lib.${ending} lib.${ending}\n\t${compiler} -g -O1 -o $@ $^\ncheck: test_lib\n\t./test_lib\n`;

/** The base has the line that ends in `// mends`, and the head does not. */
function reversed(files: Files, file = 'lib.c') {
  return project({ Makefile: MAKEFILE(), ...files }).edit(file, /^.*\/\/ mends\n/m, '');
}

const pair = (signature: string, read: string) =>
  c(`int pair(${signature}) {
${read}
  char *key = strndup(text, size);
  if (!key) abort();
  keep(key);
  if (!memchr(text, '=', size)) {
    free(key); // mends
    return -1;
  }
  free(key);
  return 0;
}`);
const STRING = {
  'lib.c': pair('const char *text', '  size_t size = strlen(text);'),
  'test_lib.c': main('  if (pair("name=value")) return 1;', 'int pair(const char *);'),
};
const IN_FILE = (call: string, declaration: string) => ({
  'pair.txt': 'name=value',
  'test_lib.c': main(call, declaration),
});

describe('a leak that only another input shows', () => {
  it.each([
    ['a string', STRING, false],
    [
      'a buffer with its length',
      {
        'lib.c': pair('const void *text, size_t size', ''),
        'test_lib.c': main('  if (pair("a\\0b=\\xff", 5)) return 1;', 'int pair(const void *, size_t);'),
      },
      false,
    ],
    [
      'a range',
      {
        'lib.c': pair('const char *text, const char *end', '  size_t size = end - text;'),
        'test_lib.c': main(
          '  const char *all = "a=b c=d";\n  if (pair(all, all + 3)) return 1;',
          'int pair();',
        ),
      },
      false,
    ],
    [
      'a path',
      {
        'lib.c': pair(
          'const char *path',
          '  char text[99];\n  int fd = open(path, O_RDONLY);\n  long size = read(fd, text, 99);\n  close(fd);\n  if (size <= 0) return -2;',
        ),
        ...IN_FILE('  if (pair("pair.txt")) return 1;', 'int pair(const char *);'),
      },
      true,
    ],
    [
      'a stream',
      {
        'lib.c': pair(
          'FILE *from',
          '  char text[99];\n  size_t size = fread(text, 1, 99, from);\n  if (!size) return -2;',
        ),
        ...IN_FILE(
          '  FILE *file = fopen("pair.txt", "r");\n  if (pair(file)) return 1;\n  fclose(file);',
          'int pair(FILE *);',
        ),
      },
      true,
    ],
    [
      'a descriptor',
      {
        'lib.c': pair(
          'int from',
          '  char text[99];\n  long size = read(from, text, 99);\n  if (size <= 0) return -2;',
        ),
        ...IN_FILE(
          '  int fd = open("pair.txt", O_RDONLY);\n  if (pair(fd)) return 1;\n  close(fd);',
          'int pair(int);',
        ),
      },
      true,
    ],
  ])('warns, with a short input in place of %s', async (_, files, isFile) => {
    const repo = reversed(files);
    const { verdict, fresh } = await repo.withFaults();
    const found = fresh.filter(({ input }) => input);
    expect(verdict).toBe('pass');
    expect(found).toMatchObject([
      {
        kind: 'leak-definite',
        blocking: false,
        lostIn: repo.at('lib.c', 'return -1'),
        input: { function: 'pair', isFile },
      },
    ]);
    expect(found[0].input.bytes).toBeLessThanOrEqual(1);
  });

  it.each(['const std::string &text', 'std::string text', 'std::string_view text'])(
    'is found past an exception, for C++ that takes %s',
    async (parameter) => {
      const header = `#include <stdexcept>\n#include <string>\nstd::string pair(double, ${parameter})`;
      const repo = reversed(
        {
          Makefile: MAKEFILE('cpp', '$(CXX) -std=c++17'),
          'lib.cpp': c(`${header} {
  int *count = new int(1);
  keep(count);
  if (text.find("::") == std::string::npos) {
    delete count; // mends
    throw std::invalid_argument("no scope");
  }
  delete count;
  return std::string(text);
}`),
          'test_lib.cpp': main('  if (pair(1.5, "a::b") != "a::b") return 1;', `${header};`),
        },
        'lib.cpp',
      );
      expect((await repo.withFaults()).fresh.filter(({ input }) => input)).toMatchObject([
        { lostIn: { moment: 'exception' }, input: { literal: '""' } },
      ]);
    },
  );

  it.each([
    ['a string', 'std::istringstream in("a::b");'],
    ['a file', 'std::ifstream in("pair.txt");'],
  ])('is found in a `std::istream` of %s', async (_, opening) => {
    const header = '#include <fstream>\n#include <sstream>\nint pair(std::istream &in)';
    const repo = reversed(
      {
        Makefile: MAKEFILE('cpp', '$(CXX)'),
        'pair.txt': 'a::b',
        'lib.cpp': c(`${header} {
  std::string text;
  if (!std::getline(in, text)) return -2;
  int *count = new int(1);
  keep(count);
  if (text.back() == ':') {
    delete count; // mends
    return -1;
  }
  delete count;
  return 0;
}`),
        'test_lib.cpp': main(`  ${opening}\n  if (pair(in)) return 1;`, `${header};`),
      },
      'lib.cpp',
    );
    expect((await repo.withFaults()).fresh.filter(({ input }) => input)).toMatchObject([
      { input: { literal: '":"' } },
    ]);
  });

  it('is found when one call stores the input, and a later one reads it', async () => {
    const repo = reversed({
      'lib.c': `${pair('const char **reader', '  const char *text = *reader;\n  size_t size = strlen(text);')}
void feed(const char **reader, const char *text) { *reader = text; }`,
      'test_lib.c': main(
        '  const char *reader;\n  feed(&reader, "a=b");\n  if (pair(&reader)) return 1;',
        'int pair(), feed();',
      ),
    });
    const { fresh } = await repo.withFaults('--fixes');
    expect(fresh).toMatchObject([{ input: { function: 'feed', later: 'pair' }, fix: { withInput: true } }]);
    expect((await repo.grindgate(parse(fresh[0].reproduce).slice(1) as string[], 'quit\n')).stdout).toContain(
      'Breakpoint 1, pair',
    );
  });

  it('is found in Rust', async () => {
    const repo = project(
      crate(`pub fn width(text: &str) -> Option<usize> {
    let count = Box::into_raw(Box::new(text.len()));
    if text.ends_with("é!") {
        unsafe { drop(Box::from_raw(count)) }; // mends
        return None;
    }
    Some(*unsafe { Box::from_raw(count) })
}
#[test]
fn counts() {
    assert_eq!(width("ab"), Some(2));
}
`),
    ).edit('src/lib.rs', /^.*\/\/ mends\n/m, '');
    expect((await repo.withFaults()).fresh).toMatchObject([
      { blocking: false, input: { function: 'width', literal: '"\\u{e9}!"' } },
    ]);
  });

  it('is found in a file that Rust opens by its `&Path`', async () => {
    const repo = project({
      journal: 'JRNL',
      ...crate(`use std::{fs::File, io, io::Read, os::fd::*, path::Path};
pub fn open(path: &Path) -> io::Result<RawFd> {
    let mut file = File::open(path)?;
    let mut magic = [0; 4];
    file.read_exact(&mut magic)?;
    let fd = file.into_raw_fd();
    if &magic != b"JRNL" {
        drop(unsafe { File::from_raw_fd(fd) }); // mends
        return Err(io::ErrorKind::InvalidData.into());
    }
    Ok(fd)
}
#[test]
fn opens() {
    drop(unsafe { File::from_raw_fd(open(Path::new("journal")).unwrap()) });
}
`),
    }).edit('src/lib.rs', /^.*\/\/ mends\n/m, '');
    expect((await repo.withFaults()).fresh).toMatchObject([
      { kind: 'fd-leak', input: { isFile: true, bytes: 4 } },
    ]);
  });

  it('is found behind a word that only the source spells out, and may be a descriptor', async () => {
    const repo = reversed({
      'lib.c': c(`int run(const char *command) {
  int log = open("/dev/null", O_WRONLY);
  if (strncmp(command, "include ", 8) == 0) {
    if (strstr(command, "..")) {
      close(log); // mends
      return -1;
    }
  }
  return close(log);
}`),
      'test_lib.c': main('  if (run("say hello")) return 1;', 'int run(const char *);'),
    });
    expect((await repo.withFaults()).fresh).toMatchObject([
      { kind: 'fd-leak', input: { literal: '"include .."' } },
    ]);
  });

  it('blocks with `error-paths: inputs`, shows the same input every time, and gets a fix that is proven with it', async () => {
    const repo = reversed(STRING);
    const first = await repo.withFaults('--error-paths=inputs', '--fixes');
    expect(first).toMatchObject({ code: 1, fresh: [{ blocking: true, fix: { withInput: true } }] });
    expect(first.fresh[0].fix.patch).toContain('+    free(key);');
    expect(readFileSync(join(first.out, 'report.md'), 'utf8')).toContain(
      `\`\`\`text\n${first.fresh[0].input.literal}\n`,
    );
    expect((await repo.withFaults('--error-paths=inputs')).fresh[0].reproduce).toBe(first.fresh[0].reproduce);
  });

  it('is repeated by `grindgate debug`, until it is mended', async () => {
    const repo = reversed(STRING);
    const [, ...args] = parse((await repo.withFaults()).fresh[0].reproduce) as string[];
    const { code, stdout } = await repo.grindgate(args, 'print size\nquit\n');
    expect(stdout).toMatch(/Breakpoint 1, pair \(text=0x\w+ ""\)/);
    expect(code).toBe(0);
    repo.git('checkout', 'lib.c');
    expect(await repo.grindgate(args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no longer loses'),
    });
  });
});

describe('a changed input', () => {
  it('gives no finding for what the base loses with it too, and finds a new leak beside that', async () => {
    const repo = project({ Makefile: MAKEFILE(), ...STRING })
      .edit('lib.c', /^.*\/\/ mends\n/m, '')
      .commit();
    repo.edit('lib.c', 'char *key = strndup(text, size);', 'char *key = calloc(1, size + 1);');
    expect((await repo.withFaults('--error-paths=inputs')).fresh).toEqual([]);
    repo.edit('lib.c', '  free(key);\n  return 0;', "  if (text[0] == '#') return 1;\n$&");
    expect((await repo.withFaults()).fresh).toMatchObject([
      { lostIn: repo.at('lib.c', "'#'"), input: { literal: '"#="' } },
    ]);
  });

  it('gives no finding for an old leak that a new test would show on the base with its own input', async () => {
    const repo = project({ Makefile: MAKEFILE(), ...STRING })
      .edit('lib.c', /^.*\/\/ mends\n/m, '')
      .commit();
    repo
      .edit('lib.c', 'if (!memchr(', "if (*text != '#' && !memchr(")
      .edit('test_lib.c', 'name=value', '# remark');
    expect((await repo.withFaults()).fresh).toEqual([]);
  });

  it('stays one that a caller could pass', async () => {
    const repo = project({
      Makefile: MAKEFILE(),
      'lib.c': c('int version;'),
      'test_lib.c': main(''),
    }).write({
      'lib.c': c(`#include <stdarg.h>
int sum(const unsigned char *bytes, size_t count) { int all = 0; while (count--) all += bytes[count]; return all; }
int at(const char *text, int offset) { return text[offset]; }
void upper(const char *text, char *out) { while ((*out++ = *text++ & ~32)) continue; }
int take(char *owned) { int first = *owned; free(owned); return first; }
int literal(char *text) { return strlen(text); }
int key(const unsigned char *four) { return four[0] + four[3]; }
int print(const char *format, ...) { va_list all; va_start(all, format); int n = vsnprintf(0, 0, format, all); va_end(all); return n; }
int split(const char *text, char **word) { *word = strdup(text); return strchr(text, ' ') ? 0 : -1; }`),
      'test_lib.c': main(
        `  char out[4], *word;
  sum("abc", 3), at("abcdef", 5), upper("abc", out), take(strdup("abc")), literal("abc"), key("abcd"), print("%d", 1);
  split("a b", &word);
  free(word);`,
        'int sum(), at(), take(), literal(), key(), print(const char *, ...), split();\nvoid upper();',
      ),
    });
    const { code, fresh, out } = await repo.withFaults('--error-paths=inputs', '--save-evidence');
    expect({ code, fresh }).toEqual({ code: 0, fresh: [] });
    const { followUps } = JSON.parse(readFileSync(join(out, 'evidence.json'), 'utf8'));
    expect(followUps.find(({ tries }) => tries).tries).toBeGreaterThan(500);
  });

  it('reports a crash for a file, and for a string only when asked', async () => {
    const lib = (check: string) =>
      c(`int value(const char *text) { const char *mark = strchr(text, '='); ${check} return mark[1]; }
int load(FILE *from) { char text[99] = ""; return fgets(text, 99, from) ? value(text) : 0; }`);
    const repo = project({
      Makefile: MAKEFILE(),
      'lib.c': lib('if (!mark) return 0;'),
      'pair.txt': 'a=b',
      'test_lib.c': main('  value("a=b");', 'int value(), load();'),
    });
    expect((await repo.write({ 'lib.c': lib('') }).withFaults()).fresh).toEqual([]);
    expect((await repo.withFaults('--error-paths=inputs')).fresh).toMatchObject([
      { kind: 'crash', blocking: true, function: 'value' },
    ]);
    repo.edit(
      'test_lib.c',
      'value("a=b");',
      'FILE *file = fopen("pair.txt", "r");\n  load(file);\n  fclose(file);',
    );
    expect((await repo.withFaults()).fresh).toMatchObject([
      { kind: 'crash', blocking: false, input: { isFile: true, bytes: 1 } },
    ]);
  });

  it("harms none of the user's files, and leaves a secret alone", async () => {
    const repo = reversed({
      'lib.c': `${pair('const char *text', '  size_t size = strlen(text);')}
int tidy(const char *name) { char path[999]; snprintf(path, 999, "%s/%.9s", getenv("KEPT"), name); return unlink(path); }`,
      'test_lib.c': main('  pair(getenv("API_TOKEN"));\n  tidy("ab");', 'int pair(), tidy();'),
    }).write({ 'kept/a': 'a', 'kept/b': 'b' });
    const secret = 'q8Zr4Tk2Lm9Xw7Vb=1';
    const flags = [
      `--env=API_TOKEN=${secret}`,
      `--env=KEPT=${join(repo.dir, 'kept')}`,
      '--error-paths=inputs',
    ];
    expect(await repo.withFaults(...flags)).toMatchObject({ code: 0, fresh: [] });
    expect([repo.read('kept/a'), repo.read('kept/b')]).toEqual(['a', 'b']);
  });

  it('is not tried with `error-paths: none`', async () => {
    expect(await reversed(STRING).memcheck()).toMatchObject({ code: 0, fresh: [] });
  });

  it('reaches a program that its recipe links anew, and takes a seed from a fuzz corpus', async () => {
    const repo = reversed({
      Makefile:
        'check:\n\t$(CC) -g -o test_lib test_lib.c lib.c\n\techo ready > ready.txt && ./test_lib ready.txt\n',
      'lib.c': c(`int load(const char *text) {
  char *copy = strdup(text);
  unsigned hash = 0;
  while (*text) hash = hash * 31 + *text++;
  if (hash == 99162322u) {
    free(copy); // mends
    return -1;
  }
  free(copy);
  return 0;
}`),
      'test_lib.c': main('  if (load("abc") || access(argv[1], R_OK)) return 1;', 'int load(const char *);'),
      'fuzz/fuzz_other.c':
        'int LLVMFuzzerTestOneInput(const char *data, unsigned long size) {\n  return 0;\n}\n',
      'fuzz/corpus/greeting': 'hello',
    });
    expect((await repo.withFaults()).fresh).toMatchObject([{ input: { literal: '"hello"' } }]);
  });
});

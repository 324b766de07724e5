import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { Project, ROOT, type Files } from '../../__tests__/support/project.js';
import { c, main, manifest, minunit, MINUNIT_H } from '../../__tests__/support/sources.js';

export interface Workload {
  name: string;
  create(): Project;
  /** Changes every test binary. */
  changeAll(repo: Project): void;
  /** Changes two of them. A workload that has it is also timed with the base cached. */
  changeTwo?: ((repo: Project) => void) | undefined;
  /** What a maintainer's script would run in a checkout: a build, and a list of "folder [VARIABLE=value] command" lines. */
  build: string;
  list: string;
}

const numbered = (count: number, make: (n: number) => Files): Files =>
  Object.assign({}, ...Array.from({ length: count }, (_, n) => make(n)));

const binaries = (count: number): Workload => ({
  name: `${count} C binaries`,
  create: () =>
    new Project({
      Makefile:
        'CFLAGS = -g -O2\nTESTS = $(patsubst %.c,%,$(wildcard tests/*.c))\nall: $(TESTS)\ntests/test_%: tests/test_%.o src/part_%.o src/common.o\n\t$(CC) $^ -o $@\n.SECONDARY:\n',
      'tests/minunit.h': MINUNIT_H,
      'src/common.c': c('unsigned mix(unsigned value) {\n  return value * 31 + 7;\n}'),
      ...numbered(count, (n) => ({
        [`src/part_${n}.c`]: c(
          `unsigned mix(unsigned);\nunsigned part(int turns) {\n  unsigned sum = ${n};\n  while (turns--) {\n    unsigned *cell = malloc(16);\n    *cell = mix(sum);\n    keep(cell);\n    sum += *cell;\n    free(cell);\n  }\n  return sum;\n}`,
        ),
        [`tests/test_${n}.c`]: minunit(
          { test_small: 'keep(part(10));', test_large: `keep(part(${5000 * (1 + (n % 8))}));` },
          'unsigned part(int);',
        ),
      })),
    }),
  changeAll: (repo) => repo.edit('src/common.c', '31', '37'),
  changeTwo: (repo) => repo.edit('src/part_3.c', '(16)', '(24)').edit('src/part_4.c', '(16)', '(24)'),
  build: 'make -j$(nproc)',
  list: 'find $PWD/tests -type f -executable -printf "$PWD %p\\n"',
});

const generated = binaries(40);
const fewer: Workload = { ...binaries(16), changeTwo: undefined };

/** The change is in none of the functions that leak. */
const withOldLeaks: Workload = {
  ...generated,
  name: '40 C binaries with old leaks',
  create() {
    const repo = generated.create();
    for (let n = 0; n < 40; n++) {
      const leak = n % 10 === 0 ? 'keep(open("/dev/null", O_RDONLY));' : 'keep(malloc(8));';
      repo.edit(`src/part_${n}.c`, '  return sum;', `  ${leak}\n  return sum;`);
    }
    return repo;
  },
  changeTwo: undefined,
};

const workspace: Workload = {
  name: 'Cargo workspace',
  create: () =>
    new Project({
      'Cargo.toml': '[workspace]\nmembers = ["common", "part*"]\nresolver = "2"\n',
      'common/Cargo.toml': manifest('common', '[lib]\ntest = false\n'),
      'common/src/lib.rs': 'pub fn mix(value: u32) -> u32 {\n    value.wrapping_mul(31)\n}\n',
      ...numbered(4, (n) => ({
        [`part${n}/Cargo.toml`]: manifest(`part${n}`, '[dependencies]\ncommon = { path = "../common" }\n'),
        [`part${n}/src/lib.rs`]:
          'pub fn words(count: u32) -> usize {\n    (0..count).map(|n| common::mix(n).to_string()).collect::<std::collections::HashSet<_>>().len()\n}\n#[test]\nfn few() {\n    assert_eq!(words(2000), 2000);\n}\n',
        [`part${n}/tests/many.rs`]: `#[test]\nfn many() {\n    assert_eq!(part${n}::words(10000), 10000);\n}\n`,
      })),
    }),
  changeAll: (repo) => repo.edit('common/src/lib.rs', '31', '37'),
  build: 'cargo test --workspace --no-run',
  list: 'find $PWD/target/debug/deps -type f -executable -printf "$PWD %p\\n"',
};

const CMAKE_BUILD = 'cmake -S . -B build -DCMAKE_C_FLAGS=-g && cmake --build build --parallel $(nproc)';
const CTEST_LIST = `cd build && ctest -N -V | tr -d '"' | awk '/Test command:/ { $1 = $2 = $3 = ""; test = $0 } /Working Directory:/ { print $NF, test }'`;

function fromTools(name: string): Project {
  const repo = new Project();
  cpSync(join(ROOT, '.tools', name), repo.dir, { recursive: true });
  return repo;
}

const cjson: Workload = {
  name: 'cJSON',
  create: () => fromTools('cjson'),
  changeAll: (repo) => repo.edit('cJSON.c', 'static char version[15];', 'static char version[31];'),
  build: CMAKE_BUILD,
  list: CTEST_LIST,
};

/** As in its repository, which lacks what autoreconf makes. */
const libdatrie: Workload = {
  name: 'libdatrie',
  create() {
    const repo = fromTools('libdatrie');
    const made = ['**/Makefile.in', 'configure', 'aclocal.m4', 'config.h.in', 'm4/*', 'build-aux/!(git-*)'];
    return repo.write(Object.fromEntries(globSync(made, { cwd: repo.dir }).map((path) => [path, null])));
  },
  changeAll: (repo) => repo.edit('datrie/dstring.c', /$/, 'int dstring_unused(void) { return 1; }\n'),
  build: 'autoreconf -i && ./configure && make -j$(nproc) && make -j$(nproc) check TESTS=',
  // Two of them write the same file, so each gets a folder.
  list: 'find $PWD/tests/.libs -type f -executable -exec mkdir {}.run \\; -printf "%p.run LD_LIBRARY_PATH=$PWD/datrie/.libs %p\\n"',
};

const SUMS = main(
  `  unsigned sum = 0;
  for (int turns = 100 * atoi(argv[1]); turns > 0; turns--) {
    unsigned *cell = malloc(16);
    *cell = sum * 31 + 7;
    keep(cell);
    sum += *cell;
    free(cell);
  }
  printf("%u\\n", sum);`,
);

const commands: Workload = {
  name: 'one program, 60 commands',
  create: () =>
    new Project({
      'CMakeLists.txt':
        'project(sums C)\nenable_testing()\nadd_executable(sums sums.c)\nforeach(n RANGE 1 60)\n  add_test(sums_${n} sums ${n})\nendforeach()\n',
      'sums.c': SUMS,
    }),
  changeAll: (repo) => repo.edit('sums.c', '31', '37'),
  build: CMAKE_BUILD,
  list: CTEST_LIST,
};

const jansson: Workload = {
  name: 'jansson',
  create: () => fromTools('jansson').edit('CMakeLists.txt', /(JANSSON_BUILD_DOCS .*) ON/, '$1 OFF'),
  changeAll: (repo) => repo.edit('src/memory.c', /$/, 'int jsonp_unused(void) { return 1; }\n'),
  build: CMAKE_BUILD,
  list: CTEST_LIST,
};

const script: Workload = {
  name: 'a script that starts one program 200 times',
  create: () =>
    new Project({
      Makefile: 'CFLAGS = -g -O2\nall: sums\ncheck: sums\n\t./test.sh\n',
      'test.sh':
        '#!/bin/sh\nset -e\nn=0\nwhile [ $((n += 1)) -le 200 ]; do ./sums $((n % 20)) >/dev/null; done\n',
      'sums.c': SUMS,
    }),
  changeAll: (repo) => repo.edit('sums.c', '31', '37'),
  build: 'make',
  list: 'echo "$PWD --trace-children=yes ./test.sh"',
};

export const WORKLOADS = [
  generated,
  fewer,
  withOldLeaks,
  workspace,
  cjson,
  libdatrie,
  commands,
  jansson,
  script,
];

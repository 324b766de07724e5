import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { Project, ROOT, type Files } from '../../__tests__/support/project.js';
import { c, manifest, minunit, MINUNIT_H } from '../../__tests__/support/sources.js';

export interface Workload {
  name: string;
  create(): Project;
  /** Changes every test binary. */
  changeAll(repo: Project): void;
  changeTwo?(repo: Project): void;
  /** What a maintainer's script would run in a checkout: a build, and a list of "folder binary" lines. */
  build: string;
  list: string;
}

const numbered = (count: number, make: (n: number) => Files): Files =>
  Object.assign({}, ...Array.from({ length: count }, (_, n) => make(n)));

const generated: Workload = {
  name: '40 C binaries',
  create: () =>
    new Project({
      Makefile:
        'CFLAGS = -g -O2\nTESTS = $(patsubst %.c,%,$(wildcard tests/*.c))\nall: $(TESTS)\ntests/test_%: tests/test_%.o src/part_%.o src/common.o\n\t$(CC) $^ -o $@\n.SECONDARY:\n',
      'tests/minunit.h': MINUNIT_H,
      'src/common.c': c('unsigned mix(unsigned value) {\n  return value * 31 + 7;\n}'),
      ...numbered(40, (n) => ({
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

const cjson: Workload = {
  name: 'cJSON',
  create() {
    const repo = new Project();
    cpSync(join(ROOT, '.tools/cjson'), repo.dir, { recursive: true });
    return repo;
  },
  changeAll: (repo) => repo.edit('cJSON.c', 'static char version[15];', 'static char version[31];'),
  build: 'cmake -S . -B build -DCMAKE_C_FLAGS=-g && cmake --build build --parallel $(nproc)',
  list: `cd build && ctest -N -V | awk '/Test command:/ { test = $4 } /Working Directory:/ { print $NF, test }'`,
};

export const WORKLOADS = [generated, workspace, cjson];

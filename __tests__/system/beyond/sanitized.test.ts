import { parse } from 'shell-quote';
import { describe, expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { c, main } from '../../support/sources.js';

const makefile = (flags: string) =>
  `test_lib: test_lib.c lib.c\n\t$(CC) -g ${flags} -o $@ $^\ncheck: test_lib\n\t./test_lib\n`;
const FILL = (place: string) =>
  c(`enum { ROOM = 11 };
int fill(int count) {
  ${place} char marks[ROOM];
  marks[0] = 0;
  marks[count - 1] = 1;
  keep(marks);
  getpid();
  return marks[0];
}`);
const filling = (place: string, flags = '-O2', count = 11) =>
  project({
    Makefile: makefile(flags),
    'lib.c': FILL(place),
    'test_lib.c': main(`  fill(${count});`, 'int fill(int);'),
  });

describe('a write past an array', () => {
  it.each([
    ['a local', '', 'stack'],
    ['a global', 'static', 'global'],
  ])('blocks for %s one, and `grindgate debug` stops there', async (_, place, word) => {
    const repo = filling(place).edit('lib.c', 'count - 1', 'count');
    const { code, fresh } = await repo.check();
    expect(code).toBe(1);
    expect(fresh).toMatchObject([
      {
        kind: 'invalid-write',
        ...repo.at('lib.c', 'marks[count]'),
        message: expect.stringContaining(`${word}-buffer-overflow`),
      },
    ]);
    const { stdout } = await repo.grindgate(parse(fresh[0].reproduce).slice(1) as string[], 'quit\n');
    expect(stdout).toMatch(/ in fill \(count=11\)/);
  });

  it('blocks when only a constant has changed', async () => {
    expect((await filling('').edit('lib.c', 'ROOM = 11', 'ROOM = 10').withFaults()).code).toBe(1);
  });

  it('does not block if the base has it, or if only a new test reaches it', async () => {
    const old = filling('', '-O2', 12).edit('lib.c', 'return marks[0];', 'return marks[0] + 1;');
    expect(await old.check()).toMatchObject({ code: 0, fresh: [] });
    const revealed = filling('')
      .edit('lib.c', 'return marks[0];', 'return marks[0] + 1;')
      .edit('test_lib.c', 'fill(11);', 'fill(11), fill(12);');
    expect(await revealed.check()).toMatchObject({
      code: 0,
      fresh: [{ kind: 'invalid-write', revealed: true }],
    });
  });

  it('is not looked for in a project that does not build so, which gets a note and exact lines', async () => {
    const repo = filling('')
      .edit('lib.c', 'enum', '#ifdef __SANITIZE_ADDRESS__\n#error no\n#endif\nenum')
      .commit();
    const result = await repo
      .edit('lib.c', '  keep(marks);', '  if (count > 99)\n    puts("many");\n$&')
      .check();
    expect(result).toMatchObject({ code: 0, unchecked: [], reach: { changed: 2, run: 1 } });
    expect(result.reach.approximate).toBeUndefined();
    expect(result.notices.join()).toContain(
      'were not checked for overflows in test_lib. It does not build with AddressSanitizer',
    );
  });
});

describe('a leak that the optimiser removes', () => {
  const files = {
    Makefile: makefile('-O2'),
    'lib.c': c(
      'int twice(int value) {\n  int *box = malloc(sizeof *box);\n  *box = value;\n  value += *box;\n  free(box);\n  return value;\n}',
    ),
    'test_lib.c': main('  if (twice(2) != 4) return 1;', 'int twice(int);'),
  };
  const leaking = () => project(files).edit('lib.c', '  free(box);\n', '');

  it('blocks at its place of loss, and gets a proven fix', async () => {
    const repo = leaking();
    const { code, fresh } = await repo.check('--fixes');
    expect(code).toBe(1);
    expect(fresh).toMatchObject([{ kind: 'leak-definite', lostIn: repo.at('lib.c', 'return value') }]);
    expect(fresh[0].fix.patch).toContain('+  free(box);');
  });

  it('does not block if it is old, or suppressed', async () => {
    expect(await leaking().commit().edit('lib.c', 'value += *box', 'value = 2 * *box').check()).toMatchObject(
      { code: 0, fresh: [] },
    );
    const suppressed = leaking().write({
      'own.supp': '{\n  box\n  Memcheck:Leak\n  fun:malloc\n  fun:twice\n}\n',
    });
    expect(await suppressed.check('--suppressions=own.supp')).toMatchObject({ code: 0, fresh: [] });
  });
});

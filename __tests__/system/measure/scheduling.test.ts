import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { crate } from '../../support/sources.js';

it('splits a dominant binary by its cases, and still finds a leak that only two cases together make', async () => {
  const slow = (name: string) =>
    `#[test]\nfn ${name}() {\n  std::thread::sleep(std::time::Duration::from_millis(2100));\n  step();\n}\n`;
  const repo = project(crate(`fn step() {}\n${slow('one')}${slow('two')}`));
  await repo.memcheck('--jobs=2');
  const split = await repo.edit('src/lib.rs', /$/, '#[test]\nfn added() {}\n').memcheck('--jobs=2');
  expect(split.stderr).toContain('passed, in 2 parts');
  expect(split).toMatchObject({
    code: 0,
    tests: [{ cases: [{ name: 'added' }, { name: 'one' }, { name: 'two' }] }],
  });

  repo.edit(
    'src/lib.rs',
    'fn step() {}',
    'static mut LAST: *mut u64 = std::ptr::null_mut();\nfn step() {\n  unsafe { LAST = Box::into_raw(Box::new(1)); std::hint::black_box(LAST); }\n}',
  );
  expect(await repo.memcheck('--jobs=2')).toMatchObject({
    code: 1,
    fresh: [{ kind: 'leak-definite', line: 3, blocks: 1 }],
  });
});

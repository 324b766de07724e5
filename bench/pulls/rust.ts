import { forThisRust, manifest } from '../../__tests__/support/sources.js';
import { groupBy } from '../../src/model/collections.js';
import {
  add,
  addTested,
  COMMON,
  createModel,
  edit,
  HERE,
  editedDefect,
  unit,
  type Language,
  type Model,
} from './model.js';

const functions = (size: number): Record<string, string[]> => ({
  memory: ['pub fn zeroed(size: usize) -> Vec<u8> {\n    vec![0; size]\n}'],
  store: [
    `pub fn lose_local(size: usize) -> usize {\n    let scratch = vec![1u8; ${size}];\n    let total = black_box(&scratch).len();\n    forget(scratch);\n    total + size\n}`,
    `pub fn lose_wrapped(size: usize) -> usize {\n    let header = zeroed(${size});\n    forget(black_box(header));\n    size\n}`,
    'pub fn lose_record() -> usize {\n    let entry = Rc::new(Record::default());\n    *entry.next.borrow_mut() = Some(entry.clone());\n    Rc::strong_count(black_box(&entry))\n}',
    'pub fn lose_each() -> usize {\n    for n in 0..black_box(3u64) {\n        let item = Box::new(n);\n        black_box(Box::into_raw(item));\n    }\n    1\n}',
    `pub fn tidy_buffer(size: usize) -> usize {\n    let buffer = vec![2u8; ${size}];\n    let result = black_box(&buffer).len();\n    drop(buffer);\n    result + size\n}`,
    'pub fn tidy_file() -> usize {\n    let file = File::open("/dev/null").unwrap();\n    drop(file);\n    1\n}',
    'pub fn tidy_record() -> usize {\n    let made = Rc::new(Record::default());\n    *made.next.borrow_mut() = Some(made.clone());\n    black_box(&made).next.borrow_mut().take();\n    1\n}',
    'pub fn tree_new(depth: usize) -> Box<Tree> {\n    let mut node = Box::new(Tree::default());\n    if depth > 0 {\n        node.left = Some(tree_new(depth - 1));\n    }\n    node\n}',
    'pub fn lose_tree() -> usize {\n    let whole = tree_new(2);\n    forget(black_box(whole));\n    1\n}',
    'pub fn tidy_tree() -> usize {\n    let tree = tree_new(3);\n    drop(black_box(tree));\n    1\n}',
    'pub fn lose_rarely() -> usize {\n    let rare = Box::new(9u64);\n    forget(black_box(rare));\n    1\n}',
    'pub fn run_all(size: usize) -> usize {\n    let mut all = lose_local(size);\n    all += lose_wrapped(size);\n    all += lose_record();\n    all\n}',
  ],
});

const PRELUDE = `#![allow(warnings)]
pub use std::{cell::RefCell, fs::File, hint::black_box, mem::forget, rc::Rc};
#[derive(Default)]
pub struct Record { pub next: RefCell<Option<Rc<Record>>> }
#[derive(Default)]
pub struct Tree { pub left: Option<Box<Tree>>, pub label: String }
`;

const last = (model: Model, name: string, lines: string): void =>
  edit(model, name, /.*\n\}$/, `${lines}\n$&`);

export const rust: Language = {
  name: 'Rust',
  create(level, random) {
    const calls = [
      'run_all(1)',
      'lose_each()',
      'tidy_buffer(1)',
      'tidy_file()',
      'tidy_record()',
      'lose_tree()',
      'tidy_tree()',
    ];
    return createModel(level, random, calls, functions);
  },

  render({ units, cases, level, extraTest }) {
    const modules = [...groupBy(units, ({ file }) => file)];
    const tests = (some: Model['cases']): string =>
      some
        .map(([name, call]) => `    #[test]\n    fn ${name}() {\n        assert!(${call} > 0);\n    }\n`)
        .join('');
    return {
      ...Object.fromEntries(
        modules.map(([file, some]) => [
          `src/${file}.rs`,
          forThisRust(`use crate::*;\n\n${some.map(({ text }) => text).join('\n\n')}\n`),
        ]),
      ),
      'Cargo.toml': manifest('sample', `[profile.dev]\nopt-level = ${level}\n`),
      'src/lib.rs': `${PRELUDE}${modules.map(([file]) => `mod ${file};\npub use ${file}::*;\n`).join('')}\n#[cfg(test)]\nmod tests {\n    use super::*;\n${tests(cases)}}\n`,
      ...(extraTest && {
        'tests/extra.rs': `use sample::*;\n${tests([['test_extra', 'run_all(3) + lose_each()']])}`,
      }),
    };
  },

  refactors: {
    ...COMMON,
    "changes the crate's name, and so every symbol's hash": (model) =>
      model.renames.push([/\bsample\b/g, 'specimen']),
    'stops the inlining': (model) => {
      for (const item of model.units) item.text = `#[inline(never)]\n${item.text}`;
    },
    'extracts the allocation': (model) => {
      const [allocation = ''] = /vec!\[.*\]/.exec(unit(model, 'lose_local').text) ?? [];
      edit(model, 'lose_local', allocation, 'make_room()');
      add(model, 'store', `pub fn make_room() -> Vec<u8> {\n    ${allocation}\n}`);
    },
    "gives a leaked tree's nodes another field": (model) =>
      edit(model, 'tree_new', '    if depth', '    node.label = String::from("node");\n$&'),
    'adds a function that calls an old leak, with its test': (model) =>
      addTested(model, 'pub fn summary() -> usize {\n    zeroed(4).len() + lose_tree()\n}'),
    'puts a layer between the callers': (model) => {
      edit(model, 'run_all', 'lose_wrapped(size)', '[size].into_iter().map(dispatch).sum::<usize>()');
      add(model, 'store', 'pub fn dispatch(size: usize) -> usize {\n    1 + lose_wrapped(size)\n}');
    },
  },

  defects: {
    'a second leak in a leaking function': {
      kind: 'leak-definite',
      plant: (model) =>
        last(
          model,
          'lose_local',
          `    let spare = String::from("spare");${HERE}\n    forget(black_box(spare));`,
        ),
    },
    'a leak that replaces one of its size': {
      kind: 'leak-definite',
      plant: (model) =>
        edit(
          model,
          'lose_local',
          'forget(scratch);',
          `let other = scratch.clone();${HERE}\n    forget(black_box(other));`,
        ),
    },
    'a new caller of the wrapper': {
      kind: 'leak-definite',
      plant: (model) =>
        last(model, 'tidy_file', `    let label = zeroed(12);${HERE}\n    forget(black_box(label));`),
    },
    'more blocks from a known leak': {
      kind: 'leak-definite',
      plant: (model) => edit(model, 'lose_each', /3u64(.*\n.*)/, `5u64$1${HERE}`),
    },
    'a forgotten Vec': editedDefect(
      'leak-definite',
      ['tidy_buffer', 'drop(', 'forget('],
      ['tidy_buffer', 'let buffer'],
    ),
    'an Rc cycle': editedDefect(
      'leak-definite',
      ['tidy_record', '.next.borrow_mut().take()', ''],
      ['tidy_record', 'let made'],
    ),
    'a forgotten tree': editedDefect(
      'leak-definite',
      ['tidy_tree', 'drop(', 'forget('],
      ['tidy_tree', 'let tree'],
    ),
    'a new function that forgets a tree, with its test': {
      kind: 'leak-definite',
      plant: (model) =>
        addTested(
          model,
          `pub fn peek() -> usize {\n    let peeked = tree_new(1);${HERE}\n    forget(black_box(peeked));\n    1\n}`,
        ),
    },
    'a new test that forgets a value': {
      kind: 'leak-definite',
      plant: (model) =>
        model.cases.push(['test_careless', `black_box(Box::into_raw(tree_new(0))) as usize${HERE}`]),
    },
    'a forgotten File': editedDefect('fd-leak', ['tidy_file', 'drop(', 'forget('], ['tidy_file', 'let file']),
    'a use after free': {
      kind: 'invalid-read',
      plant: (model) =>
        edit(
          model,
          'tidy_buffer',
          'drop(buffer);',
          `let start = black_box(buffer.as_ptr());\n    $&\n    black_box(unsafe { start.read_volatile() });${HERE}`,
        ),
    },
  },
};

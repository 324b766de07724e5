// The verdict on Rust, by where each value was lost.
import { expect, it } from 'vitest';
import { scenario } from '../support/scenario.js';
import { manifest } from '../support/sources.js';

const LIBRARY = `use std::{cell::RefCell, rc::Rc};

pub fn intern(text: &str) -> &'static str {
    Box::leak(Box::from(text))
}

pub struct Task {
    parent: RefCell<Option<Rc<Task>>>,
    next: RefCell<Option<Rc<Task>>>,
}

impl Task {
    pub fn new() -> Rc<Task> {
        Rc::new(Task { parent: RefCell::new(None), next: RefCell::new(None) })
    }

    pub fn spawn(self: &Rc<Self>, child: Rc<Task>) {
        *child.parent.borrow_mut() = Some(Rc::clone(self));
        *self.next.borrow_mut() = Some(child);
    }
}

pub fn open(port: &str) -> Result<*mut u16, std::num::ParseIntError> {
    let handle = Box::into_raw(Box::new(0u16));
    unsafe { *handle = port.parse()? };
    Ok(handle)
}

pub fn close(handle: *mut u16) {
    drop(unsafe { Box::from_raw(handle) });
}
`;
const TESTS = `use sample::*;

#[test]
fn interns() {
    intern("a");
}

#[test]
fn spawns() {
    Task::new().spawn(Task::new());
}

#[test]
fn opens() {
    close(open("80").unwrap());
}
`;

const adding = (product: string, test: string) => {
  const repo = scenario({ 'Cargo.toml': manifest('sample'), 'src/lib.rs': LIBRARY, 'tests/all.rs': TESTS });
  return repo.write({
    'src/lib.rs': LIBRARY + product,
    'tests/all.rs': test ? `${TESTS}\n#[test]\nfn added() {\n    ${test}\n}\n` : TESTS,
  });
};

it('passes new, correct users of an old `Box::leak` and of an old cycle', async () => {
  const users = `
pub fn shout(text: &str) -> String {
    intern(text).to_uppercase()
}

pub fn family() -> usize {
    let (root, child) = (Task::new(), Task::new());
    root.spawn(child.clone());
    Rc::strong_count(&child)
}
`;
  expect((await adding(users, 'shout("b");\n    family();').memcheck()).fresh).toEqual([]);
});

it('blocks a new cycle and a new `forget` of what an old constructor makes', async () => {
  const leaks = `
pub fn repeat(task: &Rc<Task>) {
    *task.next.borrow_mut() = Some(task.clone());
}

pub fn detach(task: Rc<Task>) {
    std::mem::forget(task);
}
`;
  for (const [call, text, moment] of [
    ['repeat(&Task::new());', 'Some(task.clone())', 'cycle'],
    ['detach(Task::new());', 'mem::forget', 'forget'],
  ]) {
    const repo = adding(leaks, call);
    expect((await repo.memcheck()).fresh).toMatchObject([
      { blocking: true, file: 'src/lib.rs', lostIn: { ...repo.at('src/lib.rs', text), moment } },
    ]);
  }
});

it('names a new `return Err`, and does not blame the test', async () => {
  const checked = `
pub fn check(port: &str) -> Result<(), u16> {
    let handle = open(port).unwrap();
    let number = unsafe { *handle };
    if number < 1024 {
        return Err(number);
    }
    close(handle);
    Ok(())
}
`;
  const repo = adding(checked, 'assert!(check("80").is_err());');
  expect((await repo.memcheck()).fresh).toMatchObject([
    {
      blocking: true,
      ...repo.at('src/lib.rs', 'open(port).unwrap'),
      lostIn: repo.at('src/lib.rs', 'return Err'),
      notes: [],
    },
  ]);
});

it('only warns of an old `?` that a new test reaches, and blocks a test that keeps a raw pointer', async () => {
  const repo = adding('', 'assert!(open("x").is_err());\n    let _port = open("81").unwrap();');
  expect((await repo.memcheck()).fresh).toMatchObject([
    { blocking: true, ...repo.at('tests/all.rs', '"81"') },
    { blocking: false, revealed: true, lostIn: repo.at('src/lib.rs', 'parse()?') },
  ]);
});

it("counts what a container loses of a doctest's values, and not what the doctest forgets itself", async () => {
  const container = `
/// \`\`\`
/// let _held = sample::Held::new(vec![1, 2, 3]);
/// let own = vec![0u8; 50];
/// sample::peek(&own);
/// std::mem::forget(own);
/// \`\`\`
pub struct Held(std::mem::ManuallyDrop<Vec<u32>>);

impl Held {
    pub fn new(items: Vec<u32>) -> Held {
        Held(std::mem::ManuallyDrop::new(items))
    }
}

pub fn peek(bytes: &[u8]) -> u8 {
    bytes[0]
}
`;
  const repo = adding(container, '');
  expect((await repo.memcheck()).fresh).toMatchObject([
    { blocking: true, bytes: 12, ...repo.at('src/lib.rs', 'ManuallyDrop::new') },
  ]);
});

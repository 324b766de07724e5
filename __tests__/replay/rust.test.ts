// The verdict on Rust, by where each value was lost.
import { expect, it } from 'vitest';
import { scenario } from '../support/scenario.js';
import { crate, manifest } from '../support/sources.js';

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

const changing = (library: string, tests: string) =>
  scenario({
    'Cargo.toml': manifest('sample'),
    'src/lib.rs': library,
    'tests/all.rs': `use sample::*;\n${tests}`,
  });

it('passes a new, safe user of a container that has never dropped what it holds', async () => {
  const repo = changing(
    `pub struct Slot<T>(std::mem::MaybeUninit<T>);

impl<T> Slot<T> {
    pub fn empty() -> Self {
        Slot(std::mem::MaybeUninit::uninit())
    }

    pub fn put(&mut self, value: T) {
        self.0.write(value);
    }
}
`,
    '#[test]\nfn fills() {\n    let mut slot = Slot::empty();\n    slot.put(Box::new(1));\n}\n',
  )
    .edit(
      'src/lib.rs',
      /$/,
      '\npub fn note(slot: &mut Slot<String>, text: &str) {\n    slot.put(text.to_owned());\n}\n',
    )
    .write({
      'tests/notes.rs':
        '#[test]\nfn notes() {\n    let mut slot = sample::Slot::empty();\n    sample::note(&mut slot, "milk");\n}\n',
    });
  expect(await repo.memcheck()).toMatchObject({ code: 0, fresh: [] });
});

it('blocks a new cycle, though it swallows an old leak from the same call', async () => {
  const repo = changing(
    `use std::{cell::RefCell, rc::Rc};

pub struct Node {
    pub name: &'static str,
    own: RefCell<Option<Rc<Node>>>,
}

fn build(name: String) -> Rc<Node> {
    Rc::new(Node { name: name.leak(), own: RefCell::new(None) })
}

pub fn named(name: &str) -> Rc<Node> {
    build(name.to_owned())
}

pub fn pin(node: &Rc<Node>) {
    *node.own.borrow_mut() = None;
}
`,
    '#[test]\nfn pins() {\n    pin(&named("root"));\n}\n',
  ).edit('src/lib.rs', '= None;', '= Some(Rc::clone(node));');
  expect((await repo.memcheck()).fresh).toMatchObject([
    { blocking: true, lostIn: { function: 'sample::pin', moment: 'cycle' } },
  ]);
});

it('passes an old leaking exit that becomes a `?` on a new helper', async () => {
  const repo = changing(
    `pub fn open(size: u8) -> Option<*mut u8> {
    let handle = Box::into_raw(Box::new(size));
    let most = 9;
    if size > most || size == 0 {
        return None;
    }
    Some(handle)
}
`,
    '#[test]\nfn refuses() {\n    assert!(open(10).is_none());\n}\n',
  )
    .write({
      'src/lib.rs': `fn check(size: u8) -> Result<(), u8> {
    let most = 9;
    if size > most || size == 0 {
        return Err(size);
    }
    Ok(())
}

pub fn open(size: u8) -> Result<*mut u8, u8> {
    let handle = Box::into_raw(Box::new(size));
    check(size)?;
    Ok(handle)
}
`,
    })
    .edit('tests/all.rs', 'is_none', 'is_err');
  expect(await repo.memcheck()).toMatchObject({ code: 0, fresh: [] });
});

it('blocks a new method that writes over a raw pointer which an old one made', async () => {
  const slot = (more: string) => `pub struct Slot(*mut u64);

impl Slot {
    pub fn new() -> Slot {
        Slot(Box::into_raw(Box::new(1)))
    }
${more}}

impl Drop for Slot {
    fn drop(&mut self) {
        drop(unsafe { Box::from_raw(self.0) });
    }
}
`;
  const test = (use: string) => `#[test]\nfn works() {\n    sample::Slot::new()${use};\n}\n`;
  const repo = scenario({ ...crate(slot('')), 'tests/api.rs': test('') }).write({
    'src/lib.rs': slot(
      '\n    pub fn renew(&mut self) {\n        self.0 = Box::into_raw(Box::new(2));\n    }\n',
    ),
    'tests/api.rs': test('.renew()'),
  });
  expect(await repo.memcheck()).toMatchObject({
    code: 1,
    fresh: [{ blocking: true, lostIn: repo.at('src/lib.rs', 'self.0 = ') }],
  });
});

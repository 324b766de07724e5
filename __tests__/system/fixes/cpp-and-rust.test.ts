import { it } from 'vitest';
import { expectFixes, makefile } from '../../support/marked-fixes.js';
import { manifest } from '../../support/sources.js';

it.each(['c++', 'clang++'])('mends destructors, setters and exceptions with %s', async (compiler) => {
  await expectFixes({
    Makefile: makefile(`${compiler} -O1 -Wall`),
    'src/lib.h': `
#include <cstdio>
#include <string>
#include <vector>

namespace shop {
struct Item {
    std::string name;
};

class Cart {
public:
    Cart();
    Cart(const Cart &) = delete;
    ~Cart();
    void add(const std::string &name);
    void choose(const std::string &name);

private:
    int *counts_;
    FILE *log_;
    Item *chosen_ = nullptr;
    std::vector<Item *> items_;
};

int price(const std::string &text);
int total(const std::string &text);
}
`,
    'src/lib.cpp': `
#include "lib.h"
#include <stdexcept>

namespace shop {
Cart::Cart() : counts_(new int[4]), log_(fopen("/dev/null", "w")) {}

Cart::~Cart() {
    delete chosen_;
+    for (auto item : items_) {
+        delete item;
+    }
+    delete[] counts_;
+    if (log_) {
+        fclose(log_);
+    }
}

void Cart::add(const std::string &name) { items_.push_back(new Item{name}); }

void Cart::choose(const std::string &name) {
+    auto old_chosen = chosen_;
    chosen_ = new Item{name};
+    delete old_chosen;
}

int price(const std::string &text) {
    Item *item = new Item{text};
    if (item->name.empty()) {
+        delete item;
        throw std::invalid_argument("no name");
    }
    delete item;
    return 1;
}

int total(const std::string &text) {
    int *sums = new int[2]();
-    sums[0] = price(text);
+    try {
+        sums[0] = price(text);
+    } catch (...) {
+        delete[] sums;
+        throw;
+    }
    int all = printf("%p", (void *)sums) + sums[0];
    delete[] sums;
    return all;
}
}
`,
    'tests/test_lib.cpp': `
#include "lib.h"
#include <stdexcept>

int main() {
    shop::Cart cart;
    cart.add("tea");
    cart.add("jam");
    cart.choose("tea");
    cart.choose("jam");
    try {
        shop::total("");
    } catch (const std::invalid_argument &) {
        return !shop::total("tea");
    }
    return 1;
}
`,
  });
});

it('takes back what Rust gave up, and leaves alone what it forgets', async () => {
  await expectFixes({
    'Cargo.toml': manifest('sample'),
    '.gitignore': 'target\nCargo.lock\n',
    'src/lib.rs': `
use std::ffi::{c_char, CString};
use std::fs::File;
use std::os::fd::{FromRawFd, IntoRawFd, RawFd};
use std::ptr::NonNull;

pub struct Session {
    name: *mut c_char,
    totals: NonNull<[u64; 4]>,
    log: RawFd,
}

impl Session {
    pub fn new() -> Session {
        Session {
            name: CString::new("first").unwrap().into_raw(),
            totals: NonNull::new(Box::into_raw(Box::new([0; 4]))).unwrap(),
            log: File::open("/dev/null").unwrap().into_raw_fd(),
        }
    }

    pub fn rename(&mut self, name: &str) {
+        let old_name = self.name;
        self.name = CString::new(name).unwrap().into_raw();
+        drop(unsafe { CString::from_raw(old_name) });
    }

    pub fn state(&self) -> (usize, RawFd) {
        (unsafe { self.totals.as_ref() }.len(), self.log)
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        drop(unsafe { CString::from_raw(self.name) });
+        drop(unsafe { Box::from_raw(self.totals.as_ptr()) });
+        drop(unsafe { File::from_raw_fd(self.log) });
    }
}

pub struct Counter {
    pub count: *mut u32,
}
+
+impl Drop for Counter {
+    fn drop(&mut self) {
+        drop(unsafe { Box::from_raw(self.count) });
+    }
+}

pub fn counter() -> Counter {
    Counter { count: Box::into_raw(Box::new(0)) }
}

pub fn sum(text: &str) -> Result<u32, std::num::ParseIntError> {
    let cell = Box::into_raw(Box::new(1));
-    let more: u32 = text.parse()?;
+    let more: u32 = text.parse().map_err(|error| {
+        drop(unsafe { Box::from_raw(cell) });
+        error
+    })?;
    let all = unsafe { *cell } + more;
    drop(unsafe { Box::from_raw(cell) });
    Ok(all)
}

pub fn is_open(fd: RawFd) -> bool {
    let file = std::mem::ManuallyDrop::new(unsafe { File::from_raw_fd(fd) });
    file.metadata().is_ok()
}

pub fn keep(text: &str) {
    std::mem::forget(text.to_string());
}

#[test]
fn works() {
    let mut session = Session::new();
    session.rename("second");
    assert!(is_open(session.state().1));
    let made = counter();
    assert!(!made.count.is_null());
    assert!(sum("x").is_err() && sum("1") == Ok(2));
    keep("text");
}
`,
  });
});

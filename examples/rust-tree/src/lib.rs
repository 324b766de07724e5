use std::cell::RefCell;
use std::rc::{self, Rc};

#[derive(Default)]
pub struct Node {
    parent: RefCell<Option<rc::Weak<Node>>>,
    children: RefCell<Vec<Rc<Node>>>,
}

pub fn family(children: usize) -> usize {
    let root = Rc::new(Node::default());
    for _ in 0..children {
        let child = Rc::new(Node::default());
        *child.parent.borrow_mut() = Some(Rc::downgrade(&root));
        root.children.borrow_mut().push(child);
    }
    let size = root.children.borrow().len();
    size + 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_a_lone_root() {
        assert_eq!(family(0), 1);
    }

    #[test]
    fn counts_the_children() {
        assert_eq!(family(3), 4);
    }
}

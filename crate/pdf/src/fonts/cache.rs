//! What has been made from a file, kept from one layout to the next.

use std::rc::Rc;

/// More files of one kind than a document uses.
const CAPACITY: usize = 128;

/// Goes by the files' content, so it is never stale. The most recently used is last.
pub struct Cache<T>(Vec<(Rc<[u8]>, Rc<T>)>);

impl<T> Cache<T> {
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    pub fn get(&mut self, bytes: &Rc<[u8]>, make: impl FnOnce(&Rc<[u8]>) -> T) -> Rc<T> {
        let entry = match self.0.iter().rposition(|(known, _)| Rc::ptr_eq(known, bytes) || known == bytes) {
            Some(index) => self.0.remove(index),
            None => (bytes.clone(), Rc::new(make(bytes))),
        };
        if self.0.len() == CAPACITY {
            self.0.remove(0);
        }
        let made = entry.1.clone();
        self.0.push(entry);
        made
    }
}

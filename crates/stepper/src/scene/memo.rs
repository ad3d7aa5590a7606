//! A small cache for the results of costly computations.

use std::cell::RefCell;
use std::rc::Rc;

/// The cache size. A screen, its preview and an export may each ask for a different key.
const MOST_KEPT: usize = 4;

#[derive(Debug)]
pub struct Memo<K, V> {
    /// The entries, oldest first.
    kept: RefCell<Vec<(K, Rc<V>)>>,
}

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Memo { kept: RefCell::default() }
    }
}

impl<K: PartialEq, V> Memo<K, V> {
    /// The value for `key`. Calls `read` only if the value is not cached.
    pub fn get(&self, key: K, read: impl FnOnce() -> V) -> Rc<V> {
        if let Some((_, value)) = self.kept.borrow().iter().find(|(other, _)| *other == key) {
            return value.clone();
        }
        let value = Rc::new(read());
        let mut kept = self.kept.borrow_mut();
        if kept.len() == MOST_KEPT {
            kept.remove(0);
        }
        kept.push((key, value.clone()));
        value
    }
}

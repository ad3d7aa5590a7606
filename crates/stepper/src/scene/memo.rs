//! Remembers the last few results of a costly reading.

use std::cell::RefCell;
use std::rc::Rc;

/// A screen, its preview and an export may each ask for their own.
const MOST_KEPT: usize = 4;

#[derive(Debug)]
pub struct Memo<K, V> {
    /// The oldest comes first.
    kept: RefCell<Vec<(K, Rc<V>)>>,
}

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Memo { kept: RefCell::default() }
    }
}

impl<K: PartialEq, V> Memo<K, V> {
    /// The value for `key`. `read` is called only if it is not known yet.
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

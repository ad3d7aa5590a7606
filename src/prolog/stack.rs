//! The machine's stacks. The release is built for size, which makes a call of each push and
//! each index of a `Vec`.

use std::ops::{Deref, Index, IndexMut};

/// `items` keeps its greatest length, so growing the stack is usually one comparison.
#[derive(Default)]
pub struct Stack<T> {
    items: Box<[T]>,
    len: usize,
}

impl<T: Copy + Default> Stack<T> {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Adds `count` items for the caller to write, and returns where they start.
    #[inline(always)]
    pub fn grow(&mut self, count: usize) -> usize {
        let start = self.len;
        self.len += count;
        if self.len > self.items.len() {
            self.make_room();
        }
        start
    }

    #[cold]
    #[inline(never)]
    fn make_room(&mut self) {
        let mut items = std::mem::take(&mut self.items).into_vec();
        items.resize(self.len * 3 / 2 + 64, T::default());
        self.items = items.into();
    }

    #[inline(always)]
    pub fn push(&mut self, item: T) {
        let at = self.grow(1);
        self.items[at] = item;
    }

    /// `len` must not be more than the present length.
    #[inline(always)]
    pub fn truncate(&mut self, len: usize) {
        debug_assert!(len <= self.len);
        self.len = len;
    }
}

impl<T: Copy> Clone for Stack<T> {
    fn clone(&self) -> Stack<T> {
        Stack { items: (**self).into(), len: self.len }
    }
}

impl<T> Deref for Stack<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        &self.items[..self.len]
    }
}

impl<T> Index<usize> for Stack<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, at: usize) -> &T {
        debug_assert!(at < self.len);
        &self.items[at]
    }
}

impl<T> IndexMut<usize> for Stack<T> {
    #[inline(always)]
    fn index_mut(&mut self, at: usize) -> &mut T {
        debug_assert!(at < self.len);
        &mut self.items[at]
    }
}

//! The stacks that the search pushes on at every step.

use std::ops::{Deref, DerefMut, Index, IndexMut, RangeFrom};

/// How many items are prepared at a time. The `Vec` under them keeps the reallocations few.
const GROWTH: usize = 64;

/// Unlike a `Vec`, it makes room before the items are worked out, so they go straight to their place and need not be
/// saved across a call of the allocator. A `Vec` in its place makes the engine a fifth to a quarter slower in wasm, on
/// the programs of the `engine` benchmark.
#[derive(Debug, Default)]
pub struct Stack<T> {
    /// What lies past `len` means nothing.
    storage: Vec<T>,
    len: usize,
}

impl<T: Copy + Default> Stack<T> {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Adds an item for the caller to write.
    #[inline(always)]
    pub fn add(&mut self) -> &mut T {
        // As a loop, it spares the index a check of its own.
        while self.len >= self.storage.len() {
            self.grow(1);
        }
        self.len += 1;
        &mut self.storage[self.len - 1]
    }

    pub fn push(&mut self, item: T) {
        *self.add() = item;
    }

    /// Adds `count` items for the caller to write, and returns the index of the first.
    #[inline(always)]
    pub fn allocate(&mut self, count: usize) -> usize {
        self.make_room(count);
        self.claim(count)
    }

    /// The places of the next `N` items. What is written there stays when they are claimed or allocated.
    #[inline(always)]
    pub fn room<const N: usize>(&mut self) -> &mut [T; N] {
        self.make_room(N);
        self.storage[self.len..].first_chunk_mut().expect("room has been made")
    }

    /// `allocate`, for items that have been written in the `room`.
    #[inline(always)]
    pub fn claim(&mut self, count: usize) -> usize {
        let start = self.len;
        self.len = start + count;
        start
    }

    #[inline(always)]
    pub fn truncate(&mut self, len: usize) {
        debug_assert!(len <= self.len);
        self.len = len;
    }

    #[inline(always)]
    fn make_room(&mut self, count: usize) {
        if self.len + count > self.storage.len() {
            self.grow(count);
        }
    }

    #[cold]
    #[inline(never)]
    fn grow(&mut self, count: usize) {
        self.storage.resize(self.len + count + GROWTH, T::default());
    }
}

/// A copy leaves behind the room that a longer branch once needed.
impl<T: Copy> Clone for Stack<T> {
    fn clone(&self) -> Stack<T> {
        Stack { storage: self.to_vec(), len: self.len }
    }
}

impl<T> Deref for Stack<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.storage[..self.len]
    }
}

impl<T> DerefMut for Stack<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.storage[..self.len]
    }
}

/// A release build checks an index against the storage only. A second check against `len` would cost up to a tenth of
/// the speed, so only the tests make it.
impl<T> Index<usize> for Stack<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, index: usize) -> &T {
        debug_assert!(index < self.len);
        &self.storage[index]
    }
}

impl<T> Index<RangeFrom<usize>> for Stack<T> {
    type Output = [T];

    fn index(&self, range: RangeFrom<usize>) -> &[T] {
        &self.deref()[range]
    }
}

impl<T> IndexMut<usize> for Stack<T> {
    #[inline(always)]
    fn index_mut(&mut self, index: usize) -> &mut T {
        debug_assert!(index < self.len);
        &mut self.storage[index]
    }
}

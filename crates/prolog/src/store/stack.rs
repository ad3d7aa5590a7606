//! A stack type tuned for the pushes that the search makes at every step.

use std::ops::{Deref, DerefMut, Index, IndexMut, RangeFrom};

/// How many spare items are initialised at a time. The underlying `Vec` still grows geometrically.
const GROWTH: usize = 64;
/// Beyond this many items the storage grows by an eighth instead of doubling, since wasm never gives memory back.
const LARGE: usize = 1 << 16;

/// A stack that, unlike a `Vec`, makes room before the new items are computed. They are then written straight into
/// place and need not be saved across a call to the allocator. Using a `Vec` instead makes the engine a fifth to a
/// quarter slower in wasm, on the programs of the `engine` benchmark.
#[derive(Debug, Default)]
pub struct Stack<T> {
    /// The items, followed by spare slots from index `len` on.
    storage: Vec<T>,
    len: usize,
    /// The length that the stack is likely to reach if it grows large.
    expected: usize,
}

fn with_room(len: usize) -> usize {
    len + len / 64
}

impl<T: Copy + Default> Stack<T> {
    /// Lets the stack grow to the size of `other` at one go, which leaves no holes in memory.
    pub fn expect_size_of(&mut self, other: &Stack<T>) {
        self.expected = with_room(other.len);
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Adds an item for the caller to write.
    #[inline(always)]
    pub fn add(&mut self) -> &mut T {
        // Using `while` rather than `if` lets the compiler drop the bounds check below.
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

    /// The slots for the next `N` items. Values written there are kept when the slots are claimed or allocated.
    #[inline(always)]
    pub fn room<const N: usize>(&mut self) -> &mut [T; N] {
        self.make_room(N);
        self.storage[self.len..].first_chunk_mut().expect("room has been made")
    }

    /// Like `allocate`, for items that have already been written through `room`.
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
        let length = self.len + count + GROWTH;
        if length > self.storage.capacity().max(LARGE) {
            let capacity = if length <= self.expected { self.expected } else { length + length / 8 };
            self.storage.reserve_exact(capacity - self.storage.len());
        }
        self.storage.resize(length, T::default());
    }
}

/// A clone copies only the live items, not the spare slots left by a longer branch. It has a little room, so that
/// a few more steps do not move a large stack.
impl<T: Copy> Clone for Stack<T> {
    fn clone(&self) -> Stack<T> {
        let mut storage = Vec::with_capacity(with_room(self.len));
        storage.extend_from_slice(self);
        Stack { storage, len: self.len, expected: self.expected }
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

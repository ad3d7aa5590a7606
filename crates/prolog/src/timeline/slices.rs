//! The convention for sliced work: long computations that run a little at a time.
//!
//! Work that may take long is a value with a method `advance`, which returns a [`Poll`]. Each call makes at most one
//! hop, which takes a millisecond or two. `Pending` asks for another call, and `Ready` carries the result. Work whose
//! result is read from the value itself returns `Ready(())`, and goes on doing so if it is called again.
//!
//! The caller decides when to call: the page does so between frames, and the command line in a loop.

use std::task::Poll;

/// Runs sliced work to completion. If the work is endless, it never returns.
pub fn finish<T>(mut advance: impl FnMut() -> Poll<T>) -> T {
    loop {
        if let Poll::Ready(result) = advance() {
            return result;
        }
    }
}

/// Runs sliced work to completion, or returns `None` if that takes more than `hops` calls.
pub fn finish_within<T>(hops: u64, mut advance: impl FnMut() -> Poll<T>) -> Option<T> {
    (0..hops).find_map(|_| match advance() {
        Poll::Ready(result) => Some(result),
        Poll::Pending => None,
    })
}

/// What `advance` returns for work that has no result of its own.
pub fn ready_if(is_finished: bool) -> Poll<()> {
    if is_finished { Poll::Ready(()) } else { Poll::Pending }
}

//! What the last step bound.

use super::Machine;
use crate::prolog::Kind;

impl Machine {
    /// A copy in which the variables that this step bound are free, and all else is the same. It is for reading terms
    /// only: where a term differs between the two, this step has filled it in.
    pub fn without_last_bindings(&self) -> Machine {
        let mut earlier = self.clone();
        if let Some(frame) = self.frames.last()
            && self.kind == Kind::Resolve
        {
            for var in self.heap.bound_since(frame.mark) {
                earlier.heap.unbind(var);
            }
        }
        earlier
    }
}

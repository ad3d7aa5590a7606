//! Unification of two terms on the heap, with the occurs check.
//!
//! The cases that need no walk are inlined into head unification, and the walks are kept out of it.

use super::{Cell, Heap, Tag};

impl Heap {
    /// On failure some bindings may remain: the caller undoes to its mark. It also fails when the fuel runs out.
    #[inline(always)]
    pub fn unify(&mut self, left: Cell, right: Cell) -> bool {
        let left = self.deref(left);
        let right = self.deref(right);
        // The commonest cases need no walk.
        if left == right {
            true
        } else if right.is_var() && !left.is_var() {
            self.bind(right, left)
        } else if self.differ_by_hash(left, right) {
            false
        } else {
            self.unify_by_walking(left, right)
        }
    }

    fn differ_by_hash(&self, left: Cell, right: Cell) -> bool {
        left.tag() == Tag::Ground && right.tag() == Tag::Ground && self[left.address()] != self[right.address()]
    }

    #[inline(never)]
    fn unify_by_walking(&mut self, left: Cell, right: Cell) -> bool {
        self.to_unify.clear();
        self.to_unify.push((left, right));
        while let Some((left, right)) = self.to_unify.pop() {
            if !self.unify_outermost(self.deref(left), self.deref(right)) {
                return false;
            }
        }
        true
    }

    /// Unifies two dereferenced terms but for their arguments, which it leaves in `to_unify`.
    fn unify_outermost(&mut self, left: Cell, right: Cell) -> bool {
        if left == right {
            return true;
        }
        match (left.is_var(), right.is_var()) {
            (true, true) => {
                // The older variable survives, so a name on screen stays put.
                let (older, newer) = if left.address() < right.address() { (left, right) } else { (right, left) };
                self.assign(newer, older);
                true
            }
            (true, false) => self.bind(left, right),
            (false, true) => self.bind(right, left),
            (false, false) if self.same_functor(left, right) => {
                for (left_arg, right_arg) in self.args(left).zip(self.args(right)).rev() {
                    self.to_unify.push((self[left_arg], self[right_arg]));
                    self.burn(1);
                }
                !self.is_out_of_fuel()
            }
            (false, false) => false,
        }
    }

    /// Whether two dereferenced terms, neither a variable, have the same outermost symbol.
    pub fn same_functor(&self, left: Cell, right: Cell) -> bool {
        if left.is_compound() {
            self.functor(left) == self.functor(right)
        } else if left.tag() == Tag::List {
            right.tag() == Tag::List
        } else if left.is_float() {
            right.is_float() && self[left.address()] == self[right.address()]
        } else {
            left == right
        }
    }

    /// Binds an unbound variable to a value that is not a variable, unless it occurs there.
    #[inline(always)]
    pub(super) fn bind(&mut self, var: Cell, value: Cell) -> bool {
        if value.may_hold_variables() && self.occurs(var, value) {
            return false;
        }
        self.assign(var, value);
        true
    }

    /// Also true when the fuel runs out.
    #[inline(never)]
    fn occurs(&mut self, var: Cell, term: Cell) -> bool {
        self.to_search.clear();
        self.to_search.push(term);
        while let Some(term) = self.to_search.pop() {
            if term == var {
                #[cfg(test)]
                {
                    self.occur_check_fired = true;
                }
                return true;
            }
            if self.is_out_of_fuel() {
                return true;
            }
            for address in self.args(term) {
                let arg = self.deref(self[address]);
                self.burn(1);
                if arg == var || arg.may_hold_variables() {
                    self.to_search.push(arg);
                }
            }
        }
        false
    }
}

//! Unification of two terms on the heap, with the occurs check.
//!
//! The cases that need no traversal are tested first, and the traversals are not inlined.

use super::{Cell, Functor, Heap, Tag};

/// The corresponding arguments of two terms that remain to be unified.
#[derive(Clone, Copy, Debug)]
pub(super) struct ArgumentPairs {
    /// The address of the left term's next argument.
    left: usize,
    right: usize,
    count: usize,
}

/// What is left to do once the outermost symbols of two terms have been unified.
#[derive(Clone, Copy, Debug)]
enum Outermost {
    Unified,
    Clash,
    /// Both terms have arguments, so their functors and arguments must be compared next.
    Descend,
}

impl Heap {
    /// Unifies two terms. It also fails when the fuel runs out. On failure some bindings may remain, so the caller must
    /// undo to its mark.
    #[inline(never)]
    pub fn unify(&mut self, left: Cell, right: Cell) -> bool {
        let left = self.deref(left);
        let right = self.deref(right);
        match self.unify_outermost(left, right) {
            Outermost::Unified => true,
            Outermost::Clash => false,
            Outermost::Descend => !self.differ_by_hash(left, right) && self.unify_arguments(left, right),
        }
    }

    /// Like `unify`, for a list element. It has an inlined fast path for a ground `known`, such as a numeral.
    #[inline(always)]
    pub(super) fn unify_member(&mut self, known: Cell, member: Cell) -> bool {
        if known.is_ground() {
            let member = self.deref(member);
            if member.is_var() {
                self.assign(member, known);
                return true;
            } else if self.differ_by_hash(known, member) {
                return false;
            }
        }
        self.unify(known, member)
    }

    /// Like `unify`, where `constant` is an atom, an integer, or a literal other than a float.
    #[inline(always)]
    pub fn unify_constant(&mut self, constant: Cell, cell: Cell) -> bool {
        let cell = self.deref(cell);
        if cell.is_var() {
            self.assign(cell, constant);
            return true;
        }
        cell == constant
    }

    #[inline(always)]
    fn differ_by_hash(&self, left: Cell, right: Cell) -> bool {
        left.tag() == Tag::Ground && right.tag() == Tag::Ground && self[left.address()] != self[right.address()]
    }

    /// Unifies the arguments depth first, from left to right. Descending into a last argument uses no stack space.
    #[inline(never)]
    fn unify_arguments(&mut self, left: Cell, right: Cell) -> bool {
        self.to_unify.clear();
        let Some(mut pairs) = self.pair_arguments(left, right) else { return false };
        loop {
            if pairs.count == 0 {
                let Some(outer) = self.to_unify.pop() else { return true };
                pairs = outer;
            }
            let left = self.at(pairs.left);
            let right = self.at(pairs.right);
            pairs = ArgumentPairs { left: pairs.left + 1, right: pairs.right + 1, count: pairs.count - 1 };
            match self.unify_outermost(left, right) {
                Outermost::Unified => {}
                Outermost::Clash => return false,
                Outermost::Descend => {
                    if pairs.count > 0 {
                        self.to_unify.push(pairs);
                    }
                    let Some(inner) = self.pair_arguments(left, right) else { return false };
                    pairs = inner;
                }
            }
        }
    }

    /// Pairs up the arguments of two terms. Returns `None` if their functors differ or the fuel runs out.
    #[inline(always)]
    fn pair_arguments(&mut self, left: Cell, right: Cell) -> Option<ArgumentPairs> {
        let pairs = if left.tag() == Tag::List && right.tag() == Tag::List {
            ArgumentPairs { left: left.address(), right: right.address(), count: 2 }
        } else if left.tag() == Tag::List || right.tag() == Tag::List {
            return None;
        } else {
            let header = self[left.address()];
            if !header.has_functor_of(self[right.address()]) {
                return None;
            }
            ArgumentPairs { left: left.address() + 1, right: right.address() + 1, count: header.functor().arity }
        };
        self.burn(pairs.count);
        if self.is_out_of_fuel() { None } else { Some(pairs) }
    }

    /// Unifies two dereferenced terms as far as is possible without looking at their arguments.
    #[inline(always)]
    fn unify_outermost(&mut self, left: Cell, right: Cell) -> Outermost {
        let unified = if left == right {
            true
        } else if right.is_var() && !left.is_var() {
            self.bind(right, left)
        } else if right.is_var() {
            // Bind the newer variable to the older, so that a name already on screen does not change.
            let (older, newer) = if left.address() < right.address() { (left, right) } else { (right, left) };
            self.assign(newer, older);
            true
        } else if left.is_var() {
            self.bind(left, right)
        } else if left.has_arguments() && right.has_arguments() {
            return Outermost::Descend;
        } else {
            left.is_float() && self.same_functor(left, right)
        };
        if unified { Outermost::Unified } else { Outermost::Clash }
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

    /// Binds an unbound variable to a non-variable value. Returns `false` if the occurs check fails.
    #[inline(always)]
    pub(super) fn bind(&mut self, var: Cell, value: Cell) -> bool {
        if value.may_hold_variables() && self.occurs(var, value) {
            return false;
        }
        self.assign(var, value);
        true
    }

    /// Like `bind`, for a list pair whose tail is a new variable, so that only its head can contain `var`.
    #[inline(always)]
    pub(super) fn bind_open_pair(&mut self, var: Cell, pair: Cell) -> bool {
        let head = self.at(pair.address());
        if head == var || head.may_hold_variables() {
            return self.bind(var, pair);
        }
        self.burn(Functor::PAIR.arity);
        self.assign(var, pair);
        true
    }

    /// Whether `var` occurs in `term`. Also returns `true` if the fuel runs out.
    #[inline(never)]
    fn occurs(&mut self, var: Cell, mut term: Cell) -> bool {
        self.to_search.clear();
        while !self.is_out_of_fuel() {
            // The last argument to search is kept off the stack, so a flat list needs no stack at all.
            let mut next = None;
            let args = self.args(term);
            self.burn(args.len());
            for address in args {
                let arg = self.at(address);
                if arg == var {
                    #[cfg(any(test, feature = "testing"))]
                    {
                        self.occur_check_fired = true;
                    }
                    return true;
                }
                if arg.may_hold_variables()
                    && let Some(earlier) = next.replace(arg)
                {
                    self.to_search.push(earlier);
                }
            }
            match next.or_else(|| self.to_search.pop()) {
                Some(inner) => term = inner,
                None => return false,
            }
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use crate::store::{Compiler, Heap, Symbols};
    use crate::testing::random_term;
    use fastrand::Rng;

    #[test]
    fn a_member_is_unified_as_any_term_is() {
        let mut rng = Rng::with_seed(1);
        for _ in 0..5000 {
            let depth = rng.u32(..3);
            let terms = [(); 4].map(|()| random_term(&mut rng, depth, &["s", "f"]));
            let mut general = Heap::default();
            general.refuel(1000);
            general.reserve_registers(3);
            let start = general.build_all(&Compiler::new(&mut Symbols::new()).compile_all(&terms));
            let [known, member, left, right] = [0, 1, 2, 3].map(|place| general[start + place]);
            // Bind some of the variables first.
            general.unify(left, right);
            let mut short = general.clone();
            assert_eq!(short.unify_member(known, member), general.unify(known, member), "{terms:?}");
            let state = |heap: &Heap| format!("{:?}", (heap.cells.to_vec(), heap.mark(), heap.fuel()));
            assert_eq!(state(&short), state(&general), "{terms:?}");
        }
    }
}

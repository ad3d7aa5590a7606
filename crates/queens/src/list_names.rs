//! What a program calls its three lists.

use super::{ByLayer, Layer, Listing};
use prolog::{Clause, Term};
use std::rc::Rc;

impl Listing {
    /// The names in the first head that names all three, else in the first such goal, else the paper's.
    pub fn list_names(&self) -> ByLayer<Rc<str>> {
        let heads = self.clauses.iter().map(|clause| &clause.head);
        let recursive_heads = self.clauses.iter().filter(|clause| self.is_recursion(clause)).map(|clause| &clause.head);
        let goals = self.clauses.iter().flat_map(|clause| &clause.body);
        let mut atoms = recursive_heads.chain(heads).chain(goals).filter(|atom| self.is_specified(atom));
        atoms.find_map(|atom| names_in(self, atom)).unwrap_or_else(|| ByLayer::from_fn(|layer| layer.list().into()))
    }

    /// Whether a clause goes from one row to the next, as (2) does.
    fn is_recursion(&self, clause: &Clause) -> bool {
        self.is_pqs(&clause.head) && clause.calls(self.pqs_indicator())
    }
}

/// The variables that end an atom's lists, if each has a name of its own.
fn names_in(listing: &Listing, atom: &Term) -> Option<ByLayer<Rc<str>>> {
    let name = |layer: Layer| match listing.list_in(atom, layer).end() {
        Term::Var(name) if !Term::is_anonymous(name) => Some(name.clone()),
        _ => None,
    };
    let names = ByLayer { columns: name(Layer::Columns)?, up: name(Layer::Up)?, down: name(Layer::Down)? };
    let are_distinct = names.columns != names.up && names.up != names.down && names.down != names.columns;
    are_distinct.then_some(names)
}

//! What a program calls its three lists.

use super::{ByLayer, Layer, Listing};
use prolog::{Clause, Term};
use std::rc::Rc;

impl Listing {
    /// The names of the three lists. They come from the first head that names all three, preferring a recursive `pqs`
    /// clause, or else from the first such body goal. The default is the paper's names.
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

/// The names of the variables that end an atom's lists, if all three are named and distinct.
fn names_in(listing: &Listing, atom: &Term) -> Option<ByLayer<Rc<str>>> {
    let name = |layer: Layer| match listing.list_in(atom, layer).end() {
        Term::Var(name) if !Term::is_anonymous(name) => Some(name.clone()),
        _ => None,
    };
    let names = ByLayer { columns: name(Layer::Columns)?, up: name(Layer::Up)?, down: name(Layer::Down)? };
    let are_distinct = names.columns != names.up && names.up != names.down && names.down != names.columns;
    are_distinct.then_some(names)
}

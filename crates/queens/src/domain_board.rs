//! The board of a solver that uses CLP(FD): the squares that are left to each row, and what one step did to them.

use super::{Conflict, Square};
use prolog::{Constraints, Domain, Inspector, Kind, Term};
use std::collections::HashMap;
use std::rc::Rc;

/// At a step that a constraint makes fail, this is the board at the moment of the violation.
#[derive(Clone, Debug, PartialEq)]
pub struct DomainBoard {
    /// The rows whose queens have a domain or a column.
    pub rows: Vec<RowDomain>,
    /// The square that labelling tries in this step.
    pub tried: Option<Square>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct RowDomain {
    pub row: usize,
    /// The variable for the queen's column, unless it was bound before this step.
    pub variable: Option<Rc<str>>,
    pub domain: Domain,
    /// The columns of the domain that are on the board.
    pub left: Vec<usize>,
    /// The columns that this step took from the domain.
    pub struck: Vec<usize>,
}

impl RowDomain {
    /// The row's queen, if the domain is down to one square.
    pub fn queen(&self) -> Option<Square> {
        self.domain.value().and(self.left.first()).map(|&column| Square { row: self.row, column })
    }
}

impl DomainBoard {
    /// `placement` reads the list of queens. Returns `None` if no queen has a domain, or had one before this step.
    pub(crate) fn read(
        inspector: &Inspector,
        n: usize,
        placement: impl Fn(&Inspector) -> Option<Term>,
    ) -> Option<DomainBoard> {
        let constraints = Constraints::at(inspector);
        if constraints.is_empty() {
            return None;
        }
        let read =
            |inspector: &Inspector| placement(inspector).map(|list| read_rows(&list, inspector)).unwrap_or_default();
        let (before, after) = match inspector.kind() {
            Kind::Resolve => (read(&constraints.before_resolution()), read(inspector)),
            _ => (read(inspector), read(constraints.at_violation().as_ref().unwrap_or(inspector))),
        };
        if before.iter().chain(&after).all(|row| row.variable.is_none()) {
            return None;
        }
        let on_board = |domain: &Domain| (1..=n).filter(|&column| domain.contains(column as i64)).collect();
        let rows: Vec<RowDomain> = (after.into_iter().filter(|row| (1..=n).contains(&row.row)))
            .map(|RowDomain { row, variable, domain, .. }| {
                let earlier = before.iter().find(|earlier| earlier.row == row);
                RowDomain {
                    row,
                    variable: earlier.and_then(|earlier| earlier.variable.clone()).or(variable),
                    left: on_board(&domain),
                    struck: earlier.map(|earlier| on_board(&earlier.domain.without(&domain))).unwrap_or_default(),
                    domain,
                }
            })
            .collect();
        let tried = constraints.tried().and_then(|tried| {
            let row = rows.iter().find(|row| row.variable.as_ref() == Some(&tried.variable))?.row;
            let Term::Int(column) = tried.value else { return None };
            Some(Square { row, column: usize::try_from(column).ok().filter(|column| (1..=n).contains(column))? })
        });
        Some(DomainBoard { rows, tried })
    }

    /// The rows other than the one in which labelling tries a square.
    fn other_rows(&self) -> impl Iterator<Item = &RowDomain> {
        self.rows.iter().filter(|row| self.tried.is_none_or(|tried| tried.row != row.row))
    }

    /// The queens of the rows that this step has left with one square.
    pub fn forced(&self) -> impl Iterator<Item = Square> {
        self.other_rows().filter(|row| !row.struck.is_empty()).filter_map(RowDomain::queen)
    }

    /// The row that has no square left.
    pub fn emptied(&self) -> Option<usize> {
        self.rows.iter().find(|row| row.domain.is_empty()).map(|row| row.row)
    }

    /// The squares that this step has struck out.
    pub fn struck(&self) -> impl Iterator<Item = Square> {
        self.other_rows().flat_map(|row| row.struck.iter().map(|&column| Square { row: row.row, column }))
    }

    /// How a queen that is new in this step attacks `square`, if one does.
    pub fn attack_on(&self, square: Square) -> Option<Conflict> {
        let newcomers = self.tried.into_iter().chain(self.forced());
        newcomers.filter(|queen| queen.row != square.row).find_map(|queen| Conflict::between(queen, square))
    }
}

/// The rows of a list of columns, or of pairs `R/C` or `R-C`, with their domains only.
fn read_rows(list: &Term, inspector: &Inspector) -> Vec<RowDomain> {
    let domains: HashMap<Rc<str>, &Domain> = Constraints::at(inspector).domains().collect();
    let read = |(member, place): (&Term, usize)| {
        let (row, column) = match (member, member.args()) {
            (Term::Compound(name, _), [Term::Int(row), column]) if matches!(&**name, "/" | "-") => {
                (usize::try_from(*row).ok()?, column)
            }
            _ => (place, member),
        };
        let (variable, domain) = match column {
            Term::Int(column) => (None, Domain::of_values([*column])),
            Term::Var(name) => (Some(name.clone()), (*domains.get(name)?).clone()),
            _ => return None,
        };
        Some(RowDomain { row, variable, domain, left: Vec::new(), struck: Vec::new() })
    };
    list.members().iter().zip(1..).filter_map(read).collect()
}

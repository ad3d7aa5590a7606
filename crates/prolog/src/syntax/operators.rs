//! The operator table, shared by the reader and the printer.

use Specifier::{Fx, Fy, Xf, Xfx, Xfy, Yf, Yfx};
use std::collections::BTreeMap;
use strum::{EnumString, IntoStaticStr};

/// The priority of a clause, or of anything in brackets.
pub const MAX_PRIORITY: u32 = 1200;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Fixity {
    Prefix,
    Infix,
    Postfix,
}

/// An operator's type, as in `op/3`: `f` is the operator, `x` an operand of lower priority, and `y` an operand of lower
/// or equal priority.
#[derive(Clone, Copy, PartialEq, Eq, Debug, EnumString, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Specifier {
    Fx,
    Fy,
    Xfx,
    Xfy,
    Yfx,
    Xf,
    Yf,
}

impl Specifier {
    fn fixity(self) -> Fixity {
        match self {
            Fx | Fy => Fixity::Prefix,
            Xfx | Xfy | Yfx => Fixity::Infix,
            Xf | Yf => Fixity::Postfix,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Operator {
    pub priority: u32,
    pub specifier: Specifier,
}

impl Operator {
    /// The definitions assumed for an undeclared symbolic name in a position where only an operator is possible.
    pub const ASSUMED_PREFIX: Operator = Operator { priority: 200, specifier: Fy };
    pub const ASSUMED_INFIX: Operator = Operator { priority: 760, specifier: Yfx };

    /// The highest priority allowed for the left operand.
    pub fn left_priority(self) -> u32 {
        if matches!(self.specifier, Yfx | Yf) { self.priority } else { self.priority - 1 }
    }

    /// The highest priority allowed for the right operand.
    pub fn right_priority(self) -> u32 {
        if matches!(self.specifier, Xfy | Fy) { self.priority } else { self.priority - 1 }
    }
}

#[derive(Debug)]
struct Standard {
    operator: Operator,
    names: &'static [&'static str],
}

const fn op(priority: u32, specifier: Specifier, names: &'static [&'static str]) -> Standard {
    Standard { operator: Operator { priority, specifier }, names }
}

const STANDARD: &[Standard] = &[
    op(1200, Xfx, &[":-", "-->", "=>"]),
    op(1200, Fx, &[":-", "?-"]),
    op(1150, Fx, &["dynamic", "discontiguous", "initialization", "meta_predicate"]),
    op(1150, Fx, &["multifile", "public", "table", "mode"]),
    op(1150, Fx, &["module_transparent", "thread_local"]),
    op(1100, Xfy, &[";", "|"]),
    op(1050, Xfy, &["->", "*->"]),
    op(1000, Xfy, &[","]),
    op(900, Fy, &["\\+"]),
    op(700, Xfx, &["=", "\\=", "==", "\\==", "@<", "@>", "@=<", "@>=", "=..", "=@=", "\\=@=", "as"]),
    op(700, Xfx, &["is", "=:=", "=\\=", "<", ">", "=<", ">="]),
    op(600, Xfy, &[":"]),
    op(500, Yfx, &["+", "-", "/\\", "\\/"]),
    op(400, Yfx, &["*", "/", "//", "mod", "rem", "div", "rdiv", "xor", "<<", ">>"]),
    op(200, Xfx, &["**"]),
    op(200, Xfy, &["^"]),
    op(200, Fy, &["-", "+", "\\"]),
];

/// The operators of CLP(FD). They are always read, but printed only where they are meant.
const CONSTRAINTS: &[Standard] = &[
    op(760, Yfx, &["#<==>", "#==>", "#<=="]),
    op(740, Yfx, &["#\\/", "#/\\"]),
    op(700, Xfx, &["#=", "#\\=", "#<", "#>", "#=<", "#>=", "in", "ins"]),
    op(450, Xfx, &[".."]),
];

/// The standard operators, and those that `op/3` directives have added.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct Operators {
    /// The declarations of each name. It has at most one of each fixity.
    declared: BTreeMap<String, Vec<Operator>>,
    hides_constraints: bool,
}

impl Operators {
    /// The table with only the standard operators and those of CLP(FD).
    pub const STANDARD: &Operators = &Operators { declared: BTreeMap::new(), hides_constraints: false };

    /// Declares an operator. A priority of 0 removes it.
    pub fn declare(&mut self, name: &str, operator: Operator) {
        let namesakes = self.declared.entry(name.into()).or_default();
        namesakes.retain(|other| other.specifier.fixity() != operator.specifier.fixity());
        namesakes.push(operator);
    }

    /// This table, with or without the operators of CLP(FD).
    pub fn with_constraints(&self, has_them: bool) -> Operators {
        Operators { declared: self.declared.clone(), hides_constraints: !has_them }
    }

    /// Whether `name` is an operator only because CLP(FD) has it.
    pub fn is_from_constraints(&self, name: &str) -> bool {
        CONSTRAINTS.iter().any(|row| row.names.contains(&name)) && !self.declared.contains_key(name)
    }

    pub fn find(&self, name: &str, fixity: Fixity) -> Option<Operator> {
        let declared = self.declared.get(name).into_iter().flatten().copied();
        let rows = STANDARD.iter().chain(if self.hides_constraints { &[] } else { CONSTRAINTS });
        let standard = rows.filter(|row| row.names.contains(&name)).map(|row| row.operator);
        let operator = declared.chain(standard).find(|operator| operator.specifier.fixity() == fixity)?;
        if operator.priority == 0 { None } else { Some(operator) }
    }

    /// The operators with this name: prefix, infix, and then postfix.
    pub(crate) fn definitions(&self, name: &str) -> Vec<Operator> {
        [Fixity::Prefix, Fixity::Infix, Fixity::Postfix]
            .into_iter()
            .filter_map(|fixity| self.find(name, fixity))
            .collect()
    }

    pub fn has(&self, name: &str, fixity: Fixity) -> bool {
        self.find(name, fixity).is_some()
    }

    pub fn contains(&self, name: &str) -> bool {
        self.has(name, Fixity::Prefix) || self.has(name, Fixity::Infix) || self.has(name, Fixity::Postfix)
    }
}

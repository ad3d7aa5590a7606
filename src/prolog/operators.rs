//! The operator table, shared by the reader and the printer.

#[derive(Clone, Copy, PartialEq)]
pub enum Fixity {
    Prefix,
    Infix,
    Postfix,
}

/// An operator's priority, and the highest that each of its operands may have.
#[derive(Clone, Copy)]
pub struct Operator {
    pub priority: u32,
    pub left: u32,
    pub right: u32,
}

type Row = (u32, &'static str, &'static str);

const STANDARD: &[Row] = &[
    (1200, "xfx", ":- --> =>"),
    (1200, "fx", ":- ?-"),
    (1150, "fx", "dynamic discontiguous initialization meta_predicate multifile public table mode"),
    (1100, "xfy", "; |"),
    (1050, "xfy", "-> *->"),
    (1000, "xfy", ","),
    (900, "fy", "\\+"),
    (700, "xfx", "= \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >= =@= \\=@= as"),
    (500, "yfx", "+ - /\\ \\/ xor"),
    (400, "yfx", "* / // mod rem div << >>"),
    (200, "xfx", "**"),
    (200, "xfy", "^ :"),
    (200, "fy", "- + \\"),
    // Files on n queens often hold a constraint version too, which must read though it never runs.
    (760, "yfx", "#<==> #==> #<=="),
    (740, "yfx", "#\\/ #/\\"),
    (700, "xfx", "#= #\\= #< #> #=< #>= in ins"),
    (450, "xfx", ".."),
];

/// The standard operators, and those that `op/3` directives have added.
#[derive(Default)]
pub struct Operators(Vec<(u32, String, String)>);

impl Operators {
    pub fn declare(&mut self, priority: u32, kind: &str, name: &str) {
        self.0.push((priority, kind.into(), name.into()));
    }

    pub fn find(&self, name: &str, fixity: Fixity) -> Option<Operator> {
        let fits = |kind: &str| match fixity {
            Fixity::Infix => kind.len() == 3,
            Fixity::Prefix => kind.starts_with('f'),
            Fixity::Postfix => kind.ends_with('f'),
        };
        let declared = self.0.iter().rev().find(|row| row.2 == name && fits(&row.1)).map(|row| (row.0, &*row.1));
        let (priority, kind) = declared.or_else(|| {
            let row = STANDARD.iter().find(|row| fits(row.1) && row.2.split(' ').any(|known| known == name))?;
            Some((row.0, row.1))
        })?;
        let below = priority.checked_sub(1)?;
        let side = |same: bool| if same { priority } else { below };
        Some(Operator { priority, left: side(kind.starts_with('y')), right: side(kind.ends_with('y')) })
    }

    pub fn contains(&self, name: &str) -> bool {
        [Fixity::Prefix, Fixity::Infix, Fixity::Postfix].into_iter().any(|fixity| self.find(name, fixity).is_some())
    }
}

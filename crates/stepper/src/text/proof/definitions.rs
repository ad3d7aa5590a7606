//! The sets of the specification, and the notions that they rest on.

use super::drawing::first_number;
use super::subject::atom_text;
use super::{DiagonalsDrawing, Lists, ProofDrawing, ProofPage, ProofSubject};
use picture::text;
use prolog::Term;
use queens::spec::{Verdict, allowed, diagonal_number, lists_correct, read_ground, required};
use queens::{Layer, Square};

// The arguments of the atoms that are shown where the board gives none.
const ONE_QUEEN: &str = "[2,[1,a,2,b],[c,d,2],[e,1,2]]";
const TWO_QUEENS: &str = "[2,[1,a,2,b],[c,d,2],[t,e,1,2]]";
/// The arguments of the paper's atom A′.
const QUEEN_TWICE: &str = "[2,[1,1,2,b],[c,d,2],[t,e,1,2]]";

// The figure of the diagonal numbers has a number in every square, which must be legible.
const SMALLEST_FIGURE: usize = 4;
const LARGEST_FIGURE: usize = 6;
const SOME_QUEEN: Square = Square { row: 1, column: 2 };
const SOME_ROW: usize = 2;

pub fn s_pq(subject: &ProofSubject) -> ProofPage {
    let listing = subject.listing();
    let atom = subject.instance().map_or_else(|| ground_atom(subject, &listing.pq, ONE_QUEEN), |instance| instance.b2);
    let words = "These are the atoms that have the queen in the same cell of Cs, of Us and of Ds.";
    let page = ProofPage::new("S_pq: one queen, one place, three lists", words)
        .formula(format!("S_pq = {{ {}(i,cs,us,ds) : for some k,", listing.pq))
        .formula("i is member k of cs, of us and of ds }");
    illustrated(page, subject, &atom, "S_pq", &allowed(listing, &atom))
}

pub fn s_pqs(subject: &ProofSubject) -> ProofPage {
    let listing = subject.listing();
    let atom = head_or_example(subject);
    let words = "Queens 1 to i are in Cs. If Cs is a list with no member twice, they do not attack each other, and \
        Us and Ds show their diagonals as row i sees them.";
    let page = ProofPage::new("S_pqs: the first i queens are well placed", words)
        .formula(format!("S_pqs = {{ {0}(0,cs,us,ds) }} ∪ {{ {0}(i,cs,us,[t|ds]) : i > 0,", listing.pqs))
        .formula("1,…,i are members of cs, and if cs is a list of distinct members,")
        .formula("then (cs,us,ds) is correct up to i with respect to i }");
    illustrated(page, subject, &atom, "S_pqs", &allowed(listing, &atom))
}

pub fn s(subject: &ProofSubject) -> ProofPage {
    let atom = ground_atom(subject, &subject.listing().pqs, QUEEN_TWICE);
    let words = "A free cell of an answer can be filled with anything, even with a queen who stands elsewhere. So S \
        must allow some wrong placements. With n queens in n columns no cell is free, and only solutions remain.";
    let page = ProofPage::new("S: what the program may answer", words).formula("S = S_pq ∪ S_pqs");
    illustrated(page, subject, &atom, "S", &allowed(subject.listing(), &atom))
}

pub fn s0(subject: &ProofSubject) -> ProofPage {
    let listing = subject.listing();
    let atom = head_or_example(subject);
    let words = "Every correct placement is required, with no “if”. So are the atoms that it is built from. \
        S⁰ lies inside S.";
    let page = ProofPage::new("S⁰: what the program must answer", words)
        .formula(format!("S⁰ = S_pq ∪ {{ {0}(0,cs,us,ds) }} ∪ {{ {0}(i,cs,us,[t|ds]) : i > 0,", listing.pqs))
        .formula("(cs,us,ds) is correct up to i with respect to i }");
    illustrated(page, subject, &atom, "S⁰", &required(listing, &atom))
}

pub fn diagonals(subject: &ProofSubject) -> ProofPage {
    let n = subject.puzzle.n().clamp(SMALLEST_FIGURE, LARGEST_FIGURE);
    let row = subject.instance().map_or(SOME_ROW, |instance| first_number(subject.listing(), &instance.b1));
    let row = row.clamp(1, n - 1);
    let board = subject.puzzle.columns(subject.inspector);
    let above = board.queens().filter(|queen| (1..=row).contains(&queen.row) && queen.column <= n);
    let queen = above.max().unwrap_or(SOME_QUEEN);
    let change = |layer| {
        let number = |row| diagonal_number(layer, queen, row).to_string().replace('-', "−");
        format!("{} {} becomes {}", layer.noun(), number(row), number(row + 1))
    };
    let size = if n == subject.puzzle.n() { String::new() } else { format!(" Drawn for n = {n}.") };
    let words = "Row i names a diagonal after the column in which it crosses row i. One row down, each up-diagonal’s \
        number is one less, and each down-diagonal’s is one more.";
    ProofPage::new("Each row numbers the diagonals afresh", words)
        .formula("queen j in column k, from row i: up k+j−i, down k+i−j")
        .drawn(ProofDrawing::Diagonals(DiagonalsDrawing { n, row, queen }))
        .captioned(format!(
            "For j = {} and k = {}, {}, and {}.{size}",
            queen.row,
            queen.column,
            change(Layer::Up),
            change(Layer::Down)
        ))
}

pub fn correct(subject: &ProofSubject) -> ProofPage {
    let listing = subject.listing();
    let atom = head_or_example(subject);
    let i = first_number(listing, &atom);
    let verdict = lists_correct(listing, &atom, i, i);
    let caption = match &verdict {
        Ok(()) => format!("These lists are correct up to {i} with respect to {i}."),
        Err(why) => format!("These lists are not correct up to {i} with respect to {i}: {why}."),
    };
    let words = "Queens 1 to m do not attack each other. Us and Ds hold each of them in the cell where her diagonal \
        crosses row i, unless that is left of the board.";
    ProofPage::new("“Correct up to m with respect to i”", words)
        .formula("m ≤ i; cs is a list of distinct members, with 1,…,m among them;")
        .formula("their up numbers differ, and so do their down numbers;")
        .formula("if j has up (down) number l > 0, then j is member l of us (ds)")
        .drawn(ProofDrawing::Lists(Lists::of(listing, &atom).judged(&verdict)))
        .captioned(caption)
}

fn head_or_example(subject: &ProofSubject) -> Term {
    match subject.instance() {
        Some(instance) => instance.head,
        None => ground_atom(subject, &subject.listing().pqs, TWO_QUEENS),
    }
}

fn ground_atom(subject: &ProofSubject, predicate: &str, arguments: &str) -> Term {
    let arguments = read_ground(&subject.listing().notation, arguments).expect("our own examples read");
    Term::compound(predicate, arguments.members().to_vec())
}

/// Draws an atom, and says whether it is in the set.
fn illustrated(page: ProofPage, subject: &ProofSubject, atom: &Term, set: &str, verdict: &Verdict) -> ProofPage {
    let finding = match verdict {
        Ok(_) => format!(" is in {set}."),
        Err(why) => format!(" is not in {set}: {why}."),
    };
    page.drawn(ProofDrawing::Lists(Lists::of(subject.listing(), atom).judged(verdict)))
        .captioned(text![atom_text(subject.listing(), atom), finding])
}

use super::account::Clash;
use super::*;
use fastrand::Rng;
use std::rc::Rc;

fn term(text: &str) -> Term {
    read_term(text).unwrap()
}

fn machine(source: &str, query: &Term) -> Machine {
    Machine::new(Rc::new(Program::new(&read_program(source).unwrap(), Rule::Leftmost, &|_| false)), query).unwrap()
}

fn random_term(rng: &mut Rng, depth: u32, names: &[&str]) -> Term {
    let name = names[rng.usize(..names.len())];
    let some = |rng: &mut Rng| (0..rng.usize(1..=2)).map(|_| random_term(rng, depth - 1, names)).collect();
    match rng.u32(..if depth == 0 { 4 } else { 9 }) {
        0 | 1 => Term::var(["X", "Y", "Z"][rng.usize(..3)]),
        2 => Term::atom(name),
        3 => [Term::Int(0), Term::Int(-1), Term::Int(7), Term::Peano(1), Term::Peano(2)][rng.usize(..5)].clone(),
        4 => Term::list(some(rng), random_term(rng, depth - 1, names)),
        _ => Term::compound(name, some(rng)),
    }
}

/// Numbers the variables in order of occurrence, so that variants become equal.
fn canonical(term: &Term) -> Term {
    let names = term.variables();
    term.map(&|leaf| match leaf {
        Term::Var(name) => Term::var(&format!("V{}", names.iter().position(|other| other == name).unwrap())),
        other => other.clone(),
    })
}

/// Robinson's algorithm on trees: `context` under a most general unifier of its first two arguments.
fn robinson(mut context: Term) -> Option<Term> {
    fn parts(term: &Term) -> Option<(&str, Vec<Term>)> {
        match term {
            Term::Peano(number) => Some(("s", vec![Term::peano(number - 1)])),
            Term::List(members, _) => Some(("[|]", vec![members[0].clone(), term.tail()?])),
            _ => Some((term.indicator()?.0, term.args().to_vec())),
        }
    }
    loop {
        let (mut a, mut b) = (context.args()[0].clone(), context.args()[1].clone());
        if a == b {
            return Some(context);
        }
        while !matches!(a, Term::Var(_)) && !matches!(b, Term::Var(_)) {
            let ((f, xs), (g, ys)) = (parts(&a)?, parts(&b)?);
            (f == g && xs.len() == ys.len()).then_some(())?;
            (a, b) = xs.into_iter().zip(ys).find(|(x, y)| x != y)?;
        }
        let (var, value) = if matches!(a, Term::Var(_)) { (a, b) } else { (b, a) };
        (!value.contains(&|part| *part == var)).then_some(())?;
        context = context.map(&|leaf| if *leaf == var { value.clone() } else { leaf.clone() });
    }
}

#[test]
fn unification_agrees_with_robinsons_algorithm() {
    let mut rng = Rng::with_seed(1);
    let mut unified = 0;
    for _ in 0..20_000 {
        let [a, b] = [(); 2].map(|()| random_term(&mut rng, 3, &["s", "f"]));
        // Two terms of the goal with each other, and a term of the goal with one of the head.
        let renamed = canonical(&b);
        let head = format!("p(_,{}).", Printer::EXACT.print(&renamed));
        for (source, query, pair) in [("p(X,X).", [&a, &b], [&a, &b]), (&*head, [&a, &a], [&a, &renamed])] {
            let atom = |args: [&Term; 2]| Term::compound("p", args.map(Term::clone).to_vec());
            let mut machine = machine(source, &atom(query));
            machine.step().unwrap();
            let found = machine.at_answer().then(|| canonical(&machine.atom(0)));
            assert_eq!(found, robinson(atom(pair)).as_ref().map(canonical), "{:?}", atom(pair));
            unified += usize::from(found.is_some());
        }
    }
    assert!((4000..36_000).contains(&unified), "{unified}");
}

#[test]
fn printed_terms_read_back() {
    let names = ["a", "s", "[]", "{}", "-", "+", "is", ":-", ",", "|", ";", "=..", ".", "..", "\\+", "mod", "^", "#="];
    let odd = ["", "A b", "it's", "\\", "/*", "%", "é", "\n", "!", "<b>x</b>", "dynamic", "←", "0"];
    let mut rng = Rng::with_seed(2);
    for _ in 0..20_000 {
        let original = random_term(&mut rng, 3, &[&names[..], &odd].concat());
        let text = Printer::EXACT.print(&original);
        assert_eq!(read_term(&text).ok(), Some(original), "{text}");
    }
}

#[test]
fn random_text_reads_or_gets_a_place() {
    let pieces = [
        "pq",
        "X",
        "_",
        "(",
        ")",
        "[",
        "]",
        "|",
        ",",
        ".",
        ". ",
        ":-",
        "'",
        "\"",
        "\\",
        "0'",
        "0x",
        "1",
        "9999999999999999999",
        "1.5e",
        "-",
        "/*",
        "*/",
        "%",
        "\n",
        "\r",
        " ",
        "é",
        "←",
        "\u{a0}",
        "\u{feff}",
        "{",
        "}",
        "op(0,xf,a)",
        "\\x",
        "\\u",
        "😀",
    ];
    let mut rng = Rng::with_seed(3);
    for _ in 0..50_000 {
        let text: String = (0..rng.usize(..12)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        if let Err(error) = read_program(&text) {
            assert!(error.line <= text.len() + 1 && (1..=text.len() + 1).contains(&error.column), "{text}");
        }
        let bytes: Vec<u8> = (0..rng.usize(..9)).map(|_| [0, 0xFF, 0xFE, 0xD8, b'a', b'\r'][rng.usize(..6)]).collect();
        assert!(!decode(&bytes).contains('\r'));
    }
}

#[test]
fn standard_syntax() {
    for (text, same) in [
        ("1-2-3", "-(-(1,2),3)"),
        ("a:-b,c;d->e", ":-(a,;(','(b,c),->(d,e)))"),
        ("- 1 + -1 - - a", "-(+(-(1),-1),-(a))"),
        ("\\+ a = b", "\\+(=(a,b))"),
        ("[a,b|[c|[]]]", "[a,b,c]"),
        ("f(0'a, 0xff, 0b11, 1_000, 0''', 0'\\n)", "f(97,255,3,1000,39,10)"),
        ("'a''b\\x41\\\\n'", "'a\\'bA\n'"),
        ("f(- , +)", "f('-','+')"),
        ("a /* b */ ← % c\n d", "a:-d"),
    ] {
        assert_eq!(term(text), term(same), "{text}");
    }
    let declared = read_program(":- op(700, xfx, [attacks]), dynamic foo/1.\na attacks b.\ns --> [x].").unwrap();
    assert_eq!(declared, [Clause { head: term("attacks(a,b)"), body: vec![] }]);
}

#[test]
fn syntax_errors_have_a_line_and_column() {
    for (text, line, column, reason) in [
        ("p(a).\r\nq(é b).", 2, 5, "expected a comma or “)”, but found “b”"),
        ("p(a)\n\n", 1, 5, "the text ends"),
        ("p.\n  /* q", 2, 3, "never closed"),
        ("p('a).", 1, 3, "never closed"),
        ("p. X :- q.", 1, 4, "name of a predicate"),
        ("p(‘a’).", 1, 3, "U+2018"),
    ] {
        let error = read_program(text).unwrap_err();
        assert!((error.line, error.column) == (line, column) && error.reason.contains(reason), "{text}: {error}");
    }
}

#[test]
fn nesting_is_limited_and_length_is_not() {
    let nested = |open: &str, close: &str, depth| format!("{}a{}", open.repeat(depth), close.repeat(depth));
    for (open, close) in [("f(", ")"), ("[", "]"), ("(", ")"), ("- ", ""), ("a^", ""), ("", "+a")] {
        assert!(read_term(&nested(open, close, 1000)).is_ok(), "{open}");
        for depth in [1001, 30_000] {
            assert!(read_term(&nested(open, close, depth)).unwrap_err().reason.contains("1,000 deep"), "{open}");
        }
    }
    let long = format!("p([{}a])", "a,".repeat(30_000));
    let mut machine = machine(&format!("{long}."), &term(&long));
    machine.step().unwrap();
    assert!(machine.at_answer());
}

fn fault(source: &str) -> String {
    machine(source, &term("p(a,a)")).run(u32::MAX, u32::MAX).unwrap_err().to_string()
}

#[test]
fn runaway_programs_end_in_a_fault() {
    for (source, cause) in [
        ("p(X,Y) :- p(X,Y).", "100,000 resolutions"),
        ("p(_,_) :- q(Z). q(X) :- e(Y,f(X,X)), q(Y). e(X,X).", "too large"),
        ("p(X,Y) :- e(X,Y), p(f(X,X),f(Y,Y)). e(X,X).", "too large"),
        ("p(_,_) :- q(1). q(X) :- _ is X, q(X-X).", "too large"),
        ("p(_,_) :- q(2). q(X) :- Y is X*X, q(Y).", "overflows"),
        ("p(_,_) :- _ is 99999999999999999999.", "overflows"),
        ("p(_,_) :- _ is 1 mod 0.", "division by zero"),
        ("p(_,_) :- _ is 1.5.", "1.5 is not one"),
        ("p(_,_) :- X > 0, q(X).", "unbound"),
        ("p(_,_) :- !.", "cut"),
        ("p(_,_) :- write(x).", "write/1"),
        ("p(_,_) :- (a ; b).", ";/2"),
    ] {
        assert!(fault(source).contains(cause), "{source}: {}", fault(source));
    }
}

fn account(source: &str, query: &str, step: u32) -> Account {
    let mut machine = machine(source, &term(query));
    machine.run(step - 1, u32::MAX).unwrap();
    let before = machine.position();
    machine.step().unwrap();
    let after = machine.position();
    machine.account(&before, &after)
}

#[test]
fn an_account_tells_clashes_unifier_and_backtracking() {
    let source = "p(X,Y) :- q(X,s(0),Y), r(X). q(a,s(s(0)),g(_)). q(b,_,_). q(c,0,_). q(h(Z),_,Z). r(h(_)).";
    let first = account(source, "p(A,f(B))", 2);
    let clash = |clause, argument, a, b| Clash { clause, argument, subterms: Some((term(a), term(b))) };
    assert_eq!(first.clashes[0], clash(1, 1, "s(0)", "s(s(0))"));
    assert_eq!((first.clashes.len(), first.clashes[1].argument), (2, 2));
    assert_eq!((first.unifier, first.query), (vec![("A".into(), term("b"))], vec![term("r(b)")]));
    let retry = account(source, "p(A,f(B))", 4);
    assert_eq!((retry.undone, retry.clashes), (vec![2], vec![clash(3, 1, "s(0)", "0")]));
    assert_eq!(retry.goal.unwrap().1, term("q(A,s(0),f(B))"));
    assert_eq!(retry.unifier, [("Z".into(), term("f(B)")), ("A".into(), term("h(f(B))"))]);
    assert_eq!(account("p(X,f(X)).", "p(Y,Y)", 1).clashes, [Clash { clause: 0, argument: 1, subterms: None }]);
}

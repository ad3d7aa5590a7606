//! Tests of runaway goals and unsupported predicates.

use crate::testing::engine;
use crate::timeline::{Range, Reach, SldTree, Target, Timeline};
use crate::{Availability, Indicator, LeftOut};

/// `grow(N,Step,Start,End)` applies a step N times.
const GROWERS: &str = "
    grow(0,_,T,T) :- !.
    grow(N,Step,T0,T) :- M is N-1, call(Step,T0,T1), grow(M,Step,T1,T).
    twice(T,f(T,T)). both(G,(G,G)). sum(E,E+E). wrap(T,f(T)).
    loop :- loop. nest :- findall(x,nest,_). talk :- write(again), talk.
    climb(N) :- climb(s(N)). walk(X,Y) :- walk(X,Z), twin(Z,Y).
    fib(0,0). fib(1,1). fib(N,F) :- N > 1, A is N-1, B is N-2, fib(A,FA), fib(B,FB), F is FA+FB.
    fill(0). fill(N) :- N > 0, assertz(filled(N)), M is N-1, fill(M).
    drain :- retract(filled(_)), !, drain. drain.
    twin(a,b).";

fn message(query: &str) -> String {
    engine(GROWERS, query).run(u32::MAX, u32::MAX).expect_err(query).to_string()
}

#[test]
fn runaway_goals_end_in_a_message() {
    for (query, cause) in [
        ("talk", "100,000 resolutions"),
        ("walk(a,Y)", "The goal walk(a,_) keeps calling itself unchanged"),
        ("climb(0)", "200,000 calls within each other"),
        ("fib(27,_)", "The branch has reached the limit of 1,500,000 resolutions."),
        ("between(1,inf,N), assertz(filled(N)), fail", "250,000 added clauses"),
        ("findall(x,loop,_)", "100,000 resolutions"),
        ("findall(x,(between(1,inf,_),fail),_)", "1,000,000 steps"),
        ("findall(X,between(1,inf,X),_)", "The goal findall(X,between(1,inf,X),"),
        ("findall(L,length(L,_),_)", "too large"),
        ("G = findall(x,(between(1,200000,_),fail),_), G, G, G", "1,000,000 steps"),
        ("nest", "100 other calls of findall"),
        ("length(_,1000000000000)", "too large"),
        ("functor(_,f,70000)", "too large"),
        ("tab(1000000000000)", "too large"),
        ("grow(60,twice,a,T), write(T)", "too large"),
        ("grow(60,twice,a,T), copy_term(T,_)", "too large"),
        ("grow(60,twice,a,T), findall(T,true,_)", "too large"),
        ("grow(60,twice,a,T), ground(T)", "too large"),
        ("grow(60,twice,a,T), grow(60,twice,a,U), T == U", "too large"),
        ("grow(60,twice,a,T), grow(60,twice,a,U), T \\= U", "too large"),
        ("grow(60,twice,a,T), grow(60,twice,a,U), sort([T,U],_)", "too large"),
        ("grow(60,both,true,G), G", "too large"),
        ("grow(60,both,true,G), phrase(G,[])", "too large"),
        ("grow(60,sum,0,E), _ is E", "too large"),
        ("grow(9000,wrap,a,T), write(T)", "too large"),
        ("between(256,1255,A), between(256,1255,B), atom_codes(_,[A,B]), fail", "500,000 atoms"),
        ("X is 2**299999, _ is X+X", "the limit for integers is 2^300000"),
        ("_ is 9^9^9", "the limit for integers is 2^300000"),
        ("_ is 1 << 10**30", "the limit for integers is 2^300000"),
        ("between(1,inf,N), _ is N << 200000, fail", "80 MiB"),
    ] {
        let message = message(query);
        assert!(message.contains(cause), "{query}: {message}");
    }
}

#[test]
fn long_searches_that_end_reach_their_answers() {
    for query in ["fib(25,75025)", "fill(100000), filled(1), drain, \\+ filled(_)", "length(L,600000)"] {
        let mut timeline = Timeline::new(engine(GROWERS, query));
        assert_eq!(timeline.reach(Target::Answer(1), Range::ALL).after.answers, 1, "{query}: {:?}", timeline.fault());
    }
}

#[test]
fn the_nodes_of_a_tree_on_a_long_branch_lead_to_their_steps() {
    let mut timeline = Timeline::new(engine(GROWERS, "fib(22,_)"));
    let here = timeline.reach(Target::Step(150_000), Range::ALL).after;
    assert!(here.branch.is_long());
    let reach = Reach { levels_above: 8, levels_below: 2, unfolded_steps: 0 };
    let tree = SldTree::around(&mut timeline.probe_at(&here), &here, reach);
    for node in tree.nodes().iter().take(12) {
        assert_eq!(timeline.reach(tree.target(node), Range::ALL).after.branch, tree.branch(node));
    }
}

#[test]
fn a_limit_speaks_of_an_endless_search_only_where_there_is_a_sign_of_one() {
    for query in ["length(_,9000000)", "findall(x,(between(1,2000000,_),fail),_)", "grow(60,twice,a,T), ground(T)"] {
        let message = message(query);
        assert!(message.contains("limit") && !message.contains("endless"), "{message}");
    }
}

#[test]
fn deep_terms_need_no_deep_recursion() {
    let query = "grow(20000,wrap,a,T), copy_term(T,U), T == U, ground(U), findall(T,true,[T]), msort([T,U],_)";
    let source = format!("{GROWERS} add(E,E+1). and(G,(G,true)).");
    for query in [query, "grow(20000,add,0,E), E =:= 20000", "grow(15000,and,true,G), G"] {
        let mut engine = engine(&source, query);
        engine.run(u32::MAX, u32::MAX).unwrap();
        assert_eq!(engine.position().answers, 1, "{query}");
    }
}

#[test]
fn what_is_left_out_is_named() {
    for (query, cause) in [
        ("recorda(a,b)", "recorda/2. It is left out here, but assert"),
        ("aggregate(count,twin(_,_),_)", "aggregate/3. It is left out here; bagof/3"),
        ("catch(a,_,b)", "catch/3. Exceptions"),
        ("read(_)", "read/1. Input"),
        ("X #= 1 #<==> B", "#<==>/2. Reified constraints"),
        ("tuples_in(_,_)", "tuples_in/2. That part of CLP(FD)"),
        ("{X = 1.5}", "CLP(R)"),
        ("sat(_)", "sat/1. CLP(B)"),
        ("labeling([ffc],[])", "the option ffc, which is left out here"),
        ("lists:append(_,_,_)", ":/2. Modules"),
        ("randseq(1,2,_)", "randseq/3. SWI-Prolog has it, but random"),
        ("rb_new(_)", "rb_new/1. SWI-Prolog has it"),
        ("tnot(a)", "tnot/1. Tabling"),
        ("nb_current(_,_)", "nb_current/2. SWI-Prolog has it"),
        ("_ is random(6)", "random(6), but random numbers are left out"),
        ("_ is cputime", "cputime, which is neither a number nor a function that is built in here"),
        ("format('~g',[1.0])", "which is left out here"),
        ("twin(a)", "The goal twin(a) calls twin/1, which the program does not define. It defines twin/2."),
        ("Y is X+1", "The goal Y is X+1 does arithmetic on an unbound variable: X has no value yet."),
    ] {
        let message = message(query);
        assert!(message.contains(cause), "{query}: {message}");
    }
}

#[test]
fn a_fault_names_the_clause_its_line_and_its_own_variables() {
    let text =
        "parent(tom,bob).\r\n\r\nchild(P) :- A < 18, parent(P,A).\nq(X) :- true, (X > 1 ; true).\nr :- parnet(_,_).";
    let source = crate::Source::read(text).unwrap();
    let program = crate::Program::new(&source.clauses(), crate::Rule::Leftmost, |_| false).with_declarations(&source);
    let program = std::rc::Rc::new(program);
    for (query, site, ending) in [
        (
            "child(Who)",
            Some((1, 0)),
            "A < 18 does arithmetic on an unbound variable: A has no value yet. The goal comes from \
            clause (2), at line 3.",
        ),
        ("q(Y)", Some((2, 1)), "X has no value yet. The goal comes from clause (3), at line 4."),
        ("r", Some((3, 0)), "Did you mean parent/2? The goal comes from clause (4), at line 5."),
        ("parnet(tom,X)", None, "Did you mean parent/2?"),
        ("lenght([],N)", None, "Did you mean length/2?"),
    ] {
        let mut probe = crate::Probe::new(program.clone(), &crate::testing::goals(query));
        let fault = loop {
            let foreseen = crate::faulty_goal(probe.inspector()).map(|site| (site.clause, site.place));
            let outcome = probe.step();
            assert_eq!(foreseen, site.filter(|_| outcome.is_err()), "{query}");
            if let Err(fault) = outcome {
                break fault;
            }
        };
        assert!(fault.to_string().ends_with(ending), "{fault}");
    }
}

#[test]
fn a_predicate_is_provided_in_one_way() {
    assert_eq!(Availability::of(Indicator::new("!", 0)), Availability::BuiltIn);
    assert_eq!(Availability::of(Indicator::new("append", 3)), Availability::Library);
    assert_eq!(Availability::of(Indicator::new("append", 1)), Availability::LeftOut(LeftOut::Other));
    assert_eq!(Availability::of(Indicator::new("permute", 2)), Availability::Unknown);
    assert!(Availability::all_provided().all(|predicate| LeftOut::of(predicate).is_none()));
}

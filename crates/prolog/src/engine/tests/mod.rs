mod backtracking;
mod control;
mod limits;
mod queries;
mod reports;
mod unification;

use crate::testing::engine;

#[test]
fn runaway_programs_end_in_a_fault() {
    for (source, cause) in [
        ("p(X,Y) :- p(X,Y).", "100,000 resolutions"),
        ("p(_,_) :- q(Z). q(X) :- e(Y,f(X,X)), q(Y). e(X,X).", "too large"),
        ("p(X,Y) :- e(X,Y), p(f(X,X),f(Y,Y)). e(X,X).", "too large"),
        ("p(_,_) :- q(1). q(X) :- _ is X, q(X-X).", "too large"),
        ("p(_,_) :- q(2). q(X) :- Y is X*X, q(Y).", "overflows"),
        ("p(_,_) :- _ is 2**99999999999999999999.", "overflows"),
        ("p(_,_) :- _ is 1 mod 0.", "division by zero"),
        ("p(_,_) :- _ is a+1.", "on a, which is neither a number"),
        ("p(_,_) :- X > 0, q(X).", "unbound"),
        ("p(_,_) :- abolish(x/0).", "abolish/1"),
    ] {
        let fault = engine(source, "p(a,a)").run(u32::MAX, u32::MAX).unwrap_err();
        assert!(fault.to_string().contains(cause), "{source}: {fault}");
    }
}

// The texts that stored links carry. They are written out here, since a link does not change when the examples do.

const FAMILY = `parent(tom,bob).
parent(tom,liz).
parent(bob,ann).
ancestor(X,Y) :- parent(X,Y).
ancestor(X,Y) :- parent(X,Z), ancestor(Z,Y).
`;

const GRAMMAR = `sentence --> noun(N), verb(N).
noun(one) --> [cat].
noun(many) --> [cats].
verb(one) --> [sleeps].
verb(many) --> [sleep].
`;

/** A solver whose answer is a list of columns. */
const SOLVER = `solve(N,Board) :- length(Board,N), place(Board,N,[]).
place([],_,_).
place([Q|Qs],N,Above) :- between(1,N,Q), \\+ attacks(Q,1,Above), place(Qs,N,[Q|Above]).
attacks(Q,D,[P|_]) :- Q =:= P ; abs(Q-P) =:= D.
attacks(Q,D,[_|Ps]) :- E is D+1, attacks(Q,E,Ps).
`;

/** The kinds of copy of Frühwirth's program that the reference lists. */
const COPIES = {
  'its arguments in another order': `rows(_,_,_,0).
    rows(Cs,Us,[_|Ds],s(I)) :- rows(Cs,[_|Us],Ds,I), put(Cs,Us,Ds,s(I)).
    put([I|_],[I|_],[I|_],I).
    put([_|Cs],[_|Us],[_|Ds],I) :- put(Cs,Us,Ds,I).`,
  'other names for its numerals': `pqs(zero,_,_,_).
    pqs(next(I),Cs,Us,[_|Ds]) :- pqs(I,Cs,[_|Us],Ds), pq(next(I),Cs,Us,Ds).
    pq(I,[I|_],[I|_],[I|_]).
    pq(I,[_|Cs],[_|Us],[_|Ds]) :- pq(I,Cs,Us,Ds).`,
  'a list of labels': `pqs([],_,_,_).
    pqs([I|Is],Cs,Us,[_|Ds]) :- pqs(Is,Cs,[_|Us],Ds), pq(I,Cs,Us,Ds).
    pq(I,[I|_],[I|_],[I|_]).
    pq(I,[_|Cs],[_|Us],[_|Ds]) :- pq(I,Cs,Us,Ds).`,
  '= in the body of pq': `pqs(0,_,_,_).
    pqs(s(I),Cs,Us,[_|Ds]) :- pqs(I,Cs,[_|Us],Ds), pq(s(I),Cs,Us,Ds).
    pq(I,[C|_],[U|_],[D|_]) :- C = I, U = I, D = I.
    pq(I,[_|Cs],[_|Us],[_|Ds]) :- pq(I,Cs,Us,Ds).`,
};

module.exports = { COPIES, FAMILY, GRAMMAR, SOLVER };

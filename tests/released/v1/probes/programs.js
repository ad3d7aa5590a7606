// The texts that stored links carry. They are spelt out, since a link does not change when src/ does.

const PQS = 'pqs(0,_,_,_).\npqs(s(I),Cs,Us,[_|Ds]) :- pqs(I,Cs,[_|Us],Ds), pq(s(I),Cs,Us,Ds).\n';
const PLACE = 'pq(I,[I|_],[I|_],[I|_]).\n';
const WALK = 'pq(I,[_|Cs],[_|Us],[_|Ds]) :- pq(I,Cs,Us,Ds).\n';
const BASE = PQS + PLACE + WALK;

/** The four clauses with a body for clause (1), and any further clauses. */
const calling = (goals, clauses = '') => BASE.replace('pqs(0,_,_,_).', `pqs(0,_,_,_) :- ${goals}.`) + clauses;

const UNSHIFTED = BASE.replace('Cs,[_|Us],Ds)', 'Cs,Us,Ds)');

const EDITED = {
  'no shift of Us': UNSHIFTED,
  'clauses (3) and (4) swapped': PQS + WALK + PLACE,
  'the goals of (2) swapped': BASE.replace(/(pqs\(I.*Ds\)), (pq\(s.*Ds\))/, '$2, $1'),
  'other names, arrows and CRLF': BASE.replaceAll('pqs', 'rows').replaceAll('pq', 'put').replaceAll(':-', '←').replaceAll('\n', '\r\n'),
  'integers and every comparison': `pqs(0,_,_,_).
    pqs(I,Cs,Us,[_|Ds]) :- I > 0, I >= 1, I =\\= 0, J is I-1, J < I, J =< I, J+1 =:= I, pqs(J,Cs,[_|Us],Ds), pq(I,Cs,Us,Ds).
    ${PLACE}${WALK}`,
  'directives, a query and clauses out of reach': `:- use_module(library(lists)).\n/* unused */ main :- write(hi), nl.\n${BASE}?- main.\n`,
  'an operator': `:- op(700, xfx, likes).\n${calling('a likes X, X likes a', 'a likes b. a likes c. c likes a.')}`,
  'its own member/2 and succ/2': calling('member(X,[a,b]), succ(X,_)', 'member(X,[_|T]) :- member(X,T). member(X,[X|_]). succ(a,b).'),
  'the occur-check': calling('same(X,f(X))', 'same(X,X).'),
};

module.exports = { BASE, EDITED, UNSHIFTED, calling };

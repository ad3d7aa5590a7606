// Every step of small searches, as docs/prolog.md defines them, with what inspect() gives after each.
// A recording holds its options too, so that tests/released/main.rs can make the same search.
const { withNumberedVariables } = require('./inspection');
const { FAMILY, GRAMMAR } = require('./programs');

/** Runs in the page. A move that stays where it is has met the last step, or an error. */
async function trace() {
  const steps = [];
  for (let state = el.state; state.step === steps.length; state = await el.next()) {
    const { step, kind, clause, answers } = state;
    steps.push({ place: { step, kind, clause, answers }, inspection: el.inspect() });
  }
  return { steps, hasError: el.error !== null };
}

const tracing = (options) => async ({ page, embed }) => {
  await embed({ ...options, panels: 'program' });
  const { steps, hasError } = await page.evaluate(trace);
  return { options, hasError, steps: steps.map(({ place, inspection }) => ({ ...place, ...withNumberedVariables(inspection) })) };
};

const FACTS = 'p(1). p(2). p(3). q(2). add(X,Y,Z) :- Z is X+Y.';

const CONTROL = [
  'p(X), q(X)',
  'p(X), !',
  'true, (fail ; false)',
  '(X = a ; X = b ; X = c)',
  '(p(X), ! ; X = none)',
  '(p(X), q(X) -> Y = yes ; Y = no)',
  '(q(1) -> Y = yes ; Y = no)',
  '(q(1) -> true)',
  'p(X), (q(X) -> ! ; true)',
  '(p(X), !, q(X) -> Y = yes ; Y = no)',
  'once(p(X))',
  'p(X), \\+ q(X)',
  'not(q(1)), not(q(2))',
  'forall(q(X), p(X))',
  'forall(p(X), q(X))',
  'G = p(X), G',
  'q(Y), call((p(X), !))',
  'call(add(1), 2, Z), call(add, Z, Z, W)',
  'findall(X-Y, (p(X), q(Y)), L), findall(X, fail, M)',
];

const BUILT_INS = [
  'f(X,b) = f(a,Y), X \\= Y, X == a, X \\== Y',
  'X = f(X)',
  '1 @< a, f(a) @> b, a @=< a, b @>= a, compare(O, 1.0, 1)',
  '1 < 2, 2 > 1, 1 =< 1, 1 >= 1, 1 =:= 1.0, 1 =\\= 2, 2 < 1',
  'succ(X,4), succ(X,Y), between(X,Y,Z)',
  'var(_), nonvar(a), atom(a), number(1.5), integer(1), float(1.5), string("s"), atomic(1), compound(f(a)), callable(a), is_list([]), ground(a), atom(1)',
  'functor(T,f,2), functor(g(a),N,A), T =.. L, copy_term(T,C)',
  'arg(N,f(a,b),X)',
  'clause(p(X),B)',
  'atom_length(abc,N), atom_chars(abc,Cs), atom_codes(A,[104,105])',
  'length([a,b],N), length(L,N), sort([b,a,b],S), msort([b,a,b],M)',
  'length(L,N), N >= 2, !',
  'A is 7+2*3-1, B is 7/2, C is 6/2, D is 2**3, E is 2^10, F is min(1,2.0)+max(1,2), G is abs(-3)*sign(-2)',
  'A is -7//2, B is -7 mod 2, C is -7 rem 2, D is -7 div 2, E is gcd(12,18)+succ(1)+msb(8), F is (1<<4)>>1, G is (6/\\3)\\/(5 xor 1), H is \\ 5',
  'A is integer(2.5), B is round(-2.5)+truncate(2.7), C is floor(-0.5)+ceiling(0.5), D is float(2), E is float_integer_part(2.5)-float_fractional_part(2.5)',
  'A is sqrt(16)+exp(0)+log(1)+log2(8)+log10(100), B is sin(0)+cos(0)+tan(0)+asin(0)+acos(1)+atan(0)+atan2(0,1), C is pi, D is e, E is epsilon, E < inf',
  'write(\'A b\'), tab(2), writeq(\'A b\'), nl, print([1,2]), writeln(1+2), format("~w ~a ~d ~q~n~~", [f(x),a,1,\'B\']), format("end")',
  'p(X), write(X), fail',
  'X = [\'A b\', "text", 1.0, -1, - 1, a- -1, s(s(0)), {a,b}, (a:-b,c), 1-(2-3), [a|T]]',
];

const LIBRARY = [
  'member(X,[a,b])',
  'memberchk(b,[a,b,b])',
  'append(X,Y,[1,2])',
  'select(X,[a,b],R)',
  'permutation([1,2],P)',
  'reverse([1,2],R)',
  'reverse(R,[1,2])',
  'last([a,b],X)',
  'nth0(1,[a,b],X)',
  'nth0(N,[a,b],X)',
  'nth1(2,[a,b],X)',
  'nth1(N,[a,b],b)',
  'delete([a,b,a],a,L)',
  'sum_list([1,2],S)',
  'max_list([1,3,2],M)',
  'min_list([2,1,3],M)',
  'numlist(1,3,L)',
  'maplist(p,[1,2])',
  'maplist(succ,[1,2],L)',
  'maplist(add,[1,2],[3,4],L)',
  'include(q,[1,2],L)',
  'exclude(q,[1,2],L)',
  'foldl(add,[1,2],0,S)',
];

const SEARCHES = {
  'a recursive program': { source: FAMILY, query: 'ancestor(tom,Who)' },
  'a recursive program under the rightmost rule': { source: FAMILY, query: 'parent(X,Y), parent(Y,Z)', rule: 'rightmost' },
  'a cut in a clause': { source: 'max(X,Y,X) :- X >= Y, !. max(_,Y,Y).', query: 'max(2,1,A), max(1,2,B)' },
  'a dynamic predicate with no clause': { source: ':- dynamic(seen/1).\np(X) :- seen(X).\np(none).', query: 'p(X)' },
  'an operator': { source: ':- op(700, xfx, likes).\nann likes bob.', query: 'X likes Y, Z = (Y likes X)' },
  'its own member/2, which the library does not use': { source: 'member(mine,_).', query: 'member(X,[a]), memberchk(Y,[a])' },
  'its own length/2': { source: 'length([],0). length([_|T],s(N)) :- length(T,N).', query: 'length([a],N)' },
  'an unknown predicate stops the search': { source: FACTS, query: 'p(X), missing(X)' },
  'arithmetic on an unbound variable stops the search': { source: FACTS, query: 'p(X), add(X,_,Z)' },
  'a grammar that parses': { source: GRAMMAR, query: 'phrase(sentence,[cats,sleep])' },
  'a grammar that generates': { source: GRAMMAR, query: 'phrase(sentence,Words)' },
  'a grammar that leaves a rest': { source: GRAMMAR, query: 'phrase(noun(N),[cat,sleeps],Rest)' },
  'a grammar rule called as a predicate': { source: GRAMMAR, query: 'sentence([cat,sleeps],[])' },
  'a body given to phrase': { source: GRAMMAR, query: 'phrase(([the], noun(N)),Words)' },
  'grammar rules with goals, a cut and an empty body': {
    source: 'digits([D|Ds]) --> [D], { integer(D) }, !, digits(Ds).\ndigits([]) --> [].',
    query: 'phrase(digits(Ds),[1,2,a],Rest)',
  },
  'grammar rules with control constructs': {
    source: 'sign(S) --> ([minus] -> { S = -1 } ; { S = 1 }), \\+ [minus], ([a] ; call(letter,b)).\nletter(X,[X|Rest],Rest).',
    query: 'phrase(sign(S),[minus,b])',
  },
  'a grammar rule with a string': { source: 'hi --> "hi".', query: 'phrase(hi,Codes)' },
  'the usual query': { n: '2' },
  'the usual query with arithmetic': { n: '2', program: 'arithmetic' },
  'the program select': { n: '2', program: 'select' },
  'the program permutation': { n: '2', program: 'permutation' },
};

module.exports = Object.fromEntries([
  ...Object.entries(SEARCHES).map(([name, options]) => [name, tracing(options)]),
  ...[...CONTROL, ...BUILT_INS, ...LIBRARY].map((query) => [`?- ${query}`, tracing({ source: FACTS, query })]),
]);

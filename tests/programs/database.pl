% The program for database.txt. A query may change only predicates that no other query uses, since SWI-Prolog runs them
% all in one session.
:- dynamic insect/1, counter/1, stock/2, rule/1, growing/1, shown/2, empty/1, memo/2.

insect(ant). insect(bee).
counter(0).
stock(apple,3). stock(pear,0). stock(plum,0). stock(fig,1).
rule(X) :- X > 1.
rule(0).
growing(1). growing(2).
shown(a,"text"). shown(X,[X|_]).

next(N) :- retract(counter(M)), N is M+1, assertz(counter(N)).

fib(N,F) :- memo(N,F), !.
fib(N,N) :- N < 2, !.
fib(N,F) :- A is N-1, B is N-2, fib(A,FA), fib(B,FB), F is FA+FB, asserta(memo(N,F)).

age(peter,7). age(ann,11). age(pat,8). age(tom,5). age(mike,11).
likes(tom,wine,red). likes(ann,beer,dark). likes(tom,beer,pale). likes(ann,wine,red). likes(tom,wine,red).
loose(1,_). loose(2,a). loose(3,_). loose(4,f(_)). loose(5,f(_)).

% assert remembers each result.
:- dynamic memo/2.
fib(N, F) :- memo(N, F), !.
fib(N, N) :- N < 2, !.
fib(N, F) :-
    A is N-1, fib(A, FA),
    B is N-2, fib(B, FB),
    F is FA+FB, assertz(memo(N, F)).

?- fib(5, F).
?- fib(5, _), fail ; memo(N, F).
?- fib(5, _), retract(memo(N, F)).

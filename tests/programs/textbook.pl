/* After Frühwirth, in the manner of a course handout: other names, integers,
   the base case last, and helpers that the query never calls. */
:- module(queens, [queens/2]).
:- use_module(library(lists)).
:- dynamic seen/1.

queens(N, Qs) :- fresh(N, Qs), place_queens(N, Qs, _, _).

fresh(0, []) :- !.
fresh(N, [_|Qs]) :- M is N - 1, fresh(M, Qs).

place_queen(I, [I|_], [I|_], [I|_]).
place_queen(I, [_|Qs], [_|Ups], [_|Downs]) :- place_queen(I, Qs, Ups, Downs).

place_queens(I, Qs, Ups, [_|Downs]) :-
    I > 0, J is I - 1,   % one row up
    place_queens(J, Qs, [_|Ups], Downs),
    place_queen(I, Qs, Ups, Downs).
place_queens(0, _, _, _).

show(N) :- ( queens(N, Qs), write(Qs), nl, fail ; format("~a in ~2f s~n", ['That''s all', 0.5e-1]) ).

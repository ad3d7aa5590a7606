% Each letter is a different digit.
:- use_module(library(clpfd)).
puzzle([S,E,N,D,M,O,R,Y]) :-
    [S,E,N,D,M,O,R,Y] ins 0..9,
    all_different([S,E,N,D,M,O,R,Y]),
    S #\= 0, M #\= 0,
    1000*S + 100*E + 10*N + D +
    1000*M + 100*O + 10*R + E #=
    10000*M + 1000*O + 100*N + 10*E + Y.
solve(Ds) :- puzzle(Ds), label(Ds).

?- solve([S,E,N,D,M,O,R,Y]).
?- puzzle([S,E,N,D,M,O,R,Y]).

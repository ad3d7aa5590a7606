% n queens: state the constraints, then label.
% The r-th member of Qs is the column of the queen in row r.
:- use_module(library(clpfd)).
queens(N,Qs) :-
    length(Qs,N), Qs ins 1..N,
    safe(Qs), label(Qs).
safe([]).
safe([Q|Qs]) :- no_attack(Q,Qs,1), safe(Qs).
no_attack(_,[],_).
no_attack(Q,[Q1|Qs],D) :-
    Q #\= Q1, abs(Q-Q1) #\= D,
    D1 is D+1, no_attack(Q,Qs,D1).

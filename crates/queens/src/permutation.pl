% n queens: generate a permutation of the columns, then test it.
% The r-th member of Qs is the column of the queen in row r.
queens(N,Qs) :-
    numlist(1,N,Cols), permute(Cols,Qs), safe(Qs).
permute([],[]).
permute(Cols,[Q|Qs]) :-
    select(Q,Cols,Rest), permute(Rest,Qs).
safe([]).
safe([Q|Qs]) :- no_attack(Q,Qs,1), safe(Qs).
select(X,[X|Xs],Xs).
select(X,[Y|Ys],[Y|Zs]) :- select(X,Ys,Zs).
no_attack(_,[],_).
no_attack(Q,[Q1|Qs],D) :-
    abs(Q-Q1) =\= D, D1 is D+1,
    no_attack(Q,Qs,D1).

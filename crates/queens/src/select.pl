% n queens: test each queen as she is placed.
% The r-th member of Qs is the column of the queen in row r.
queens(N,Qs) :-
    numlist(1,N,Cols), place(Cols,[],Qs).
place([],_,[]).
place(Cols,Above,[Q|Qs]) :-
    select(Q,Cols,Rest), no_attack(Q,Above,1),
    place(Rest,[Q|Above],Qs).
select(X,[X|Xs],Xs).
select(X,[Y|Ys],[Y|Zs]) :- select(X,Ys,Zs).
no_attack(_,[],_).
no_attack(Q,[Q1|Qs],D) :-
    abs(Q-Q1) =\= D, D1 is D+1,
    no_attack(Q,Qs,D1).

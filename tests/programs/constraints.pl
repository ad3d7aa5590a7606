% The program for constraint-queries.txt.
:- use_module(library(clpfd)).

digit(0). digit(1). digit(2). digit(3).
colour(red). colour(green). colour(blue).
same(X,X).
:- dynamic n/1.

factorial(0,1).
factorial(N,F) :- N #> 0, M #= N-1, F #= N*G, factorial(M,G).

power(_,0,1).
power(B,E,P) :- E #> 0, D #= E-1, power(B,D,Q), P #= B*Q.

money([S,E,N,D]+[M,O,R,E]=[M,O,N,E,Y]) :-
    Digits = [S,E,N,D,M,O,R,Y], Digits ins 0..9, all_different(Digits), M #\= 0, S #\= 0,
    S*1000+E*100+N*10+D + M*1000+O*100+R*10+E #= M*10000+O*1000+N*100+E*10+Y.

queens(N,Qs) :- length(Qs,N), Qs ins 1..N, safe(Qs).
safe([]).
safe([Q|Qs]) :- no_attack(Qs,Q,1), safe(Qs).
no_attack([],_,_).
no_attack([R|Rs],Q,D) :- Q #\= R, abs(Q-R) #\= D, E #= D+1, no_attack(Rs,Q,E).

sudoku(Rows) :-
    maplist(within_digits,Rows), maplist(all_distinct,Rows), columns(Rows,Columns), maplist(all_distinct,Columns),
    bands(Rows).
within_digits(Row) :- Row ins 1..9.
columns([[]|_],[]).
columns(Rows,[Column|Columns]) :- maplist(split,Rows,Column,Rests), columns(Rests,Columns).
split([X|Xs],X,Xs).
bands([]).
bands([A,B,C|Rows]) :- blocks(A,B,C), bands(Rows).
blocks([],[],[]).
blocks([A,B,C|Xs],[D,E,F|Ys],[G,H,I|Zs]) :- all_distinct([A,B,C,D,E,F,G,H,I]), blocks(Xs,Ys,Zs).

% Seventeen clues. Propagation alone solves it.
clues([[_,_,_,_,_,_,_,_,_], [_,_,_,_,_,3,_,8,5], [_,_,1,_,2,_,_,_,_],
       [_,_,_,5,_,7,_,_,_], [_,_,4,_,_,_,1,_,_], [_,9,_,_,_,_,_,_,_],
       [5,_,_,_,_,_,_,7,3], [_,_,2,_,1,_,_,_,_], [_,_,_,_,4,_,_,_,9]]).

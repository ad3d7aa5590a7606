% The program that queries.txt runs against.
:- op(700, xfx, likes).
:- dynamic known/1.
:- use_module(library(clpfd), [transpose/2]).

colour(red).
colour(green).
colour(blue).

small(X) :- X < 3.
double(X,Y) :- Y is 2*X.
times(X,Y,Z) :- Z is X*Y.
by_length(Order,Xs,Ys) :- length(Xs,M), length(Ys,N), compare(Order,M,N).
sum3(X,Y,Z,Sum) :- Sum is X+Y+Z.
add(X,Y,Z) :- Z is X+Y.

join([],Ys,Ys).
join([X|Xs],Ys,[X|Zs]) :- join(Xs,Ys,Zs).

run(Goal) :- Goal.
either(First,Second) :- First ; Second.

solve(true) :- !.
solve((A,B)) :- !, solve(A), solve(B).
solve(Head) :- clause(Head,Body), solve(Body).

greeting --> [hello], name.
name --> [world].
name --> [prolog].
digits([D|Ds]) --> digit(D), !, digits(Ds).
digits([]) --> [].
digit(D) --> [D], { integer(D) }.

hanoi(0,_,_,_) :- !.
hanoi(N,From,To,Via) :-
    M is N-1, hanoi(M,From,Via,To), format("~w to ~w~n",[From,To]), hanoi(M,Via,To,From).

queens(N,Qs) :- numlist(1,N,Ns), permutation(Ns,Qs), safe(Qs).
safe([]).
safe([Q|Qs]) :- \+ (nth1(D,Qs,R), abs(Q-R) =:= D), safe(Qs).

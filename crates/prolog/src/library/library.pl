% The library. Its text fixes step numbers, so it never changes.
% Every variable has a name, since a `_` is told from the program's by a serial number.

member(X,[X|_Xs]).
member(X,[_Y|Ys]) :- member(X,Ys).

memberchk(X,Xs) :- member(X,Xs), !.

append([],Ys,Ys).
append([X|Xs],Ys,[X|Zs]) :- append(Xs,Ys,Zs).

select(X,[X|Xs],Xs).
select(X,[Y|Ys],[Y|Zs]) :- select(X,Ys,Zs).

% Fixing the length first makes these two end whichever list is given.
permutation(Xs,Ys) :- same_length(Xs,Ys), permute(Xs,Ys).

reverse(Xs,Ys) :- same_length(Xs,Ys), reverse_onto(Xs,[],Ys).

same_length([],[]).
same_length([_X|Xs],[_Y|Ys]) :- same_length(Xs,Ys).

permute([],[]).
permute(Xs,[Y|Ys]) :- select(Y,Xs,Zs), permute(Zs,Ys).

reverse_onto([],Ys,Ys).
reverse_onto([X|Xs],Seen,Ys) :- reverse_onto(Xs,[X|Seen],Ys).

last([X],X).
last([_Y|Ys],X) :- last(Ys,X).

nth0(N,Xs,X) :- var(N), !, nth_from(0,N,Xs,X).
nth0(N,Xs,X) :- nth_after(N,Xs,X).

nth1(N,Xs,X) :- var(N), !, nth_from(1,N,Xs,X).
nth1(N,Xs,X) :- M is N-1, nth_after(M,Xs,X).

nth_from(N,N,[X|_Xs],X).
nth_from(I,N,[_Y|Ys],X) :- J is I+1, nth_from(J,N,Ys,X).

nth_after(0,[X|_Xs],X) :- !.
nth_after(N,[_Y|Ys],X) :- N > 0, M is N-1, nth_after(M,Ys,X).

delete([],_X,[]).
delete([Y|Ys],X,Kept) :- Y \= X, !, Kept = [Y|Zs], delete(Ys,X,Zs).
delete([_Y|Ys],X,Kept) :- delete(Ys,X,Kept).

sum_list(Xs,Sum) :- sum_from(Xs,0,Sum).

sum_from([],Sum,Sum).
sum_from([X|Xs],Old,Sum) :- New is Old+X, sum_from(Xs,New,Sum).

max_list([X|Xs],Max) :- max_from(Xs,X,Max).

max_from([],Max,Max).
max_from([X|Xs],Old,Max) :- New is max(Old,X), max_from(Xs,New,Max).

min_list([X|Xs],Min) :- min_from(Xs,X,Min).

min_from([],Min,Min).
min_from([X|Xs],Old,Min) :- New is min(Old,X), min_from(Xs,New,Min).

numlist(Low,High,[Low|Ns]) :- Low < High, Next is Low+1, numlist(Next,High,Ns).
numlist(Low,High,[Low]) :- Low =:= High.

maplist(_P,[]).
maplist(P,[X|Xs]) :- call(P,X), maplist(P,Xs).

maplist(_P,[],[]).
maplist(P,[X|Xs],[Y|Ys]) :- call(P,X,Y), maplist(P,Xs,Ys).

maplist(_P,[],[],[]).
maplist(P,[X|Xs],[Y|Ys],[Z|Zs]) :- call(P,X,Y,Z), maplist(P,Xs,Ys,Zs).

include(_P,[],[]).
include(P,[X|Xs],Kept) :- call(P,X), !, Kept = [X|Ys], include(P,Xs,Ys).
include(P,[_X|Xs],Kept) :- include(P,Xs,Kept).

exclude(_P,[],[]).
exclude(P,[X|Xs],Kept) :- call(P,X), !, exclude(P,Xs,Kept).
exclude(P,[X|Xs],[X|Ys]) :- exclude(P,Xs,Ys).

foldl(_P,[],Result,Result).
foldl(P,[X|Xs],Old,Result) :- call(P,X,Old,New), foldl(P,Xs,New,Result).

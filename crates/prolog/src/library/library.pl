% The library. Its text fixes step numbers, so clauses are only ever added, for new predicates.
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

append([],[]).
append([Xs|Xss],Zs) :- append(Xs,Ys,Zs), append(Xss,Ys).

flatten(Tree,Flat) :- flatten_onto(Tree,[],Xs), !, Flat = Xs.

flatten_onto(X,Rest,[X|Rest]) :- var(X), !.
flatten_onto([],Rest,Rest) :- !.
flatten_onto([X|Xs],Rest,Flat) :- !, flatten_onto(X,Middle,Flat), flatten_onto(Xs,Rest,Middle).
flatten_onto(X,Rest,[X|Rest]).

subtract([],_Ys,[]).
subtract([X|Xs],Ys,Kept) :- memberchk(X,Ys), !, subtract(Xs,Ys,Kept).
subtract([X|Xs],Ys,[X|Zs]) :- subtract(Xs,Ys,Zs).

union([],Ys,Ys).
union([X|Xs],Ys,All) :- memberchk(X,Ys), !, union(Xs,Ys,All).
union([X|Xs],Ys,[X|Zs]) :- union(Xs,Ys,Zs).

intersection([],_Ys,[]).
intersection([X|Xs],Ys,Both) :- memberchk(X,Ys), !, Both = [X|Zs], intersection(Xs,Ys,Zs).
intersection([_X|Xs],Ys,Both) :- intersection(Xs,Ys,Both).

subset([],_Ys).
subset([X|Xs],Ys) :- memberchk(X,Ys), subset(Xs,Ys).

list_to_set([],[]).
list_to_set([X|Xs],[X|Ys]) :- without_identical(Xs,X,Others), list_to_set(Others,Ys).

without_identical([],_X,[]).
without_identical([Y|Ys],X,Kept) :- Y == X, !, without_identical(Ys,X,Kept).
without_identical([Y|Ys],X,[Y|Zs]) :- without_identical(Ys,X,Zs).

is_set(Xs) :- is_list(Xs), sort(Xs,Set), same_length(Xs,Set).

sumlist(Xs,Sum) :- sum_from(Xs,0,Sum).

max_member(Max,[X|Xs]) :- greatest_from(Xs,X,Max).

greatest_from([],Max,Max).
greatest_from([X|Xs],Old,Max) :- X @=< Old, !, greatest_from(Xs,Old,Max).
greatest_from([X|Xs],_Old,Max) :- greatest_from(Xs,X,Max).

min_member(Min,[X|Xs]) :- least_from(Xs,X,Min).

least_from([],Min,Min).
least_from([X|Xs],Old,Min) :- X @>= Old, !, least_from(Xs,Old,Min).
least_from([X|Xs],_Old,Min) :- least_from(Xs,X,Min).

select(X,[X|Xs],Y,[Y|Xs]).
select(X,[Z|Xs],Y,[Z|Ys]) :- select(X,Xs,Y,Ys).

selectchk(X,Xs,Rest) :- select(X,Xs,Ys), !, Rest = Ys.

nextto(X,Y,[X,Y|_Zs]).
nextto(X,Y,[_Z|Zs]) :- nextto(X,Y,Zs).

prefix(Xs,Zs) :- append(Xs,_Ys,Zs).

partition(_P,[],[],[]).
partition(P,[X|Xs],Kept,Others) :- call(P,X), !, Kept = [X|Ys], partition(P,Xs,Ys,Others).
partition(P,[X|Xs],Kept,[X|Zs]) :- partition(P,Xs,Kept,Zs).

predsort(P,Xs,Sorted) :- length(Xs,N), sort_first(N,P,Xs,_Rest,Ys), !, Sorted = Ys.

sort_first(0,_P,Xs,Xs,[]) :- !.
sort_first(1,_P,[X|Xs],Xs,[X]) :- !.
sort_first(N,P,Xs,Rest,Sorted) :-
    L is N//2, R is N-L, sort_first(L,P,Xs,Ys,Left), sort_first(R,P,Ys,Rest,Right), merge_with(P,Left,Right,Sorted).

merge_with(_P,[],Ys,Ys) :- !.
merge_with(_P,Xs,[],Xs) :- !.
merge_with(P,[X|Xs],[Y|Ys],Zs) :- call(P,Order,X,Y), !, merge_by_order(Order,P,[X|Xs],[Y|Ys],Zs).

merge_by_order(<,P,[X|Xs],Ys,[X|Zs]) :- merge_with(P,Xs,Ys,Zs).
merge_by_order(=,P,[X|Xs],[_Y|Ys],[X|Zs]) :- merge_with(P,Xs,Ys,Zs).
merge_by_order(>,P,Xs,[Y|Ys],[Y|Zs]) :- merge_with(P,Xs,Ys,Zs).

maplist(_P,[],[],[],[]).
maplist(P,[X|Xs],[Y|Ys],[Z|Zs],[W|Ws]) :- call(P,X,Y,Z,W), maplist(P,Xs,Ys,Zs,Ws).

foldl(_P,[],[],Result,Result).
foldl(P,[X|Xs],[Y|Ys],Old,Result) :- call(P,X,Y,Old,New), foldl(P,Xs,Ys,New,Result).

transpose([],[]).
transpose([Row|Rows],Columns) :- columns_along(Row,[Row|Rows],Columns).

columns_along([],Rows,[]) :- all_empty(Rows).
columns_along([_X|Xs],Rows,[Column|Columns]) :- heads_and_tails(Rows,Column,Tails), columns_along(Xs,Tails,Columns).

all_empty([]).
all_empty([[]|Rows]) :- all_empty(Rows).

heads_and_tails([],[],[]).
heads_and_tails([[X|Xs]|Rows],[X|Heads],[Xs|Tails]) :- heads_and_tails(Rows,Heads,Tails).

pairs_keys_values([],[],[]).
pairs_keys_values([K-V|Pairs],[K|Ks],[V|Vs]) :- pairs_keys_values(Pairs,Ks,Vs).

pairs_keys([],[]).
pairs_keys([K-_V|Pairs],[K|Ks]) :- pairs_keys(Pairs,Ks).

pairs_values([],[]).
pairs_values([_K-V|Pairs],[V|Vs]) :- pairs_values(Pairs,Vs).

% One relation joins and splits lists.
append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :-
    append(Xs, Ys, Zs).

?- append([a,b], [c], Zs).
?- append(Xs, Ys, [a,b]).
?- append(Xs, [c], [a,b,c]).

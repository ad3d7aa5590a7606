% \+ G holds if G cannot be proved. It
% binds nothing, so its place matters.
seat(aisle).
seat(window).
taken(aisle).

free(S) :-
    seat(S),
    \+ taken(S).

?- free(S).
?- \+ taken(S), seat(S).

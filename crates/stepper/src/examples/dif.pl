% dif/2 waits; \= has to decide now.
colour(red).
colour(blue).

apart(X, Y) :-
    dif(X, Y), colour(X), colour(Y).

hasty(X, Y) :-
    X \= Y, colour(X), colour(Y).

?- apart(X, Y).
?- hasty(X, Y).
?- dif(X, red).

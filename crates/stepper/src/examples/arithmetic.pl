% "is" calculates; "=" only unifies.
factorial(0, 1).
factorial(N, F) :-
    N > 0,
    M is N - 1,
    factorial(M, G),
    F is N * G.

?- factorial(3, F).
?- X = 2 * 3, Y is X.

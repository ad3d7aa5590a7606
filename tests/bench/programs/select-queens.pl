% The n queens by selection: each queen takes one of the free columns, and is tested against those before it.
take(X, [X|Xs], Xs).
take(X, [Y|Xs], [Y|Ys]) :- take(X, Xs, Ys).

safe([], _, _).
safe([Other|Others], Queen, Distance) :-
    Queen =\= Other + Distance,
    Queen =\= Other - Distance,
    Next is Distance + 1,
    safe(Others, Queen, Next).

place([], Queens, Queens).
place(Free, Placed, Queens) :-
    take(Queen, Free, Rest),
    safe(Placed, Queen, 1),
    place(Rest, [Queen|Placed], Queens).

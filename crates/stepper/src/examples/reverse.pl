% Each member costs a whole append, so
% the steps grow with the square.
nrev([], []).
nrev([X|Xs], Rs) :-
    nrev(Xs, Ys),
    append(Ys, [X], Rs).

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :-
    append(Xs, Ys, Zs).

?- nrev([a,b,c], Rs).
?- nrev([a,b,c,d,e,f], Rs).

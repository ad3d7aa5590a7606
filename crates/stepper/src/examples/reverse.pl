% Each member costs a whole append, so twice
% the list takes up to four times the steps.
nrev([], []).
nrev([X|Xs], Rs) :-
    nrev(Xs, Ys),
    append(Ys, [X], Rs).

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :-
    append(Xs, Ys, Zs).

?- nrev([a,b,c], Rs).
?- nrev([a,b,c,d,e,f], Rs).

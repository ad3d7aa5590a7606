% Thom Frühwirth's n queens program, with arithmetic.
pqs(0,_,_,_).
pqs(I,Cs,Us,[_|Ds]) :-
    I > 0, J is I-1,
    pqs(J,Cs,[_|Us],Ds),
    pq(I,Cs,Us,Ds).
pq(I,[I|_],[I|_],[I|_]).
pq(I,[_|Cs],[_|Us],[_|Ds]) :-
    pq(I,Cs,Us,Ds).

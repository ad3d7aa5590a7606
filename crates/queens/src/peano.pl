% Thom Frühwirth's n queens program.
pqs(0,_,_,_).
pqs(s(I),Cs,Us,[_|Ds]) :-
    pqs(I,Cs,[_|Us],Ds),
    pq(s(I),Cs,Us,Ds).
pq(I,[I|_],[I|_],[I|_]).
pq(I,[_|Cs],[_|Us],[_|Ds]) :-
    pq(I,Cs,Us,Ds).

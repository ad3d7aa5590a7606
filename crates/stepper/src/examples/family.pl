% A shared variable joins two facts.
parent(ida, max).
parent(ida, zoe).
parent(max, leo).
parent(zoe, eva).

grandparent(G, C) :-
    parent(G, P),
    parent(P, C).

?- grandparent(ida, Who).
?- grandparent(Who, eva).
?- grandparent(max, Who).

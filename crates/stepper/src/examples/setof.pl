% setof makes one sorted list for
% each value of the free variables.
% Who^ says: whoever it may be.
age(tom, 5).
age(pat, 8).
age(ann, 8).

kids(A, Ks) :- setof(K, age(K, A), Ks).
ages(As) :- setof(A, Who^age(Who,A),As).

?- kids(A, Ks).
?- ages(As).
?- kids(9, Ks).

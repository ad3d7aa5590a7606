% A cut gives up the choices before it.
fits(Kg, letter) :- Kg =< 1.
fits(Kg, parcel) :- Kg =< 30.
fits(_, pallet).

cheapest(Kg, Way) :-
    fits(Kg, First),
    !,
    Way = First.

?- cheapest(5, Way).
?- fits(5, Way).

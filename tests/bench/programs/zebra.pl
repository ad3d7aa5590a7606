% The zebra puzzle. A house is house(Colour, Owner, Pet, Drink, Smoke), and the street lists five from the left.
in(X, [X|_]).
in(X, [_|Xs]) :- in(X, Xs).

left_of(X, Y, [X,Y|_]).
left_of(X, Y, [_|Xs]) :- left_of(X, Y, Xs).

beside(X, Y, Xs) :- left_of(X, Y, Xs).
beside(X, Y, Xs) :- left_of(Y, X, Xs).

five([_,_,_,_,_]).
first(X, [X|_]).
middle(X, [_,_,X,_,_]).

owners(Zebra, Water) :-
    five(Street),
    in(house(red, english, _, _, _), Street),
    in(house(_, spanish, dog, _, _), Street),
    in(house(green, _, _, coffee, _), Street),
    in(house(_, ukrainian, _, tea, _), Street),
    left_of(house(ivory, _, _, _, _), house(green, _, _, _, _), Street),
    in(house(_, _, snails, _, old_gold), Street),
    in(house(yellow, _, _, _, kools), Street),
    middle(house(_, _, _, milk, _), Street),
    first(house(_, norwegian, _, _, _), Street),
    beside(house(_, _, _, _, chesterfields), house(_, _, fox, _, _), Street),
    beside(house(_, _, _, _, kools), house(_, _, horse, _, _), Street),
    in(house(_, _, _, orange_juice, lucky_strike), Street),
    in(house(_, japanese, _, _, parliaments), Street),
    beside(house(_, norwegian, _, _, _), house(blue, _, _, _, _), Street),
    in(house(_, Zebra, zebra, _, _), Street),
    in(house(_, Water, _, water, _), Street).

solves_puzzle :- owners(Zebra, Water), Zebra = japanese, Water = norwegian.

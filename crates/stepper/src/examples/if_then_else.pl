% The first test that holds decides.
water(Celsius, State) :-
    (   Celsius < 0
    ->  State = ice
    ;   Celsius < 100
    ->  State = liquid
    ;   State = steam
    ).

?- water(20, State).
?- water(-5, State).
?- water(-5, liquid).

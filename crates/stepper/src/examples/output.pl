% Backtracking does not undo output.
light(red).
light(amber).
light(green).

show_all :-
    light(Colour),
    write(Colour), nl,
    fail.
show_all.

?- show_all.
?- light(C), write(C), nl, C = green.

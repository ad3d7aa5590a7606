% findall lists all the answers.
moon(earth, luna).
moon(mars, phobos).
moon(mars, deimos).

moons(Planet, Ms) :-
    findall(M, moon(Planet, M), Ms).

?- moons(mars, Ms).
?- moons(venus, Ms).
?- moon(mars, M).

% Prints the predicates that SWI-Prolog has without loading a library: its built-ins, and those that it autoloads.
% swipl scripts/swi-predicates.pl > crates/prolog/src/swi_predicates.txt
:- initialization(main, main).

main :-
    setof(Name/Arity, has(Name, Arity), Predicates),
    forall(member(Name/Arity, Predicates), format('~w/~w~n', [Name, Arity])).

has(Name, Arity) :-
    ( predicate_property(system:Head, defined) ; '$in_library'(Name, Arity, _), functor(Head, Name, Arity) ),
    functor(Head, Name, Arity),
    atom(Name),
    \+ sub_atom(Name, 0, _, _, $).

% A meta-interpreter that prints each step as a line of JSON, for comparison with the engine.
% swipl trace.pl -- FILE PQS PQ NOTATION RULE N QUEENS LIMIT
:- initialization(main, main).
:- dynamic rule/3.

main([File, Pqs, Pq, Notation, Rule|Numbers]) :-
    maplist(atom_number, Numbers, [N, Queens, Limit]),
    set_prolog_flag(occurs_check, true),
    load(File),
    nb_setval(step, 0), nb_setval(answers, 0),
    length(Cs, N),
    numeral(Notation, Queens, I),
    Query =.. [Pqs, I, Cs, Us, Ds],
    append(Cs, [Us, Ds], Variables), b_setval(variables, Variables),
    (   solve([Query-none], run(Rule, Pq, N, Limit)), fail
    ;   report(done, null, none, [], run(_, _, N, Limit))
    ).

load(File) :-
    read_file_to_terms(File, Terms, [encoding(utf8)]),
    forall(nth1(Number, Terms, Term),
           (   Term = (Head :- Body)
           ->  comma_list(Body, Goals), assertz(rule(Head, Goals, Number))
           ;   assertz(rule(Term, [], Number))
           )).

numeral(integer, K, K).
numeral(peano, K, I) :- ( K =:= 0 -> I = 0 ; J is K-1, I = s(S), numeral(peano, J, S) ).

value(T, null) :- var(T), !.
value(s(T), K) :- !, value(T, J), ( J == null -> K = null ; K is J+1 ).
value(K, K) :- integer(K), !.
value(_, null).

built_in(Goal-_) :- functor(Goal, Name, 2), memberchk(Name, [is, <, >, =<, >=, =:=, =\=]).

select_goal(leftmost, [Goal|After], [], Goal, After).
select_goal(rightmost, Goals, Before, Goal, After) :-
    (   append(Before, [Goal|After], Goals), built_in(Goal)
    ->  true
    ;   once(append(Before, [Goal], Goals)), After = []
    ).

% Each goal carries at(Column, WholeGoal) if a pq goal made it, else none.
solve([], _).
solve([First|Others], Run) :-
    Run = run(Rule, Pq, _, _),
    select_goal(Rule, [First|Others], Before, Goal-Inherited, After),
    (   functor(Goal, Pq, 4)
    ->  ( Inherited = at(K0, Whole) -> K is K0+1, At = at(K, Whole) ; At = at(1, Goal) )
    ;   At = none
    ),
    (   resolve(Goal, Body, Clause)
    *-> maplist(tag(At), Body, Tagged),
        append([Before, Tagged, After], Goals),
        ( Goals == [] -> count(answers, _) ; true ),
        report(resolve, Clause, At, Goals, Run),
        solve(Goals, Run)
    ;   report(fail, null, At, [First|Others], Run), fail
    ).

tag(At, Goal, Goal-At).

resolve(Goal, [], null) :- built_in(Goal-_), !, call(Goal).
resolve(Goal, Body, Clause) :- rule(Goal, Body, Clause).

count(Name, New) :- nb_getval(Name, Old), New is Old+1, nb_setval(Name, New).

report(Kind, Clause, At, Goals, run(_, _, N, Limit)) :-
    count(step, Step), nb_getval(answers, Answers),
    format('{"step":~d,"kind":"~w","clause":~w,"answers":~d', [Step, Kind, Clause, Answers]),
    (   At = at(Column, Whole)
    ->  Whole =.. [_, I|Lists], value(I, Row), maplist(members(N), Lists, [Cs, Us, Ds]),
        format(',"row":~w,"column":~d,"columns":~w,"up":~w,"down":~w', [Row, Column, Cs, Us, Ds])
    ;   true
    ),
    ( N =< 5 -> inspection(Goals) ; true ),
    format('}~n'),
    ( Step >= Limit -> halt ; true ).

% The query and the values of the first query's variables, as writeq prints them.
inspection(Tagged) :-
    pairs_keys(Tagged, Goals), b_getval(variables, Values),
    \+ \+ ( numbervars(Goals-Values, 0, _),
            maplist(written, Goals, GoalTexts), maplist(written, Values, ValueTexts),
            format(',"goals":~q,"values":~q', [GoalTexts, ValueTexts]) ).

written(Term, Text) :- format(string(Text), '~q', [Term]).

members(0, _, []) :- !.
members(N, List, [Value|Values]) :-
    ( nonvar(List), List = [Head|Tail] -> value(Head, Value) ; Value = null ),
    M is N-1, members(M, Tail, Values).

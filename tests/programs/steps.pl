% A meta-interpreter for the steps of docs/prolog.md. For each case(Query, ClauseTexts) in a file it prints a line of
% JSON: the first steps of the search, and the answers that SWI-Prolog gives when it runs the clauses itself.
% swipl steps.pl -- FILE LIMIT
:- initialization(main, main).
:- dynamic rule/3.

main([File, LimitText]) :-
    atom_number(LimitText, Limit),
    set_prolog_flag(occurs_check, true),
    read_file_to_terms(File, Cases, []),
    forall(nth1(Number, Cases, case(Query, Texts)),
           ( maplist(term_string, Clauses, Texts), run(Number, Query, Clauses, Limit) )).

run(Number, Query, Clauses, Limit) :-
    atom_concat(case, Number, Module),
    load(Module, Clauses),
    nb_setval(step, 0), nb_setval(answers, 0), nb_setval(output, ""),
    Run = run(Module, Query, Limit),
    format('{"trace":['),
    catch(search(Query, Run), limit, fail),
    !,
    with_output_to(string(_), findall(Query, Module:Query, Answers)),
    maplist(bindings_text, Answers, Texts),
    format('],"answers":~q}~n', [Texts]).
run(_, _, _, _) :- format('],"answers":null}~n').

load(Module, Clauses) :-
    retractall(rule(_, _, _)),
    assertz(rule(member(X, [X|_]), [], null)),
    assertz(rule(member(X, [_|Ys]), [member(X, Ys)], null)),
    forall(nth1(Number, Clauses, Clause),
           (   assertz(Module:Clause),
               ( Clause = (Head :- Body) -> body(Body, Goals) ; Head = Clause, Goals = [] ),
               assertz(rule(Head, Goals, Number))
           )).

search(Query, Run) :- scope(Id, resolvent([Query-Id], Run)).
search(_, Run) :- report(done, null, none, Run).

% The goals of a body, with call/1 around each variable that stands for a goal.
body(Body, Goals) :- wrapped(Body, Wrapped), conjuncts(Wrapped, Goals, []).

wrapped(Goal, call(Goal)) :- var(Goal), !.
wrapped(Goal, Wrapped) :-
    Goal =.. [Name|Parts], memberchk(Name, [',', ;, ->, \+]), !,
    maplist(wrapped, Parts, WrappedParts),
    Wrapped =.. [Name|WrappedParts].
wrapped(Goal, Goal).

conjuncts((A, B)) --> !, conjuncts(A), conjuncts(B).
conjuncts(Goal) --> [Goal].

% A goal is paired with the scope that it would cut. On backtracking, a cut throws control to that scope.
scope(Id, Goal) :- flag(scope, Id, Id+1), catch(Goal, cut(Id), fail).

in(_, []) --> [].
in(Id, [Goal|Goals]) --> [Goal-Id], in(Id, Goals).

body_in(Id, Body) --> { body(Body, Goals) }, in(Id, Goals).

% The search below a query. It always ends by failing.
resolvent([Goal-Id|Rest], Run) :- select_goal(Goal, Id, Rest, Run).

select_goal(Goal, Id, Rest, Run) :- memberchk(Goal, [!, commit]), !,
    ( resolve(null, [], Rest, Run) ; throw(cut(Id)) ).
select_goal((C -> T ; E), Id, Rest, Run) :- !,
    conditional(body_in(Local, C), Local, body_in(Id, T), body_in(Id, E), Rest, Run).
select_goal((C -> T), Id, Rest, Run) :- !, select_goal((C -> T ; fail), Id, Rest, Run).
select_goal(once(G), Id, Rest, Run) :- !, select_goal((G -> true ; fail), Id, Rest, Run).
select_goal(\+ G, Id, Rest, Run) :- !, conditional(body_in(Local, G), Local, [fail-Id], [], Rest, Run).
select_goal(not(G), Id, Rest, Run) :- !, select_goal(\+ G, Id, Rest, Run).
select_goal(forall(C, A), Id, Rest, Run) :- !,
    conditional((body_in(Local, C), [(\+ A)-Local]), Local, [fail-Id], [], Rest, Run).
select_goal((A ; B), Id, Rest, Run) :- !, member(Branch, [A, B]), resolve(null, body_in(Id, Branch), Rest, Run).
select_goal(Goal, _, Rest, Run) :- Goal =.. [call, Closure|Extra], !,
    Closure =.. Parts, append(Parts, Extra, AllParts), Called =.. AllParts,
    scope(Id, resolve(null, body_in(Id, Called), Rest, Run)).
select_goal(Goal, _, Rest, Run) :-
    scope(Id,
          (   solution(Goal, Body, Clause, Run)
          *-> resolve(Clause, in(Id, Body), Rest, Run)
          ;   report(fail, null, [Goal-Id|Rest], Run), fail
          )).

conditional(Condition, Local, Then, Else, Rest, Run) :-
    scope(Id,
          (   scope(Local, resolve(null, (Condition, [commit-Id], Then), Rest, Run))
          ;   resolve(null, Else, Rest, Run)
          )).

solution(Goal, Body, Clause, _) :- functor(Goal, Name, Arity), functor(Head, Name, Arity), \+ \+ rule(Head, _, _), !,
    rule(Goal, Body, Clause).
solution(between(Low, High, X), [], null, _) :- !, between(Low, High, X).
solution(Goal, [], null, run(Module, _, _)) :-
    with_output_to(string(Text), ( Module:Goal -> Holds = true ; Holds = false )),
    nb_getval(output, Old), string_concat(Old, Text, New), nb_setval(output, New),
    Holds == true.

% One resolve step, whose new goals are those that a grammar body describes.
resolve(Clause, New, Rest, Run) :-
    phrase(New, Goals, Rest),
    ( Goals == [] -> count(answers, _) ; true ),
    report(resolve, Clause, Goals, Run),
    resolvent(Goals, Run).

count(Name, New) :- nb_getval(Name, Old), New is Old+1, nb_setval(Name, New).

report(Kind, Clause, Goals, run(_, Query, Limit)) :-
    count(step, Step), nb_getval(answers, Answers), nb_getval(output, Output),
    ( Step > 1 -> format(',') ; true ),
    format('{"step":~d,"kind":"~w","clause":~w,"answers":~d,"output":~q', [Step, Kind, Clause, Answers, Output]),
    ( Goals == none -> true ; \+ \+ report_query(Query, Goals) ),
    format('}'),
    ( Step >= Limit -> throw(limit) ; true ).

report_query(Query, Pairs) :-
    pairs_keys(Pairs, Goals),
    numbervars(Query-Goals, 0, _),
    Query =.. [_, X, Y],
    maplist(text, [X, Y|Goals], [XText, YText|Texts]),
    format(',"bindings":{"X":~q,"Y":~q},"goals":~q', [XText, YText, Texts]).

bindings_text(Query, Text) :- numbervars(Query, 0, _), Query =.. [_|Values], text(Values, Text).

text(Term, Text) :- format(string(Text), '~q', [Term]).

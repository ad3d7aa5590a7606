% Runs each line of a file as a query against a program, and prints a line of JSON for it: the bindings of its first
% answers, what it wrote, and the kind of any error.
% swipl answers.pl -- PROGRAM QUERIES LIMIT
:- initialization(main, main).

main([Program, Queries, LimitText]) :-
    atom_number(LimitText, Limit),
    set_prolog_flag(occurs_check, true),
    load_files(program:Program, []),
    % write/1 knows only the operators of the module user.
    forall(( current_op(Priority, Type, program:Name), \+ current_op(Priority, Type, Name) ), op(Priority, Type, Name)),
    read_file_to_string(Queries, Text, [encoding(utf8)]),
    split_string(Text, "\n", "\r", Lines),
    forall(( member(Line, Lines), Line \== "", \+ sub_string(Line, 0, _, _, "%") ), run(Line, Limit)).

run(Line, Limit) :-
    term_string(Query, Line, [variable_names(Bindings), module(program)]),
    nb_setval(answers, []),
    with_output_to(string(Output),
                   catch(( forall(limit(Limit, program:Query), note(Bindings)), Error = none ),
                         error(Formal, _),
                         error_kind(Formal, Error))),
    nb_getval(answers, Reversed), reverse(Reversed, Answers),
    format('{"answers":~q,"output":~q,"error":"~w"}~n', [Answers, Output, Error]).

note(Bindings) :-
    term_variables(Bindings, Variables),
    foldl(variable_name, Variables, Names, 0, _),
    maplist(value_text(Names), Bindings, Texts),
    nb_getval(answers, Earlier), nb_setval(answers, [Texts|Earlier]).

variable_name(Variable, Name = Variable, Number, Next) :- atom_concat('V', Number, Name), Next is Number+1.

value_text(Names, _ = Value, Text) :-
    format(string(Text), '~W', [Value, [quoted(true), numbervars(true), variable_names(Names), module(program)]]).

error_kind(evaluation_error(Kind), Kind) :- !.
error_kind(type_error(evaluable, _), evaluable) :- !.
error_kind(Formal, Kind) :- functor(Formal, Kind, _).

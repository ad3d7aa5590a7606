% A rule is a clause with two more
% arguments: the words before and after.
sentence --> piece, verb, piece.

piece --> [queen].
piece --> [rook].

verb --> [takes].
verb --> [guards].

?- phrase(sentence, [rook,takes,queen]).
?- phrase(sentence, [queen,Verb,rook]).
?- phrase(sentence, [takes,rook]).

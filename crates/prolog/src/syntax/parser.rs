//! Operator-precedence parsing of one term at a time.

use super::MAX_DEPTH;
use super::cursor::Cursor;
use super::dialect::{Dialect, DoubleQuotes};
use super::error::{Found, ReadError, Reason};
use super::lexer::{Lexeme, Token, is_symbol, next_lexeme};
use super::literals::negated;
use super::operators::{Fixity, MAX_PRIORITY, Operator, Operators};
use super::slip::Slip;
use crate::Term;

/// How many characters of an unexpected token a message quotes.
const MAX_QUOTED: usize = 30;

/// The syntactic context of the term being parsed.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
enum Context {
    /// The top level, or inside parentheses or braces.
    Free,
    /// An argument or a list element. As in most Prologs, every operator except `,` and `|` is allowed here without
    /// brackets.
    Argument,
}

#[derive(Debug)]
struct Parsed {
    term: Term,
    /// The term's nesting depth.
    depth: usize,
    /// The priority of the term's outermost operator, or 0 if it has none.
    priority: u32,
}

impl Parsed {
    fn leaf(term: Term) -> Parsed {
        Parsed { term, depth: 0, priority: 0 }
    }

    fn compound(name: &str, args: Vec<Parsed>, priority: u32) -> Parsed {
        let depth = Parsed::deepest(&args) + 1;
        Parsed { term: Term::compound(name, Parsed::terms(args)), depth, priority }
    }

    fn list(members: Vec<Parsed>, tail: Parsed) -> Parsed {
        let depth = Parsed::deepest(&members).max(tail.depth) + 1;
        Parsed { term: Term::list(Parsed::terms(members), tail.term), depth, priority: 0 }
    }

    fn deepest(parts: &[Parsed]) -> usize {
        parts.iter().map(|part| part.depth).max().unwrap_or(0)
    }

    fn terms(parts: Vec<Parsed>) -> Vec<Term> {
        parts.into_iter().map(|part| part.term).collect()
    }
}

/// An occurrence of a name in the source, recorded so that a warning can point at it.
#[derive(Clone, Debug)]
pub struct Mention {
    pub name: String,
    pub role: Role,
    pub offset: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Role {
    Variable,
    Functor {
        arity: usize,
    },
    /// An undeclared symbolic name in a position where only an operator is possible.
    AssumedOperator,
    /// An operator of CLP(FD), written as an operator.
    Constraint,
}

#[derive(Debug)]
pub struct Parser<'a> {
    /// The cursor, positioned just after `next`.
    cursor: Cursor<'a>,
    next: Lexeme,
    /// The token before `next`. Initially it is an empty placeholder.
    previous: Lexeme,
    operators: &'a Operators,
    double_quotes: DoubleQuotes,
    anonymous_count: usize,
    /// The number of terms being parsed, which is the current recursion depth.
    open_terms: usize,
    mentions: Vec<Mention>,
}

impl<'a> Parser<'a> {
    /// Starts at the cursor. `anonymous_count` is the number of `_` that the text has had so far.
    pub fn new(mut cursor: Cursor<'a>, dialect: &'a Dialect, anonymous_count: usize) -> Result<Self, ReadError> {
        let previous = Lexeme { token: Token::End, start: cursor.offset(), end: cursor.offset() };
        let next = next_lexeme(&mut cursor)?;
        let Dialect { ref operators, double_quotes } = *dialect;
        let mentions = Vec::new();
        Ok(Parser { cursor, next, previous, operators, double_quotes, anonymous_count, open_terms: 0, mentions })
    }

    pub fn at_end(&self) -> bool {
        self.next.token == Token::End
    }

    pub fn at_end_of_sentence(&self) -> bool {
        matches!(self.next.token, Token::FullStop | Token::End)
    }

    /// Where the next token starts.
    pub fn offset(&self) -> usize {
        self.next.start
    }

    /// Where the last token that was read ends.
    pub fn previous_end(&self) -> usize {
        self.previous.end
    }

    pub fn mentions(&self) -> &[Mention] {
        &self.mentions
    }

    pub fn anonymous_count(&self) -> usize {
        self.anonymous_count
    }

    pub fn error_at(&self, offset: usize, reason: Reason) -> ReadError {
        self.cursor.error_at(offset, reason)
    }

    /// Parses a term, stopping before its full stop.
    pub fn whole_term(&mut self) -> Result<Term, ReadError> {
        Ok(self.term(MAX_PRIORITY, Context::Free)?.term)
    }

    /// Requires a full stop, and returns a cursor just after it. What follows is not looked at.
    pub fn full_stop(&self) -> Result<Cursor<'a>, ReadError> {
        match self.next.token {
            Token::FullStop => Ok(self.cursor.clone()),
            _ => Err(self.unexpected("an operator, a comma or a full stop")),
        }
    }

    fn term(&mut self, max_priority: u32, context: Context) -> Result<Parsed, ReadError> {
        self.check_depth(self.open_terms)?;
        self.open_terms += 1;
        let mut left = self.operand(max_priority, context)?;
        loop {
            self.check_depth(left.depth)?;
            let Some(name) = self.operator_name(context) else { break };
            let fitting = |fixity| {
                let assumed = fixity == Fixity::Infix && self.may_assume_operator(&name);
                let operator = if assumed { Some(Operator::ASSUMED_INFIX) } else { self.operators.find(&name, fixity) };
                operator.filter(|found| found.priority <= max_priority && left.priority <= found.left_priority())
            };
            if let Some(infix) = fitting(Fixity::Infix) {
                let role = self.role_of_infix(&name);
                self.mention(&name, role, self.offset());
                self.advance()?;
                let right = self.term(infix.right_priority(), context)?;
                left = Parsed::compound(&name, vec![left, right], infix.priority);
            } else if let Some(postfix) = fitting(Fixity::Postfix) {
                self.advance()?;
                left = Parsed::compound(&name, vec![left], postfix.priority);
            } else {
                break;
            }
        }
        self.open_terms -= 1;
        Ok(left)
    }

    /// The next token's name, if it is of a kind that can be an operator.
    fn operator_name(&self, context: Context) -> Option<String> {
        match &self.next.token {
            Token::Name(name) => Some(name.clone()),
            Token::Punct(c @ (',' | '|')) if context == Context::Free => Some(c.to_string()),
            Token::Punct(_) | Token::Quoted(_) | Token::Var(_) | Token::Constant(_) | Token::FullStop | Token::End => {
                None
            }
        }
    }

    /// Whether to treat the undeclared `name` as an operator. This stops another system's library operator from making
    /// a whole file unreadable. It does not apply at the top level or to names with a dot, so a mistyped `:-` and a
    /// full stop with no space after it remain errors.
    fn may_assume_operator(&self, name: &str) -> bool {
        let is_inside_clause = self.open_terms > 1;
        is_inside_clause && name.chars().all(|c| is_symbol(c) && c != '.') && !self.operators.contains(name)
    }

    fn role_of_infix(&self, name: &str) -> Role {
        if self.may_assume_operator(name) {
            Role::AssumedOperator
        } else if self.operators.is_from_constraints(name) {
            Role::Constraint
        } else {
            Role::Functor { arity: 2 }
        }
    }

    fn mention(&mut self, name: &str, role: Role, offset: usize) {
        self.mentions.push(Mention { name: name.into(), role, offset });
    }

    /// Parses a term up to its first infix operator.
    fn operand(&mut self, max_priority: u32, context: Context) -> Result<Parsed, ReadError> {
        if !self.at_term() {
            return Err(self.unexpected("a term"));
        }
        let start = self.offset();
        match self.advance()? {
            Token::Name(name) | Token::Quoted(name) if self.touches(&Token::Punct('(')) => self.compound(&name, start),
            Token::Name(name) => self.after_name(&name, start, max_priority, context),
            Token::Quoted(name) => Ok(Parsed::leaf(Term::atom(&name))),
            Token::Var(name) => Ok(Parsed::leaf(self.variable(&name, start))),
            Token::Constant(Term::String(text)) => Ok(Parsed::leaf(self.double_quotes.term(&text))),
            Token::Constant(constant) => Ok(Parsed::leaf(constant)),
            Token::Punct('[') => self.list(),
            Token::Punct('{') => self.braces(),
            Token::Punct('(') => self.parentheses(),
            Token::Punct(_) | Token::FullStop | Token::End => unreachable!("no term starts with this token"),
        }
    }

    fn variable(&mut self, name: &str, start: usize) -> Term {
        if name != "_" {
            self.mention(name, Role::Variable, start);
            return Term::var(name);
        }
        self.anonymous_count += 1;
        Term::anonymous(self.anonymous_count)
    }

    /// Parses a term that starts with the name just read: a negative number, a prefix operator with its operand, or an
    /// atom.
    fn after_name(
        &mut self,
        name: &str,
        start: usize,
        max_priority: u32,
        context: Context,
    ) -> Result<Parsed, ReadError> {
        if name == "-"
            && self.next.start == self.previous.end
            && let Token::Constant(constant) = &self.next.token
            && let Some(number) = negated(constant)
        {
            self.advance()?;
            return Ok(Parsed::leaf(number));
        }
        let mut prefix = self.operators.find(name, Fixity::Prefix);
        let operator_follows = matches!(&self.next.token, Token::Name(next) if self.operators.has(next, Fixity::Infix));
        if self.may_assume_operator(name) && self.at_term() && !operator_follows {
            self.mention(name, Role::AssumedOperator, start);
            prefix = Some(Operator::ASSUMED_PREFIX);
        }
        match prefix {
            Some(prefix) if self.at_term() && !self.at_infix_operator() => {
                let operand = self.term(prefix.right_priority().min(max_priority), context)?;
                Ok(Parsed::compound(name, vec![operand], prefix.priority.min(max_priority)))
            }
            _ => {
                self.mention(name, Role::Functor { arity: 0 }, start);
                Ok(Parsed::leaf(Term::atom(name)))
            }
        }
    }

    fn compound(&mut self, name: &str, start: usize) -> Result<Parsed, ReadError> {
        self.advance()?;
        let args = self.arguments()?;
        self.expect(&Token::Punct(')'), "a comma or “)”")?;
        self.mention(name, Role::Functor { arity: args.len() }, start);
        Ok(Parsed::compound(name, args, 0))
    }

    fn list(&mut self) -> Result<Parsed, ReadError> {
        if self.eat(']')? {
            return Ok(Parsed::leaf(Term::nil()));
        }
        let members = self.arguments()?;
        let has_tail = self.eat('|')?;
        let tail = if has_tail { self.term(MAX_PRIORITY, Context::Argument)? } else { Parsed::leaf(Term::nil()) };
        let wanted = if has_tail { "“]” after the tail of the list" } else { "a comma, “|” or “]”" };
        self.expect(&Token::Punct(']'), wanted)?;
        Ok(Parsed::list(members, tail))
    }

    fn braces(&mut self) -> Result<Parsed, ReadError> {
        if self.eat('}')? {
            return Ok(Parsed::leaf(Term::atom("{}")));
        }
        let inner = self.term(MAX_PRIORITY, Context::Free)?;
        self.expect(&Token::Punct('}'), "“}”")?;
        Ok(Parsed::compound("{}", vec![inner], 0))
    }

    fn parentheses(&mut self) -> Result<Parsed, ReadError> {
        let inner = self.term(MAX_PRIORITY, Context::Free)?;
        self.expect(&Token::Punct(')'), "“)”")?;
        Ok(Parsed { priority: 0, ..inner })
    }

    fn arguments(&mut self) -> Result<Vec<Parsed>, ReadError> {
        let mut args = Vec::new();
        loop {
            args.push(self.term(MAX_PRIORITY, Context::Argument)?);
            if !self.eat(',')? {
                return Ok(args);
            }
        }
    }

    fn at_term(&self) -> bool {
        !matches!(self.next.token, Token::End | Token::FullStop | Token::Punct(')' | ']' | '}' | ',' | '|'))
    }

    /// Whether the next token can only be an infix operator: it is neither a prefix one nor a functor.
    fn at_infix_operator(&self) -> bool {
        let Token::Name(name) = &self.next.token else { return false };
        let is_functor = self.cursor.peek() == Some('(');
        self.operators.has(name, Fixity::Infix) && !self.operators.has(name, Fixity::Prefix) && !is_functor
    }

    /// Whether `token` comes next, with no white space before it.
    fn touches(&self, token: &Token) -> bool {
        self.next.token == *token && self.next.start == self.previous.end
    }

    /// Consumes the next token and returns it.
    fn advance(&mut self) -> Result<Token, ReadError> {
        self.previous = std::mem::replace(&mut self.next, next_lexeme(&mut self.cursor)?);
        Ok(self.previous.token.clone())
    }

    fn eat(&mut self, punct: char) -> Result<bool, ReadError> {
        let is_next = self.next.token == Token::Punct(punct);
        if is_next {
            self.advance()?;
        }
        Ok(is_next)
    }

    fn expect(&mut self, token: &Token, wanted: &'static str) -> Result<(), ReadError> {
        if self.next.token != *token {
            return Err(self.unexpected(wanted));
        }
        self.advance()?;
        Ok(())
    }

    fn unexpected(&self, wanted: &'static str) -> ReadError {
        let found = match &self.next.token {
            Token::Name(text) | Token::Quoted(text) | Token::Var(text) => {
                Found::Text(text.chars().take(MAX_QUOTED).collect())
            }
            Token::Punct(c) => Found::Text(c.to_string().into()),
            Token::Constant(_) => Found::Constant,
            Token::FullStop => Found::FullStop,
            Token::End => Found::End,
        };
        let offset = if self.at_end() { self.previous.end } else { self.offset() };
        let reason = Reason::Unexpected { wanted, found };
        let reason = match Slip::between(&self.previous, &self.next, &self.cursor) {
            Some(slip) => Reason::Slipped { reason: Box::new(reason), slip },
            None => reason,
        };
        self.error_at(offset, reason)
    }

    fn check_depth(&self, depth: usize) -> Result<(), ReadError> {
        if depth > MAX_DEPTH { Err(self.error_at(self.offset(), Reason::TooDeep)) } else { Ok(()) }
    }
}

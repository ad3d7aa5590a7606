//! Operator-precedence parsing of one term at a time.

use super::lexer::{Lexer, Token};
use super::{MAX_DEPTH, ReadError};
use crate::logic::Term;
use crate::logic::operators::{Fixity, Operators};

/// A term, and how deeply it nests.
type Parsed = Result<(Term, usize), ReadError>;

pub struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Token,
    start: usize,
    end: usize,
    previous_end: usize,
    operators: Operators,
    anonymous: usize,
    open: usize,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Result<Self, ReadError> {
        let mut lexer = Lexer::new(text);
        let (token, start, end) = lexer.token()?;
        Ok(Parser { lexer, token, start, end, previous_end: 0, operators: Operators::default(), anonymous: 0, open: 0 })
    }

    pub fn at_end(&self) -> bool {
        self.token == Token::End
    }

    pub fn offset(&self) -> usize {
        self.start
    }

    pub fn error_at(&self, offset: usize, reason: &str) -> ReadError {
        self.lexer.error_at(offset, reason)
    }

    pub fn sentence(&mut self, stop_is_optional: bool) -> Result<Term, ReadError> {
        let (term, _) = self.term(1200, false)?;
        if !(stop_is_optional && self.at_end()) {
            self.expect(&Token::FullStop, "an operator, a comma or a full stop")?;
        }
        Ok(term)
    }

    pub fn obey(&mut self, directive: &Term) {
        if let (Some(("op", 3)), [Term::Int(priority @ 0..=1200), Term::Atom(kind), names]) =
            (directive.indicator(), directive.args())
        {
            for name in names.members().iter().chain([names]) {
                if let Term::Atom(name) = name {
                    self.operators.declare(*priority as u32, kind, name);
                }
            }
        }
    }

    fn advance(&mut self) -> Result<Token, ReadError> {
        self.previous_end = self.end;
        let token;
        (token, self.start, self.end) = self.lexer.token()?;
        Ok(std::mem::replace(&mut self.token, token))
    }

    fn eat(&mut self, punct: char) -> Result<bool, ReadError> {
        if self.token == Token::Punct(punct) { self.advance().map(|_| true) } else { Ok(false) }
    }

    fn expect(&mut self, token: &Token, wanted: &str) -> Result<(), ReadError> {
        if self.token == *token { self.advance().map(drop) } else { Err(self.expected(wanted)) }
    }

    fn expected(&self, wanted: &str) -> ReadError {
        let found = match &self.token {
            Token::Name(text) | Token::Quoted(text) | Token::Var(text) => {
                format!("found “{}”", text.chars().take(30).collect::<String>())
            }
            Token::Punct(c) => format!("found “{c}”"),
            Token::Constant(_) => "found a constant".into(),
            Token::FullStop => "found a full stop".into(),
            Token::End => "the text ends".into(),
        };
        let offset = if self.at_end() { self.previous_end } else { self.start };
        self.error_at(offset, &format!("expected {wanted}, but {found}"))
    }

    fn check_depth(&self, depth: usize) -> Result<(), ReadError> {
        if depth > MAX_DEPTH {
            return Err(self.error_at(self.start, "terms are nested more than 1,000 deep, which is the limit"));
        }
        Ok(())
    }

    /// In an argument, as in most Prologs, any operator may stand without brackets but `,` and `|`.
    fn term(&mut self, max: u32, argument: bool) -> Parsed {
        self.check_depth(self.open)?;
        self.open += 1;
        let ((mut left, mut depth), mut priority) = self.operand(max, argument)?;
        loop {
            self.check_depth(depth)?;
            let name = match &self.token {
                Token::Name(name) => name.clone(),
                Token::Punct(c @ (',' | '|')) if !argument => c.to_string(),
                _ => break,
            };
            let find =
                |fixity| self.operators.find(&name, fixity).filter(|op| op.priority <= max && priority <= op.left);
            let (infix, postfix) = (find(Fixity::Infix), find(Fixity::Postfix));
            let Some(operator) = infix.or(postfix) else { break };
            self.advance()?;
            let mut args = vec![left];
            if infix.is_some() {
                let (right, right_depth) = self.term(operator.right, argument)?;
                args.push(right);
                depth = depth.max(right_depth);
            }
            (left, depth, priority) = (Term::compound(&name, args), depth + 1, operator.priority);
        }
        self.open -= 1;
        Ok((left, depth))
    }

    fn starts_term(&self) -> bool {
        !matches!(self.token, Token::End | Token::FullStop | Token::Punct(')' | ']' | '}' | ',' | '|'))
    }

    /// What stands before any infix operator, and its priority.
    fn operand(&mut self, max: u32, argument: bool) -> Result<((Term, usize), u32), ReadError> {
        if !self.starts_term() {
            return Err(self.expected("a term"));
        }
        let token = self.advance()?;
        let touching = self.start == self.previous_end;
        let parsed = match token {
            Token::Name(name) | Token::Quoted(name) if touching && self.eat('(')? => {
                let (args, depth) = self.arguments()?;
                self.expect(&Token::Punct(')'), "a comma or “)”")?;
                (Term::compound(&name, args), depth + 1)
            }
            Token::Name(name) => return self.after_name(&name, max, argument),
            Token::Quoted(name) => (Term::atom(&name), 0),
            Token::Var(name) if name == "_" => {
                self.anonymous += 1;
                (Term::anonymous(self.anonymous), 0)
            }
            Token::Var(name) => (Term::var(&name), 0),
            Token::Constant(constant) => (constant, 0),
            Token::Punct('[') => self.list()?,
            Token::Punct('{') if self.eat('}')? => (Term::atom("{}"), 0),
            Token::Punct('{') => {
                let (inner, depth) = self.term(1200, false)?;
                self.expect(&Token::Punct('}'), "“}”")?;
                (Term::compound("{}", vec![inner]), depth + 1)
            }
            _ => {
                let inner = self.term(1200, false)?;
                self.expect(&Token::Punct(')'), "“)”")?;
                inner
            }
        };
        Ok((parsed, 0))
    }

    /// A negative number, a prefix operator with its operand, or a plain atom.
    fn after_name(&mut self, name: &str, max: u32, argument: bool) -> Result<((Term, usize), u32), ReadError> {
        if let ("-", &Token::Constant(Term::Int(value)), true) = (name, &self.token, self.start == self.previous_end) {
            self.advance()?;
            return Ok(((Term::Int(-value), 0), 0));
        }
        let is = |name, fixity| self.operators.find(name, fixity).is_some();
        let infix_follows = matches!(&self.token, Token::Name(next) if is(next, Fixity::Infix) && !is(next, Fixity::Prefix))
            && !self.lexer.at_bracket();
        match self.operators.find(name, Fixity::Prefix) {
            Some(operator) if self.starts_term() && !infix_follows => {
                let (operand, depth) = self.term(operator.right.min(max), argument)?;
                Ok(((Term::compound(name, vec![operand]), depth + 1), operator.priority.min(max)))
            }
            _ => Ok(((Term::atom(name), 0), 0)),
        }
    }

    fn arguments(&mut self) -> Result<(Vec<Term>, usize), ReadError> {
        let (mut args, mut deepest) = (Vec::new(), 0);
        loop {
            let (arg, depth) = self.term(1200, true)?;
            args.push(arg);
            deepest = deepest.max(depth);
            if !self.eat(',')? {
                return Ok((args, deepest));
            }
        }
    }

    fn list(&mut self) -> Parsed {
        if self.eat(']')? {
            return Ok((Term::nil(), 0));
        }
        let (members, depth) = self.arguments()?;
        let (tail, tail_depth) = if self.eat('|')? { self.term(1200, true)? } else { (Term::nil(), 0) };
        self.expect(&Token::Punct(']'), "a comma, “|” or “]”")?;
        Ok((Term::list(members, tail), depth.max(tail_depth) + 1))
    }
}

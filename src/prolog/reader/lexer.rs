//! Splits Prolog text into tokens.

use super::ReadError;
use crate::logic::Term;
use crate::logic::heap::MAX_INT;

#[derive(Clone, PartialEq)]
pub enum Token {
    Name(String),
    Quoted(String),
    Var(String),
    Constant(Term),
    Punct(char),
    FullStop,
    End,
}

pub fn is_symbol(c: char) -> bool {
    "+-*/\\^<>=~:.?@#&$".contains(c)
}

/// Also what word processors, web pages and DOS leave in pasted text.
fn is_layout(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{1a}')
}

pub struct Lexer<'a> {
    text: &'a str,
    offset: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Lexer { text, offset: 0 }
    }

    pub fn error_at(&self, offset: usize, reason: &str) -> ReadError {
        let before = self.text[..offset].trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        ReadError { line: before.bytes().filter(|&b| b == b'\n').count() + 1, column, reason: reason.into() }
    }

    /// The next token, and the offsets at which it starts and ends.
    pub fn token(&mut self) -> Result<(Token, usize, usize), ReadError> {
        self.skip_layout()?;
        let start = self.offset;
        let Some(first) = self.peek() else { return Ok((Token::End, start, start)) };
        let word = |c: char| c.is_alphanumeric() || c == '_';
        let token = match first {
            '0'..='9' => Token::Constant(self.number()?),
            '\'' => Token::Quoted(self.quoted(first)?),
            '"' | '`' => {
                self.quoted(first)?;
                Token::Constant(self.literal(start))
            }
            c if c == '_' || c.is_uppercase() => Token::Var(self.take(&word).into()),
            c if word(c) => Token::Name(self.take(&word).into()),
            '.' if self.rest()[1..].chars().next().is_none_or(|c| is_layout(c) || c == '%')
                || self.rest().starts_with("./*") =>
            {
                self.bump();
                Token::FullStop
            }
            c if is_symbol(c) => Token::Name(self.take(&is_symbol).into()),
            c => {
                self.bump();
                match c {
                    '(' | ')' | '[' | ']' | '{' | '}' | ',' | '|' => Token::Punct(c),
                    '!' | ';' => Token::Name(c.into()),
                    '←' | '⟵' => Token::Name(":-".into()),
                    '−' => Token::Name("-".into()),
                    _ => {
                        let reason = format!("the character “{c}” (U+{:04X}) is not Prolog", c as u32);
                        return Err(self.error_at(start, &reason));
                    }
                }
            }
        };
        Ok((token, start, self.offset))
    }

    /// Whether `(` touches the last token, which makes that token a functor.
    pub fn at_bracket(&self) -> bool {
        self.peek() == Some('(')
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    fn bump(&mut self) -> Option<char> {
        let c = self.peek()?;
        self.offset += c.len_utf8();
        Some(c)
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.offset += if found { prefix.len() } else { 0 };
        found
    }

    /// Eats `prefix` only where a digit follows it.
    fn eat_before_digit(&mut self, prefix: &str, radix: u32) -> bool {
        let next = self.rest().strip_prefix(prefix).and_then(|rest| rest.chars().next());
        next.is_some_and(|c| c.is_digit(radix)) && self.eat(prefix)
    }

    fn take(&mut self, wanted: &dyn Fn(char) -> bool) -> &'a str {
        let start = self.offset;
        while self.peek().is_some_and(wanted) {
            self.bump();
        }
        &self.text[start..self.offset]
    }

    fn literal(&self, start: usize) -> Term {
        Term::Literal(self.text[start..self.offset].into())
    }

    fn skip_layout(&mut self) -> Result<(), ReadError> {
        loop {
            self.take(&is_layout);
            let start = self.offset;
            if self.eat("%") || (start == 0 && self.eat("#!")) {
                self.take(&|c| c != '\n' && c != '\r');
            } else if self.eat("/*") {
                while !self.eat("*/") {
                    self.bump().ok_or_else(|| self.error_at(start, "this comment is never closed"))?;
                }
            } else {
                return Ok(());
            }
        }
    }

    fn number(&mut self) -> Result<Term, ReadError> {
        let start = self.offset;
        if self.eat("0'") {
            let code = match self.bump() {
                Some('\\') => self.escape()?,
                Some('\'') if self.eat("'") => Some('\''),
                other => other,
            };
            return code.map(|c| Term::Int(c as i64)).ok_or_else(|| self.error_at(start, "0' needs a character"));
        }
        let prefixed = [("0x", 16), ("0o", 8), ("0b", 2)].into_iter().find(|p| self.eat_before_digit(p.0, p.1));
        let radix = prefixed.map_or(10, |p| p.1);
        let mut digits = self.take(&|c| c.is_digit(radix)).to_string();
        while self.eat_before_digit("_", radix) {
            digits += self.take(&|c| c.is_digit(radix));
        }
        let whole = self.offset;
        for mark in [".", "e", "E", "e-", "E-", "e+", "E+"] {
            if radix == 10 && self.eat_before_digit(mark, 10) {
                self.take(&|c| c.is_ascii_digit());
            }
        }
        Ok(match i64::from_str_radix(&digits, radix) {
            Ok(value) if self.offset == whole && value <= MAX_INT => Term::Int(value),
            _ => self.literal(start),
        })
    }

    fn quoted(&mut self, quote: char) -> Result<String, ReadError> {
        let start = self.offset;
        self.bump();
        let mut text = String::new();
        loop {
            match self.bump() {
                None => return Err(self.error_at(start, "this quote is never closed")),
                Some('\\') => text.extend(self.escape()?),
                Some(c) if c == quote && self.peek() != Some(quote) => return Ok(text),
                Some(c) if c == quote => text.extend(self.bump()),
                Some(c) => text.push(c),
            }
        }
    }

    /// What follows a backslash; `None` for a continued line.
    fn escape(&mut self) -> Result<Option<char>, ReadError> {
        let start = self.offset - 1;
        let digits = if self.eat_before_digit("x", 16) {
            Some((self.take(&|c| c.is_ascii_hexdigit()), 16))
        } else if self.eat_before_digit("", 8) {
            Some((self.take(&|c| c.is_digit(8)), 8))
        } else {
            None
        };
        let escaped = if let Some((digits, radix)) = digits {
            self.eat("\\");
            u32::from_str_radix(digits, radix).ok().and_then(char::from_u32)
        } else if self.eat_before_digit("u", 16) {
            let digits: String = (0..4).filter_map(|_| self.bump()).collect();
            u32::from_str_radix(&digits, 16).ok().and_then(char::from_u32)
        } else if self.eat("\r\n") || self.eat("\n") {
            return Ok(None);
        } else {
            let letter = self.bump();
            let mut known = "abfnrtves\\'\"`".chars().zip("\x07\x08\x0c\n\r\t\x0b\x1b \\'\"`".chars());
            known.find(|pair| Some(pair.0) == letter).map(|pair| pair.1)
        };
        escaped.map(Some).ok_or_else(|| self.error_at(start, "unknown escape; write \\\\ for a backslash"))
    }
}

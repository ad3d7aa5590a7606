//! Classifies tokens for syntax highlighting. It accepts any text, and a lexical error affects only its own line.

use super::cursor::Cursor;
use super::error::{ReadError, Reason};
use super::lexer::{self, Token};
use std::ops::Range;
use strum::IntoStaticStr;

const CONTROL: [&str; 7] = [":-", "?-", "-->", "!", ";", "->", "\\+"];

#[derive(Clone, Copy, PartialEq, Eq, Debug, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum TokenClass {
    Plain,
    Comment,
    /// The name that a clause starts with.
    Head,
    Variable,
    /// A number, or quoted text.
    Constant,
    Control,
    /// Text that is not a Prolog token, or an unmatched bracket.
    Stray,
}

/// A token, or one line of a comment.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Piece {
    /// The piece's byte range in the text.
    pub range: Range<usize>,
    pub style: TokenClass,
    /// For a bracket, the offset of the matching bracket.
    partner: Option<usize>,
}

#[derive(Debug)]
pub struct Highlighting {
    /// The pieces in source order. Only white space lies between them.
    pieces: Vec<Piece>,
}

impl Highlighting {
    /// Highlights `text`, whose lines must end in `\n`.
    pub fn of(text: &str) -> Highlighting {
        let mut scanner = Scanner::default();
        let mut start = 0;
        for line in text.split('\n') {
            scanner.scan_line(line, start);
            start += line.len() + 1;
        }
        Highlighting { pieces: scanner.pieces }
    }

    /// The pieces that start in `range`.
    pub fn pieces_in(&self, range: Range<usize>) -> &[Piece] {
        let count_before = |offset| self.pieces.partition_point(|piece| piece.range.start < offset);
        &self.pieces[count_before(range.start)..count_before(range.end)]
    }

    /// The offsets of a matched pair of brackets, if one of them is next to the caret. A bracket before the caret takes
    /// priority.
    pub fn brackets_at(&self, caret: usize) -> Option<[usize; 2]> {
        let beside = self.pieces_in(caret.saturating_sub(1)..caret + 1);
        beside.iter().find_map(|piece| Some([piece.range.start, piece.partner?]))
    }
}

#[derive(Debug, Default)]
struct Scanner {
    pieces: Vec<Piece>,
    open_brackets: Vec<OpenBracket>,
    is_in_comment: bool,
    is_in_clause: bool,
}

#[derive(Debug)]
struct OpenBracket {
    /// An index into the pieces.
    piece: usize,
    closer: char,
}

impl Scanner {
    /// Scans one line, which starts at `offset` in the text.
    fn scan_line(&mut self, line: &str, offset: usize) {
        let mut rest = line.trim_start_matches(lexer::is_layout);
        while !rest.is_empty() {
            let start = offset + line.len() - rest.len();
            // Each token gets a new cursor, because locating an error scans all of the cursor's text before it.
            let mut cursor = Cursor::new(rest);
            let token = if self.eat_comment(&mut cursor, start) { None } else { Some(lexer::token(&mut cursor)) };
            let style = token.as_ref().map_or(TokenClass::Comment, |token| self.style_of(token));
            self.pieces.push(Piece { range: start..start + cursor.offset(), style, partner: None });
            if let Some(Ok(token)) = token {
                self.follow(&token);
            }
            rest = cursor.rest().trim_start_matches(lexer::is_layout);
        }
    }

    fn eat_comment(&mut self, cursor: &mut Cursor, offset: usize) -> bool {
        if self.is_in_comment || cursor.eat("/*") {
            self.is_in_comment = true;
            while self.is_in_comment && cursor.peek().is_some() {
                if cursor.eat("*/") {
                    self.is_in_comment = false;
                } else {
                    cursor.bump();
                }
            }
        } else if cursor.eat("%") || (offset == 0 && cursor.eat("#!")) {
            cursor.take_while(|_| true);
        }
        cursor.offset() > 0
    }

    fn style_of(&self, token: &Result<Token, ReadError>) -> TokenClass {
        match token {
            Ok(Token::Name(name)) if CONTROL.contains(&name.as_str()) => TokenClass::Control,
            Ok(Token::Name(_) | Token::Quoted(_)) if !self.is_in_clause => TokenClass::Head,
            Ok(Token::Var(_)) => TokenClass::Variable,
            Ok(Token::Quoted(_) | Token::Constant(_)) => TokenClass::Constant,
            Ok(Token::FullStop) => TokenClass::Control,
            Ok(Token::Name(_) | Token::Punct(',' | '|') | Token::End) => TokenClass::Plain,
            // A bracket counts as stray until its match is found.
            Ok(Token::Punct(_)) => TokenClass::Stray,
            // The quoted text is still being typed, or continues on the next line.
            Err(ReadError { reason: Reason::UnclosedQuote, .. }) => TokenClass::Constant,
            Err(_) => TokenClass::Stray,
        }
    }

    /// Updates the clause and bracket state for `token`, which is the piece just added.
    fn follow(&mut self, token: &Token) {
        let piece = self.pieces.len() - 1;
        self.is_in_clause = *token != Token::FullStop;
        match *token {
            Token::FullStop => self.open_brackets.clear(),
            Token::Punct('(') => self.open_brackets.push(OpenBracket { piece, closer: ')' }),
            Token::Punct('[') => self.open_brackets.push(OpenBracket { piece, closer: ']' }),
            Token::Punct('{') => self.open_brackets.push(OpenBracket { piece, closer: '}' }),
            Token::Punct(closer) => {
                if let Some(open) = self.open_brackets.pop_if(|open| open.closer == closer) {
                    self.pair(open.piece, piece);
                    self.pair(piece, open.piece);
                }
            }
            Token::Name(_) | Token::Quoted(_) | Token::Var(_) | Token::Constant(_) | Token::End => {}
        }
    }

    fn pair(&mut self, piece: usize, partner: usize) {
        self.pieces[piece].partner = Some(self.pieces[partner].range.start);
        self.pieces[piece].style = TokenClass::Plain;
    }
}

//! The tokens of the DOT language.

use crate::read::build::common::*;

#[derive(Clone, Debug, PartialEq)]
pub enum Token<'a> {
    /// In lower case.
    Keyword(&'static str),
    Name(Cow<'a, str>),
    Mark(&'static str),
    End,
}

const KEYWORDS: [&str; 6] = ["strict", "graph", "digraph", "subgraph", "node", "edge"];
const MARKS: [&str; 10] = ["--", "->", "{", "}", "[", "]", ";", ",", ":", "="];

#[derive(Clone)]
pub struct Tokens<'a> {
    pub rest: &'a str,
}

fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic()
        || character == '_'
        || !(character.is_ascii() || character.is_whitespace())
}

impl<'a> Tokens<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn skip_comments(&mut self) -> Outcome<()> {
        loop {
            self.rest = self.rest.trim_start();
            if self.rest.starts_with("//") || self.rest.starts_with('#') {
                self.take(self.rest.find('\n').unwrap_or(self.rest.len()));
            } else if self.rest.starts_with("/*") {
                self.take(
                    self.rest[2..].find("*/").ok_or_else(|| Problem::damaged("a comment is never closed"))?
                        + 4,
                );
            } else {
                return Ok(());
            }
        }
    }

    pub fn next(&mut self) -> Outcome<Token<'a>> {
        self.skip_comments()?;
        let Some(first) = self.rest.chars().next() else { return Ok(Token::End) };
        if let Some(mark) = MARKS.into_iter().find(|mark| self.rest.starts_with(mark)) {
            self.take(mark.len());
            return Ok(Token::Mark(mark));
        }
        let end_of = |from: usize, goes_on: fn(char) -> bool| {
            self.rest[from..].find(|next| !goes_on(next)).map_or(self.rest.len(), |at| from + at)
        };
        match first {
            '"' => self.strings(),
            '<' => self.markup(),
            '0'..='9' | '.' | '-' => {
                let length = end_of(1, |next| next.is_ascii_digit() || next == '.');
                // Graphviz would split a name such as 2a in two, which its writer hardly meant.
                if self.rest[length..].starts_with(is_letter) || self.rest[..length].parse::<f64>().is_err() {
                    return Err(Problem::new(
                        "a name that is no number starts like one",
                        "Put it in quotation marks",
                    ));
                }
                Ok(Token::Name(self.take(length).into()))
            }
            _ if is_letter(first) => {
                let word = self.take(end_of(0, |next| is_letter(next) || next.is_ascii_digit()));
                Ok(KEYWORDS
                    .into_iter()
                    .find(|keyword| keyword.eq_ignore_ascii_case(word))
                    .map_or(Token::Name(word.into()), Token::Keyword))
            }
            _ => Err(Problem::damaged(format!("{} cannot stand here", quoted(&first.to_string())))),
        }
    }

    /// Quoted strings, joined by `+`.
    fn strings(&mut self) -> Outcome<Token<'a>> {
        let mut name = String::new();
        loop {
            let mut is_escaped = false;
            let is_last = |character| {
                !std::mem::replace(&mut is_escaped, false) && {
                    is_escaped = character == '\\';
                    character == '"'
                }
            };
            let length = self.rest.strip_prefix('"').and_then(|inside| inside.find(is_last));
            let length = length.ok_or_else(|| Problem::damaged("a quotation mark is missing"))?;
            name += &self.take(length + 2)[1..length + 1].replace("\\\n", "").replace("\\\"", "\"");
            self.skip_comments()?;
            let Some(more) = self.rest.strip_prefix('+') else { return Ok(Token::Name(name.into())) };
            self.rest = more;
            self.skip_comments()?;
        }
    }

    fn markup(&mut self) -> Outcome<Token<'a>> {
        let mut depth = 0i64;
        let length = self.rest.find(|character| {
            depth += i64::from(character == '<') - i64::from(character == '>');
            depth == 0
        });
        let length = length.ok_or_else(|| Problem::damaged("a < is never closed"))?;
        Ok(Token::Name(self.take(length + 1)[1..length].into()))
    }
}

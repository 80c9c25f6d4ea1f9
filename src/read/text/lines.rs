//! From bytes to lines of text, whatever the encoding and the line ends.

use super::{bytes, encodings};
use crate::read::limits::MOST_COLUMNS;
use crate::read::notes::common::*;
use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::io::{BufRead, BufReader, Read};

pub struct Lines<'a> {
    /// UTF-8, unless the encoding is unknown.
    source: BufReader<Box<dyn Read + 'a>>,
    encoding: Option<&'static Encoding>,
    bytes: Vec<u8>,
    line: String,
    number: u64,
    after_carriage_return: bool,
    is_peeked: bool,
}

impl<'a> Lines<'a> {
    pub fn new(source: Box<dyn Read + 'a>, declared: Option<&'static Encoding>) -> Outcome<Self> {
        let (start, source) = bytes::peek(source)?;
        let encoding = Encoding::for_bom(&start).map(|(marked, _)| marked).or(declared);
        if encoding.is_none() && start.contains(&0) {
            let remedy = "If it is UTF-16 with no byte-order mark, give --encoding utf-16le or utf-16be";
            return Err(Problem::new("it has zero bytes, as no text in UTF-8 does", remedy));
        }
        let source: Box<dyn Read> = match encoding {
            Some(other) if other != UTF_8 => {
                Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).build(source))
            }
            _ => source,
        };
        Ok(Lines {
            source: BufReader::with_capacity(1 << 16, source),
            encoding,
            bytes: Vec::new(),
            line: String::new(),
            number: 0,
            after_carriage_return: false,
            is_peeked: false,
        })
    }

    /// The next line that is not blank, which the next read gives again.
    pub fn peek(&mut self) -> Outcome<Option<&str>> {
        while self.next_line()?.is_some() {
            if !self.line.trim().is_empty() {
                self.is_peeked = true;
                return Ok(Some(&self.line));
            }
        }
        Ok(None)
    }

    /// The line's number, from 1, and its text without the line end.
    pub fn next_line(&mut self) -> Outcome<Option<(u64, &str)>> {
        if !std::mem::take(&mut self.is_peeked) {
            if !self.read_bytes()? {
                return Ok(None);
            }
            self.number += 1;
            self.line.replace_range(.., &String::from_utf8_lossy(&self.bytes));
        }
        Ok(Some((self.number, unmarked(&self.line))))
    }

    pub fn may_block(&self) -> bool {
        !self.source.buffer().iter().skip(1).any(|byte| b"\r\n".contains(byte))
    }

    /// All that is left, with `\n` after each line and with line numbers kept.
    pub fn into_text(mut self, remarks: &mut Remarks) -> Outcome<String> {
        let mut bytes = vec![b'\n'; (self.number - u64::from(self.is_peeked)) as usize];
        if self.is_peeked {
            bytes.extend(self.bytes.iter().chain(if self.after_carriage_return { b"\r" } else { b"\n" }));
        }
        self.source.read_to_end(&mut bytes)?;
        encodings::decode(with_line_feeds(bytes), self.encoding, remarks).map(without_marks)
    }

    fn read_bytes(&mut self) -> Outcome<bool> {
        self.bytes.clear();
        loop {
            let buffer = self.source.fill_buf()?;
            if std::mem::take(&mut self.after_carriage_return) && buffer.starts_with(b"\n") {
                self.source.consume(1);
                continue;
            }
            let (end, available) = (memchr::memchr2(b'\n', b'\r', buffer), buffer.len());
            self.bytes.extend_from_slice(&buffer[..end.unwrap_or(available)]);
            self.after_carriage_return = end.is_some_and(|end| buffer[end] == b'\r');
            self.source.consume(end.map_or(available, |end| end + 1));
            if end.is_some() || available == 0 {
                return Ok(end.is_some() || !self.bytes.is_empty());
            }
        }
    }
}

fn with_line_feeds(mut bytes: Vec<u8>) -> Vec<u8> {
    let (mut kept, mut read) = (0, 0);
    while let Some(length) = memchr::memchr(b'\r', &bytes[read..]) {
        bytes.copy_within(read..read + length, kept);
        (kept, read) = (kept + length, read + length + 1);
        if bytes.get(read) != Some(&b'\n') {
            bytes[kept] = b'\n';
            kept += 1;
        }
    }
    bytes.drain(kept..read);
    bytes.extend(bytes.last().is_some_and(|&last| last != b'\n').then_some(b'\n'));
    bytes
}

/// Files that were joined together keep their byte-order marks, and DOS ends a file with ^Z.
fn unmarked(line: &str) -> &str {
    line.trim_start_matches('\u{feff}').trim_end_matches('\x1a')
}

fn without_marks(mut text: String) -> String {
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    match ["\u{feff}", "\x1a"]
        .iter()
        .any(|mark| memchr::memmem::find(text.as_bytes(), mark.as_bytes()).is_some())
    {
        true => text.lines().flat_map(|line| [unmarked(line), "\n"]).collect(),
        false => text,
    }
}

/// The lines of `text` that are not blank, each with its number.
pub fn numbered(text: &str) -> impl Iterator<Item = (u64, &str)> + Clone {
    (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty())
}

/// The fields of a line that may be anything. No format has use for those past the limit, so they take no memory.
pub fn first_fields<'a>(fields: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    fields.take(MOST_COLUMNS + 1).collect()
}

/// The number of the line that holds this byte.
pub fn line_at(text: &str, offset: usize) -> u64 {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count() as u64
}

/// The number of the line on which `part`, a slice of `text`, starts.
pub fn line_of(text: &str, part: &str) -> u64 {
    line_at(text, part.as_ptr().addr() - text.as_ptr().addr())
}

/// Whether `text` starts with `prefix`, in either case.
pub fn starts_like(text: &str, prefix: &str) -> bool {
    text.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
}

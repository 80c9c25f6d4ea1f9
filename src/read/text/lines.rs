//! From bytes to lines of text, whatever the encoding and the line ends.

use super::bytes;
use crate::read::error::{Outcome, Problem};
use crate::read::notes::Remarks;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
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
    first_legacy_line: Option<u64>,
}

impl<'a> Lines<'a> {
    pub fn new(source: Box<dyn Read + 'a>, declared: Option<&'static Encoding>) -> Outcome<Self> {
        let (start, source) = bytes::peek(source)?;
        let unmarked = match start[..] {
            [_, 0, _, 0] => Some(UTF_16LE),
            [0, _, 0, _] => Some(UTF_16BE),
            _ => None,
        };
        let encoding = Encoding::for_bom(&start).map(|(marked, _)| marked).or(declared).or(unmarked);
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
            first_legacy_line: None,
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
            self.decode().map_err(|problem| problem.at(self.number))?;
        }
        // Files that were joined together keep their byte-order marks, and DOS ends a file with ^Z.
        Ok(Some((self.number, self.line.trim_start_matches('\u{feff}').trim_end_matches('\x1a'))))
    }

    pub fn may_block(&self) -> bool {
        !self.source.buffer().iter().skip(1).any(|byte| b"\r\n".contains(byte))
    }

    /// All that is left, with `\n` after each line and with line numbers kept.
    pub fn into_text(mut self, remarks: &mut Remarks) -> Outcome<String> {
        let mut text = "\n".repeat((self.number - u64::from(self.is_peeked)) as usize);
        while let Some((_, line)) = self.next_line()? {
            text.push_str(line);
            text.push('\n');
        }
        if let Some(line) = self.first_legacy_line {
            remarks.note(format!("line {line} is not UTF-8, and such lines were read as windows-1252; --encoding chooses another"));
        }
        Ok(text)
    }

    fn read_bytes(&mut self) -> Outcome<bool> {
        self.bytes.clear();
        loop {
            let buffer = self.source.fill_buf()?;
            if std::mem::take(&mut self.after_carriage_return) && buffer.starts_with(b"\n") {
                self.source.consume(1);
                continue;
            }
            let (end, available) =
                (buffer.iter().position(|&byte| byte == b'\n' || byte == b'\r'), buffer.len());
            self.bytes.extend_from_slice(&buffer[..end.unwrap_or(available)]);
            self.after_carriage_return = end.is_some_and(|end| buffer[end] == b'\r');
            self.source.consume(end.map_or(available, |end| end + 1));
            if end.is_some() || available == 0 {
                return Ok(end.is_some() || !self.bytes.is_empty());
            }
        }
    }

    fn decode(&mut self) -> Outcome<()> {
        let remedy =
            "Name its encoding with --encoding, such as windows-1251, gbk or shift_jis, or save it as UTF-8";
        self.line.clear();
        match (std::str::from_utf8(&self.bytes), self.encoding) {
            (Ok(text), None) => self.line.push_str(text),
            (Ok(text), Some(known)) if known == UTF_8 || !text.contains('\u{fffd}') => {
                self.line.push_str(text)
            }
            (_, Some(known)) => {
                return Err(Problem::new(format!("the text is not valid {}", known.name()), remedy));
            }
            // Western words have few accented letters in a row; words in other scripts have little else.
            (Err(_), None)
                if self.bytes.windows(3).any(|three| three.iter().all(|byte| !byte.is_ascii())) =>
            {
                return Err(Problem::new("the text is neither UTF-8 nor a Western code page", remedy));
            }
            (Err(_), None) => {
                self.first_legacy_line.get_or_insert(self.number);
                for chunk in self.bytes.utf8_chunks() {
                    self.line.push_str(chunk.valid());
                    self.line.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
                }
            }
        }
        Ok(())
    }
}

/// The lines of `text` that are not blank, each with its number.
pub fn numbered(text: &str) -> impl Iterator<Item = (u64, &str)> + Clone {
    (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty())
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

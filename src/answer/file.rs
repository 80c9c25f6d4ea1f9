//! The bytes of a saved answer: their limits, and gzip.

use super::{Answer, AnswerError, Outcome, write};
use crate::support::error::{Error, check_room};
use crate::support::file::{WRITING_ROOM, buffered, replace};
use crate::support::gzip::Gunzip;
use crate::support::memory::{Grow, filled, probe};
use crate::support::progress::Monitor;
use flate2::Compression;
use flate2::write::GzEncoder;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

const BYTES: &str = "bytes in a saved answer";
/// The most bytes in an answer, once it is unzipped.
const MOST_BYTES: usize = u32::MAX as usize;
const PIECE_BYTES: usize = 1 << 16;
const ALWAYS_UNZIPPED: u64 = 256 << 20;
const MOST_GROWTH: u64 = 250;
/// The longest double, with its share of brackets and commas.
const MOST_BYTES_PER_NUMBER: usize = 27;

/// A reader that can be cancelled.
pub struct Watched<'a, R> {
    source: R,
    monitor: &'a Monitor<'a>,
}

impl<'a, R: Read> Watched<'a, R> {
    pub fn new(source: R, monitor: &'a Monitor<'a>) -> Self {
        Watched { source, monitor }
    }
}

impl<R: Read> Read for Watched<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let wanted = buffer.len().min(PIECE_BYTES);
        self.monitor.work(wanted).map_err(io::Error::other)?;
        self.source.read(&mut buffer[..wanted])
    }
}

/// Our own error, if one has passed through a reader or a writer. Any other is given to `otherwise`.
pub fn unwrapped(error: io::Error, otherwise: impl FnOnce(io::Error) -> AnswerError) -> AnswerError {
    error.downcast::<Error>().map_or_else(otherwise, AnswerError::Library)
}

pub fn read(path: &Path, monitor: &Monitor) -> Outcome<Vec<u8>> {
    probe(WRITING_ROOM)?;
    let mut source = Watched::new(File::open(path)?, monitor);
    let mut bytes = Vec::new();
    let mut len = 0;
    loop {
        bytes.try_lengthen(len + PIECE_BYTES, 0)?;
        match source.read(&mut bytes[len..]) {
            Ok(0) => break,
            Ok(more) => len += check_room(BYTES, len, more, MOST_BYTES).map(|()| more)?,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(unwrapped(error, AnswerError::Io)),
        }
    }
    bytes.truncate(len);
    Ok(bytes)
}

fn most_unzipped(zipped: u64) -> u64 {
    (zipped * MOST_GROWTH).clamp(ALWAYS_UNZIPPED, MOST_BYTES as u64)
}

/// `None` unless the bytes are gzipped. They are measured first, so that too many take no memory.
pub fn inflated(bytes: &[u8], monitor: &Monitor) -> Outcome<Option<Vec<u8>>> {
    if !bytes.starts_with(&[0x1f, 0x8b]) {
        return Ok(None);
    }
    probe(WRITING_ROOM)?;
    let damaged = |error| {
        unwrapped(error, |error| {
            AnswerError::Unreadable(format!("its gzip data is damaged or cut short: {error}"))
        })
    };
    let unzipped = || Watched::new(Gunzip::new(bytes), monitor);
    let most = most_unzipped(bytes.len() as u64);
    let length = io::copy(&mut unzipped().take(most + 1), &mut io::sink()).map_err(damaged)?;
    if length > most {
        let cause = "it unpacks to more than the limit: 4 GiB, and past 256 MiB at most 250 times its size. If it is meant to, unpack it first";
        return Err(AnswerError::Unreadable(cause.into()));
    }
    let mut text = filled(length as usize, 0)?;
    unzipped().read_exact(&mut text).map_err(damaged)?;
    Ok(Some(text))
}

/// Counts the bytes of an answer on their way out, and fails past the limit or when the call is cancelled.
struct Metered<'a> {
    out: &'a mut dyn Write,
    length: usize,
    monitor: &'a Monitor<'a>,
}

impl Write for Metered<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        check_room(BYTES, self.length, bytes.len(), MOST_BYTES).map_err(io::Error::other)?;
        self.monitor.work(bytes.len()).map_err(io::Error::other)?;
        let written = self.out.write(bytes)?;
        self.length += written;
        Ok(written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// Writes the answer, and gives its length in bytes.
fn write_metered(answer: &Answer, out: &mut dyn Write, monitor: &Monitor) -> Outcome<usize> {
    let mut metered = Metered { out, length: 0, monitor };
    buffered(&mut metered, |out| write::answer(answer, out))
        .map_err(|error| unwrapped(error, AnswerError::Io))?;
    Ok(metered.length)
}

/// Refuses an answer that no checker would load.
pub fn check_length(answer: &Answer, monitor: &Monitor) -> Outcome<()> {
    let numbers = write::number_count(answer);
    // A number takes a digit and a separator at least.
    check_room(BYTES, 0, numbers.saturating_mul(2), MOST_BYTES)?;
    if numbers.saturating_mul(MOST_BYTES_PER_NUMBER) > MOST_BYTES {
        write_metered(answer, &mut io::sink(), monitor)?;
    }
    Ok(())
}

/// Replaces the file whole or not at all.
pub fn store(answer: &Answer, path: &Path, monitor: &Monitor) -> Outcome<()> {
    probe(WRITING_ROOM)?;
    monitor.begin(c"saving the answer", 0)?;
    check_length(answer, monitor)?;
    replace(path, |mut file| {
        if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gz")) {
            return write_metered(answer, &mut file, monitor).map(drop);
        }
        let mut zipped = GzEncoder::new(file, Compression::new(3));
        let length = write_metered(answer, &mut zipped, monitor)?;
        if length as u64 > most_unzipped(zipped.finish()?.metadata()?.len()) {
            return Err(Error::Unsuitable(
                "the answer packs too well to be loaded again; save it without .gz",
            )
            .into());
        }
        Ok(())
    })
}

//! From a file's bytes to those of its text or workbook, through gzip if need be.

use crate::read::error::{Outcome, Problem};
use crate::read::limits::most_unpacked;
use boxicity::Gunzip;
use std::cell::Cell;
use std::io::{self, BufReader, Cursor, ErrorKind, Read};
use std::rc::Rc;

const GZIP: &[u8] = b"\x1f\x8b";
const ZIP: &[u8] = b"PK\x03\x04";
const UNPACK: &str = "Unpack it first";
const AS_TEXT: &str = "Save it as CSV";

const BINARY_STARTS: [(&[u8], &str, &str); 16] = [
    (GZIP, "compressed with gzip twice", UNPACK),
    (b"BZh9", "compressed with bzip2", UNPACK),
    (b"\xfd7zX", "compressed with xz", UNPACK),
    (b"\x28\xb5\x2f\xfd", "compressed with Zstandard", UNPACK),
    (b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
    (b"\xd0\xcf\x11\xe0", "an old or encrypted Excel workbook", "Save the sheet as .xlsx or CSV"),
    (b"\x89HDF", "an HDF5 file", AS_TEXT),
    (b"\x93NUM", "a NumPy array", AS_TEXT),
    (b"\x80\x04\x95", "a Python pickle", AS_TEXT),
    (b"\x80\x05\x95", "a Python pickle", AS_TEXT),
    (b"X\n\0\0", "an R data file", AS_TEXT),
    (b"\x89PNG", "a PNG picture", "Check that this is the right file"),
    (b"%PDF", "a PDF document", "Check that this is the right file"),
    (b"\xff\xfe\0\0", "in UTF-32", "Save it as UTF-8"),
    (b"\0\0\xfe\xff", "in UTF-32", "Save it as UTF-8"),
    (b"\0\0", "not text", "Check that this is the right file"),
];

pub enum Source<'a> {
    Text(Box<dyn Read + 'a>),
    Workbook(Vec<u8>),
}

pub fn open<'a>(source: impl Read + 'a) -> Outcome<Source<'a>> {
    let (mut start, mut source) = peek(Box::new(source))?;
    if start.starts_with(GZIP) {
        let packed = Rc::new(Cell::new(0));
        let decoder = Gunzip::new(BufReader::new(Counted { source, count: packed.clone() }));
        (start, source) = peek(Box::new(Unpacked { decoder, packed, count: 0 }))?;
    }
    if let Some((_, what, remedy)) = BINARY_STARTS.iter().find(|binary| start.starts_with(binary.0)) {
        return Err(Problem::new(format!("it is {what}"), *remedy));
    }
    if start != ZIP {
        return Ok(Source::Text(source));
    }
    let mut bytes = Vec::new();
    source.read_to_end(&mut bytes)?;
    Ok(Source::Workbook(bytes))
}

/// The first few bytes, and the whole stream still. A line may be all that a pipe has sent so far, so
/// this waits for no more than that.
pub fn peek<'a>(mut source: Box<dyn Read + 'a>) -> io::Result<(Vec<u8>, Box<dyn Read + 'a>)> {
    let mut start = Vec::new();
    while start.len() < 4 && !matches!(start[..], [b'?' | b'@', b'\n'] | [1..=127, 1..=127, b'\n']) {
        if source.by_ref().take(1).read_to_end(&mut start)? == 0 {
            break;
        }
    }
    Ok((start.clone(), Box::new(Cursor::new(start).chain(source))))
}

pub fn too_large() -> Problem {
    Problem::new(
        "it unpacks to more than the limit: 4 GiB, and past 256 MiB at most 250 times its size",
        "If it is meant to be that large, unpack it first",
    )
}

struct Counted<R> {
    source: R,
    count: Rc<Cell<u64>>,
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.source.read(buffer).inspect(|&read| self.count.set(self.count.get() + read as u64))
    }
}

struct Unpacked<R> {
    decoder: Gunzip<BufReader<R>>,
    packed: Rc<Cell<u64>>,
    count: u64,
}

impl<R: Read> Read for Unpacked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.decoder.read(buffer).map_err(|error| match error.kind() {
            ErrorKind::Interrupted => error,
            _ => io::Error::other(Problem::new(
                format!("its gzip data is cut off or damaged: {error}"),
                "Fetch it again",
            )),
        })?;
        self.count += read as u64;
        if self.count <= most_unpacked(self.packed.get()) {
            Ok(read)
        } else {
            Err(io::Error::other(too_large()))
        }
    }
}

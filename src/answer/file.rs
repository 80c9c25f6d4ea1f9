//! Reading a file, and replacing one whole or not at all.

use super::{AnswerError, Outcome};
use crate::support::error::check_room;
use crate::support::memory::{Grow, probe};
use flate2::Compression;
use flate2::bufread::MultiGzDecoder;
use flate2::write::GzEncoder;
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

/// The most bytes in an answer, once it is unzipped.
const MOST_BYTES: usize = u32::MAX as usize;
/// Buffers and the compressor take less than this, and abort if they cannot have it.
const ROOM: usize = 1 << 21;

pub fn read(path: &Path) -> Outcome<Vec<u8>> {
    probe(ROOM)?;
    read_all(File::open(path)?)
}

fn read_all(mut source: impl Read) -> Outcome<Vec<u8>> {
    let (mut bytes, mut len) = (Vec::new(), 0);
    loop {
        bytes.try_lengthen(len + (1 << 16), 0)?;
        match source.read(&mut bytes[len..]) {
            Ok(0) => break,
            Ok(more) => len += check_room("bytes in a saved answer", len, more, MOST_BYTES).map(|()| more)?,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error.into()),
        }
    }
    bytes.truncate(len);
    Ok(bytes)
}

/// `None` unless the bytes are gzipped.
pub fn inflated(bytes: &[u8]) -> Outcome<Option<Vec<u8>>> {
    probe(ROOM)?;
    let text = bytes.starts_with(&[0x1f, 0x8b]).then(|| read_all(MultiGzDecoder::new(bytes))).transpose();
    text.map_err(|error| match error {
        AnswerError::Io(error) => {
            AnswerError::Unreadable(format!("its gzip data is damaged or cut short: {error}"))
        }
        other => other,
    })
}

/// A new file beside the one that it will replace. It is removed unless it has been renamed.
struct Draft {
    file: File,
    path: PathBuf,
    target: PathBuf,
}

impl Draft {
    fn new(path: &Path) -> io::Result<Draft> {
        // A link stays a link.
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let old = match fs::metadata(&target) {
            Ok(old) if old.is_file() => OpenOptions::new().write(true).open(&target).map(|_| Some(old))?,
            Ok(_) => return Err(io::Error::other("it is not an ordinary file")),
            Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
            Err(_)
                if target.file_name().is_none()
                    || path.to_string_lossy().ends_with(std::path::is_separator) =>
            {
                return Err(io::Error::other("it names no file"));
            }
            Err(_) => None,
        };
        for attempt in 0..=u16::MAX {
            let path = target.with_file_name(format!(".boxicity-{}-{attempt}.part", std::process::id()));
            match OpenOptions::new().write(true).create_new(true).open(&path) {
                Ok(file) => {
                    let draft = Draft { file, path, target };
                    return old
                        .map_or(Ok(()), |old| draft.file.set_permissions(old.permissions()))
                        .map(|()| draft);
                }
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
                Err(error) => return Err(error),
            }
        }
        Err(io::ErrorKind::AlreadyExists.into())
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        if !self.path.as_os_str().is_empty() {
            let _ = fs::remove_file(&self.path);
        }
    }
}

/// Whether [`Answer::save`](crate::Answer::save) could write there, to be asked before a long search.
pub fn check_writable(path: impl AsRef<Path>) -> io::Result<()> {
    Draft::new(path.as_ref()).map(drop)
}

pub fn replace(path: &Path, write: impl Fn(&mut BufWriter<&mut dyn Write>) -> io::Result<()>) -> Outcome<()> {
    probe(ROOM)?;
    let mut draft = Draft::new(path)?;
    let buffered = |out: &mut dyn Write| {
        let mut out = BufWriter::with_capacity(1 << 16, out);
        write(&mut out).and_then(|()| out.flush())
    };
    if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gz")) {
        let mut zipped = GzEncoder::new(&draft.file, Compression::new(3));
        buffered(&mut zipped)?;
        zipped.finish()?;
    } else {
        buffered(&mut draft.file)?;
    }
    draft.file.sync_all()?;
    fs::rename(&draft.path, &draft.target)?;
    draft.path.clear();
    Ok(())
}

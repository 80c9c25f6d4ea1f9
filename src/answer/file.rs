//! Reading a file, and replacing one whole or not at all.

use super::{AnswerError, Outcome};
use crate::support::error::check_room;
use crate::support::memory::{Grow, filled, probe};
use flate2::Compression;
use flate2::bufread::MultiGzDecoder;
use flate2::write::GzEncoder;
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Read, Write};
#[cfg(unix)]
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, fchown};
use std::path::{Path, PathBuf};

/// The most bytes in an answer, once it is unzipped.
const MOST_BYTES: usize = u32::MAX as usize;
const ALWAYS_UNZIPPED: u64 = 256 << 20;
const MOST_GROWTH: u64 = 250;
const MOST_LINKS: usize = 40;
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

/// `None` unless the bytes are gzipped. They are measured first, so that too many take no memory.
pub fn inflated(bytes: &[u8]) -> Outcome<Option<Vec<u8>>> {
    if !bytes.starts_with(&[0x1f, 0x8b]) {
        return Ok(None);
    }
    probe(ROOM)?;
    let damaged = |error| AnswerError::Unreadable(format!("its gzip data is damaged or cut short: {error}"));
    let most = (bytes.len() as u64 * MOST_GROWTH).clamp(ALWAYS_UNZIPPED, MOST_BYTES as u64);
    let length =
        io::copy(&mut MultiGzDecoder::new(bytes).take(most + 1), &mut io::sink()).map_err(damaged)?;
    if length > most {
        let cause = "it unpacks to more than the limit: 4 GiB, and past 256 MiB at most 250 times its size. If it is meant to, unpack it first";
        return Err(AnswerError::Unreadable(cause.into()));
    }
    let mut text = filled(length as usize, 0)?;
    MultiGzDecoder::new(bytes).read_exact(&mut text).map_err(damaged)?;
    Ok(Some(text))
}

/// Where a chain of links ends, whether or not a file is there.
fn followed(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let folder = folder_of(&path);
        // Such a link stands for a file that some process has open, such as a log that it appends to.
        if fs::canonicalize(folder)
            .is_ok_and(|folder| folder.starts_with("/proc") || folder == Path::new("/dev/fd"))
        {
            return Err(io::Error::other("it leads to an open stream, and not to an ordinary file"));
        }
        match fs::read_link(&path) {
            Ok(next) => path = folder.join(next),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("it leads through too many links"))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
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
        let target = followed(path)?;
        let old = match fs::metadata(&target) {
            Ok(old) if old.is_file() => OpenOptions::new().write(true).open(&target).map(|_| Some(old))?,
            Ok(_) => return Err(io::Error::other("it is not an ordinary file")),
            Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
            Err(_)
                if target.file_name().is_none()
                    || target.to_string_lossy().ends_with(std::path::is_separator) =>
            {
                return Err(io::Error::other("it names no file"));
            }
            Err(_) => None,
        };
        let mut opening = OpenOptions::new();
        // Until it has the old file's owner and mode, nobody else may open it.
        #[cfg(unix)]
        opening.mode(if old.is_some() { 0o600 } else { 0o666 });
        for attempt in 0..=u16::MAX {
            let path = target.with_file_name(format!(".boxicity-{}-{attempt}.part", std::process::id()));
            match opening.write(true).create_new(true).open(&path) {
                Ok(file) => {
                    let draft = Draft { file, path, target };
                    return old.map_or(Ok(()), |old| draft.take_over(&old)).map(|()| draft);
                }
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
                Err(error) => return Err(error),
            }
        }
        Err(io::ErrorKind::AlreadyExists.into())
    }

    /// Only root may give a file away, so the owner and the group are kept as far as that is allowed.
    fn take_over(&self, old: &fs::Metadata) -> io::Result<()> {
        #[cfg(unix)]
        let _ = fchown(&self.file, Some(old.uid()), Some(old.gid()))
            .or_else(|_| fchown(&self.file, None, Some(old.gid())));
        self.file.set_permissions(old.permissions())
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
    // The new name lasts only once its folder is on the disk. Not every system can ask for that.
    let _ = File::open(folder_of(&draft.target)).and_then(|folder| folder.sync_all());
    Ok(())
}

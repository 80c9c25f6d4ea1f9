//! Replacing a file whole or not at all.

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Write};
#[cfg(unix)]
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, fchown};
use std::path::{Path, PathBuf};

const MOST_LINKS: usize = 40;
const BUFFER_BYTES: usize = 1 << 16;
/// Buffers, paths and a compressor take fewer bytes than this, and abort if they cannot have them.
pub const WRITING_ROOM: usize = 1 << 21;

/// Where a chain of links ends, whether or not a file is there. `None` if it leads to an open stream.
fn followed(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let folder = folder_of(&path);
        // Such a link stands for a file that some process has open, such as a log that it appends to.
        if fs::canonicalize(folder)
            .is_ok_and(|folder| folder.starts_with("/proc") || folder == Path::new("/dev/fd"))
        {
            return Ok(None);
        }
        match fs::read_link(&path) {
            Ok(next) => path = folder.join(next),
            Err(_) => return Ok(Some(path)),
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
        let Some(target) = followed(path)? else {
            return Err(io::Error::other("it leads to an open stream, and not to an ordinary file"));
        };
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

/// Makes an ordinary file of what `write` writes. If that fails, any old file stays as it was.
pub fn replace<E: From<io::Error>>(path: &Path, write: impl FnOnce(&File) -> Result<(), E>) -> Result<(), E> {
    let mut draft = Draft::new(path)?;
    write(&draft.file)?;
    draft.file.sync_all()?;
    fs::rename(&draft.path, &draft.target)?;
    draft.path.clear();
    // The new name lasts only once its folder is on the disk. Not every system can ask for that.
    let _ = File::open(folder_of(&draft.target)).and_then(|folder| folder.sync_all());
    Ok(())
}

/// Whether the path leads to a device, a pipe or a file that is open already, none of which can be replaced.
pub fn is_stream(path: &Path) -> bool {
    let is_special = fs::metadata(path).is_ok_and(|found| !found.is_file() && !found.is_dir());
    is_special || matches!(followed(path), Ok(None))
}

/// Replaces a file whole by what `write` writes, or leaves it as it was. A device or a pipe is written to.
pub fn write_file<E: From<io::Error>>(
    path: impl AsRef<Path>,
    write: impl FnOnce(&mut dyn Write) -> Result<(), E>,
) -> Result<(), E> {
    let path = path.as_ref();
    let fill = |file: &File| buffered(file, |out| write(out));
    if is_stream(path) { fill(&File::options().append(true).open(path)?) } else { replace(path, fill) }
}

pub fn buffered<W: Write, E: From<io::Error>>(
    out: W,
    write: impl FnOnce(&mut BufWriter<W>) -> Result<(), E>,
) -> Result<(), E> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
    write(&mut out)?;
    Ok(out.flush()?)
}

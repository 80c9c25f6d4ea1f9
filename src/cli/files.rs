//! Files by their paths, where `-` is standard input.

use crate::failure::Failure;
use crate::read::{Problem, printable};
use same_file::Handle;
use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

pub const STANDARD: &str = "-";

pub fn open(path: &Path) -> Result<Box<dyn Read>, Problem> {
    Ok(if path == Path::new(STANDARD) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}

/// What messages call it.
pub fn name(path: &Path) -> String {
    if path == Path::new(STANDARD) {
        "standard input".into()
    } else {
        printable(&path.to_string_lossy(), 4096)
    }
}

/// Only an ordinary file is opened, since a pipe would wait for its other end.
fn handle(path: &Path) -> Option<Handle> {
    if path == Path::new(STANDARD) {
        Handle::stdin().ok()
    } else {
        path.is_file().then(|| Handle::from_path(path).ok())?
    }
}

pub fn is_same_file(first: &Path, second: &Path) -> bool {
    let real = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    handle(first).is_some_and(|own| Some(own) == handle(second))
        || real(first).is_some_and(|own| Some(own) == real(second))
}

/// Whether standard output or standard error goes to this ordinary file.
pub fn is_standard_output(path: &Path) -> bool {
    handle(path).is_some_and(|own| {
        [Handle::stdout(), Handle::stderr()].into_iter().flatten().any(|stream| stream == own)
    })
}

/// Replaces a file whole or not at all. One that the command's own output goes to, such as a log, is added to.
pub fn write(path: &Path, write: impl FnOnce(&mut dyn Write) -> Result<(), Failure>) -> Result<(), Failure> {
    let written =
        if is_standard_output(path) { append(path, write) } else { boxicity::write_file(path, write) };
    written.map_err(|failure| match failure {
        Failure::Output(error) => io::Error::new(error.kind(), format!("{}: {error}", name(path))).into(),
        other => other,
    })
}

fn append(path: &Path, write: impl FnOnce(&mut dyn Write) -> Result<(), Failure>) -> Result<(), Failure> {
    let mut out = BufWriter::new(File::options().append(true).open(path)?);
    write(&mut out)?;
    Ok(out.flush()?)
}

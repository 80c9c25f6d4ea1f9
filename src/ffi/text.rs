//! Texts on their way in from C, and out.

use super::arguments::{array, output, required};
use super::status::Failure;
use crate::MAX_VERTICES;
use crate::support::memory::with_capacity;
use libc::{c_char, size_t};
use std::ffi::CStr;
use std::io::{self, Write};
use std::mem::MaybeUninit;
use std::path::Path;

pub const ANY_LENGTH: (&str, usize) = ("bytes", isize::MAX as usize);

/// `text` must be NULL, or end in a NUL.
pub unsafe fn path<'a>(text: *const c_char) -> Result<&'a Path, Failure> {
    // SAFETY: the caller's promise.
    let text = unsafe { CStr::from_ptr(required((!text.is_null()).then_some(text), "path")?) };
    #[cfg(unix)]
    return Ok(Path::new(<std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(text.to_bytes())));
    #[cfg(not(unix))]
    text.to_str().map(Path::new).map_err(|_| Failure::NotText("path"))
}

/// `texts` must point to `count` texts. They have these `lengths`, or if that is NULL each ends in a NUL.
pub unsafe fn texts<'a>(
    texts: *const *const c_char,
    lengths: *const size_t,
    count: usize,
    name: &'static str,
) -> Result<Vec<&'a str>, Failure> {
    // SAFETY: the caller's promise.
    let pointers = unsafe { array(texts, count, name, ("texts", MAX_VERTICES))? };
    let mut all = with_capacity(count)?;
    for (at, &text) in pointers.iter().enumerate() {
        // SAFETY: the caller's promise.
        let bytes = unsafe {
            match lengths.is_null() {
                true => CStr::from_ptr(required((!text.is_null()).then_some(text), name)?).to_bytes(),
                false => array(text.cast(), *lengths.add(at), name, ANY_LENGTH)?,
            }
        };
        all.push(std::str::from_utf8(bytes).map_err(|_| Failure::NotText(name))?);
    }
    Ok(all)
}

/// Counts bytes, and keeps those that it has room for.
pub struct Sink<'a> {
    room: &'a mut [MaybeUninit<u8>],
    count: usize,
}

impl Write for Sink<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if let Some(places) = self.room.get_mut(self.count..self.count + bytes.len()) {
            places.iter_mut().zip(bytes).for_each(|(place, &byte)| *place = MaybeUninit::new(byte));
        }
        self.count += bytes.len();
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Stores the length of what `write` gives and, unless `capacity` is 0, the text with a NUL after it.
///
/// `text` must have room for `capacity` bytes.
pub unsafe fn give(
    text: *mut c_char,
    capacity: usize,
    length: Option<&mut MaybeUninit<size_t>>,
    write: impl Fn(&mut Sink) -> io::Result<()>,
) -> Result<(), Failure> {
    let length = required(length, "length")?;
    let mut counter = Sink { room: &mut [], count: 0 };
    write(&mut counter).map_err(|error| error.downcast().unwrap_or_else(crate::AnswerError::Io))?;
    if capacity > 0 {
        // SAFETY: the caller's promise.
        let room = unsafe { output(text.cast(), capacity, counter.count + 1, "text")? };
        let mut sink = Sink { room, count: 0 };
        write(&mut sink).and_then(|()| sink.write_all(&[0])).map_err(crate::AnswerError::from)?;
    }
    length.write(counter.count);
    Ok(())
}

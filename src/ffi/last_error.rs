//! Each thread's latest message. Keeping it must not abort, since the news may be that memory has run out.

use libc::c_char;
use std::io::Write;

type Message = [u8; 256];

pub fn remember(message: std::fmt::Arguments) {
    let mut text: Message = [0; size_of::<Message>()];
    // A message that does not fit is cut short, and keeps its final NUL.
    let _ = (&mut text[..size_of::<Message>() - 1]).write_fmt(message);
    slot::store(text);
}

pub fn recall() -> *const c_char {
    slot::text()
}

/// In a library loaded by `dlopen`, a `thread_local!` is allocated on first use, and glibc aborts if that
/// fails. A thread key reports the failure instead.
#[cfg(unix)]
mod slot {
    use super::{Message, c_char};
    use std::sync::OnceLock;
    use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

    static KEY: OnceLock<Option<libc::pthread_key_t>> = OnceLock::new();
    static IS_ONE_LOST: AtomicBool = AtomicBool::new(false);

    fn new_key() -> Option<libc::pthread_key_t> {
        let mut key = 0;
        // SAFETY: the values come from `malloc`. `free` is still there if this library is unloaded.
        (unsafe { libc::pthread_key_create(&mut key, Some(libc::free)) } == 0).then_some(key)
    }

    fn own_buffer() -> Option<*mut Message> {
        let key = (*KEY.get_or_init(new_key))?;
        // SAFETY: the key is live, and a buffer is freed here only if the key has not taken it.
        unsafe {
            if libc::pthread_getspecific(key).is_null() {
                let buffer = libc::malloc(size_of::<Message>());
                if libc::pthread_setspecific(key, buffer) != 0 {
                    libc::free(buffer);
                }
            }
        }
        held_buffer()
    }

    fn held_buffer() -> Option<*mut Message> {
        // SAFETY: the key is live.
        let buffer = unsafe { libc::pthread_getspecific((*KEY.get()?)?) };
        (!buffer.is_null()).then_some(buffer.cast())
    }

    pub fn store(text: Message) {
        match own_buffer() {
            // SAFETY: it has room for a message, and belongs to this thread.
            Some(buffer) => unsafe { buffer.write(text) },
            None => IS_ONE_LOST.store(true, Relaxed),
        }
    }

    pub fn text() -> *const c_char {
        let missing = if IS_ONE_LOST.load(Relaxed) { c"out of memory" } else { c"" };
        held_buffer().map_or(missing.as_ptr(), |buffer| buffer.cast_const().cast())
    }
}

#[cfg(not(unix))]
mod slot {
    use super::{Message, c_char};
    use std::cell::Cell;

    thread_local!(static TEXT: Cell<Message> = const { Cell::new([0; _]) });

    pub fn store(text: Message) {
        TEXT.set(text);
    }

    pub fn text() -> *const c_char {
        TEXT.with(|text| text.as_ptr().cast_const().cast())
    }
}

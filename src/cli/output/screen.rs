//! Standard output. On a terminal, control characters in users' text are shown and not obeyed.

use boxicity::printable;
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

pub struct Screen {
    out: BufWriter<Stdout>,
    pub is_terminal: bool,
}

impl Screen {
    pub fn new() -> Screen {
        Screen {
            out: BufWriter::with_capacity(1 << 16, io::stdout()),
            is_terminal: io::stdout().is_terminal(),
        }
    }

    /// Every writer gives whole characters, so none is split between two calls.
    #[cold]
    fn write_escaped(&mut self, bytes: &[u8]) -> io::Result<()> {
        let text = String::from_utf8_lossy(bytes);
        let lines: Vec<String> = text.split('\n').map(|line| printable(line, usize::MAX)).collect();
        self.out.write_all(lines.join("\n").as_bytes())
    }
}

impl Write for Screen {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.is_terminal { self.write_escaped(bytes) } else { self.out.write_all(bytes) }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

//! Gzip as `gzip -d` reads it.

use flate2::bufread::GzDecoder;
use std::io::{self, BufRead, Read};

/// What all the members of a gzip stream hold. Tapes and some servers pad the last with zeros, which `flate2`'s own
/// reader of several members takes for a damaged header.
pub struct Gunzip<R> {
    /// `None` after the last.
    member: Option<GzDecoder<R>>,
}

impl<R: BufRead> Gunzip<R> {
    /// Reads from the start of the first member.
    pub fn new(source: R) -> Self {
        Gunzip { member: Some(GzDecoder::new(source)) }
    }
}

impl<R: BufRead> Read for Gunzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let read = self.member.as_mut().map_or(Ok(0), |member| member.read(buffer))?;
            let Some(ended) = self.member.take_if(|_| read == 0 && !buffer.is_empty()) else {
                return Ok(read);
            };
            let mut rest = ended.into_inner();
            while let zeros @ 1.. = rest.fill_buf()?.iter().take_while(|&&byte| byte == 0).count() {
                rest.consume(zeros);
            }
            self.member = (!rest.fill_buf()?.is_empty()).then(|| GzDecoder::new(rest));
        }
    }
}

//! From bytes to text: gzip, encodings, lines, and the syntax of XML and JSON.

pub mod bytes;
mod encodings;
pub mod json;
pub mod lines;
pub mod xml;

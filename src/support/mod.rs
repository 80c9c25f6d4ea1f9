//! Errors, allocation, progress and containers. Nothing here knows about arcs or graphs.

pub mod bit_matrix;
pub mod bit_tree;
pub mod bucket_queue;
pub mod error;
pub mod file;
pub mod gzip;
pub mod meetings;
pub mod memory;
pub mod min_tree;
pub mod older;
pub mod prefix_sums;
pub mod progress;
pub mod radix;
pub mod shrink;
pub mod text;
pub mod wavelet;

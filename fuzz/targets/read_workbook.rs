//! A workbook whose sheet is any text. Changes to the archive itself would seldom get past its checksums.
#![no_main]

use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

const WORKBOOK: &[u8] = include_bytes!("../../tests/data/cases/ranges/month-format.xlsx");
const SHEET: &str = "xl/worksheets/sheet1.xml";

libfuzzer_sys::fuzz_target!(|sheet: &[u8]| {
    let (mut old, mut new) =
        (zip::ZipArchive::new(Cursor::new(WORKBOOK)).unwrap(), zip::ZipWriter::new(Cursor::new(Vec::new())));
    let replaced = old.index_for_name(SHEET).unwrap();
    (0..old.len())
        .filter(|&at| at != replaced)
        .for_each(|at| new.raw_copy_file(old.by_index(at).unwrap()).unwrap());
    new.start_file(SHEET, SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))
        .unwrap();
    new.write_all(sheet).unwrap();
    boxicity_fuzz::read(None, new.finish().unwrap().get_ref());
});

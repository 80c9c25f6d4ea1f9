#![no_main]

libfuzzer_sys::fuzz_target!(|file: &[u8]| boxicity_fuzz::read(Some(boxicity_fuzz::Format::Obo), file));

//! Any bytes as a saved answer. What loads has true bounds, and saves and loads again unchanged.
#![no_main]

use boxicity::{Answer, Options};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = Options::default().effort(0.0);
    let Ok(answer) = Answer::from_bytes(bytes, &options) else { return };
    let mut text = Vec::new();
    answer.write(&mut text).unwrap();
    assert_eq!(Answer::from_bytes(&text, &options).unwrap().boxes(), answer.boxes());
    let resumed = answer.resume(&options).unwrap();
    assert!(answer.boxes().lower_bound() <= resumed.boxes().dimension());
});

//! Any bytes as a document, through to pictures and explanations.
#![no_main]

#[path = "../../crate/tests/exercise/mod.rs"]
mod exercise;

/// An endless loop costs a few milliseconds.
const STEPS: usize = 60_000;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(source) = listlens::source::decode(bytes) {
        let layout = listlens::scene::layout_within(&source, &Default::default(), STEPS);
        exercise::draw_and_explain(&layout);
        listlens::explain::export(&layout);
    }
});

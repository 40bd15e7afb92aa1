//! Any bytes as a font pack, past the checksum that would turn nearly all of them away.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| listlens_builtin::fonts::read_all_of(bytes));

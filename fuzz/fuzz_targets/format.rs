//! Any bytes written over a part of a format, past the checksum that would turn them away.
#![no_main]

use std::rc::Rc;

use listlens_tex::engine::{Engine, Job};
use listlens_tex::host::{File, FileKind, Host, PageBox, PictureSize};

struct Nothing;

impl Host for Nothing {
    fn read(&self, _: &str, _: FileKind) -> Option<File> {
        None
    }

    fn measure(&self, _: &File, _: u32, _: PageBox) -> Option<PictureSize> {
        None
    }
}

fn sound_format() -> Vec<u8> {
    let mut engine = Engine::new(Rc::new(Nothing));
    let line = r"\catcode`{=1 \catcode`}=2 \def\a{b}\toks0{c}\setbox0\hbox{\kern1pt\vrule}\patterns{a1b}\hyphenation{a-b}\dump";
    engine.start(Job::default(), line.as_bytes());
    engine.run();
    engine.to_format()
}

thread_local! {
    static SOUND: Vec<u8> = sound_format();
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((place, damage)) = bytes.split_first_chunk() else { return };
    let mut format = SOUND.with(Vec::clone);
    let start = u32::from_le_bytes(*place) as usize % format.len();
    format.splice(start..format.len().min(start + damage.len()), damage.iter().copied());
    _ = Engine::from_format(&format, Rc::new(Nothing));
});

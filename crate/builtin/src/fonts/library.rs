//! The packs at hand, and the fonts made from them.

use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;

use super::pack::{Pack, PackError};
use super::{Font, packed};
use crate::units::Scaled;

/// Far more than a document uses, so that only a run of many different documents evicts a font.
const CACHED_FONTS: usize = 256;

macro_rules! pack_file {
    ($name:expr) => {
        include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/../data/", $name, ".pack"))
    };
}

const CORE: &[u8] = pack_file!("core");
pub(crate) const HYPHENATION: &str = "hyphenation";

macro_rules! packs {
    (metrics: [$($stem:literal,)*], outlines: [$($set:literal,)*],) => {
        /// The names of the packed faces, less their design sizes.
        const STEMS: &str = concat!($($stem, " "),*);

        #[cfg(not(target_arch = "wasm32"))]
        pub(super) static BUILT_IN: &[(&str, &[u8])] = &[
            (HYPHENATION, pack_file!("hyphenation")),
            $((concat!("metrics-", $stem), pack_file!(concat!("metrics-", $stem))),)*
            $(($set, pack_file!($set)),)*
        ];

        #[cfg(target_arch = "wasm32")]
        static BUILT_IN: &[(&str, &[u8])] = &[];
    };
}

include!("../../../data/packs.rs");

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LoadError {
    /// The font is in the pack of this name, which has yet to be installed.
    NotLoaded(String),
    Unknown,
}

pub(super) struct Library {
    built_in: &'static [(&'static str, &'static [u8])],
    packs: Vec<Rc<Pack>>,
    /// The most recently used is last.
    fonts: Vec<Rc<Font>>,
    missing: Vec<String>,
}

thread_local! {
    pub(super) static LIBRARY: RefCell<Library> = RefCell::new(Library::new(BUILT_IN));
}

/// The font of this TFM name, scaled to `size` as TeX scales it.
pub fn load(tfm_name: &str, size: Scaled) -> Result<Rc<Font>, LoadError> {
    LIBRARY.with_borrow_mut(|library| library.load(tfm_name, size))
}

/// Computer Modern Roman, which is always at hand.
pub fn fallback(size: Scaled) -> Rc<Font> {
    load("cmr10", size).expect("cmr10 is built in")
}

/// Makes a fetched pack available. A second pack of the same name changes nothing.
pub fn install_pack(bytes: &[u8]) -> Result<(), PackError> {
    let pack = Pack::verify(bytes)?;
    LIBRARY.with_borrow_mut(|library| {
        library.missing.retain(|name| name.as_bytes() != pack.name());
        if library.packs.iter().all(|installed| installed.name() != pack.name()) {
            library.packs.push(Rc::new(pack));
        }
    });
    Ok(())
}

/// The packs that were wanted and absent since the last call. Each is the file `NAME.pack`.
pub fn take_missing() -> Vec<String> {
    LIBRARY.with_borrow_mut(|library| std::mem::take(&mut library.missing))
}

/// A program that never calls this is ten kilobytes smaller, and fetches the patterns if a word is to be hyphenated.
pub(crate) fn install_hyphenation() {
    let pack = Pack::parse(Cow::Borrowed(pack_file!("hyphenation"))).map(Rc::new);
    LIBRARY.with_borrow_mut(|library| library.packs.extend(pack));
}

pub(crate) fn pack(name: &str) -> Option<Rc<Pack>> {
    LIBRARY.with_borrow_mut(|library| library.pack(name))
}

impl Library {
    pub fn new(built_in: &'static [(&'static str, &'static [u8])]) -> Self {
        let packs = Pack::parse(Cow::Borrowed(CORE)).map(Rc::new).into_iter().collect();
        Self { built_in, packs, fonts: Vec::new(), missing: Vec::new() }
    }

    fn load(&mut self, name: &str, size: Scaled) -> Result<Rc<Font>, LoadError> {
        let cached = self.fonts.iter().rposition(|font| font.size() == size && font.name() == name);
        let font = match cached {
            Some(index) => self.fonts.remove(index),
            None => Rc::new(self.read_font(name, size)?),
        };
        if self.fonts.len() == CACHED_FONTS {
            self.fonts.remove(0);
        }
        self.fonts.push(font.clone());
        Ok(font)
    }

    fn read_font(&mut self, name: &str, size: Scaled) -> Result<Font, LoadError> {
        if let Some(font) = self.pack("core").and_then(|core| packed::read(&core, name, size)) {
            return Ok(font);
        }
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        if !STEMS.split_terminator(' ').any(|known| known == stem) {
            return Err(LoadError::Unknown);
        }
        let pack_name = format!("metrics-{stem}");
        let pack = self.pack(&pack_name).ok_or(LoadError::NotLoaded(pack_name))?;
        packed::read(&pack, name, size).ok_or(LoadError::Unknown)
    }

    fn pack(&mut self, name: &str) -> Option<Rc<Pack>> {
        if let Some(pack) = self.packs.iter().find(|pack| pack.name() == name.as_bytes()) {
            return Some(pack.clone());
        }
        if let Some((_, bytes)) = self.built_in.iter().find(|(known, _)| *known == name) {
            self.packs.push(Rc::new(Pack::parse(Cow::Borrowed(bytes))?));
            return self.packs.last().cloned();
        }
        if !self.missing.iter().any(|missing| missing == name) {
            self.missing.push(name.to_owned());
        }
        None
    }
}

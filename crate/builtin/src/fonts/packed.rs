//! A font that comes from a pack, which also has its glyphs' texts and outlines.

use std::cell::OnceCell;
use std::rc::Rc;

use listlens_tex::font::{Font, Tables};

use super::pack::Pack;
use super::{library, outline};
use crate::units::Scaled;

struct Source {
    pack: Rc<Pack>,
    texts: OnceCell<Vec<String>>,
}

pub(super) fn read(pack: &Rc<Pack>, name: &str, size: Scaled) -> Option<Font> {
    let [header, characters, widths, heights, depths, italics, program, kerns, recipes, params, _, _] =
        pack.entry(name)?.map(|part| part.as_chunks::<4>().0);
    let &[design_size, [.., first_code]] = header else { return None };
    let tables = Tables {
        design_size,
        first_code,
        characters,
        widths,
        heights,
        depths,
        italics,
        program,
        kerns,
        recipes,
        params,
    };
    let mut font = Font::new(name, &tables, size);
    font.hyphen_char = b'-'.into();
    // As LaTeX's font definitions set it for math italic and for the symbol fonts.
    font.skew_char = match name.as_bytes().get(2..4) {
        Some(b"mi") => 127,
        Some(b"sy" | b"bs") => b'0'.into(),
        _ => -1,
    };
    font.source = Some(Rc::new(Source { pack: pack.clone(), texts: OnceCell::new() }));
    Some(font)
}

pub trait PackedFont {
    /// What the glyph says, such as `fi` for the ligature. Empty for a mere piece of a symbol.
    fn text(&self, code: u8) -> &str {
        self.texts().get(usize::from(code)).map_or("", String::as_str)
    }

    /// Those of all its glyphs, by code.
    fn texts(&self) -> &[String];

    /// SVG path data at 1000 units to the em, from the reference point, with y growing downwards.
    /// `None` while the pack of outlines is missing.
    fn outline(&self, code: u8) -> Option<String>;
}

impl PackedFont for Font {
    fn texts(&self) -> &[String] {
        let Some(source) = Source::of(self) else { return &[] };
        source.texts.get_or_init(|| source.strings(self)[0].split('\0').map(String::from).collect())
    }

    fn outline(&self, code: u8) -> Option<String> {
        let source = Source::of(self)?;
        let width = i64::from(self.width(code).0) * 1000 / i64::from(self.size().0.max(1));
        for set in source.strings(self)[1].split(' ') {
            let is_own = source.pack.entry::<4>(set).is_some();
            let pack = if is_own { source.pack.clone() } else { library::pack(set)? };
            if let Some(path) = pack.entry(set).and_then(|set| outline::path(set, code, width)) {
                return Some(path);
            }
        }
        Some(String::new())
    }
}

impl Source {
    fn of(font: &Font) -> Option<&Self> {
        font.source.as_ref()?.downcast_ref()
    }

    /// The glyphs' texts, separated by NUL, and the names of their outline sets, by spaces.
    fn strings(&self, font: &Font) -> [&str; 2] {
        let [.., texts, sets] = self.pack.entry::<12>(font.name()).unwrap_or_default();
        [texts, sets].map(|bytes| str::from_utf8(bytes).unwrap_or_default())
    }
}

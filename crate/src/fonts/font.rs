//! One font at one size.

use std::cell::OnceCell;
use std::fmt;
use std::rc::Rc;

use super::lig_kern::{LigKern, Program};
use super::pack::Pack;
use super::{library, outline};
use crate::units::Scaled;

/// The unit of a TFM file: four bytes, which hold one fixed-point number or four small ones.
pub(super) type Word = [u8; 4];

/// What a character's last byte of information means.
const TAG_PROGRAM: u8 = 1;
const TAG_NEXT_LARGER: u8 = 2;
const TAG_EXTENSIBLE: u8 = 3;

/// The pieces from which a delimiter of any height is built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extensible {
    pub top: Option<u8>,
    pub middle: Option<u8>,
    pub bottom: Option<u8>,
    pub repeat: u8,
}

#[derive(Clone, Copy)]
struct Character {
    width: Scaled,
    height: Scaled,
    depth: Scaled,
    italic: Scaled,
    exists: bool,
    tag: u8,
    remainder: u8,
}

pub struct Font {
    name: String,
    size: Scaled,
    design_size: Scaled,
    characters: Box<[Character; 256]>,
    params: Vec<Scaled>,
    program: Program,
    recipes: Vec<Word>,
    pack: Rc<Pack>,
    texts: OnceCell<Vec<String>>,
}

impl Font {
    pub(super) fn read(pack: &Rc<Pack>, name: &str, size: Scaled) -> Option<Self> {
        let [header, infos, widths, heights, depths, italics, program, kerns, recipes, params, _, _] =
            pack.entry(name)?.map(|part| part.as_chunks::<4>().0);
        let &[design_size, [.., first_code]] = header else { return None };
        let scaled =
            |table: &[Word], index: u8| table.get(usize::from(index)).map_or(Scaled(0), |&word| scale(word, size));
        let characters = std::array::from_fn(|code| {
            let info = code.checked_sub(first_code.into()).and_then(|index| infos.get(index));
            let [width, height_depth, italic_tag, remainder] = info.copied().unwrap_or_default();
            Character {
                width: scaled(widths, width),
                height: scaled(heights, height_depth >> 4),
                depth: scaled(depths, height_depth & 15),
                italic: scaled(italics, italic_tag >> 2),
                exists: width != 0,
                tag: italic_tag & 3,
                remainder,
            }
        });
        // The slant is a ratio, so it does not grow with the size.
        let param = |(index, &word)| if index == 0 { unscaled(word) } else { scale(word, size) };
        Some(Self {
            name: name.to_owned(),
            size,
            design_size: unscaled(design_size),
            characters: Box::new(characters),
            params: params.iter().enumerate().map(param).collect(),
            program: Program::new(program, kerns.iter().map(|&kern| scale(kern, size)).collect()),
            recipes: recipes.to_vec(),
            pack: pack.clone(),
            texts: OnceCell::new(),
        })
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn size(&self) -> Scaled {
        self.size
    }

    pub fn design_size(&self) -> Scaled {
        self.design_size
    }

    #[inline]
    fn character(&self, code: u8) -> &Character {
        &self.characters[usize::from(code)]
    }

    #[inline]
    pub fn has(&self, code: u8) -> bool {
        self.character(code).exists
    }

    #[inline]
    pub fn width(&self, code: u8) -> Scaled {
        self.character(code).width
    }

    #[inline]
    pub fn height(&self, code: u8) -> Scaled {
        self.character(code).height
    }

    #[inline]
    pub fn depth(&self, code: u8) -> Scaled {
        self.character(code).depth
    }

    #[inline]
    pub fn italic(&self, code: u8) -> Scaled {
        self.character(code).italic
    }

    /// `\fontdimen n`, or zero where the font has no such parameter.
    #[inline]
    pub fn param(&self, n: usize) -> Scaled {
        self.params.get(n.wrapping_sub(1)).copied().unwrap_or(Scaled(0))
    }

    #[inline]
    fn remainder(&self, code: u8, tag: u8) -> Option<u8> {
        let character = self.character(code);
        (character.tag == tag).then_some(character.remainder)
    }

    #[inline]
    pub fn lig_kern(&self, left: u8, right: u8) -> Option<LigKern> {
        self.program.between(self.remainder(left, TAG_PROGRAM)?, right)
    }

    /// The code that stands for the end of a word in [`Self::lig_kern`].
    pub fn boundary_char(&self) -> Option<u8> {
        self.program.boundary_char()
    }

    pub fn left_boundary_lig_kern(&self, right: u8) -> Option<LigKern> {
        self.program.after_boundary(right)
    }

    pub fn next_larger(&self, code: u8) -> Option<u8> {
        self.remainder(code, TAG_NEXT_LARGER)
    }

    pub fn extensible(&self, code: u8) -> Option<Extensible> {
        let index = self.remainder(code, TAG_EXTENSIBLE)?;
        let [top, middle, bottom, repeat] = *self.recipes.get(usize::from(index))?;
        let piece = |code| (code != 0).then_some(code);
        Some(Extensible { top: piece(top), middle: piece(middle), bottom: piece(bottom), repeat })
    }

    /// The glyphs' texts, separated by NUL, and the names of their outline sets, by spaces.
    fn strings(&self) -> [&str; 2] {
        let [.., texts, sets] = self.pack.entry::<12>(&self.name).unwrap_or_default();
        [texts, sets].map(|bytes| str::from_utf8(bytes).unwrap_or_default())
    }

    /// What the glyph says, such as `fi` for the ligature. Empty for a mere piece of a symbol.
    pub fn text(&self, code: u8) -> &str {
        let texts = self.texts.get_or_init(|| self.strings()[0].split('\0').map(String::from).collect());
        texts.get(usize::from(code)).map_or("", String::as_str)
    }

    /// SVG path data at 1000 units to the em, from the reference point, with y growing downwards.
    /// `None` while the pack of outlines is missing.
    pub fn outline(&self, code: u8) -> Option<String> {
        let width = i64::from(self.width(code).0) * 1000 / i64::from(self.size.0.max(1));
        for set in self.strings()[1].split(' ') {
            let is_own = self.pack.entry::<4>(set).is_some();
            let pack = if is_own { self.pack.clone() } else { library::pack(set)? };
            if let Some(path) = pack.entry(set).and_then(|set| outline::path(set, code, width)) {
                return Some(path);
            }
        }
        Some(String::new())
    }
}

impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        self.size == other.size && self.name == other.name
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {}sp", self.name, self.size.0)
    }
}

/// A TFM number has 20 binary places, a scaled point 16.
fn unscaled(word: Word) -> Scaled {
    Scaled(i32::from_be_bytes(word) >> 4)
}

/// A TFM number times the size, rounded down. TeX multiplies in 32 bits, and so first drops as
/// many low bits of a size from 128pt up as bring it under 2^23.
fn scale(word: Word, size: Scaled) -> Scaled {
    let dropped_bits = 9_u32.saturating_sub(size.0.leading_zeros());
    let size = size.0 >> dropped_bits << dropped_bits;
    Scaled(((i64::from(i32::from_be_bytes(word)) * i64::from(size)) >> 20) as i32)
}

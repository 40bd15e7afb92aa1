//! The families of math fonts, each loaded when a formula first needs it, and the math alphabets.

use crate::latex::fonts::{self, Encoding, Face};
use crate::tex::math::{FontChoice, FontSource, append_group, family_font};
use crate::tex::node::FontId;
use crate::tex::{Engine, Role, param};
use crate::units::Scaled;

pub const OPERATORS: u8 = 0;
pub const LETTERS: u8 = 1;
pub const SYMBOLS: u8 = 2;
pub const LARGE_SYMBOLS: u8 = 3;
const BOLD: u8 = 4;
const SANS: u8 = 5;
pub const ITALIC: u8 = 6;
const TYPEWRITER: u8 = 7;
pub const AMS_A: u8 = 8;
pub const AMS_B: u8 = 9;
pub const FRAKTUR: u8 = 10;
const LATEX_SYMBOLS: u8 = 11;
/// Added to one of the first three families, it gives that family as `\boldmath` has it.
pub const EMBOLDENED: u8 = 12;

/// The font of the text around the formula.
pub const CURRENT_TEXT: u8 = 15;

const ALPHABETS: [(&str, u8); 7] = [
    ("mathrm", OPERATORS),
    ("mathnormal", LETTERS),
    ("mathcal", SYMBOLS),
    ("mathbf", BOLD),
    ("mathsf", SANS),
    ("mathit", ITALIC),
    ("mathtt", TYPEWRITER),
];

/// The sizes in which Computer Modern's large symbols come. Packages change it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum LargeSymbols {
    /// 10pt, whatever the size of the text.
    #[default]
    Fixed,
    /// amsmath's: any size below 8pt, and above it the standard ones.
    Stepped,
    Scalable,
}

#[derive(Default)]
pub struct BoldMath(pub bool);

pub fn install(engine: &mut Engine) {
    *engine.state() =
        FontSource { choose: |e| FontChoice { size: fonts::size(e), bold: e.local::<BoldMath>().0 }, load };
    ALPHABETS.iter().for_each(|&(name, family)| alphabet(engine, name, family));
    engine.commands(&[
        ("boldmath", |e| set_version(e, true)),
        ("unboldmath", |e| set_version(e, false)),
        ("mathversion", |e| {
            let bold = e.text_argument() == "bold";
            set_version(e, bold);
        }),
        ("operator@font", |e| e.set_int(param::FAM, OPERATORS.into())),
        ("check@mathfonts", |_| {}),
        ("@mathswitch", switch_alphabet),
    ]);
    engine.alias("mathgroup", "fam");
}

pub fn alphabet(engine: &mut Engine, name: &'static str, family: u8) {
    engine.closure(name, Role::Plain, move |engine| {
        let content = engine.argument();
        if engine.mode().is_math() {
            return in_family(engine, family, &|engine| engine.run(&content));
        }
        engine.error(&format!("\\{name} allowed only in math mode"), "Put the formula between $ signs.");
        engine.push_tokens(&content);
    });
}

pub fn in_family(engine: &mut Engine, family: u8, fill: &dyn Fn(&mut Engine)) {
    append_group(engine, &|engine| {
        engine.set_int(param::FAM, family.into());
        fill(engine);
    });
}

/// What `\bf` and its kin do in a formula. The argument is an alphabet's command.
fn switch_alphabet(engine: &mut Engine) {
    let command = engine.argument();
    if let Some(&(_, family)) = ALPHABETS.iter().find(|(name, _)| command.iter().any(|&own| engine.is_named(own, name)))
    {
        engine.set_int(param::FAM, family.into());
    }
}

fn set_version(engine: &mut Engine, bold: bool) {
    if engine.mode().is_math() {
        let message = format!("Command {} invalid in math mode", engine.current_name());
        engine.warn(&message, "Put it before the formula.");
    }
    engine.set_local(BoldMath(bold));
}

/// A `\fontdimen` of a family's text, script or scriptscript font.
pub fn font_parameter(engine: &mut Engine, family: u8, size: usize, number: usize) -> Scaled {
    family_font(engine, family, size).map_or(Scaled::ZERO, |font| font.param(number))
}

/// The height on which `\vcenter` centres.
pub fn axis_height(engine: &mut Engine) -> Scaled {
    font_parameter(engine, SYMBOLS, 0, 22)
}

fn load(engine: &mut Engine, choice: FontChoice, family: u8, index: usize) -> Option<FontId> {
    if family == CURRENT_TEXT {
        return Some(engine.font_id());
    }
    let (bold, family) = (choice.bold || family >= EMBOLDENED, family % EMBOLDENED);
    let size = fonts::math_sizes(choice.size)[index];
    let is_latin_modern = fonts::has_latin_modern_math(engine);
    if family == LARGE_SYMBOLS && *engine.state::<LargeSymbols>() != LargeSymbols::Fixed && !is_latin_modern {
        return load_large_symbols(engine, size);
    }
    let (encoding, names, bold_series, shape) = match family {
        LETTERS => (Encoding::Oml, ["cmm", "lmm"], "b", "it"),
        SYMBOLS => (Encoding::Oms, ["cmsy", "lmsy"], "b", "n"),
        LARGE_SYMBOLS => (Encoding::Omx, ["cmex", "lmex"], "m", "n"),
        SANS => (Encoding::Ot1, ["cmss", "lmss"], "bx", "n"),
        ITALIC => (Encoding::Ot1, ["cmr", "lmr"], "bx", "it"),
        TYPEWRITER => (Encoding::Ot1, ["cmtt", "lmtt"], "m", "n"),
        AMS_A => (Encoding::U, ["msa"; 2], "m", "n"),
        AMS_B => (Encoding::U, ["msb"; 2], "m", "n"),
        FRAKTUR => (Encoding::U, ["euf"; 2], "b", "n"),
        LATEX_SYMBOLS => (Encoding::U, ["lasy"; 2], "b", "n"),
        _ => (Encoding::Ot1, ["cmr", "lmr"], "bx", "n"),
    };
    let series = if bold || family == BOLD { bold_series } else { "m" };
    Some(fonts::load(engine, Face::new(encoding, names[usize::from(is_latin_modern)], series, shape), size))
}

fn load_large_symbols(engine: &mut Engine, mut size: Scaled) -> Option<FontId> {
    let is_stepped = *engine.state::<LargeSymbols>() == LargeSymbols::Stepped;
    if is_stepped && size >= Scaled::pt(8) {
        let roman = fonts::load(engine, Face::new(Encoding::Ot1, "cmr", "m", "n"), size);
        size = roman.of(&engine.fonts).size();
    }
    let designs = [(if is_stepped { 800 } else { 750 }, "cmex7"), (850, "cmex8"), (950, "cmex9")];
    let name = designs.iter().find(|(limit, _)| size < Scaled::centi_pt(*limit)).map_or("cmex10", |(_, name)| name);
    engine.load_font(name, size.clamp(Scaled(1), Scaled::pt(2047)))
}

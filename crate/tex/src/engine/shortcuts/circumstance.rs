//! What a run of commands has found outside the table.

use crate::engine::Engine;
use crate::engine::command::Question;
use crate::engine::condition::Condition;
use crate::engine::input::OUTSIDE_ENTRIES;
use crate::engine::nest::Mode;
use crate::engine::observer::Interest;
use crate::engine::table::Register;
use crate::font::CharCode;
use crate::node::FontId;
use crate::units::Scaled;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::engine) enum Circumstance {
    Setting(Setting),
    Mode(Mode),
    /// A conditional that was closed, and how many lay inside it.
    Condition(usize, Condition),
    FontParam(FontId, usize, Scaled),
    HyphenChar(FontId, i32),
    FontCode(FontCode),
    /// The answer to `\fontcharwd` or its kin, if the font has the character.
    Character(FontId, u8, Question, Option<Scaled>),
    Identifier(FontId, u32),
    Box(u16, Option<Outline>),
    Answer(Question, i32),
    Interest(Register, Interest),
    /// Of the latest name whose spelling counted.
    Lineage(u32, Option<u64>),
}

/// What any command may depend on.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::engine) struct Setting {
    par: u32,
    is_math: bool,
    /// Only where an alignment's entry could end.
    braces: Option<i32>,
}

/// `\lpcode` or its kin, as it was read or set.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::engine) struct FontCode {
    pub place: (FontId, CharCode, u8),
    pub value: i32,
}

/// All that can be asked of a box without opening it.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::engine) struct Outline {
    pub is_vertical: bool,
    /// By `Side`.
    pub sides: [Scaled; 3],
}

impl Setting {
    pub(super) fn of(engine: &Engine) -> Self {
        let braces = Some(engine.input.braces).filter(|&braces| braces < OUTSIDE_ENTRIES / 2);
        Self { par: engine.table.par, is_math: engine.nest.mode().is_math(), braces }
    }
}

impl Outline {
    fn of(engine: &Engine, number: u16) -> Option<Self> {
        let content = engine.table.peek_box(number)?;
        Some(Self { is_vertical: content.vertical, sides: [content.width, content.height, content.depth] })
    }
}

impl Circumstance {
    pub(super) fn holds(self, engine: &Engine) -> bool {
        let font = |id: FontId| engine.fonts.all().get(usize::from(id.0));
        match self {
            Self::Setting(setting) => Setting::of(engine) == setting,
            Self::Mode(mode) => engine.nest.mode() == mode,
            Self::Condition(inner, condition) => engine.conditions.iter().nth_back(inner) == Some(&condition),
            Self::FontParam(id, number, value) => {
                font(id).is_some_and(|font| number <= font.param_count() && font.param(number) == value)
            }
            Self::HyphenChar(id, character) => font(id).is_some_and(|font| font.hyphen_char == character),
            Self::FontCode(FontCode { place: (id, kind, character), value }) => {
                font(id).is_some_and(|font| font.code(kind, character) == value)
            }
            Self::Character(id, character, question, answer) => {
                font(id).is_some_and(|font| question.about_character(font, character) == answer)
            }
            Self::Identifier(id, code) => engine.fonts.identifier(id) == code,
            Self::Box(number, outline) => Outline::of(engine, number) == outline,
            Self::Answer(question, number) => engine.answer_with_number(question) == number,
            Self::Interest(register, interest) => engine.interest_in(register) == interest,
            Self::Lineage(code, lineage) => engine.table.names.lineage(code) == lineage,
        }
    }
}

impl Engine {
    pub(in crate::engine) fn look_at_box(&mut self, number: u16) -> Option<Outline> {
        let outline = Outline::of(self, number);
        self.note(Circumstance::Box(number, outline));
        outline
    }

    pub(in crate::engine) fn look_at_character(&mut self, font: FontId, code: u8, what: Question) -> Option<Scaled> {
        let answer = what.about_character(self.fonts.get(font), code);
        self.note(Circumstance::Character(font, code, what, answer));
        answer
    }
}

//! Reading what TeX holds: registers, parameters, codes, and the sizes of boxes and pages (§413).

use crate::engine::command::{Assigner, Command};
use crate::engine::input::Next;
use crate::engine::observer::Value;
use crate::engine::shortcuts::{self, Circumstance};
use crate::engine::table::{Kind, Register, Shape};
use crate::engine::token::{Token, Tokens};
use crate::engine::{Engine, Run};
use crate::node::FontId;
use crate::units::{Glue, Scaled};

pub(in crate::engine) enum Quantity {
    Number(Kind, Value),
    Tokens(Tokens),
    Font(FontId),
}

impl Quantity {
    pub(super) fn count(number: i32) -> Self {
        Self::Number(Kind::Count, Value::plain(Scaled(number)))
    }

    pub(super) fn dimen(length: Scaled) -> Self {
        Self::Number(Kind::Dimen, Value::plain(length))
    }
}

impl Engine {
    /// An internal quantity of the kind `most`, or of one before it (§429).
    #[inline]
    pub(super) fn scan_number(&mut self, next: Next, most: Kind) -> Run<(Kind, Value)> {
        let (kind, value) = match next.command {
            Command::Variable(register) if register.kind != Kind::Toks => {
                (register.kind, self.read_register(next.token, register))
            }
            _ => match self.scan_internal(next)? {
                Quantity::Number(kind, value) => (kind, value),
                _ => {
                    self.back(next.token);
                    self.report_missing_number()?;
                    (Kind::Dimen, Value::default())
                }
            },
        };
        if kind <= most {
            return Ok((kind, value));
        }
        self.require_units(kind != Kind::MuSkip)?;
        Ok((most, if most == Kind::Skip { value } else { Value { glue: Glue::rigid(value.width()), ..value } }))
    }

    #[inline(never)]
    pub(in crate::engine) fn scan_internal(&mut self, next: Next) -> Run<Quantity> {
        self.deeper(|engine| {
            Ok(match next.command {
                Command::Variable(register) => engine.quantity_in(next.token, register),
                Command::Ask(question) => engine.answer(question)?,
                Command::Numbered(kind) => {
                    let number = engine.scan_register_number()?;
                    engine.quantity_in(next.token, Register::numbered(kind, number))
                }
                Command::CharGiven(code) => Quantity::count(code.into()),
                Command::MathGiven(code) => Quantity::count(code.into()),
                Command::Font(font) => Quantity::Font(FontId(font)),
                Command::Assign(assigner) if next.command.is_internal() => engine.scan_assignable(assigner)?,
                command => engine.report_unreadable(command)?,
            })
        })
    }

    pub(super) fn font_param(&mut self, font: FontId, number: usize) -> Scaled {
        let value = self.fonts.get(font).param(number);
        self.note(Circumstance::FontParam(font, number, value));
        value
    }

    #[cold]
    fn report_unreadable(&mut self, command: Command) -> Run<Quantity> {
        self.error(format!("You can't use `{}' after \\the", self.describe(command)), "")?;
        Ok(Quantity::count(0))
    }

    #[inline]
    fn quantity_in(&mut self, name: Token, register: Register) -> Quantity {
        match register.kind {
            Kind::Toks => {
                self.table.note_register(register);
                Quantity::Tokens(self.table.tokens(register))
            }
            kind => Quantity::Number(kind, self.read_register(name, register)),
        }
    }

    #[inline(never)]
    fn scan_assignable(&mut self, assigner: Assigner) -> Run<Quantity> {
        let mode = self.nest.mode();
        use Assigner::{BoxDimen, Code, Family, Font, FontCode, FontDimen, HyphenChar};
        if !matches!(assigner, BoxDimen(_) | Code(_) | Family(_) | Font | FontCode(_) | FontDimen | HyphenChar) {
            self.stop_recording();
        }
        Ok(match assigner {
            Assigner::Code(table) => {
                let character = self.scan_character()?;
                self.table.note_register(Register::of_code(table, character));
                Quantity::count(self.table.code(table, character))
            }
            Assigner::BoxDimen(side) => {
                let number = self.scan_register_number()?;
                Quantity::dimen(self.look_at_box(number).map_or(Scaled::ZERO, |content| content.sides[side as usize]))
            }
            Assigner::Family(size) => Quantity::Font(self.scan_font_of_family(size)?),
            Assigner::Font => Quantity::Font(self.read_font()),
            Assigner::Shape(Shape::Paragraph) => Quantity::count(self.table.shape(Shape::Paragraph).len() as i32 / 2),
            Assigner::Shape(shape) => {
                let (index, penalties) = (self.scan_int()?, self.table.shape(shape));
                Quantity::count(match index {
                    ..0 => 0,
                    0 => penalties.len() as i32,
                    _ => *penalties.get(index as usize - 1).or(penalties.last()).unwrap_or(&0),
                })
            }
            Assigner::PrevDepth if mode.is_vertical() => Quantity::dimen(self.nest.list.prev_depth),
            Assigner::SpaceFactor if mode.is_horizontal() => Quantity::count(self.nest.list.space_factor),
            Assigner::PrevGraf => Quantity::count(self.nest.vertical_list().prev_graf),
            Assigner::PageDimen(index) => Quantity::dimen(self.page.dimen(index)),
            Assigner::DeadCycles => Quantity::count(self.page.dead_cycles),
            Assigner::InsertPenalties => Quantity::count(self.page.insert_penalties),
            Assigner::InteractionMode => Quantity::count(self.output.lasting.interaction.into()),
            Assigner::FontDimen => {
                let found = self.scan_font_dimen()?;
                Quantity::dimen(found.map_or(Scaled::ZERO, |(font, number)| self.font_param(font, number)))
            }
            Assigner::HyphenChar => {
                let font = self.scan_font()?;
                let character = self.fonts.get(font).hyphen_char;
                self.note(Circumstance::HyphenChar(font, character));
                Quantity::count(character)
            }
            Assigner::SkewChar | Assigner::NoLigatures | Assigner::FontCode(_) => {
                let font = self.scan_font()?;
                Quantity::count(match assigner {
                    Assigner::SkewChar => self.fonts.get(font).skew_char,
                    Assigner::FontCode(code) => {
                        let character = self.scan_character()?;
                        let value = self.fonts.get(font).code(code.into(), character);
                        self.note_font_code(shortcuts::FontCode { place: (font, code.into(), character), value });
                        value
                    }
                    _ => 0,
                })
            }
            _ => {
                self.error(format!("Improper {}", self.describe(Command::Assign(assigner))), "This mode has none.")?;
                Quantity::count(0)
            }
        })
    }
}

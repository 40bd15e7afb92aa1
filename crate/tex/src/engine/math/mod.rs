//! Reading a formula into a math list (§1136-1193).

mod display;
mod formula;
mod groups;

use super::command::{Action, Command, MathCommand};
use super::input::Next;
use super::nest::Mode;
use super::params::Int;
use super::table::{CodeTable, Group, MathField};
use super::token::{Token, code};
use super::{Engine, Run};
use crate::math::noad::{Atom, Class, Decoration, Delimiter, Fence, Field, Level, MathChar, Noad, Style};
use crate::node::Node;
use crate::units::Scaled;

/// As a math code, it makes a character act as an active one.
const ACTIVE: i32 = 0x8000;

/// The lists directly inside a noad.
pub(super) fn parts(noad: &Noad) -> impl Iterator<Item = &[Node]> {
    fn list_of(field: &Field) -> &[Node] {
        match field {
            Field::List(list) => list,
            Field::Box(content) => &content.list,
            _ => &[],
        }
    }
    let lists: [&[Node]; 4] = match noad {
        Noad::Atom(atom) => [list_of(&atom.nucleus), list_of(&atom.superscript), list_of(&atom.subscript), &[]],
        Noad::Fraction(fraction) => [&fraction.numerator, &fraction.denominator, &[], &[]],
        Noad::Choice(lists) => lists.each_ref().map(|list| &list[..]),
        _ => [&[]; 4],
    };
    lists.into_iter()
}

impl Engine {
    /// Says whether the command has a meaning of its own in math mode.
    pub(super) fn execute_in_math(&mut self, next: Next) -> Run<bool> {
        match next.command {
            Command::Math(command) if !matches!(command, MathCommand::Char | MathCommand::Delimiter) => {
                self.math_command(command, next)?;
            }
            Command::LeftBrace(_) => {
                self.back(next.token);
                self.append_atom(Atom::default())?;
            }
            Command::Superscript(_) => self.begin_script(MathField::Superscript)?,
            Command::Subscript(_) => self.begin_script(MathField::Subscript)?,
            Command::MathShift(_) => self.end_math(next)?,
            Command::Act(Action::Par | Action::VAlign | Action::EndCell) => self.insert_dollar(next.token)?,
            Command::Act(Action::ItalicCorrection) => self.nest.append(crate::words::font_kern(Scaled::ZERO)),
            Command::Act(Action::NoBoundary) => {}
            Command::Act(Action::Accent) => {
                self.error("Please use \\mathaccent for accents in math mode", "This accent works only in text.")?;
                self.math_command(MathCommand::Accent, next)?;
            }
            _ => match self.math_code_of(next)? {
                None => return Ok(false),
                Some(ACTIVE) => {}
                Some(code) => {
                    let class = if code >= 0x7000 { Class::Ord } else { Class::ALL[code as usize >> 12] };
                    self.nest.append(Atom::new(class, Field::Char(self.math_char(code, next.token))));
                }
            },
        }
        Ok(true)
    }

    /// For `ACTIVE`, the active character has been put into the input (§1151, §1152).
    fn math_code_of(&mut self, next: Next) -> Run<Option<i32>> {
        Ok(match next.command {
            Command::MathGiven(code) => Some(code.into()),
            Command::Math(MathCommand::Char) => Some(self.scan_math_code()?.into()),
            Command::Math(MathCommand::Delimiter) => Some(self.scan_delimiter_code()? as i32 >> 12),
            command => self.character_of(command)?.map(|character| {
                let math_code = self.table.code(CodeTable::Math, character);
                if math_code == ACTIVE {
                    self.back(Token { code: code::ACTIVES | u32::from(character), ..next.token });
                }
                math_code
            }),
        })
    }

    /// Class 7 takes its family from `\fam`.
    fn math_char(&self, code: i32, token: Token) -> MathChar {
        let character = MathChar::from_code(code as u32, self.place_of(token));
        match self.table.int(Int::Fam) {
            family @ 0..16 if code >= 0x7000 => MathChar { family: family as u8, ..character },
            _ => character,
        }
    }

    fn math_command(&mut self, command: MathCommand, next: Next) -> Run {
        let decorated = |decoration| Atom { decoration, ..Atom::default() };
        let noad = match command {
            MathCommand::Class(class) => {
                return self.append_atom(Atom::new(Class::ALL[usize::from(class & 7)], Field::Empty));
            }
            MathCommand::Overline => return self.append_atom(decorated(Decoration::Overline)),
            MathCommand::Underline => return self.append_atom(decorated(Decoration::Underline)),
            MathCommand::Accent => {
                let code = self.scan_math_code()?;
                return self.append_atom(decorated(Decoration::Accent(self.math_char(code.into(), next.token))));
            }
            MathCommand::Radical => {
                let sign = Delimiter::from_code(self.scan_delimiter_code()?, self.place_of(next.token));
                return self.append_atom(decorated(Decoration::Radical(sign)));
            }
            MathCommand::VCenter => {
                let size = self.scan_size()?;
                return self.open_box(Group::VCenter(size), false);
            }
            MathCommand::Limits(limits) => {
                let Some(operator) = self.last_atom().filter(|atom| atom.class == Class::Op) else {
                    return self.error("Limit controls must follow a math operator", "");
                };
                operator.limits = limits;
                return Ok(());
            }
            MathCommand::Choice => {
                self.nest.append(Noad::Choice(Default::default()));
                return self.begin_choice(0);
            }
            MathCommand::Left => return self.set_fence(Fence::Left, next),
            MathCommand::Middle => return self.set_fence(Fence::Middle, next),
            MathCommand::Right => return self.set_fence(Fence::Right, next),
            MathCommand::Fraction { bar, has_delimiters } => return self.begin_fraction(bar, has_delimiters),
            MathCommand::EqNo { is_left } => return self.begin_equation_number(is_left, next),
            MathCommand::Style(level) => Noad::Style(Style::new(Level::ALL[usize::from(level & 3)])),
            MathCommand::Skip => Noad::MuGlue(self.scan_glue(true)?.glue),
            MathCommand::Kern => Noad::MuKern(self.scan_mu_dimen()?),
            MathCommand::NonScript | MathCommand::Char | MathCommand::Delimiter => Noad::NonScript,
        };
        self.nest.append(noad);
        Ok(())
    }

    fn last_noad(&mut self) -> Option<&mut Noad> {
        if let Node::Noad(noad) = self.nest.list.nodes.last_mut()? { Some(noad) } else { None }
    }

    fn last_atom(&mut self) -> Option<&mut Atom> {
        if let Noad::Atom(atom) = self.last_noad()? { Some(atom) } else { None }
    }

    fn field(&mut self, which: MathField) -> Option<&mut Field> {
        self.last_atom().map(|atom| match which {
            MathField::Nucleus => &mut atom.nucleus,
            MathField::Superscript => &mut atom.superscript,
            MathField::Subscript => &mut atom.subscript,
        })
    }

    /// Its nucleus is read next.
    fn append_atom(&mut self, atom: Atom) -> Run {
        self.nest.append(atom);
        self.scan_field(MathField::Nucleus)
    }

    /// §1176.
    fn begin_script(&mut self, which: MathField) -> Run {
        let is_free = self.field(which).map(|field| field.is_empty());
        if is_free != Some(true) {
            self.nest.append(Atom::default());
        }
        if is_free == Some(false) {
            let name = if which == MathField::Subscript { "subscript" } else { "superscript" };
            self.error(format!("Double {name}"), "Use braces to say which belongs to what.")?;
        }
        self.scan_field(which)
    }

    /// Fills a field of the last atom, or begins the group that will (§1151).
    fn scan_field(&mut self, which: MathField) -> Run {
        loop {
            let next = self.next_solid()?;
            match self.math_code_of(next)? {
                Some(ACTIVE) => self.spend(1)?,
                Some(code) => {
                    let character = self.math_char(code, next.token);
                    self.field(which).into_iter().for_each(|field| *field = Field::Char(character));
                    return Ok(());
                }
                None => {
                    self.back(next.token);
                    self.scan_left_brace()?;
                    return self.open_math(Group::Math(which), Mode::Math);
                }
            }
        }
    }

    /// §1136.
    fn open_math(&mut self, group: Group, mode: Mode) -> Run {
        self.nest.push(mode);
        self.begin_group(group)
    }
}

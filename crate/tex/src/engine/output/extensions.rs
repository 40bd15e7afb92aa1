//! The commands that make whatsits or speak to the back end (§1348).

use std::rc::Rc;

use super::Deferred;
use crate::document::{ColorStack, FontMap};
use crate::engine::command::{Command, ExtensionCommand};
use crate::engine::expand::Random;
use crate::engine::limits::Limit;
use crate::engine::token::Token;
use crate::engine::{Engine, Run};
use crate::node::{ColorAction, Extension, LiteralMode, Node, Whatsit};

impl Engine {
    pub(in crate::engine) fn extension(&mut self, command: ExtensionCommand, name: Token) -> Run {
        use ExtensionCommand::*;
        let extension = match command {
            OpenOut | Write | CloseOut => Extension::Deferred(Box::new(self.scan_deferred(command, name)?)),
            Special => Extension::Special(self.scan_text_as_string(true)?.into()),
            Literal => {
                Extension::Literal { mode: self.scan_literal_mode()?, code: self.scan_text_as_string(true)?.into() }
            }
            ColorStack => self.scan_color_action()?,
            SetMatrix => self.scan_matrix()?,
            Save => Extension::Save,
            Restore => Extension::Restore,
            SavePosition => Extension::SavePosition,
            _ => return self.extension_without_code(command),
        };
        self.nest.append(Node::Whatsit(Whatsit::Extension(Rc::new(extension))));
        self.spend(4)
    }

    fn extension_without_code(&mut self, command: ExtensionCommand) -> Run {
        use ExtensionCommand::*;
        match command {
            Immediate => {
                let next = self.next_expanded()?;
                match next.command {
                    Command::Extension(command @ (OpenOut | Write | CloseOut)) => {
                        let work = self.scan_deferred(command, next.token)?;
                        self.carry_out(&work)?;
                    }
                    _ => self.back(next.token),
                }
            }
            SetLanguage if !self.nest.mode().is_horizontal() => self.report_wrong_mode(Command::Extension(command))?,
            SetLanguage => {
                let language = self.scan_int()?;
                self.append_language(u8::try_from(language).unwrap_or(0));
            }
            Object => self.make_object()?,
            Form => self.make_form()?,
            Image => self.make_image()?,
            RefForm | RefImage => self.append_picture(command == RefForm)?,
            MapFile | MapLine => {
                let text = String::from_utf8_lossy(&self.scan_text_as_string(true)?).into_owned();
                self.output.weight += 50 + text.len();
                self.output.lasting.font_maps.push(if command == MapFile {
                    FontMap::File(text)
                } else {
                    FontMap::Line(text)
                });
            }
            FontExpand => self.expand_font()?,
            ResetTimer => self.budget.reset_timer(),
            SetRandomSeed => self.job.random = Random::new(self.scan_int()?),
            _ => self.skip_annotation(command)?,
        }
        Ok(())
    }

    fn scan_deferred(&mut self, command: ExtensionCommand, name: Token) -> Run<Deferred> {
        Ok(match command {
            ExtensionCommand::OpenOut => self.scan_output_file()?,
            ExtensionCommand::Write => Deferred::Write(self.scan_int()?, self.scan_text(name, false)?),
            _ => Deferred::Close(self.scan_int()?),
        })
    }

    fn scan_literal_mode(&mut self) -> Run<LiteralMode> {
        let choice = self.scan_choice(&["direct", "page"])?;
        Ok(choice.map_or(LiteralMode::Origin, |index| [LiteralMode::Direct, LiteralMode::Page][index]))
    }

    /// `\pdfcolorstackinit`.
    pub(in crate::engine) fn new_color_stack(&mut self) -> Run<usize> {
        let restores_on_each_page = self.scan_keyword("page")?;
        let (mode, initial) = (self.scan_literal_mode()?, self.scan_text_as_string(true)?);
        self.output.weight += 50 + initial.len();
        self.require(Limit::Fonts, self.output.lasting.color_stacks.len())?;
        self.output.lasting.color_stacks.push(ColorStack { restores_on_each_page, mode, initial });
        Ok(self.output.lasting.color_stacks.len() - 1)
    }

    fn scan_color_action(&mut self) -> Run<Extension> {
        let stack = self.scan_bounded(self.output.lasting.color_stacks.len() as i32 - 1, "color stack number")? as u32;
        let choice = self.scan_choice(&["set", "push", "pop", "current"])?;
        if choice.is_none() {
            self.error("Color stack action is missing", "")?;
        }
        let action = [ColorAction::Set, ColorAction::Push, ColorAction::Pop, ColorAction::Current][choice.unwrap_or(3)];
        let code = if matches!(choice, Some(0 | 1)) { self.scan_text_as_string(true)? } else { Vec::new() };
        Ok(Extension::ColorStack { stack, action, code: code.into() })
    }

    fn scan_matrix(&mut self) -> Run<Extension> {
        let text = self.scan_text_as_string(true)?;
        let numbers: Option<Vec<f64>> =
            String::from_utf8_lossy(&text).split_whitespace().map(|it| it.parse().ok()).collect();
        match numbers.and_then(|numbers| numbers.try_into().ok()) {
            Some(matrix) => Ok(Extension::Matrix(matrix)),
            None => self
                .error("Unrecognized format of \\pdfsetmatrix", "")
                .map(|()| Extension::Matrix([1.0, 0.0, 0.0, 1.0])),
        }
    }
}

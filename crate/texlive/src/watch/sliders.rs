//! Slider values, assigned as the class would assign them.

use std::rc::Rc;

use listlens_record::settings::{ListLength, Setting};
use listlens_record::trace::{Origin, OriginKind, Setter};
use listlens_tex::cause::{CauseId, Traced};
use listlens_tex::engine::{Engine, Token};

use super::Watcher;
use super::authors::Credit;

/// Those for all levels come first, so that one level's wins.
pub fn in_order(settings: &[Setting]) -> Rc<[Setting]> {
    let mut sorted = settings.to_vec();
    sorted.sort_by_key(|setting| setting.level.is_some());
    sorted.into()
}

/// A setting's value, whatever the document has done to the categories of its characters.
fn tokens_of(engine: &mut Engine, value: &str) -> Vec<Token> {
    let mut pieces = value.split('\\');
    let mut tokens: Vec<Token> = pieces.next().unwrap_or_default().bytes().map(Token::text).collect();
    for piece in pieces {
        let (name, rest) = piece.split_at(piece.bytes().take_while(u8::is_ascii_alphabetic).count());
        tokens.push(engine.name(name));
        tokens.extend(rest.trim_start().bytes().map(Token::text));
    }
    tokens
}

impl Watcher {
    pub(super) fn end_level(&mut self, engine: &mut Engine, level: u8) {
        if level == self.list_depth(engine) {
            self.apply_sliders(engine);
        }
    }

    /// Where the class has no macro for this level, as beamer has none for the fourth.
    pub(super) fn apply_sliders_if_due(&mut self, engine: &mut Engine) {
        if self.list(engine).is_some_and(|list| !list.record.is_trivlist) {
            self.apply_sliders(engine);
        }
    }

    fn apply_sliders(&mut self, engine: &mut Engine) {
        if !self.list(engine).is_some_and(|list| list.is_opening && list.record.after_sliders == CauseId::NONE) {
            return;
        }
        let level = self.list_depth(engine);
        for setting in self.sliders.clone().iter() {
            if setting.length != ListLength::Parskip && setting.level.is_none_or(|own| own == level) {
                self.assign_slider(engine, setting);
            }
        }
        let next = self.history.next();
        self.list_mut(engine).into_iter().for_each(|list| list.record.after_sliders = next);
    }

    pub(super) fn apply_parskip_slider(&mut self, engine: &mut Engine) {
        for setting in self.sliders.clone().iter().filter(|setting| setting.length == ListLength::Parskip) {
            self.assign_slider(engine, setting);
        }
    }

    fn assign_slider(&mut self, engine: &mut Engine, setting: &Setting) {
        let (register, tokens) = (self.known.register(setting.length), tokens_of(engine, &setting.value));
        let Some(glue) = engine.read_length(&tokens, register.kind) else { return };
        let mut origin = Origin {
            replaced: engine.value(register).cause,
            ..self.origin(engine, OriginKind::Assignment, setting.length.name(), glue, Credit::nowhere(Setter::Slider))
        };
        for source in tokens.iter().map(|&name| engine.value_named(name).cause) {
            self.history.causes.mark_read(source);
            origin.from = self.history.sum(origin.from, source);
        }
        // `\begin{document}` is about to leave the group that `\begin` has opened.
        let is_global = setting.length == ListLength::Parskip;
        engine.set_value(register, Traced { glue, cause: self.history.origin(origin, !is_global) }, is_global);
    }
}

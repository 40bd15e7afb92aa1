//! Slider values, assigned as the class would assign them.

use std::rc::Rc;

use listlens_record::settings::{ListLength, Setting};
use listlens_record::trace::{Origin, OriginKind, Setter};
use listlens_tex::cause::{CauseId, Traced};
use listlens_tex::engine::{Engine, Token};

use super::Watcher;
use super::authors::Credit;

/// The sliders' values, and where they have had their turn.
#[derive(Clone, Default)]
pub struct Tuning {
    /// Those for all levels come first, so that one level's wins.
    settings: Rc<[Setting]>,
    /// A bit for each level. That of level zero stands for `\parskip`.
    levels: u64,
}

impl Tuning {
    pub(super) fn of(settings: &[Setting]) -> Self {
        let mut sorted = settings.to_vec();
        sorted.sort_by_key(|setting| setting.level.is_some());
        Self { settings: sorted.into(), levels: 0 }
    }

    fn at(&self, level: u8) -> impl Iterator<Item = &Setting> {
        self.settings.iter().filter(move |setting| match setting.length {
            ListLength::Parskip => level == 0,
            _ => level > 0 && setting.level.is_none_or(|own| own == level),
        })
    }

    /// Whether these values would have acted as its own did.
    pub fn admits(&self, settings: &[Setting]) -> bool {
        let other = Self::of(settings);
        (0..64).filter(|level| self.levels >> level & 1 == 1).all(|level| self.at(level).eq(other.at(level)))
    }
}

pub fn tuning(engine: &mut Engine) -> Tuning {
    engine.observer_mut::<Watcher>().map(|watcher| watcher.tuning.clone()).unwrap_or_default()
}

/// Gives a resumed run its values for what is still to come.
pub fn retune(engine: &mut Engine, settings: &[Setting]) {
    if let Some(watcher) = engine.observer_mut::<Watcher>() {
        watcher.tuning.settings = Tuning::of(settings).settings;
    }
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
        self.tune(engine, self.list_depth(engine).clamp(1, 63));
        let next = self.history.next();
        self.list_mut(engine).into_iter().for_each(|list| list.record.after_sliders = next);
    }

    pub(super) fn apply_parskip_slider(&mut self, engine: &mut Engine) {
        self.tune(engine, 0);
    }

    fn tune(&mut self, engine: &mut Engine, level: u8) {
        self.tuning.levels |= 1 << level;
        for setting in self.tuning.clone().at(level) {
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
            self.history.mark_read(source);
            origin.from = self.history.sum(origin.from, source);
        }
        // `\begin{document}` is about to leave the group that `\begin` has opened.
        let is_global = setting.length == ListLength::Parskip;
        engine.set_value(register, Traced { glue, cause: self.history.origin(origin, !is_global) }, is_global);
    }
}

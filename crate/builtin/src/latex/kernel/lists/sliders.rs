//! Slider values, assigned as the class would assign them.

use crate::latex::reg;
use crate::settings::{ListLength, Setting};
use crate::tex::Engine;
use crate::tex::token::Tokens;
use crate::trace::{OriginKind, Setter};

/// A setting's level, length and value.
type Slider = (Option<u8>, ListLength, Tokens);

/// Those for all levels come first, so that one level's wins.
#[derive(Clone, Default)]
pub struct Sliders(std::rc::Rc<[Slider]>);

impl Sliders {
    pub fn install(engine: &mut Engine, settings: &[Setting]) {
        let in_order =
            settings.iter().filter(|it| it.level.is_none()).chain(settings.iter().filter(|it| it.level.is_some()));
        let sliders = in_order.map(|setting| {
            let mut value = engine.tex(&setting.value).to_vec();
            value.retain(|token| !matches!(token.kind, crate::tex::token::Kind::Parameter(_)));
            (setting.level, setting.length, value.into())
        });
        *engine.state() = Self(sliders.collect());
    }
}

pub fn apply(engine: &mut Engine, level: u8) {
    assign_where(engine, &|own, length| length != ListLength::Parskip && own.is_none_or(|own| own == level));
}

pub fn apply_parskip_slider(engine: &mut Engine) {
    assign_where(engine, &|_, length| length == ListLength::Parskip);
}

fn assign_where(engine: &mut Engine, applies: &dyn Fn(Option<u8>, ListLength) -> bool) {
    for (level, length, value) in engine.state::<Sliders>().0.clone().iter() {
        if applies(*level, *length) {
            let scanned = engine.reading(value, |engine| engine.scan_length(length.is_vertical()));
            engine.acting_as(Setter::Slider, |engine| engine.assign(reg::of(*length), scanned, OriginKind::Assignment));
        }
    }
}

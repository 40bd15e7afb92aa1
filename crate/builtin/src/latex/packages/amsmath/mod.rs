//! amsmath, with amstext, amsbsy and amsopn.

mod accents;
mod align;
pub(super) mod arrows;
pub(super) mod blocks;
mod dots;
mod equation;
mod fractions;
mod gather;
mod line;
pub(super) mod lines;
pub(super) mod matrices;
mod operators;
mod placement;
mod tags;
mod text;

pub use operators::load as load_operators;
pub use tags::end_proof_here;
pub use text::{append_bold, load as load_text, load_bold};

use crate::latex::kernel::at_begin_document;
use crate::latex::kernel::loading::require;
use crate::latex::kernel::options::class_has;
use crate::latex::math::constructs::GroupsRoots;
use crate::latex::math::fonts::LargeSymbols;
use crate::latex::math::spaces::TextWidths;
use crate::latex::{fonts, reg};
use crate::tex::Engine;
use crate::tex::token::Token;
use crate::units::{Glue, Scaled};

#[derive(Clone, Copy, Default)]
struct Options {
    tags_on_left: bool,
    is_flush_left: bool,
}

/// Stands for a `\mathindent` that the preamble has not set.
const UNSET: Scaled = Scaled(-1);

pub fn load(engine: &mut Engine, options: &[Token]) {
    take_options(engine, options);
    crate::latex::fonts::redefine_french_spacing(engine);
    if *engine.state::<LargeSymbols>() == LargeSymbols::Fixed {
        *engine.state() = LargeSymbols::Stepped;
    }
    *engine.state() = GroupsRoots(true);
    // .1667, where the kernel has .16667.
    engine.state::<TextWidths>().0[0] = Scaled(10_925);
    engine.set_int(reg::INTER_DISPLAY_LINE_PENALTY, 10_000);
    ["amstext", "amsbsy", "amsopn"].into_iter().for_each(|name| require(engine, name, &[]));
    accents::install(engine);
    arrows::install(engine);
    dots::install(engine);
    fractions::install(engine);
    operators::install(engine);
    matrices::install(engine);
    blocks::install(engine);
    tags::install(engine);
    lines::install(engine);
    equation::install(engine);
    gather::install(engine);
    align::install(engine);
}

fn take_options(engine: &mut Engine, options: &[Token]) {
    let own = engine.expand_to_text(options);
    let mut has = |name: &str| own.split(',').any(|option| option.trim() == name) || class_has(engine, name);
    let options = Options { tags_on_left: has("leqno") && !has("reqno"), is_flush_left: has("fleqn") };
    let ignored = "intlimits nosumlimits nonamelimits tbtags cmex10 alignedleftspaceyes alignedleftspaceno";
    if let Some(name) = ignored.split(' ').find(|name| has(name)) {
        approximate(engine, &format!("The option {name}"));
    }
    *engine.state() = options;
    if options.is_flush_left {
        engine.set_length(reg::MATH_INDENT, UNSET);
        at_begin_document(engine, |engine| {
            if engine.dimen(reg::MATH_INDENT) == UNSET {
                let margin = engine.dimen(reg::LEFT_MARGIN_I);
                engine.global().set_length(reg::MATH_INDENT, Glue::new(margin, Scaled::ZERO, margin));
            }
        });
    }
}

pub(super) fn approximate(engine: &mut Engine, what: &str) {
    engine.approximate(&format!("{what} is not set exactly"), "Positions in and below this formula may differ.");
}

/// For the command being run.
pub(super) fn approximate_command(engine: &mut Engine) {
    let name = engine.current_name();
    approximate(engine, &name);
}

/// `\ex@`: a point at 10pt, and more or less at other sizes, though not in proportion.
fn scaled_point(engine: &mut Engine) -> Scaled {
    let excess = fonts::size(engine) - Scaled::pt(10);
    if excess > Scaled::pt(10) {
        return Scaled::centi_pt(150);
    }
    let half_points = (excess.abs().0.saturating_mul(2) - 1000 + 65_535) / 65_536;
    let rest = (0..half_points.min(100)).fold(Scaled::POINT, |rest, _| rest.times(Scaled::centi_pt(97)));
    if excess < Scaled::ZERO { rest } else { Scaled::pt(2) - rest }
}

pub fn is_flush_left(engine: &mut Engine) -> bool {
    engine.state::<Options>().is_flush_left
}

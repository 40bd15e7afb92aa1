//! The small spaces that work in text and in formulas.

use crate::latex::reg;
use crate::tex::math::append_mu_glue;
use crate::tex::node::Node;
use crate::tex::{Engine, Role, param};
use crate::units::Scaled;

#[derive(Clone, Copy)]
pub enum Width {
    Thin,
    Medium,
    Thick,
}

/// The three widths in text, as fractions of an em.
#[derive(Clone)]
pub struct TextWidths(pub [Scaled; 3]);

impl Default for TextWidths {
    /// .16667, .2222 and .2777.
    fn default() -> Self {
        Self([10_923, 14_562, 18_199].map(Scaled))
    }
}

pub fn install(engine: &mut Engine) {
    engine.set_length(reg::JOT, Scaled::pt(3));
    for (names, width, negative) in [
        (", thinspace", Width::Thin, false),
        ("! negthinspace", Width::Thin, true),
        (": > medspace", Width::Medium, false),
        ("negmedspace", Width::Medium, true),
        ("; thickspace", Width::Thick, false),
        ("negthickspace", Width::Thick, true),
    ] {
        names.split(' ').for_each(|name| engine.closure(name, Role::Plain, move |e| append_space(e, width, negative)));
    }
}

pub fn append_space(engine: &mut Engine, width: Width, negative: bool) {
    if engine.mode().is_math() {
        let glue = engine.length([param::THIN_MU_SKIP, param::MED_MU_SKIP, param::THICK_MU_SKIP][width as usize]).glue;
        return append_mu_glue(engine, if negative { -glue } else { glue });
    }
    engine.leave_vmode();
    let amount = engine.em().times(engine.state::<TextWidths>().0[width as usize]);
    engine.append(Node::kern(if negative { -amount } else { amount }));
}

//! fullpage: the same margin on all four sides.

use crate::latex::kernel::options;
use crate::latex::reg;
use crate::tex::Engine;
use crate::tex::token::Token;
use crate::units::{Scaled, Unit};

pub fn load(engine: &mut Engine, list: &[Token]) {
    let inch = Unit::IN.hundredths(100);
    let (mut margin, mut style) = (inch, "plain");
    let given = options::names(engine, list);
    for option in &given {
        match option.as_str() {
            "in" => margin = inch,
            "cm" => margin = Unit::MM.hundredths(1500),
            "plain" | "empty" | "headings" | "myheadings" => style = option,
            _ => {}
        }
    }
    engine.call("ps@plain");
    engine.call(&format!("ps@{style}"));
    let unused = match style {
        "plain" => 2,
        "empty" => 3,
        _ => 0,
    };
    let mut height = engine.dimen(reg::PAPER_HEIGHT) - margin * 2;
    for (index, register) in [reg::HEAD_HEIGHT, reg::HEAD_SEP, reg::FOOT_SKIP].into_iter().enumerate() {
        if index < unused {
            engine.set_length(register, Scaled::ZERO);
        }
        height -= engine.dimen(register);
    }
    engine.set_length(reg::TEXT_HEIGHT, height);
    engine.set_length(reg::TEXT_WIDTH, engine.dimen(reg::PAPER_WIDTH) - margin * 2);
    for register in [reg::ODD_SIDE_MARGIN, reg::EVEN_SIDE_MARGIN, reg::TOP_MARGIN] {
        engine.set_length(register, margin - inch);
    }
}

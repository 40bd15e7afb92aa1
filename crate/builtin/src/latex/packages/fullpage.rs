//! fullpage: the same margin on all four sides.

use super::options;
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
    engine.call(["ps@", style].concat().as_str());
    let unused = match style {
        "plain" => 2,
        "empty" => 3,
        _ => 0,
    };
    let mut height = engine.dimen("paperheight") - margin * 2;
    for (index, name) in ["headheight", "headsep", "footskip"].into_iter().enumerate() {
        if index < unused {
            engine.set_length(name, Scaled::ZERO);
        }
        height -= engine.dimen(name);
    }
    engine.set_length("textheight", height);
    engine.set_length("textwidth", engine.dimen("paperwidth") - margin * 2);
    for name in ["oddsidemargin", "evensidemargin", "topmargin"] {
        engine.set_length(name, margin - inch);
    }
}

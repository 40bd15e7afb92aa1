//! What each of geometry's keys asks for.

use super::Request;
use crate::latex::kernel::options::{self, is_among};
use crate::latex::{flag, reg};
use crate::tex::token::{Token, split_outside_braces, text_tokens};
use crate::tex::{Engine, Length, param};
use crate::units::Scaled;

/// The long sides of sizes 0 to 7 in millimetres. The short side of each is the long side of the next.
const SERIES: [(char, [i32; 8]); 3] = [
    ('a', [1189, 841, 594, 420, 297, 210, 148, 105]),
    ('b', [1414, 1000, 707, 500, 353, 250, 176, 125]),
    ('c', [1297, 917, 648, 458, 324, 229, 162, 114]),
];

const PAPERS: [(&str, [&str; 2]); 3] =
    [("letterpaper", ["8.5in", "11in"]), ("legalpaper", ["8.5in", "14in"]), ("executivepaper", ["7.25in", "10.5in"])];

/// Keys that stand for others. Those before a bar take the first of two values, and those after it the second.
const COMPOUNDS: &[(&str, &str)] = &[
    ("lmargin inner innermargin", "left"),
    ("rmargin outer outermargin", "right"),
    ("tmargin", "top"),
    ("bmargin", "bottom"),
    ("hmargin", "left|right"),
    ("vmargin", "top|bottom"),
    ("margin", "left right|top bottom"),
    ("totalwidth", "width"),
    ("totalheight", "height"),
    ("total", "width|height"),
    ("text body", "textwidth|textheight"),
    ("scale", "hscale|vscale"),
    ("hmarginratio", "hratio"),
    ("vmarginratio", "vratio"),
    ("ratio marginratio", "hratio|vratio"),
    ("centering", "hcentering vcentering"),
    ("papersize", "paperwidth|paperheight"),
    ("offset", "hoffset|voffset"),
    ("head", "headheight"),
    ("foot", "footskip"),
    ("marginpar", "marginparwidth"),
    ("includeheadfoot", "includehead includefoot"),
    ("includeall", "includehead includefoot includemp"),
    ("ignoreheadfoot", "ignorehead ignorefoot"),
    ("ignoreall", "ignorehead ignorefoot ignoremp"),
    ("noheadfoot", "nohead nofoot"),
];

/// Those that a key of the same name sets.
const REGISTERS: [Length; 10] = [
    reg::PAPER_WIDTH,
    reg::PAPER_HEIGHT,
    reg::HEAD_HEIGHT,
    reg::HEAD_SEP,
    reg::FOOT_SKIP,
    reg::MARGIN_PAR_WIDTH,
    reg::MARGIN_PAR_SEP,
    reg::COLUMN_SEP,
    param::HOFFSET,
    param::VOFFSET,
];

fn paper_size(name: &str) -> Option<[String; 2]> {
    if let Some((_, sides)) = PAPERS.iter().find(|(own, _)| *own == name) {
        return Some(sides.map(String::from));
    }
    let &[series, digit @ b'0'..=b'6'] = name.strip_suffix("paper")?.as_bytes() else { return None };
    let (_, sides) = SERIES.iter().find(|(own, _)| *own == series.into())?;
    Some([1, 0].map(|side| sides[usize::from(digit - b'0') + side].to_string() + "mm"))
}

impl Request {
    /// Returns whether the key is known.
    pub fn take(&mut self, engine: &mut Engine, key: &str, value: &[Token]) -> bool {
        if let Some((_, meaning)) = COMPOUNDS.iter().find(|(names, _)| is_among(key, names)) {
            let values = split_outside_braces(value, ',');
            for (index, keys) in meaning.split('|').enumerate() {
                keys.split(' ').for_each(|key| _ = self.take(engine, key, values.get(index).unwrap_or(&values[0])));
            }
            return true;
        }
        if let Some([width, height]) = paper_size(key) {
            self.set_paper([text_tokens(&width), text_tokens(&height)]);
            self.turns_paper = self.is_landscape;
            return true;
        }
        self.take_measure(engine, key, value) || self.take_switch(engine, key, value)
    }

    pub fn set_paper(&mut self, [width, height]: [Vec<Token>; 2]) {
        self.lengths.extend([(reg::PAPER_WIDTH, width), (reg::PAPER_HEIGHT, height)]);
    }

    fn take_measure(&mut self, engine: &mut Engine, key: &str, value: &[Token]) -> bool {
        let axis = &mut self.axes[usize::from(key.starts_with('v') || is_among(key, "top bottom height textheight"))];
        match key {
            "left" | "top" => axis.before = Some(engine.evaluate_dimen(value)),
            "right" | "bottom" => axis.after = Some(engine.evaluate_dimen(value)),
            "width" | "height" => axis.body = Some(engine.evaluate_dimen(value)),
            "textwidth" | "textheight" => axis.text = Some(engine.evaluate_dimen(value)),
            "hscale" | "vscale" => axis.scale = Some(engine.evaluate_dimen(&[value, &text_tokens("pt")].concat())),
            "hratio" | "vratio" => {
                let parts = split_outside_braces(value, ':');
                axis.ratio = Some([0, parts.len() - 1].map(|index| engine.evaluate_int(parts[index])));
            }
            "hcentering" | "vcentering" => axis.ratio = options::is_on(engine, value).then_some([1, 1]).or(axis.ratio),
            "lines" => self.lines = Some(engine.evaluate_int(value)),
            "bindingoffset" => self.binding = engine.evaluate_dimen(value),
            "footnotesep" => engine.run_filled(r"\skip\footins=#1\relax", &[value]),
            "paper" | "papername" => {
                let name = engine.expand_to_text(value);
                return self.take(engine, &name, &[]);
            }
            _ => {
                let Some(register) = engine.length_named(key, &REGISTERS) else { return false };
                self.lengths.push((register, value.to_vec()));
            }
        }
        true
    }

    fn take_switch(&mut self, engine: &mut Engine, key: &str, value: &[Token]) -> bool {
        let is_on = options::is_on(engine, value);
        let mut zero = |registers: &[Length]| {
            self.lengths.extend(registers.iter().filter(|_| is_on).map(|&register| (register, text_tokens("0pt"))));
        };
        match key {
            "nohead" => zero(&[reg::HEAD_HEIGHT, reg::HEAD_SEP]),
            "nofoot" => zero(&[reg::FOOT_SKIP]),
            "nomarginpar" => zero(&[reg::MARGIN_PAR_WIDTH, reg::MARGIN_PAR_SEP]),
            "landscape" | "portrait" => {
                let is_landscape = is_on == (key == "landscape");
                self.turns_paper ^= std::mem::replace(&mut self.is_landscape, is_landscape) != is_landscape;
            }
            "includehead" | "ignorehead" => self.includes_head = is_on == key.starts_with("in"),
            "includefoot" | "ignorefoot" => self.includes_foot = is_on == key.starts_with("in"),
            "includemp" | "ignoremp" => self.includes_notes = is_on == key.starts_with("in"),
            "heightrounded" => self.rounds_height = is_on,
            "twoside" | "asymmetric" => {
                engine.set_flag(flag::TWO_SIDE, is_on);
                engine.set_flag(flag::MARGIN_PAR_SWITCH, is_on && key == "twoside");
            }
            "twocolumn" | "onecolumn" => engine.set_flag(flag::TWO_COLUMN, is_on == (key == "twocolumn")),
            "showframe" | "showcrop" | "pass" => return !is_on,
            _ => return is_among(key, "verbose driver dvips dvipdfm pdftex xetex luatex truedimen resetpaper"),
        }
        true
    }
}

pub fn points(length: Scaled) -> Vec<Token> {
    text_tokens(&length.to_string())
}

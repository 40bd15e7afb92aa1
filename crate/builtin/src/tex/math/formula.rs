//! Entering and leaving math mode, and the fonts in which a formula is set.

use std::rc::Rc;

use super::build::{Fill, finish_list};
use super::display::{begin_display, is_in_number};
use super::layout::{self, Families, Params};
use super::noad::{Level, Style};
use crate::fonts::Font;
use crate::tex::node::{FontId, Node};
use crate::tex::token::Catcode;
use crate::tex::{Engine, GroupKind, Mode, param};
use crate::units::Scaled;

/// What decides a formula's fonts. It is fixed where the formula begins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FontChoice {
    pub size: Scaled,
    pub bold: bool,
}

/// Takes the place of `\textfont` and its kin, so that a format can load only the fonts that are used.
#[derive(Clone, Copy)]
pub struct FontSource {
    pub choose: fn(&mut Engine) -> FontChoice,
    /// Given the family, and 0, 1 or 2 for text, script or scriptscript.
    pub load: fn(&mut Engine, FontChoice, u8, usize) -> Option<FontId>,
}

impl Default for FontSource {
    fn default() -> Self {
        Self { choose: |_| FontChoice::default(), load: |_, _, _, _| None }
    }
}

/// Tells the format that a formula has ended, and whether it was a display without a number.
#[derive(Clone, Default)]
pub struct AfterFormula(pub Option<fn(&mut Engine, bool)>);

pub(super) fn after_formula(engine: &mut Engine, is_plain_display: bool) {
    if let Some(hook) = engine.state::<AfterFormula>().0 {
        hook(engine, is_plain_display);
    }
}

struct EngineFamilies<'a> {
    engine: &'a mut Engine,
    choice: FontChoice,
    known: [[Option<FontId>; 3]; 16],
}

impl Families for EngineFamilies<'_> {
    fn font(&mut self, family: u8, size: usize) -> Option<FontId> {
        let known = &mut self.known[usize::from(family & 15)][size];
        if known.is_none() {
            *known = (self.engine.state::<FontSource>().load)(self.engine, self.choice, family, size);
        }
        *known
    }

    fn fonts(&self) -> &[Rc<Font>] {
        &self.engine.fonts
    }
}

pub(super) fn choose_fonts(engine: &mut Engine) -> FontChoice {
    (engine.state::<FontSource>().choose)(engine)
}

/// The font that a formula begun here would have.
pub fn family_font(engine: &mut Engine, family: u8, size: usize) -> Option<Rc<Font>> {
    let choice = choose_fonts(engine);
    let id = (engine.state::<FontSource>().load)(engine, choice, family, size)?;
    engine.fonts.get(usize::from(id.0)).cloned()
}

pub(super) fn set_list(engine: &mut Engine, list: Vec<Node>, level: Level, choice: FontChoice) -> Vec<Node> {
    let params = Params {
        spaces: [param::THIN_MU_SKIP, param::MED_MU_SKIP, param::THICK_MU_SKIP].map(|skip| engine.length(skip).glue),
        script_space: engine.dimen(param::SCRIPT_SPACE),
        null_delimiter_space: engine.dimen(param::NULL_DELIMITER_SPACE),
        delimiter_factor: engine.int(param::DELIMITER_FACTOR),
        delimiter_shortfall: engine.dimen(param::DELIMITER_SHORTFALL),
        bin_op_penalty: engine.int(param::BIN_OP_PENALTY),
        rel_penalty: engine.int(param::REL_PENALTY),
    };
    let breakable = engine.mode() == Mode::Paragraph;
    let mut families = EngineFamilies { engine, choice, known: Default::default() };
    let (nodes, pieces) = layout::to_hlist(list, Style::new(level), breakable, &params, &mut families);
    engine.count_nodes(pieces);
    nodes
}

/// Opens the group and the list of a formula, and runs `\everymath` unless it is a display.
pub(super) fn enter(engine: &mut Engine, mode: Mode, close: Rc<dyn Fn(&mut Engine)>) {
    engine.open_group(GroupKind::MathShift, Some(close));
    engine.push_list(mode);
    engine.set_int(param::FAM, -1);
    if mode == Mode::Math {
        let every_math = engine.tokens(param::EVERY_MATH);
        engine.run(&every_math);
    }
}

pub fn begin_inline(engine: &mut Engine) {
    engine.leave_vmode();
    let choice = choose_fonts(engine);
    let close = move |engine: &mut Engine| {
        let list = finish_list(engine);
        let mut nodes = set_list(engine, list, Level::Text, choice);
        let surround = engine.dimen(param::MATH_SURROUND);
        engine.append(Node::MathOn(surround));
        engine.list.nodes.append(&mut nodes);
        engine.append(Node::MathOff(surround));
        engine.list.space_factor = 1000;
        engine.leave_group();
        after_formula(engine, false);
    };
    enter(engine, Mode::Math, Rc::new(close));
}

/// `$…$`, with what `fill` adds.
pub fn inline(engine: &mut Engine, fill: Fill) {
    begin_inline(engine);
    let level = engine.group_level();
    fill(engine);
    engine.close_groups_above(level);
    if engine.group_level() == level && engine.group_kind() == Some(GroupKind::MathShift) {
        engine.close_group();
    }
}

/// Closes whatever the innermost formula has left open, and tells whether there is one to end.
pub(super) fn reach_formula(engine: &mut Engine) -> bool {
    let level = engine.group_kinds().rposition(|kind| matches!(kind, GroupKind::MathShift | GroupKind::Owned));
    let level = level.filter(|&level| engine.group_kinds().nth(level) == Some(GroupKind::MathShift));
    match level.filter(|_| engine.mode().is_math()) {
        Some(level) => engine.close_groups_above(level + 1),
        None => engine.error("Extra $, or forgotten }", "No formula that began inside these braces is left to end."),
    }
    level.is_some() && engine.mode().is_math()
}

/// Ends the innermost formula, of whatever kind.
pub fn end_formula(engine: &mut Engine) {
    if reach_formula(engine) {
        engine.close_group();
    }
}

/// `$`.
pub(super) fn shift(engine: &mut Engine) {
    if !engine.mode().is_math() {
        let is_double = |engine: &mut Engine| {
            engine.peek_token().is_some_and(|next| engine.meaning_of(next).has_catcode(Catcode::MathShift))
        };
        if engine.mode() == Mode::Paragraph && is_double(engine) {
            engine.next_token();
            return begin_display(engine);
        }
        return begin_inline(engine);
    }
    if !reach_formula(engine) {
        return;
    }
    let is_plain_display = engine.mode() == Mode::DisplayMath;
    if (is_plain_display || is_in_number(engine)) && !take_expanded(engine, Catcode::MathShift) {
        engine.error("Display math should end with $$", "Close the display as it was opened, and use no $ inside it.");
    }
    engine.close_group();
    // Under LaTeX, a space after a display with `\eqno` stays.
    if is_plain_display {
        engine.ignore_spaces();
    }
}

fn take_expanded(engine: &mut Engine, catcode: Catcode) -> bool {
    let Some((token, meaning)) = engine.next_expanded() else { return false };
    if !meaning.has_catcode(catcode) {
        engine.put_back(token);
    }
    meaning.has_catcode(catcode)
}

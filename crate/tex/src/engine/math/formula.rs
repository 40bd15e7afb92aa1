//! Entering and leaving math mode (§1138-1142, §1194-1198).

use std::rc::Rc;

use crate::engine::command::Command;
use crate::engine::input::Next;
use crate::engine::limits::weigh_list;
use crate::engine::nest::Mode;
use crate::engine::params::{Dimen, Int, MuSkip, Toks};
use crate::engine::table::Group;
use crate::engine::{Engine, Run};
use crate::font::Font;
use crate::math::noad::{Level, Style};
use crate::math::{self, Families, Params};
use crate::node::{FontId, Node};
use crate::pack::{Size, hpack};

struct CurrentFamilies<'a> {
    engine: &'a Engine,
    /// A family that was used, and has no font.
    undefined: Option<u8>,
}

impl Families for CurrentFamilies<'_> {
    fn font(&mut self, family: u8, size: usize) -> Option<FontId> {
        Some(self.engine.table.family(size as u8, family))
    }

    fn fonts(&self) -> &[Rc<Font>] {
        self.engine.fonts.all()
    }

    fn note_missing(&mut self, family: u8, size: usize) {
        if self.font(family, size) == Some(FontId(0)) {
            self.undefined = Some(family);
        }
    }
}

impl Engine {
    /// §1138.
    pub(in crate::engine) fn begin_math(&mut self) -> Run {
        let next = self.next()?;
        if matches!(next.command, Command::MathShift(_)) && self.nest.mode() == Mode::Horizontal {
            return self.begin_display();
        }
        self.back(next.token);
        self.open_formula(Group::Formula, Mode::Math)
    }

    pub(super) fn open_formula(&mut self, group: Group, mode: Mode) -> Run {
        self.open_math(group, mode)?;
        self.table.set_int(Int::Fam, -1);
        self.input.push(&self.table.tokens(if mode == Mode::Math { Toks::EveryMath } else { Toks::EveryDisplay }));
        Ok(())
    }

    /// §1140.
    pub(super) fn begin_equation_number(&mut self, is_left: bool, next: Next) -> Run {
        match self.table.group() {
            _ if self.nest.mode() != Mode::DisplayMath => self.report_wrong_mode(next.command),
            Some(Group::Formula) => self.open_formula(Group::EquationNumber { is_left }, Mode::Math),
            _ => self.close_other_group(next),
        }
    }

    /// §1194.
    pub(super) fn end_math(&mut self, next: Next) -> Run {
        match self.table.group() {
            Some(Group::Formula) if self.nest.mode() == Mode::DisplayMath => self.end_display(None),
            Some(Group::Formula) => {
                let (list, surround) = (self.close_math_list(), self.table.dimen(Dimen::MathSurround));
                let nodes = self.set_formula(list, Level::Text, self.nest.mode() == Mode::Horizontal)?;
                self.nest.append(Node::MathOn(surround));
                self.nest.list.nodes.extend(nodes);
                self.nest.append(Node::MathOff(surround));
                self.nest.list.space_factor = 1000;
                self.end_group();
                Ok(())
            }
            Some(Group::EquationNumber { is_left }) => {
                let list = self.close_math_list();
                self.scan_second_dollar()?;
                let number = hpack(self.set_formula(list, Level::Text, false)?, Size::NATURAL, self.fonts.all());
                self.end_group();
                self.end_display(Some((number, is_left)))
            }
            _ => self.close_other_group(next),
        }
    }

    /// §1197.
    pub(super) fn scan_second_dollar(&mut self) -> Run {
        let next = self.next_expanded()?;
        if !matches!(next.command, Command::MathShift(_)) {
            self.back(next.token);
            self.error("Display math should end with $$", "")?;
        }
        Ok(())
    }

    pub(super) fn set_formula(&mut self, list: Vec<Node>, level: Level, is_breakable: bool) -> Run<Vec<Node>> {
        for (family, needed, name) in [(2, 22, "symbol"), (3, 13, "extension")] {
            if (0..3).any(|size| self.fonts.get(self.table.family(size, family)).param_count() < needed) {
                return self.error(format!("Math formula deleted: Insufficient {name} fonts"), "").map(|()| Vec::new());
            }
        }
        self.spend(10 + weigh_list(&list) / 32)?;
        let table = &self.table;
        let params = Params {
            spaces: [MuSkip::ThinMuSkip, MuSkip::MedMuSkip, MuSkip::ThickMuSkip].map(|it| table.get(it.into()).glue),
            script_space: table.dimen(Dimen::ScriptSpace),
            null_delimiter_space: table.dimen(Dimen::NullDelimiterSpace),
            delimiter_factor: table.int(Int::DelimiterFactor),
            delimiter_shortfall: table.dimen(Dimen::DelimiterShortfall),
            bin_op_penalty: table.int(Int::BinOpPenalty),
            rel_penalty: table.int(Int::RelPenalty),
        };
        let mut families = CurrentFamilies { engine: self, undefined: None };
        let (nodes, pieces) = math::to_hlist(list, Style::new(level), is_breakable, &params, &mut families);
        if let Some(family) = families.undefined {
            self.error(format!("Math family {family} is undefined"), "The formula uses a font that was never set.")?;
        }
        self.spend(8 * pieces)?;
        Ok(nodes)
    }
}

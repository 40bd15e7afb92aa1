//! The parts of a formula that are lists of their own: braces, choices, fractions and fences (§1168-1193).

use crate::engine::command::{Bar, Command, MathCommand};
use crate::engine::input::Next;
use crate::engine::nest::Mode;
use crate::engine::table::{CodeTable, Group, MathField};
use crate::engine::{Engine, Run};
use crate::math::noad::{Atom, Class, Decoration, Delimiter, Fence, Field, Fraction, Noad};
use crate::node::Node;
use crate::pack::{Size, vpack};
use crate::units::Scaled;

impl Engine {
    /// §1184.
    pub(super) fn close_math_list(&mut self) -> Vec<Node> {
        let list = self.nest.pop();
        let Some(pending) = list.fraction else { return list.nodes };
        let (mut fences, fraction) = *pending;
        fences.push(Noad::Fraction(Fraction { denominator: list.nodes, ..fraction }).into());
        fences
    }

    /// Braces around one plain atom, or around an accent that is all of an atom, add nothing (§1186).
    pub(in crate::engine) fn end_math_group(&mut self, which: MathField) {
        self.end_group();
        let mut list = self.close_math_list();
        if let [Node::Noad(noad)] = &mut list[..]
            && let Noad::Atom(inner) = &mut **noad
        {
            if inner.is_bare() {
                return self.field(which).into_iter().for_each(|field| *field = std::mem::take(&mut inner.nucleus));
            } else if matches!((inner.decoration, which), (Decoration::Accent(_), MathField::Nucleus))
                && let Some(outer) = self.last_atom().filter(|outer| outer.is_bare())
            {
                return std::mem::swap(outer, inner);
            }
        }
        if let Some(field) = self.field(which) {
            *field = Field::List(list);
        }
    }

    pub(super) fn begin_choice(&mut self, part: u8) -> Run {
        self.open_math(Group::MathChoice(part), Mode::Math)?;
        self.scan_left_brace()
    }

    /// §1174.
    pub(in crate::engine) fn end_choice(&mut self, part: u8) -> Run {
        self.end_group();
        let list = self.close_math_list();
        if let Some(Noad::Choice(lists)) = self.last_noad() {
            lists[usize::from(part)] = list;
        }
        if part < 3 { self.begin_choice(part + 1) } else { Ok(()) }
    }

    /// §1168.
    pub(in crate::engine) fn end_vcenter(&mut self, size: Size) -> Run {
        self.end_paragraph()?;
        self.end_group();
        let mut content = vpack(self.nest.pop().nodes, size, Scaled::MAX);
        self.finish_box(&mut content)?;
        self.nest.append(Atom::centered(content));
        Ok(())
    }

    /// §1160.
    fn scan_delimiter(&mut self) -> Run<Delimiter> {
        let next = self.next_solid()?;
        let code = match next.command {
            Command::Letter(character) | Command::Other(character) => self.table.code(CodeTable::Del, character),
            Command::Math(MathCommand::Delimiter) => self.scan_delimiter_code()? as i32,
            _ => -1,
        };
        if code < 0 {
            self.back(next.token);
            self.error("Missing delimiter (. inserted)", "A bracket, a bar or a full stop should stand here.")?;
        }
        Ok(Delimiter::from_code(code.max(0) as u32, self.place_of(next.token)))
    }

    /// §1181.
    pub(super) fn begin_fraction(&mut self, bar: Bar, has_delimiters: bool) -> Run {
        let mut fraction = Fraction::default();
        if has_delimiters {
            (fraction.left, fraction.right) = (self.scan_delimiter()?, self.scan_delimiter()?);
        }
        fraction.thickness = match bar {
            Bar::Above => Some(self.scan_dimen()?),
            Bar::Over => None,
            Bar::Atop => Some(Scaled::ZERO),
        };
        let list = &mut self.nest.list;
        if list.fraction.is_some() {
            return self.error("Ambiguous; you need another { and }", "Two fractions stand in one group.");
        }
        let fence =
            list.nodes.iter().rposition(|node| matches!(node, Node::Noad(it) if matches!(**it, Noad::Fence(..))));
        fraction.numerator = list.nodes.split_off(fence.map_or(0, |index| index + 1));
        list.fraction = Some(Box::new((std::mem::take(&mut list.nodes), fraction)));
        Ok(())
    }

    /// §1191.
    pub(super) fn set_fence(&mut self, fence: Fence, next: Next) -> Run {
        match self.table.group() {
            _ if fence == Fence::Left => {}
            Some(Group::Fence) => {}
            Some(Group::Formula | Group::EquationNumber { .. }) => {
                self.scan_delimiter()?;
                return self.error(format!("Extra {}", self.describe(next.command)), "It has no \\left.");
            }
            _ => return self.close_other_group(next),
        }
        let (delimiter, mut list) = (self.scan_delimiter()?, Vec::new());
        if fence != Fence::Left {
            list = self.close_math_list();
            self.end_group();
        }
        list.push(Noad::Fence(fence, delimiter).into());
        if fence == Fence::Right {
            self.nest.append(Atom::new(Class::Inner, Field::List(list)));
        } else {
            self.open_math(Group::Fence, Mode::Math)?;
            self.nest.list.nodes = list;
        }
        Ok(())
    }
}

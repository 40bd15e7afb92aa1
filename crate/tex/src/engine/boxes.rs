//! Making boxes, and putting them where they are wanted (§1071-1087, §1110).

use super::command::{Action, BoxSource, Command, LeaderStyle};
use super::limits::weigh;
use super::nest::{Last, Mode};
use super::params::{Dimen, Skip, Toks};
use super::table::Group;
use super::{Engine, Run};
use crate::cause::Traced;
use crate::math::noad::{Atom, Class, Field};
use crate::node::{BoxNode, GlueRole, LeaderKind, Leaders, Node, Rule, SharedBox};
use crate::pack::{self, Size, hpack, vpack};
use crate::units::{Glue, Scaled};

#[derive(Clone, Copy, Debug)]
pub(super) enum BoxTarget {
    /// With its shift.
    List(Scaled),
    Register {
        number: u16,
        is_global: bool,
    },
    ShipOut,
    Leaders(LeaderStyle),
}

/// What leaves a horizontal list for the vertical one around it.
#[derive(Clone, Default)]
pub(super) struct Migrants {
    pub before: Vec<Node>,
    pub after: Vec<Node>,
}

impl Migrants {
    pub fn take_from(&mut self, list: &mut Vec<Node>) {
        self.before.append(&mut pack::take_leading_migrants(list));
        self.after.append(&mut pack::take_migrants(list));
    }
}

impl Engine {
    /// §1084.
    pub(super) fn scan_box(&mut self, target: BoxTarget) -> Run {
        let next = self.next_solid()?;
        match (next.command, target) {
            (Command::MakeBox(source), _) => self.begin_box(source, target),
            (Command::Act(rule @ (Action::HRule | Action::VRule)), BoxTarget::Leaders(style)) => {
                let rule = self.scan_default_rule(rule == Action::VRule)?;
                self.append_leaders(style, Node::Rule(rule))
            }
            _ => {
                self.back(next.token);
                self.error("A <box> was supposed to be here", "")
            }
        }
    }

    /// §1079.
    pub(super) fn begin_box(&mut self, source: BoxSource, target: BoxTarget) -> Run {
        let content = match source {
            BoxSource::Box | BoxSource::Copy => {
                let number = self.scan_register_number()?;
                self.take_box(number, source == BoxSource::Copy)?
            }
            BoxSource::LastBox => self.take_last_box()?,
            BoxSource::VSplit => self.split_box()?,
            BoxSource::HBox | BoxSource::VBox | BoxSource::VTop => {
                let is_horizontal = source == BoxSource::HBox;
                let lets_migrate =
                    is_horizontal && matches!(target, BoxTarget::List(_)) && self.nest.mode().is_vertical();
                let size = self.scan_size()?;
                return self.open_box(Group::Box { source, size, target, lets_migrate }, is_horizontal);
            }
        };
        self.deliver_box(content, target, Migrants::default())
    }

    pub(super) fn open_box(&mut self, group: Group, is_horizontal: bool) -> Run {
        self.begin_group(group)?;
        self.scan_left_brace()?;
        if !is_horizontal {
            self.reset_paragraph_shape();
        }
        self.nest.push(if is_horizontal { Mode::RestrictedHorizontal } else { Mode::InternalVertical });
        self.input.push(&self.table.tokens(if is_horizontal { Toks::EveryHbox } else { Toks::EveryVbox }));
        Ok(())
    }

    fn take_box(&mut self, number: u16, is_copy: bool) -> Run<Option<SharedBox>> {
        if !is_copy {
            return Ok(self.table.box_in_place(number).take());
        }
        self.spend(self.table.peek_box(number).map_or(0, weigh) / 16)?;
        Ok(self.table.box_in_place(number).clone())
    }

    /// §1080.
    fn take_last_box(&mut self) -> Run<Option<SharedBox>> {
        let mode = self.nest.mode();
        if mode.is_math() || mode == Mode::Vertical && self.nest.list.nodes.is_empty() {
            self.report_wrong_mode(Command::MakeBox(BoxSource::LastBox))?;
            return Ok(None);
        }
        let is_box = |node: &mut Node| matches!((&*node, Last::of(node)), (Node::Box(_), Last::Other(1 | 2)));
        let Some(Node::Box(mut content)) = self.nest.list.nodes.pop_if(is_box) else { return Ok(None) };
        content.shift = Scaled::ZERO;
        Ok(Some(content))
    }

    /// §1086.
    pub(super) fn end_box(&mut self, source: BoxSource, size: Size, target: BoxTarget, lets_migrate: bool) -> Run {
        self.end_paragraph()?;
        let max_depth = self.table.dimen(Dimen::BoxMaxDepth);
        self.end_group();
        let (mut list, mut migrants) = (self.nest.pop().nodes, Migrants::default());
        if lets_migrate {
            migrants.take_from(&mut list);
        }
        let mut content =
            if source == BoxSource::HBox { self.pack_horizontally(list, size) } else { vpack(list, size, max_depth) };
        if source == BoxSource::VTop {
            let height = match content.list.first() {
                Some(first @ Node::Box(inner)) if Last::of(first).node_type() < 3 => inner.height,
                Some(Node::Rule(rule)) => rule.height.unwrap_or_default(),
                _ => Scaled::ZERO,
            };
            (content.height, content.depth) = (height, content.depth + content.height - height);
        }
        self.finish_box(&mut content)?;
        self.deliver_box(Some(SharedBox::new(content)), target, migrants)
    }

    pub(super) fn finish_box(&mut self, content: &mut BoxNode) -> Run {
        self.nest.last_badness = content.badness;
        self.observe(|observer, engine| observer.packed(engine, content));
        self.measure_nesting(content)
    }

    pub(super) fn pack_horizontally(&self, list: Vec<Node>, size: Size) -> BoxNode {
        let mut content = hpack(list, size, self.fonts.all());
        self.mark_if_overfull(&mut content);
        content
    }

    /// §666.
    pub(super) fn mark_if_overfull(&self, content: &mut BoxNode) {
        let width = self.table.dimen(Dimen::OverfullRule);
        if width > Scaled::ZERO && content.overfull > self.table.dimen(Dimen::Hfuzz).max(Scaled::ZERO) {
            content.list.push(Node::Rule(Rule { width: Some(width), height: None, depth: None }));
        }
    }

    /// §1075.
    fn deliver_box(&mut self, content: Option<SharedBox>, target: BoxTarget, migrants: Migrants) -> Run {
        match (target, content) {
            (BoxTarget::Register { number, is_global }, content) => self.table.set_box(number, content, is_global),
            (_, None) => {}
            (BoxTarget::ShipOut, Some(content)) => self.ship_out(content.into_inner())?,
            (BoxTarget::Leaders(style), Some(content)) => self.append_leaders(style, Node::Box(content))?,
            (BoxTarget::List(shift), Some(mut content)) => {
                content.shift = shift;
                let mode = self.nest.mode();
                if mode.is_math() {
                    self.nest.append(Atom::new(Class::Ord, Field::Box(content)));
                } else if mode.is_horizontal() {
                    self.nest.list.space_factor = 1000;
                    self.nest.append(Node::Box(content));
                } else {
                    self.stack_with_migrants(content, migrants);
                    if mode == Mode::Vertical {
                        self.build_page()?;
                    }
                }
            }
        }
        Ok(())
    }

    pub(super) fn stack_with_migrants(&mut self, content: SharedBox, migrants: Migrants) {
        self.nest.list.nodes.extend(migrants.before);
        self.stack(content);
        self.nest.list.nodes.extend(migrants.after);
    }

    /// Appends a box to a vertical list, with the glue between it and the last (§679).
    pub(super) fn stack(&mut self, content: SharedBox) {
        let prev_depth = std::mem::replace(&mut self.nest.list.prev_depth, content.depth);
        if prev_depth > self.table.dimen(Dimen::PdfIgnoredDimen) {
            let skip = self.table.skip(Skip::BaselineSkip);
            let width = skip.width() - prev_depth - content.height;
            self.nest.append(match width < self.table.dimen(Dimen::LineSkipLimit) {
                true => Node::glue_as(self.table.skip(Skip::LineSkip), GlueRole::Lineskip),
                false => Node::glue_as(Traced { glue: Glue { width, ..skip.glue }, ..skip }, GlueRole::Baselineskip),
            });
        }
        self.nest.append(Node::Box(content));
    }

    /// §1078.
    fn append_leaders(&mut self, style: LeaderStyle, content: Node) -> Run {
        let next = self.next_solid()?;
        match next.command {
            Command::Skip { is_vertical, kind } if is_vertical == self.nest.mode().is_vertical() => {
                let Traced { glue, cause } = self.scan_skip(kind, next.token)?.as_glue().unwrap_or_default();
                let kind = [LeaderKind::Aligned, LeaderKind::Centered, LeaderKind::Expanded][style as usize];
                self.nest.append(Node::Leaders(Box::new(Leaders { glue, cause, kind, content })));
                Ok(())
            }
            _ => {
                self.back(next.token);
                self.error("Leaders not followed by proper glue", "")
            }
        }
    }

    /// §1110.
    pub(super) fn unpack(&mut self, is_copy: bool) -> Run {
        let (number, mode) = (self.scan_register_number()?, self.nest.mode());
        if self.table.peek_box(number).is_some_and(|content| mode.is_math() || content.vertical != mode.is_vertical()) {
            return self.error("Incompatible list can't be unboxed", "");
        }
        if let Some(content) = self.take_box(number, is_copy)? {
            self.spend(content.list.len() / 2)?;
            match pack::unpack(content.into_inner()) {
                nodes if self.nest.list.nodes.is_empty() => self.nest.list.nodes = nodes,
                nodes => self.nest.list.nodes.extend(nodes),
            }
        }
        Ok(())
    }
}

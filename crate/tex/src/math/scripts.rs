//! Superscripts, subscripts and limits.

use super::boxes::vbox;
use super::noad::{Atom, Field, Style};
use super::{Layout, Sigma, Xi};
use crate::node::{BoxNode, Node};
use crate::pack::height_and_depth_of;
use crate::units::Scaled;
use crate::words::font_kern;

impl Layout<'_> {
    /// The box that follows `nucleus`. With both scripts, the upper one moves right by `italic`.
    pub(super) fn scripts(&mut self, atom: Atom, nucleus: &[Node], italic: Scaled, style: Style) -> BoxNode {
        let (mut up, mut down) = (Scaled::ZERO, Scaled::ZERO);
        if !matches!(nucleus.first(), Some(Node::Char(_))) {
            let (height, depth) = height_and_depth_of(nucleus, self.families.fonts());
            up = height - self.sigma(Sigma::SupDrop, style.script());
            down = depth + self.sigma(Sigma::SubDrop, style.script());
        }
        let x_height = self.sigma(Sigma::XHeight, style).abs();
        let lower = self.script_box(atom.subscript, style.script().cramp());
        let Some(upper) = self.script_box(atom.superscript, style.script()) else {
            let lower = lower.unwrap_or_default();
            let shift = down.max(self.sigma(Sigma::Sub1, style)).max(lower.height - x_height * 4 / 5);
            return BoxNode { shift, ..lower };
        };
        let least = match style {
            Style { cramped: true, .. } => Sigma::Sup3,
            _ if style.is_display() => Sigma::Sup1,
            _ => Sigma::Sup2,
        };
        up = up.max(self.sigma(least, style)).max(upper.depth + x_height / 4);
        let Some(lower) = lower else { return BoxNode { shift: -up, ..upper } };

        down = down.max(self.sigma(Sigma::Sub2, style));
        let gap = |up: Scaled, down: Scaled| (up - upper.depth) - (lower.height - down);
        let lacking = self.xi(Xi::RuleThickness, style) * 4 - gap(up, down);
        if lacking > Scaled::ZERO {
            let rise = (x_height * 4 / 5 - (up - upper.depth)).max(Scaled::ZERO);
            (up, down) = (up + rise, down + lacking - rise);
        }
        let between = font_kern(gap(up, down));
        BoxNode { shift: down, ..vbox(vec![BoxNode { shift: italic, ..upper }.into(), between, lower.into()]) }
    }

    fn script_box(&mut self, field: Field, style: Style) -> Option<BoxNode> {
        let script = self.optional_box(field, style)?;
        Some(BoxNode { width: script.width + self.params.script_space, ..script })
    }

    fn optional_box(&mut self, field: Field, style: Style) -> Option<BoxNode> {
        (!field.is_empty()).then(|| self.clean_box(field, style))
    }

    pub(super) fn with_limits(&mut self, atom: Atom, italic: Scaled, style: Style) -> BoxNode {
        let upper = self.optional_box(atom.superscript, style.script());
        let lower = self.optional_box(atom.subscript, style.script().cramp());
        let operator = self.clean_box(atom.nucleus, style);
        let width_of = |limit: &Option<BoxNode>| limit.as_ref().map_or(Scaled::ZERO, |limit| limit.width);
        let width = operator.width.max(width_of(&upper)).max(width_of(&lower));
        let operator = self.rebox(operator, width);
        let padding = self.xi(Xi::LimitPadding, style);
        let (mut height, mut depth, mut list) = (operator.height, operator.depth, Vec::new());
        if let Some(limit) = upper {
            let limit = BoxNode { shift: italic.half(), ..self.rebox(limit, width) };
            let gap =
                (self.xi(Xi::BaselineAboveOperator, style) - limit.depth).max(self.xi(Xi::GapAboveOperator, style));
            height += padding + limit.height + limit.depth + gap;
            list.extend([font_kern(padding), limit.into(), font_kern(gap)]);
        }
        list.push(operator.into());
        if let Some(limit) = lower {
            let limit = BoxNode { shift: -italic.half(), ..self.rebox(limit, width) };
            let gap =
                (self.xi(Xi::BaselineBelowOperator, style) - limit.height).max(self.xi(Xi::GapBelowOperator, style));
            depth += padding + limit.height + limit.depth + gap;
            list.extend([font_kern(gap), limit.into(), font_kern(padding)]);
        }
        BoxNode { vertical: true, width, height, depth, list, ..BoxNode::default() }
    }
}

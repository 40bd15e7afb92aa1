//! Fractions, with or without a bar.

use super::boxes::bar;
use super::noad::{Field, Fraction, Style};
use super::{Layout, Sigma, Xi};
use crate::node::BoxNode;
use crate::units::Scaled;
use crate::words::font_kern;

impl Layout<'_> {
    pub(super) fn fraction(&mut self, fraction: Fraction, style: Style) -> BoxNode {
        let thickness = fraction.thickness.unwrap_or_else(|| self.xi(Xi::RuleThickness, style));
        let upper = self.clean_box(Field::List(fraction.numerator), style.numerator());
        let lower = self.clean_box(Field::List(fraction.denominator), style.numerator().cramp());
        let width = upper.width.max(lower.width);
        let stack = self.stack(self.rebox(upper, width), self.rebox(lower, width), thickness, style);
        let size = self.sigma(if style.is_display() { Sigma::Delim1 } else { Sigma::Delim2 }, style);
        let [left, right] = [fraction.left, fraction.right].map(|side| self.delimiter(side, size, style).into());
        self.hbox(vec![left, stack.into(), right])
    }

    fn stack(&mut self, upper: BoxNode, lower: BoxNode, thickness: Scaled, style: Style) -> BoxNode {
        let (up, down) = match (style.is_display(), thickness.is_zero()) {
            (true, _) => (Sigma::Num1, Sigma::Denom1),
            (false, false) => (Sigma::Num2, Sigma::Denom2),
            (false, true) => (Sigma::Num3, Sigma::Denom2),
        };
        // The two edges that face each other, as heights above the baseline.
        let mut top = self.sigma(up, style) - upper.depth;
        let mut bottom = lower.height - self.sigma(down, style);
        let between = if thickness.is_zero() {
            let clearance = self.xi(Xi::RuleThickness, style) * if style.is_display() { 7 } else { 3 };
            let each = (clearance - (top - bottom)).half().max(Scaled::ZERO);
            (top, bottom) = (top + each, bottom - each);
            vec![font_kern(top - bottom)]
        } else {
            let clearance = thickness * if style.is_display() { 3 } else { 1 };
            let axis = self.sigma(Sigma::Axis, style);
            let (bar_top, bar_bottom) = (axis + thickness.half(), axis - thickness.half());
            (top, bottom) = (top.max(bar_top + clearance), bottom.min(bar_bottom - clearance));
            vec![font_kern(top - bar_top), bar(thickness), font_kern(bar_bottom - bottom)]
        };
        let (width, height, depth) =
            (upper.width, top + upper.depth + upper.height, lower.height + lower.depth - bottom);
        let mut list = between;
        list.insert(0, upper.into());
        list.push(lower.into());
        BoxNode { vertical: true, width, height, depth, list, ..BoxNode::default() }
    }
}

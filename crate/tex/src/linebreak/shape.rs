//! Each line's indent and length, from `\parshape` or hanging indentation.

use super::Params;
use crate::units::Scaled;

/// The indent and the length of a line, counted from 1. `hang` is `\hangindent` and `\hangafter`.
pub fn line_shape(line: i32, par_shape: &[(Scaled, Scaled)], hsize: Scaled, hang: (Scaled, i32)) -> (Scaled, Scaled) {
    if let Some(last) = par_shape.last() {
        return *par_shape.get((line as usize).wrapping_sub(1)).unwrap_or(last);
    }
    let hangs = (line > hang.1.saturating_abs()) == (hang.1 >= 0);
    let indent = if hangs { hang.0 } else { Scaled::ZERO };
    (indent.max(Scaled::ZERO), hsize - indent.abs())
}

impl Params<'_> {
    pub(super) fn line_shape(&self, line: i32) -> (Scaled, Scaled) {
        line_shape(line, self.par_shape, self.hsize, (self.hang_indent, self.hang_after))
    }

    /// Past this line all have one length, so the search need not tell line numbers apart.
    pub(super) fn easy_line(&self) -> i32 {
        match self.par_shape.len() {
            _ if self.looseness != 0 => i32::MAX,
            0 if self.hang_indent.is_zero() => 0,
            0 => self.hang_after.saturating_abs(),
            lines => lines as i32 - 1,
        }
    }
}

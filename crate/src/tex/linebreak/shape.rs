//! Each line's indent and length, from `\parshape` or hanging indentation.

use super::Params;
use crate::units::Scaled;

impl Params<'_> {
    /// The indent and the length of a line, counted from 1.
    pub fn line_shape(&self, line: i32) -> (Scaled, Scaled) {
        if let Some(last) = self.par_shape.last() {
            return *self.par_shape.get((line as usize).wrapping_sub(1)).unwrap_or(last);
        }
        let hangs = (line > self.hang_after.saturating_abs()) == (self.hang_after >= 0);
        let indent = if hangs { self.hang_indent } else { Scaled::ZERO };
        (indent.max(Scaled::ZERO), self.hsize - indent.abs())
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

//! A font's ligature and kern program.

use std::cell::OnceCell;

use super::metrics::Word;
use crate::units::Scaled;

/// A step's first byte ends its program from this value up. Above it, the step is an address.
pub(super) const STOP: u8 = 128;
/// A step's third byte means a kern from this value up.
pub(super) const KERN: u8 = 128;
/// The first byte of the steps that declare the boundary character and its program.
pub(super) const BOUNDARY: u8 = 255;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LigKern {
    Kern(Scaled),
    /// `op` is the TFM's: 2 keeps the left character, 1 the right, and `op / 4` are passed over.
    Ligature {
        code: u8,
        op: u8,
    },
}

/// By the right character.
type Row = Box<[Option<LigKern>; 256]>;

#[derive(Clone)]
pub(super) struct Program {
    steps: Vec<Word>,
    kerns: Vec<Scaled>,
    /// By a program's first step. Filled on first use, as most characters never occur.
    rows: Box<[OnceCell<Row>; 256]>,
    boundary_row: OnceCell<Row>,
}

impl Program {
    pub fn new(steps: &[Word], kerns: Vec<Scaled>) -> Self {
        let rows = Box::new([const { OnceCell::new() }; 256]);
        Self { steps: steps.to_vec(), kerns, rows, boundary_row: OnceCell::new() }
    }

    #[inline]
    pub fn between(&self, first_step: u8, right: u8) -> Option<LigKern> {
        let first_step = usize::from(first_step);
        let row = self.rows[first_step].get_or_init(|| match self.steps.get(first_step) {
            Some(step) if step[0] > STOP => self.row(address(step)),
            _ => self.row(first_step),
        });
        row[usize::from(right)]
    }

    #[inline]
    pub fn boundary_char(&self) -> Option<u8> {
        self.steps.first().filter(|step| step[0] == BOUNDARY).map(|step| step[1])
    }

    #[inline]
    pub fn has_left_boundary(&self) -> bool {
        self.steps.last().is_some_and(|step| step[0] == BOUNDARY)
    }

    pub fn after_boundary(&self, right: u8) -> Option<LigKern> {
        let step = self.steps.last().filter(|step| step[0] == BOUNDARY)?;
        self.boundary_row.get_or_init(|| self.row(address(step)))[usize::from(right)]
    }

    fn action(&self, [_, _, op, remainder]: Word) -> Option<LigKern> {
        if op < KERN {
            return Some(LigKern::Ligature { code: remainder, op });
        }
        let kern = u16::from_be_bytes([op - KERN, remainder]);
        self.kerns.get(usize::from(kern)).copied().map(LigKern::Kern)
    }

    #[cold]
    fn row(&self, mut index: usize) -> Row {
        let mut row = Box::new([None; 256]);
        while let Some(&step @ [skip @ ..=STOP, right, ..]) = self.steps.get(index) {
            let slot = &mut row[usize::from(right)];
            *slot = slot.or_else(|| self.action(step));
            if skip == STOP {
                break;
            }
            index += usize::from(skip) + 1;
        }
        row
    }
}

pub(super) fn address(&[_, _, high, low]: &Word) -> usize {
    u16::from_be_bytes([high, low]).into()
}

//! Reads everything in a pack, for the fuzzer.

use std::borrow::Cow;
use std::rc::Rc;

use super::outline;
use super::pack::Pack;
use super::packed::{self, PackedFont};
use crate::units::Scaled;

/// The checksum is not checked, and nothing is installed.
pub fn read_all_of(bytes: &[u8]) {
    _ = Pack::verify(bytes);
    let Some(pack) = Pack::parse(Cow::Owned(bytes.to_vec())).map(Rc::new) else { return };
    for name in pack.entry_names().take(4) {
        let (font, outlines) = (packed::read(&pack, name, Scaled::pt(10)), pack.entry(name));
        for code in 0..=u8::MAX {
            outlines.and_then(|set| outline::path(set, code, 500));
            let Some(font) = &font else { continue };
            _ = (font.lig_kern(code, b'i'), font.left_boundary_lig_kern(code), font.boundary_char());
            _ = (font.next_larger(code), font.extensible(code), font.param(usize::from(code) + 1), font.text(code));
        }
        font.and_then(|font| font.outline(b'x'));
    }
}

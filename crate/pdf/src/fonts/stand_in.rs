//! Chooses what to draw for a font that has no Type 1 outlines, from its name and its metrics.

use listlens_tex::font::Font;

use crate::geometry::Area;
use crate::path::Path;

/// Latin Modern's file, and Computer Modern's in case that is not installed.
pub fn outline_files(font: &Font) -> [&'static str; 2] {
    let name = font.name().to_lowercase();
    let says = |words: &[&str]| words.iter().any(|word| name.contains(word));
    let is_slanted = font.param(1).0 > 0;
    let is_bold = says(&["bx", "bold", "ecsx", "ecso", "ecbi", "ecbl", "ecrb"]);
    let is_sans = says(&["ss", "sans", "ecsx", "ecsi", "ecso"]);
    match (is_sans, is_bold, is_slanted) {
        _ if font.has(b'i') && font.width(b'i') == font.width(b'm') => ["lmtt10.pfb", "cmtt10.pfb"],
        (true, true, true) => ["lmssbo10.pfb", "cmssbx10.pfb"],
        (true, true, false) => ["lmssbx10.pfb", "cmssbx10.pfb"],
        (true, false, true) => ["lmsso10.pfb", "cmssi10.pfb"],
        (true, false, false) => ["lmss10.pfb", "cmss10.pfb"],
        (false, true, true) => ["lmbxi10.pfb", "cmbxti10.pfb"],
        (false, true, false) => ["lmbx10.pfb", "cmbx10.pfb"],
        (false, false, true) => ["lmri10.pfb", "cmti10.pfb"],
        (false, false, false) => ["lmr10.pfb", "cmr10.pfb"],
    }
}

/// The encoding of the same codes in Latin Modern: TS1, T1 or OT1.
pub fn encoding_file(font: &Font) -> &'static str {
    match font.name() {
        name if name.starts_with("tc") || name.to_lowercase().contains("ts1") => "lm-ts1.enc",
        _ if font.has(u8::MAX) => "lm-ec.enc",
        _ => "lm-rm.enc",
    }
}

/// The edge of the glyph's box, for a code of which nothing else is known. `area` is in thousandths of an em.
pub fn hollow_box(area: Area) -> Path {
    const THICKNESS: f64 = 40.0;
    let mut path = Path::polygon(area.widened(-THICKNESS).corners());
    let [a, b, c, d] = area.widened(-2.0 * THICKNESS).corners();
    path.add_polygon([d, c, b, a]);
    if area.widened(-2.0 * THICKNESS).is_empty() { Path::default() } else { path }
}

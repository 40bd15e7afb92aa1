//! Glyphs' PostScript names: where an encoding puts them, and what they say.

use read_fonts::ps::agl;

use crate::syntax::{Reader, Value};

/// Names of TeX's fonts that Adobe's list lacks, or reads in a way that helps no listener.
const OWN: [(&str, &str); 22] = [
    ("ff", "ff"),
    ("fi", "fi"),
    ("fl", "fl"),
    ("ffi", "ffi"),
    ("ffl", "ffl"),
    ("dotlessj", "ȷ"),
    ("visiblespace", "␣"),
    ("twelveudash", "–"),
    ("threequartersemdash", "—"),
    ("angbracketleft", "⟨"),
    ("angbracketright", "⟩"),
    ("asteriskcentered", "∗"),
    ("bardbl", "‖"),
    ("check", "✓"),
    ("epsilon1", "ϵ"),
    ("lscript", "ℓ"),
    ("owner", "∋"),
    ("prime", "′"),
    ("square", "□"),
    ("squaresolid", "■"),
    ("triangleright", "▷"),
    ("trianglerightsld", "▶"),
];

/// Sizes of delimiters and operators, and variants of letters and figures.
const SUFFIXES: [&str; 11] =
    ["bigg", "Bigg", "big", "Big", "text", "display", "widest", "wider", "wide", "oldstyle", "small"];

/// The name at each code, from an `.enc` file.
pub fn encoding(file: &[u8]) -> Option<Vec<String>> {
    let vector = Reader::new(file).find(|value| matches!(value, Value::Array(_)))?;
    let name =
        |value: &Value| if let Value::Name(name) = value { Some(String::from_utf8_lossy(name).into()) } else { None };
    vector.items().iter().take(256).map(name).collect()
}

/// Empty for a mere piece of a symbol.
pub fn text(name: &str) -> String {
    let (name, _) = agl::split_variant(name);
    let name = SUFFIXES.iter().find_map(|suffix| name.strip_suffix(suffix)).unwrap_or(name);
    let is_private = |character: &char| ('\u{e000}'..='\u{f8ff}').contains(character);
    match OWN.iter().find(|(own, _)| *own == name) {
        Some((_, text)) => (*text).to_owned(),
        None => agl::name_to_chars(name).filter(|character| !is_private(character)).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_read_as_a_listener_wants() {
        let names = ["ffi", "f_j", "eacute", "a.sc", "uni0416", "summationdisplay", "oneoldstyle", "parenlefttp"];
        assert_eq!(names.map(text), ["ffi", "fj", "é", "a", "Ж", "∑", "1", ""]);
    }
}

//! Lengths as people type them into a field.

use listlens_tex::units::{Scaled, Unit};

const FONT_UNITS: [&str; 2] = ["em", "ex"];
const INFINITE_UNITS: [&str; 3] = ["fil", "fill", "filll"];
/// Registers that make sense as the unit of a list's length.
const REGISTERS: [&str; 20] = [
    "baselineskip",
    "parskip",
    "parindent",
    "linewidth",
    "textwidth",
    "columnwidth",
    "textheight",
    "smallskipamount",
    "medskipamount",
    "bigskipamount",
    "topsep",
    "partopsep",
    "itemsep",
    "parsep",
    "leftmargin",
    "rightmargin",
    "labelsep",
    "labelwidth",
    "itemindent",
    "listparindent",
];

/// Rewrites `2,5 pt`, `2.5PT` or a bare `2.5` as `2.5pt`, or says what is wrong.
pub fn tidy_length(typed: &str, may_stretch: bool) -> Result<String, String> {
    let text = typed.to_ascii_lowercase().replace(',', ".").replace(['−', '–'], "-");
    let text: String = text.chars().filter(|character| !character.is_whitespace()).collect();
    let (rest, minus) = text.split_once("minus").map_or((&*text, None), |(rest, minus)| (rest, Some(minus)));
    let (width, plus) = rest.split_once("plus").map_or((rest, None), |(width, plus)| (width, Some(plus)));
    if !may_stretch && (plus.is_some() || minus.is_some()) {
        return Err("a horizontal length takes no plus or minus part".into());
    }
    let complaint = |problem: &str| format!("\"{}\" {problem}", typed.trim());
    let mut tidy = tidy_part(width, false).map_err(complaint)?;
    // TeX takes a bare skip register whole and would leave `plus` to be printed.
    if (plus.is_some() || minus.is_some()) && tidy.trim_start_matches('-').starts_with('\\') {
        tidy = tidy.replacen('\\', "1\\", 1);
    }
    for (word, part) in [(" plus ", plus), (" minus ", minus)] {
        if let Some(part) = part {
            tidy = format!("{tidy}{word}{}", tidy_part(part, true).map_err(complaint)?);
        }
    }
    Ok(tidy)
}

fn tidy_part(part: &str, may_be_infinite: bool) -> Result<String, &'static str> {
    const NOT_A_LENGTH: &str = "is not a length: write it like 3pt, 0.5em or 2mm";
    let sign = if part.starts_with('-') { "-" } else { "" };
    let part = part.strip_prefix(['-', '+']).unwrap_or(part);
    let (number, unit) = part.split_at(part.bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'.').count());
    let is_register = unit.strip_prefix('\\').is_some_and(|name| REGISTERS.contains(&name));
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    if fraction.contains('.') || whole.is_empty() && fraction.is_empty() && !(is_register && number.is_empty()) {
        return Err(NOT_A_LENGTH);
    }
    let unit = if unit.is_empty() { "pt" } else { unit };
    let whole: i32 = if whole.is_empty() { 0 } else { whole.parse().unwrap_or(i32::MAX) };
    let fits = match Unit::ALL.iter().find(|(name, _)| *name == unit) {
        Some((_, physical)) => physical.length(whole, Scaled::ZERO).is_some(),
        None if unit == "sp" => whole <= Scaled::MAX.0,
        None if is_register || FONT_UNITS.contains(&unit) || may_be_infinite && INFINITE_UNITS.contains(&unit) => {
            whole < 16_384
        }
        None => return Err(NOT_A_LENGTH),
    };
    if fits { Ok(format!("{sign}{number}{unit}")) } else { Err("is too large: TeX's lengths end at 16383pt") }
}

#[cfg(test)]
mod tests {
    use super::tidy_length;

    #[test]
    fn accepts_lengths_as_people_type_them() {
        for typed in ["2,5 pt", "2.5PT", "2.5", " +2.5\u{a0}pt "] {
            assert_eq!(tidy_length(typed, false).unwrap(), "2.5pt");
        }
        assert_eq!(tidy_length("−1ex plus 1 fil minus 2", true).unwrap(), "-1ex plus 1fil minus 2pt");
        assert_eq!(tidy_length(r"\parskip plus 1pt", true).unwrap(), r"1\parskip plus 1pt");
    }

    #[test]
    fn rejects_what_is_no_length() {
        for typed in ["", "pt", "1.2.3pt", "3 furlongs", "1fil", "99999pt", r"1\input", "1pt plus"] {
            assert!(tidy_length(typed, true).is_err(), "{typed}");
        }
        assert!(tidy_length("1pt plus 1pt", false).is_err());
    }
}

//! What would mend an undefined name.

use crate::latex::kernel::options::is_among;
use crate::tex::Engine;
use crate::trace::Cs;

/// Packages, with the commands and environments for which people forget to load them.
const PROVIDERS: &[(&str, &str)] = &[
    ("[inline]{enumitem}", "enumerate* itemize* description*"),
    ("enumitem", "setlist newlist renewlist setlistdepth SetEnumitemKey"),
    ("paralist", "compactitem compactenum compactdesc inparaenum asparaenum"),
    ("xcolor", "color textcolor definecolor colorbox"),
    ("hyperref", "href url autoref hypersetup"),
    ("graphicx", "includegraphics scalebox resizebox rotatebox"),
    ("amsmath", "align align* equation* gather cases pmatrix bmatrix text dfrac eqref DeclareMathOperator"),
    ("amssymb", "mathbb square blacksquare checkmark blacktriangleright"),
    ("amsthm", "proof theoremstyle qedhere"),
    ("setspace", "singlespacing onehalfspacing doublespacing setstretch spacing"),
    ("titlesec", "titleformat titlespacing"),
    ("geometry", "geometry"),
    ("multicol", "multicols"),
    ("booktabs", "toprule midrule bottomrule"),
    ("lipsum", "lipsum"),
    ("blindtext", "blindtext"),
    ("pifont", "ding"),
    ("tikz", "tikz tikzpicture"),
];

const MOST_GUESSES: usize = 100;

#[derive(Clone, Default)]
struct Asked(Vec<String>);

pub fn for_name(engine: &mut Engine, name: &str, prefix: &str, usual: &str) -> String {
    if let Some((package, _)) = PROVIDERS.iter().find(|(_, names)| is_among(name, names)) {
        let [opening, closing] = if package.starts_with('[') { [""; 2] } else { ["{", "}"] };
        return format!("Add \\usepackage{opening}{package}{closing} to the preamble.");
    }
    similar_name(engine, name).map_or(usual.into(), |guess| format!("Did you mean {prefix}{guess}?"))
}

/// A defined name that is one slip of the fingers away.
pub fn similar_name(engine: &mut Engine, name: &str) -> Option<String> {
    // Only the first use of a name is reported.
    let asked = &mut engine.state::<Asked>().0;
    if name.len() < 4 || asked.len() > MOST_GUESSES || asked.iter().any(|own| own == name) {
        return None;
    }
    asked.push(name.into());
    let count = engine.symbols.count();
    engine.spend(count / 4);
    let defined = (0..count as u32).map(Cs).filter(|&cs| engine.is_defined(cs)).map(|cs| engine.symbols.name(cs));
    let similar = defined.filter(|own| is_one_slip(name.as_bytes(), own.as_bytes()) && !own.contains('@'));
    similar.min_by_key(|own| own.bytes().next() != name.bytes().next()).map(String::from)
}

/// One letter is wrong, missing or extra, or two are swapped.
fn is_one_slip(typed: &[u8], meant: &[u8]) -> bool {
    let start = typed.iter().zip(meant).take_while(|(left, right)| left == right).count();
    let (typed, meant) = (&typed[start..], &meant[start..]);
    let end = typed.iter().rev().zip(meant.iter().rev()).take_while(|(left, right)| left == right).count();
    match (&typed[..typed.len() - end], &meant[..meant.len() - end]) {
        ([first, second], [third, fourth]) => first == fourth && second == third,
        (typed, meant) => typed.len().max(meant.len()) == 1,
    }
}

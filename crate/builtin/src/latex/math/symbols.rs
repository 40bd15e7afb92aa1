//! Symbols that are one character of a math font: letters, signs, delimiters and accents.

use super::fonts::{ITALIC, in_family};
use crate::tex::math::{NamedDelimiters, append_accent, append_char, math_command, require_math};
use crate::tex::token::{Catcode, braced};
use crate::tex::{CodeTable, Engine, MathInput, Meaning};

/// In the form that [`entries`] reads. A code is TeX's: a digit each for the class and the family, then the position.
const SYMBOLS: &str = "\
    0024 mathdollar 010B alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau \
    upsilon phi chi psi omega varepsilon vartheta varpi varrho varsigma varphi 0140 partial 015B flat natural sharp \
    0160 ell 017B imath jmath wp 0230 prime infty 0234 triangle 0238 forall exists neg/lnot emptyset Re Im top bot \
    aleph 0272 nabla 0278 mathsection 027B mathparagraph clubsuit diamondsuit heartsuit spadesuit 037A braceld \
    bracerd bracelu braceru 1273 smallint 1346 bigsqcup 1348 ointop 134A bigodot 134C bigoplus 134E bigotimes 1350 \
    sum prod intop bigcup bigcap biguplus bigwedge bigvee 1360 coprod 212E triangleright triangleleft 213F star 2201 \
    cdot times ast div diamond pm mp oplus ominus otimes oslash odot bigcirc circ bullet 2234 \
    bigtriangleup/varbigtriangleup bigtriangledown/varbigtriangledown 225B cup cap uplus wedge/land vee/lor 226E \
    setminus wr 2271 amalg 2274 sqcup sqcap 2279 dagger ddagger 3128 leftharpoonup leftharpoondown rightharpoonup \
    rightharpoondown lhook rhook 315E smile frown 3210 asymp equiv subseteq supseteq leq/le geq/ge preceq succeq sim \
    approx subset supset ll gg prec succ leftarrow/gets rightarrow/to 3224 leftrightarrow nearrow searrow simeq \
    Leftarrow Rightarrow 322C Leftrightarrow nwarrow swarrow propto 3232 in ni/owns 3236 not mapstochar 323F perp \
    3260 vdash dashv 326A mid parallel 3276 sqsubseteq sqsupseteq 603A colon 613A ldotp 6201 cdotp 7000 Gamma Delta \
    Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega";

/// The class, then the family and position of the small variant and of the large one.
const DELIMITERS: &str = "\
    026A33C arrowvert 026B33D Arrowvert 026B30D Vert/| 026A30C vert 026E30F backslash 033E33E bracevert 3222378 \
    uparrow 3223379 downarrow 326C33F updownarrow 322A37E Uparrow 322B37F Downarrow 326D377 Updownarrow 4262304 \
    lfloor 5263305 rfloor 4264306 lceil 5265307 rceil 4266308 lbrace 5267309 rbrace 426830A langle 526930B rangle \
    433A33A lgroup 533B33B rgroup 437A340 lmoustache 537B341 rmoustache";

pub const ACCENTS: &str = "7012 grave acute check breve bar mathring 705E hat dot 707E tilde ddot 017E vec";
const WIDE_ACCENTS: &str = "0362 widehat 0365 widetilde";

/// Math codes of characters, and delimiter codes where they have one.
const CHARACTERS: [(u8, u16, i32); 21] = [
    (b'!', 0x5021, -1),
    (b'?', 0x503F, -1),
    (b'*', 0x2203, -1),
    (b'+', 0x202B, -1),
    (b'-', 0x2200, -1),
    (b',', 0x613B, -1),
    (b';', 0x603B, -1),
    (b':', 0x303A, -1),
    (b'=', 0x303D, -1),
    (b'\'', 0x8000, -1),
    (b'_', 0x8000, -1),
    (b'.', 0x013A, 0),
    (b'(', 0x4028, 0x028300),
    (b')', 0x5029, 0x029301),
    (b'[', 0x405B, 0x05B302),
    (b']', 0x505D, 0x05D303),
    (b'<', 0x313C, 0x26830A),
    (b'>', 0x313E, 0x26930B),
    (b'/', 0x013D, 0x02F30E),
    (b'|', 0x026A, 0x26A30C),
    (b'\\', 0x026E, 0x26E30F),
];

pub fn install(engine: &mut Engine) {
    define_symbols(engine, SYMBOLS);
    define_delimiters(engine, DELIMITERS);
    for (name, code) in entries(ACCENTS).into_iter().chain(entries(WIDE_ACCENTS)) {
        math_command(engine, name, Box::new(move |e| append_accent(e, code)));
    }
    for (character, math, delimiter) in CHARACTERS {
        engine.set_code(CodeTable::Math, character, math.into());
        engine.set_code(CodeTable::Delimiter, character, delimiter);
    }
    name_delimiter(engine, "{", 0x4266308);
    name_delimiter(engine, "}", 0x5267309);
    engine.set_meaning("sp", Meaning::Char('^', Catcode::Superscript));
    engine.set_meaning("sb", Meaning::Char('_', Catcode::Subscript));
    engine.command("active@math@prime", primes);
    engine.command("mathsterling", |e| _ = require_math(e).then(|| in_family(e, ITALIC, &|e| append_char(e, 0x7024))));
    for (character, name) in [('\'', "active@math@prime"), ('_', "_")] {
        let active = engine.symbols.intern_active(character);
        engine.set_meaning(active, engine.meaning(name).clone());
    }
}

/// Reads a table of names. A hexadecimal number is the next name's code, and from there the codes count up.
/// Names that share a code are joined by a slash.
pub fn entries(table: &str) -> Vec<(&str, i32)> {
    let (mut entries, mut code) = (Vec::new(), 0);
    for word in table.split(' ') {
        if word.starts_with(|first: char| first.is_ascii_digit()) {
            code = i32::from_str_radix(word, 16).unwrap_or(0);
        } else {
            entries.extend(word.split('/').map(|name| (name, code)));
            code += 1;
        }
    }
    entries
}

pub fn define_symbols(engine: &mut Engine, table: &str) {
    entries(table).into_iter().for_each(|(name, code)| engine.set_meaning(name, Meaning::MathChar(code)));
}

pub fn define_delimiters(engine: &mut Engine, table: &str) {
    for (name, code) in entries(table) {
        math_command(engine, name, Box::new(move |e| append_char(e, code >> 12)));
        name_delimiter(engine, name, code);
    }
}

fn name_delimiter(engine: &mut Engine, name: &str, code: i32) {
    let name = engine.symbols.intern(name);
    engine.state::<NamedDelimiters>().0.push((name, code));
}

/// `'`: a run of primes and any superscript after it make one superscript.
fn primes(engine: &mut Engine) {
    if !require_math(engine) {
        return;
    }
    let prime = engine.token("prime");
    let mut script = vec![prime];
    let take = |engine: &mut Engine, wanted: Meaning| {
        engine.peek_token().is_some_and(|next| engine.meaning_of(next) == wanted) && engine.next_token().is_some()
    };
    while take(engine, Meaning::Char('\'', Catcode::Other)) {
        script.push(prime);
    }
    if take(engine, Meaning::Char('^', Catcode::Superscript)) {
        script.append(&mut engine.argument());
    }
    engine.push_tokens(&braced(&script));
    (engine.hooks.math)(engine, MathInput::Superscript);
}

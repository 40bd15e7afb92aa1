//! Definitions that would change LaTeX's own commands and do not change the built-in's, which are not made of them.

use super::is_lacking;
use crate::latex::kernel::options::is_among;
use crate::tex::{Engine, Meaning};
use crate::trace::Cs;

/// Public commands that LaTeX's others go through.
const PLUMBING: &str = "addvspace addpenalty vspace bigskip stepcounter setcounter addtocounter usecounter value \
    setlength addtolength settowidth leavevmode nobreak break endgraf null sbox makebox smash newpage secdef sloppy \
    selectfont fontencoding fontfamily fontseries fontshape fontsize UrlLeft UrlRight UrlSpecials UrlNoBreaks \
    bottomtitlespace verbvisiblespace";

/// Inner commands that the built-in calls by name wherever LaTeX does, and names that are for anyone's use.
const HEEDED: &str = "@item @trivlist @endparenv @doendpe @noitemerr @toodeep @afterheading @hangfrom @startsection \
    @maketitle @makechapterhead @makeschapterhead @footnotemark @footnotetext @mpfootnotetext @textsuperscript \
    @textsubscript @thm @begintheorem @opargbegintheorem @endtheorem @eqnnum @centercr reset@font thm@space@setup \
    tagform@ maketag@@@ operator@font @afterindentfalse @afterindenttrue @tempa @tempb @tempc @gtempa @let@token @next \
    pl@hook next@ @elt reserved@a reserved@b reserved@c reserved@d";

/// How the private names of the larger packages begin.
const PREFIXES: &str = "enit@ ttl@ ttlh@ Hy@ hyper@ Gm@ f@nch@ XC@ Url@ url@ bbl@";

/// Whether defining this name may be meant to change what LaTeX does. An inner macro that the built-in has as a macro
/// is a hook that it calls.
pub fn may_be_bypassed(engine: &mut Engine, cs: Cs) -> bool {
    engine.spend(40);
    let name = engine.symbols.name(cs);
    let is_inner = name.len() > 1 && name.contains('@') && !name.starts_with("ps@");
    let is_candidate = match engine.meaning(cs) {
        // `\csname` has made a new name `\relax` before it is defined.
        _ if !engine.is_defined(cs) && name != "relax" => is_inner,
        Meaning::Command(command) => command.name == cs && (is_inner || engine.is_primitive(cs) && name != "par"),
        _ => false,
    };
    is_candidate && !is_among(name, HEEDED) || is_among(name, PLUMBING)
}

pub fn note_definition(engine: &mut Engine, cs: Cs) {
    if !may_be_bypassed(engine, cs) {
        return;
    }
    let name = engine.symbols.name(cs).to_owned();
    let is_private = PREFIXES.split(' ').any(|prefix| name.starts_with(prefix));
    if engine.is_defined(cs) || !name.contains('@') || is_private || is_lacking(engine, &name) {
        let hint = "pdfLaTeX's commands are made of it and the built-in's are not, so positions may differ.";
        engine.approximate(&format!("The definition of \\{name} has no effect on LaTeX's own commands"), hint);
        engine.doubts_errors = true;
    }
}

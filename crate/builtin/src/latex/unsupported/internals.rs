//! Macros of LaTeX's that listlens does without. A document that defines one expects an effect that it will not have.

use crate::tex::{Engine, Meaning};
use crate::trace::Cs;

const UNUSED: &str = "@sect @ssect @xsect @chapter @schapter @part @spart @endpart @nbitem @donoparitem @xaddvskip \
    @vspace @vspacer @hspace @hspacer @xthm @ythm @thmcounter @verbatim @xverbatim @xobeysp @noligs @newline \
    @gnewline @xnewline @xcentercr @icentercr @makecol @outputpage @outputdblcol @citex @cite@ofmt @bibitem @lbibitem \
    @finalstrut @xfootnote @setref @iiiparbox @iiiminipage @imakebox @frameb@x @openbib@code @tabular @array \
    @arstrut @tabularcr @stpelt deferred@thm@head thmhead@plain UrlLeft UrlRight UrlSpecials UrlNoBreaks \
    bottomtitlespace verbvisiblespace";

/// How the private names of the implemented packages begin.
const PREFIXES: &str = "enit@ ttl@ ttlh@ Hy@ hyper@ Gm@ f@nch@ XC@ Url@ url@";

/// Gives a note for each such macro that the document has defined.
pub fn check_redefinitions(engine: &mut Engine) {
    let mut names: Vec<Cs> = UNUSED.split(' ').filter_map(|name| engine.symbols.find(name)).collect();
    if engine.source().contains("\\makeatletter") {
        let is_private = |name: &str| name.contains('@') && PREFIXES.split(' ').any(|prefix| name.starts_with(prefix));
        names.extend((0..engine.symbols.count() as u32).map(Cs).filter(|&cs| is_private(engine.symbols.name(cs))));
    }
    for name in names {
        let Meaning::Macro(definition) = engine.meaning(name) else { continue };
        let (written, is_empty) = (engine.symbols.written(name), definition.body.is_empty());
        let is_documents = is_empty || !engine.span_of(&definition.body).is_none();
        let Some(at) = is_documents.then(|| engine.source().find(&written).unwrap_or(0)) else { continue };
        let here = std::mem::replace(&mut engine.input.here, at as u32);
        let hint = "listlens does not use this part of LaTeX's inner workings, so positions may differ.";
        engine.approximate(&format!("The definition of {written} has no effect"), hint);
        engine.input.here = here;
    }
}

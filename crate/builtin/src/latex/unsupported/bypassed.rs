//! Macros that LaTeX's own commands go through and listlens's do not, so that redefining one changes nothing here.

use crate::tex::Engine;
use crate::trace::Cs;

const NAMES: &str = "addvspace addpenalty stepcounter setcounter addtocounter leavevmode nobreak @sect @ssect @xsect \
    @part @spart @chapter @schapter @endpart @donoparitem @nbitem @xaddvskip @vspace @vspacer @hspace @hspacer \
    @gnewline @newline @xnewline @xcentercr @icentercr @verbatim @xverbatim @xobeysp @noligs @iiiminipage @iiiparbox \
    @frameb@x @makecol @outputpage @outputdblcol @opcol @doclearpage @finalstrut @citex @cite@ofmt @bibitem \
    @lbibitem @setref @xthm @ythm @thmcounter @openbib@code @enum@ @@enum@ @arrayparboxrestore @bsphack @esphack \
    @checkend @restorepar @setpar @setminipage @stpelt @eqncr @@eqncr @array @tabular";

pub fn note_definition(engine: &mut Engine, cs: Cs) {
    let name = engine.symbols.name(cs);
    if name.len() > 3 && NAMES.split_ascii_whitespace().any(|own| own == name) {
        let message = format!("The built-in commands do not use this definition of \\{name}");
        engine.approximate(&message, "In pdfLaTeX they do, so positions may differ.");
    }
    engine.spend(40);
}

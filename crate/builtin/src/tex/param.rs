//! TeX's parameters, as registers with constant numbers and the values that formats customarily give them.

use std::rc::Rc;

use super::Engine;
use super::registers::{Reg, Value};
use crate::units::{Glue, Scaled};

/// Lengths are in hundredths of a point or of a math unit.
enum Initial {
    Int(i32),
    Dimen(i32),
    Glue,
    MuGlue(i32, i32, i32),
    Tokens,
}

macro_rules! parameters {
    ($($constant:ident $name:literal $initial:expr;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($constant),* }
        $(pub const $constant: Reg = Reg(Index::$constant as u32);)*
        const PARAMETERS: &[(&str, Initial)] = &[$(($name, $initial)),*];
    };
}

// The first four are listlens's own. The two indices count from 1 and label what is recorded.
parameters! {
    SCRATCH "unknown register" Initial::Glue;
    FONT "current font" Initial::Int(0);
    LIST_INDEX "current list" Initial::Int(0);
    ITEM_INDEX "current item" Initial::Int(0);
    PRETOLERANCE "pretolerance" Initial::Int(100);
    TOLERANCE "tolerance" Initial::Int(200);
    LINE_PENALTY "linepenalty" Initial::Int(10);
    HYPHEN_PENALTY "hyphenpenalty" Initial::Int(50);
    EX_HYPHEN_PENALTY "exhyphenpenalty" Initial::Int(50);
    CLUB_PENALTY "clubpenalty" Initial::Int(150);
    WIDOW_PENALTY "widowpenalty" Initial::Int(150);
    DISPLAY_WIDOW_PENALTY "displaywidowpenalty" Initial::Int(50);
    BROKEN_PENALTY "brokenpenalty" Initial::Int(100);
    BIN_OP_PENALTY "binoppenalty" Initial::Int(700);
    REL_PENALTY "relpenalty" Initial::Int(500);
    PRE_DISPLAY_PENALTY "predisplaypenalty" Initial::Int(10000);
    POST_DISPLAY_PENALTY "postdisplaypenalty" Initial::Int(0);
    INTER_LINE_PENALTY "interlinepenalty" Initial::Int(0);
    FLOATING_PENALTY "floatingpenalty" Initial::Int(0);
    DOUBLE_HYPHEN_DEMERITS "doublehyphendemerits" Initial::Int(10000);
    FINAL_HYPHEN_DEMERITS "finalhyphendemerits" Initial::Int(5000);
    ADJ_DEMERITS "adjdemerits" Initial::Int(10000);
    DELIMITER_FACTOR "delimiterfactor" Initial::Int(901);
    LOOSENESS "looseness" Initial::Int(0);
    HANG_AFTER "hangafter" Initial::Int(1);
    UC_HYPH "uchyph" Initial::Int(1);
    LEFT_HYPHEN_MIN "lefthyphenmin" Initial::Int(2);
    RIGHT_HYPHEN_MIN "righthyphenmin" Initial::Int(3);
    LANGUAGE "language" Initial::Int(0);
    FAM "fam" Initial::Int(-1);
    ESCAPE_CHAR "escapechar" Initial::Int(92);
    END_LINE_CHAR "endlinechar" Initial::Int(13);
    PAR_INDENT "parindent" Initial::Dimen(2000);
    MATH_SURROUND "mathsurround" Initial::Dimen(0);
    LINE_SKIP_LIMIT "lineskiplimit" Initial::Dimen(0);
    HSIZE "hsize" Initial::Dimen(0);
    VSIZE "vsize" Initial::Dimen(0);
    MAX_DEPTH "maxdepth" Initial::Dimen(500);
    SPLIT_MAX_DEPTH "splitmaxdepth" Initial::Dimen(0);
    BOX_MAX_DEPTH "boxmaxdepth" Initial::Dimen(0);
    HFUZZ "hfuzz" Initial::Dimen(10);
    OVERFULL_RULE "overfullrule" Initial::Dimen(0);
    DELIMITER_SHORTFALL "delimitershortfall" Initial::Dimen(500);
    NULL_DELIMITER_SPACE "nulldelimiterspace" Initial::Dimen(120);
    SCRIPT_SPACE "scriptspace" Initial::Dimen(50);
    PRE_DISPLAY_SIZE "predisplaysize" Initial::Dimen(0);
    DISPLAY_WIDTH "displaywidth" Initial::Dimen(0);
    DISPLAY_INDENT "displayindent" Initial::Dimen(0);
    HANG_INDENT "hangindent" Initial::Dimen(0);
    HOFFSET "hoffset" Initial::Dimen(0);
    VOFFSET "voffset" Initial::Dimen(0);
    EMERGENCY_STRETCH "emergencystretch" Initial::Dimen(0);
    LINE_SKIP "lineskip" Initial::Glue;
    BASELINE_SKIP "baselineskip" Initial::Glue;
    PAR_SKIP "parskip" Initial::Glue;
    ABOVE_DISPLAY_SKIP "abovedisplayskip" Initial::Glue;
    BELOW_DISPLAY_SKIP "belowdisplayskip" Initial::Glue;
    ABOVE_DISPLAY_SHORT_SKIP "abovedisplayshortskip" Initial::Glue;
    BELOW_DISPLAY_SHORT_SKIP "belowdisplayshortskip" Initial::Glue;
    LEFT_SKIP "leftskip" Initial::Glue;
    RIGHT_SKIP "rightskip" Initial::Glue;
    TOP_SKIP "topskip" Initial::Glue;
    SPLIT_TOP_SKIP "splittopskip" Initial::Glue;
    SPACE_SKIP "spaceskip" Initial::Glue;
    XSPACE_SKIP "xspaceskip" Initial::Glue;
    PAR_FILL_SKIP "parfillskip" Initial::Glue;
    THIN_MU_SKIP "thinmuskip" Initial::MuGlue(300, 0, 0);
    MED_MU_SKIP "medmuskip" Initial::MuGlue(400, 200, 400);
    THICK_MU_SKIP "thickmuskip" Initial::MuGlue(500, 500, 0);
    EVERY_PAR "everypar" Initial::Tokens;
    EVERY_MATH "everymath" Initial::Tokens;
    EVERY_DISPLAY "everydisplay" Initial::Tokens;
    EVERY_HBOX "everyhbox" Initial::Tokens;
    EVERY_VBOX "everyvbox" Initial::Tokens;
}

/// Documents set these, but they change nothing in the picture.
const INERT_INTEGERS: &str = "hbadness vbadness tracingonline tracingmacros tracingstats tracingparagraphs tracingpages \
    tracingoutput tracinglostchars tracingcommands tracingrestores showboxbreadth showboxdepth errorcontextlines \
    newlinechar defaulthyphenchar maxdeadcycles synctex pdfoutput pdfgentounicode pdfminorversion pdfcompresslevel \
    pdfobjcompresslevel pdfsuppresswarningpagegroup";
const INERT_DIMENSIONS: &str = "vfuzz pdfpagewidth pdfpageheight";

pub(super) fn install(engine: &mut Engine) {
    for (name, initial) in PARAMETERS {
        let value = match *initial {
            Initial::Int(value) => Value::int(value),
            Initial::Dimen(value) => Value::dimen(Scaled::centi_pt(value)),
            Initial::Glue => Value::GLUE,
            Initial::MuGlue(width, stretch, shrink) => Value::MuGlue(Glue::centi_pt(width, stretch, shrink)),
            Initial::Tokens => Value::Tokens(Rc::new([])),
        };
        engine.new_register(name, value);
    }
    engine.new_registers(INERT_INTEGERS, Value::INT);
    engine.new_registers(INERT_DIMENSIONS, Value::DIMEN);
    engine.set_length(BOX_MAX_DEPTH, Scaled::MAX);
    engine.set_length(SPLIT_MAX_DEPTH, Scaled::MAX);
    engine.set_length(LINE_SKIP, Scaled::POINT);
    engine.set_length(SPLIT_TOP_SKIP, Scaled::pt(10));
    engine.set_length(PAR_FILL_SKIP, Glue::FIL);
}

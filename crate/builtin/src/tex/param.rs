//! TeX's parameters, as registers with constant numbers and the values that formats customarily give them.

use super::Engine;
use super::register_tables::registers;
use super::registers::Value;
use crate::units::{Glue, Scaled};

// The first three are listlens's own. The two indices count from 1 and label what is recorded.
registers! {
    from 0;
    FONT "current font" Int(0);
    LIST_INDEX "current list" Int(0);
    ITEM_INDEX "current item" Int(0);
    PRETOLERANCE "pretolerance" Int(100);
    TOLERANCE "tolerance" Int(200);
    LINE_PENALTY "linepenalty" Int(10);
    HYPHEN_PENALTY "hyphenpenalty" Int(50);
    EX_HYPHEN_PENALTY "exhyphenpenalty" Int(50);
    CLUB_PENALTY "clubpenalty" Int(150);
    WIDOW_PENALTY "widowpenalty" Int(150);
    DISPLAY_WIDOW_PENALTY "displaywidowpenalty" Int(50);
    BROKEN_PENALTY "brokenpenalty" Int(100);
    BIN_OP_PENALTY "binoppenalty" Int(700);
    REL_PENALTY "relpenalty" Int(500);
    PRE_DISPLAY_PENALTY "predisplaypenalty" Int(10000);
    POST_DISPLAY_PENALTY "postdisplaypenalty" Int(0);
    INTER_LINE_PENALTY "interlinepenalty" Int(0);
    FLOATING_PENALTY "floatingpenalty" Int(0);
    DOUBLE_HYPHEN_DEMERITS "doublehyphendemerits" Int(10000);
    FINAL_HYPHEN_DEMERITS "finalhyphendemerits" Int(5000);
    ADJ_DEMERITS "adjdemerits" Int(10000);
    DELIMITER_FACTOR "delimiterfactor" Int(901);
    LOOSENESS "looseness" Int(0);
    HANG_AFTER "hangafter" Int(1);
    UC_HYPH "uchyph" Int(1);
    LEFT_HYPHEN_MIN "lefthyphenmin" Int(2);
    RIGHT_HYPHEN_MIN "righthyphenmin" Int(3);
    LANGUAGE "language" Int(0);
    FAM "fam" Int(-1);
    ESCAPE_CHAR "escapechar" Int(92);
    END_LINE_CHAR "endlinechar" Int(13);
    YEAR "year" Int(0);
    MONTH "month" Int(0);
    DAY "day" Int(0);
    TIME "time" Int(0);
    PAR_INDENT "parindent" Dimen(2000);
    MATH_SURROUND "mathsurround" Dimen(0);
    LINE_SKIP_LIMIT "lineskiplimit" Dimen(0);
    HSIZE "hsize" Dimen(0);
    VSIZE "vsize" Dimen(0);
    MAX_DEPTH "maxdepth" Dimen(500);
    SPLIT_MAX_DEPTH "splitmaxdepth" Dimen(0);
    BOX_MAX_DEPTH "boxmaxdepth" Dimen(0);
    HFUZZ "hfuzz" Dimen(10);
    OVERFULL_RULE "overfullrule" Dimen(0);
    DELIMITER_SHORTFALL "delimitershortfall" Dimen(500);
    NULL_DELIMITER_SPACE "nulldelimiterspace" Dimen(120);
    SCRIPT_SPACE "scriptspace" Dimen(50);
    PRE_DISPLAY_SIZE "predisplaysize" Dimen(0);
    DISPLAY_WIDTH "displaywidth" Dimen(0);
    DISPLAY_INDENT "displayindent" Dimen(0);
    HANG_INDENT "hangindent" Dimen(0);
    HOFFSET "hoffset" Dimen(0);
    VOFFSET "voffset" Dimen(0);
    EMERGENCY_STRETCH "emergencystretch" Dimen(0);
    LINE_SKIP "lineskip" Glue;
    BASELINE_SKIP "baselineskip" Glue;
    PAR_SKIP "parskip" Glue;
    ABOVE_DISPLAY_SKIP "abovedisplayskip" Glue;
    BELOW_DISPLAY_SKIP "belowdisplayskip" Glue;
    ABOVE_DISPLAY_SHORT_SKIP "abovedisplayshortskip" Glue;
    BELOW_DISPLAY_SHORT_SKIP "belowdisplayshortskip" Glue;
    LEFT_SKIP "leftskip" Glue;
    RIGHT_SKIP "rightskip" Glue;
    TOP_SKIP "topskip" Glue;
    SPLIT_TOP_SKIP "splittopskip" Glue;
    SPACE_SKIP "spaceskip" Glue;
    XSPACE_SKIP "xspaceskip" Glue;
    PAR_FILL_SKIP "parfillskip" Glue;
    THIN_MU_SKIP "thinmuskip" MuGlue(300, 0, 0);
    MED_MU_SKIP "medmuskip" MuGlue(400, 200, 400);
    THICK_MU_SKIP "thickmuskip" MuGlue(500, 500, 0);
    EVERY_PAR "everypar" Tokens;
    EVERY_MATH "everymath" Tokens;
    EVERY_DISPLAY "everydisplay" Tokens;
    EVERY_HBOX "everyhbox" Tokens;
    EVERY_VBOX "everyvbox" Tokens;
}

/// Documents set these, but they change nothing in the picture.
const INERT_INTEGERS: &str = "hbadness vbadness tracingonline tracingmacros tracingstats tracingparagraphs tracingpages \
    tracingoutput tracinglostchars tracingcommands tracingrestores showboxbreadth showboxdepth errorcontextlines \
    newlinechar defaulthyphenchar maxdeadcycles synctex pdfgentounicode pdfminorversion pdfcompresslevel \
    pdfobjcompresslevel pdfsuppresswarningpagegroup";
const INERT_DIMENSIONS: &str = "vfuzz pdfpagewidth pdfpageheight";

pub(super) fn install(engine: &mut Engine) {
    engine.name_registers(&REGISTERS);
    engine.new_registers(INERT_INTEGERS, Value::INT);
    engine.new_registers(INERT_DIMENSIONS, Value::DIMEN);
    engine.new_register("pdfoutput", Value::int(1));
    engine.set_length(BOX_MAX_DEPTH, Scaled::MAX);
    engine.set_length(SPLIT_MAX_DEPTH, Scaled::MAX);
    engine.set_length(LINE_SKIP, Scaled::POINT);
    engine.set_length(SPLIT_TOP_SKIP, Scaled::pt(10));
    engine.set_length(PAR_FILL_SKIP, Glue::FIL);
}

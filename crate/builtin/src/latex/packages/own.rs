//! The packages' own registers. Each package names those that are its own when it is loaded.

use crate::latex::kernel::boxes;
use crate::tex::registers;

registers! {
    from boxes::REGISTERS.end();
    // amsmath
    MULTLINE_GAP "multlinegap" Glue;
    MULTLINE_TAG_GAP "multlinetaggap" Glue;
    // amsthm
    THEOREM_ABOVE "thm@preskip" Glue;
    THEOREM_BELOW "thm@postskip" Glue;
    THEOREM_HEAD_SEP "thm@headsep" Glue;
    // enumerate
    ENUMERATE_LABEL "@enLab" Tokens;
    // enumitem
    LABEL_INDENT "labelindent" Glue;
    // fancyhdr
    HEAD_WIDTH "headwidth" Dimen(0);
    // paralist
    COMPACT_TOP_SEP "pltopsep" Glue;
    COMPACT_PAR_TOP_SEP "plpartopsep" Glue;
    COMPACT_ITEM_SEP "plitemsep" Glue;
    COMPACT_PAR_SEP "plparsep" Glue;
    // titlesec
    BEFORE_TITLE_UNIT "beforetitleunit" Glue;
    AFTER_TITLE_UNIT "aftertitleunit" Glue;
    // url
    URL_MU_SKIP "Urlmuskip" MuGlue(0, 0, 0);
}

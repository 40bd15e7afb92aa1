//! The registers of the kernel and the classes.

use crate::settings::ListLength;
use crate::tex::{Length, param, registers};

registers! {
    from param::REGISTERS.end();
    // Lists
    TOP_SEP "topsep" Glue;
    PAR_TOP_SEP "partopsep" Glue;
    ITEM_SEP "itemsep" Glue;
    PAR_SEP "parsep" Glue;
    ABOVE_LIST "@topsep" Glue;
    BELOW_LIST "@topsepadd" Glue;
    OUTER_PAR_SKIP "@outerparskip" Glue;
    LEFT_MARGIN "leftmargin" Dimen(0);
    RIGHT_MARGIN "rightmargin" Dimen(0);
    LIST_PAR_INDENT "listparindent" Dimen(0);
    ITEM_INDENT "itemindent" Dimen(0);
    LABEL_WIDTH "labelwidth" Dimen(0);
    LABEL_SEP "labelsep" Dimen(0);
    LEFT_MARGIN_I "leftmargini" Dimen(0);
    LEFT_MARGIN_II "leftmarginii" Dimen(0);
    LEFT_MARGIN_III "leftmarginiii" Dimen(0);
    LEFT_MARGIN_IV "leftmarginiv" Dimen(0);
    LEFT_MARGIN_V "leftmarginv" Dimen(0);
    LEFT_MARGIN_VI "leftmarginvi" Dimen(0);
    LIST_DEPTH "@listdepth" Int(0);
    MINIPAGE_LIST_DEPTH "@mplistdepth" Int(0);
    ITEM_DEPTH "@itemdepth" Int(0);
    ENUM_DEPTH "@enumdepth" Int(0);
    DEEPEST_LIST "ll@deepest" Int(6);
    BEGIN_PAR_PENALTY "@beginparpenalty" Int(0);
    END_PAR_PENALTY "@endparpenalty" Int(0);
    ITEM_PENALTY "@itempenalty" Int(0);
    BIB_INDENT "bibindent" Dimen(0);
    // Paragraphs
    LINE_WIDTH "linewidth" Dimen(0);
    TOTAL_LEFT_MARGIN "@totalleftmargin" Dimen(0);
    LIST_RIGHT_SKIP "@rightskip" Glue;
    FLUSH_GLUE "@flushglue" Glue;
    NORMAL_BASELINE_SKIP "normalbaselineskip" Glue;
    NORMAL_LINE_SKIP "normallineskip" Glue;
    NORMAL_LINE_SKIP_LIMIT "normallineskiplimit" Dimen(0);
    NORMAL_CLUB_PENALTY "@clubpenalty" Int(0);
    LOW_PENALTY "@lowpenalty" Int(0);
    MEDIUM_PENALTY "@medpenalty" Int(0);
    HIGH_PENALTY "@highpenalty" Int(0);
    SECTION_PENALTY "@secpenalty" Int(0);
    // Boxes, tables and formulas
    FBOX_SEP "fboxsep" Dimen(300);
    FBOX_RULE "fboxrule" Dimen(40);
    UNIT_LENGTH "unitlength" Dimen(100);
    ARRAY_COL_SEP "arraycolsep" Dimen(0);
    TAB_COL_SEP "tabcolsep" Dimen(0);
    ARRAY_RULE_WIDTH "arrayrulewidth" Dimen(0);
    DOUBLE_RULE_SEP "doublerulesep" Dimen(0);
    JOT "jot" Dimen(0);
    MATH_INDENT "mathindent" Glue;
    INTER_DISPLAY_LINE_PENALTY "interdisplaylinepenalty" Int(100);
    // Pages
    PAPER_WIDTH "paperwidth" Dimen(0);
    PAPER_HEIGHT "paperheight" Dimen(0);
    TEXT_WIDTH "textwidth" Dimen(0);
    TEXT_HEIGHT "textheight" Dimen(0);
    COLUMN_WIDTH "columnwidth" Dimen(0);
    COLUMN_SEP "columnsep" Dimen(0);
    COLUMN_SEP_RULE "columnseprule" Dimen(0);
    COLUMN_HEIGHT "@colht" Dimen(0);
    COLUMN_ROOM "@colroom" Dimen(0);
    COLUMN_COUNT "col@number" Int(1);
    NORMAL_MAX_DEPTH "@maxdepth" Dimen(0);
    ODD_SIDE_MARGIN "oddsidemargin" Dimen(0);
    EVEN_SIDE_MARGIN "evensidemargin" Dimen(0);
    TOP_MARGIN "topmargin" Dimen(0);
    HEAD_HEIGHT "headheight" Dimen(0);
    HEAD_SEP "headsep" Dimen(0);
    FOOT_SKIP "footskip" Dimen(0);
    MARGIN_PAR_WIDTH "marginparwidth" Dimen(0);
    MARGIN_PAR_SEP "marginparsep" Dimen(0);
    MARGIN_PAR_PUSH "marginparpush" Dimen(0);
    FOOTNOTE_SEP "footnotesep" Dimen(0);
    INTER_FOOTNOTE_LINE_PENALTY "interfootnotelinepenalty" Int(100);
    FLOAT_SEP "floatsep" Glue;
    TEXT_FLOAT_SEP "textfloatsep" Glue;
    IN_TEXT_SEP "intextsep" Glue;
    DOUBLE_FLOAT_SEP "dblfloatsep" Glue;
    DOUBLE_TEXT_FLOAT_SEP "dbltextfloatsep" Glue;
    ABOVE_CAPTION_SKIP "abovecaptionskip" Glue;
    BELOW_CAPTION_SKIP "belowcaptionskip" Glue;
}

/// The class's margin for a level of lists, or for the nearest level that there is.
pub fn left_margin_at(level: i32) -> Length {
    let margins = [LEFT_MARGIN_I, LEFT_MARGIN_II, LEFT_MARGIN_III, LEFT_MARGIN_IV, LEFT_MARGIN_V, LEFT_MARGIN_VI];
    margins[level.clamp(1, 6) as usize - 1]
}

pub fn of(length: ListLength) -> Length {
    match length {
        ListLength::Topsep => TOP_SEP,
        ListLength::Partopsep => PAR_TOP_SEP,
        ListLength::Itemsep => ITEM_SEP,
        ListLength::Parsep => PAR_SEP,
        ListLength::Leftmargin => LEFT_MARGIN,
        ListLength::Rightmargin => RIGHT_MARGIN,
        ListLength::Labelsep => LABEL_SEP,
        ListLength::Labelwidth => LABEL_WIDTH,
        ListLength::Itemindent => ITEM_INDENT,
        ListLength::Listparindent => LIST_PAR_INDENT,
        ListLength::Parskip => param::PAR_SKIP,
    }
}

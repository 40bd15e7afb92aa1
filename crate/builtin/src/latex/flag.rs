//! The conditionals of the kernel and the classes that Rust code asks. Their names have constant numbers.

use crate::tex::FIXED_NAMES;
use crate::trace::Cs;

macro_rules! flags {
    ($($constant:ident $name:literal;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Row { $($constant),* }
        $(pub const $constant: Cs = Cs(FIXED_NAMES.len() as u32 + Row::$constant as u32);)*
        pub const NAMES: &[&str] = &[$($name),*];
    };
}

flags! {
    AFTER_INDENT "if@afterindent";
    AFTER_LIST "if@endpe";
    IGNORE_SPACES "if@ignore";
    IN_LABEL "if@inlabel";
    MINIPAGE "if@minipage";
    NEW_LIST "if@newlist";
    NUMBERED_LIST "if@nmbrlist";
    NO_BREAK "if@nobreak";
    NO_ITEM_ARGUMENT "if@noitemarg";
    NO_PAR_ITEM "if@noparitem";
    NO_PAR_LIST "if@noparlist";
    RUN_IN_HEADING "if@noskipsec";
    NUMBERED_EQUATION "if@eqnsw";
    MAIN_MATTER "if@mainmatter";
    MARGIN_PAR_SWITCH "if@mparswitch";
    OPEN_RIGHT "if@openright";
    TEMPORARY "if@tempswa";
    TITLE_PAGE "if@titlepage";
    TWO_COLUMN "if@twocolumn";
    TWO_SIDE "if@twoside";
}

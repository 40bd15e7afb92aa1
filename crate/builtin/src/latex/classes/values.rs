//! The figures of the three type sizes, in hundredths of a point. Glue is its width, stretch and shrink.

pub type Skip = [i32; 3];

pub const SIZE_COMMANDS: [&str; 10] =
    ["normalsize", "small", "footnotesize", "scriptsize", "tiny", "large", "Large", "LARGE", "huge", "Huge"];

pub struct Values {
    /// The font size and baseline distance of each of [`SIZE_COMMANDS`].
    pub fonts: [[i32; 2]; 10],
    /// For the first three of them: the skip around a display, and the short skips above and below.
    pub displays: [[Skip; 3]; 3],
    /// For the same three: `\topsep` and `\parsep` of the outermost list. `\itemsep` equals `\parsep`.
    pub outer_lists: [[Skip; 2]; 3],
    /// `\topsep` and `\parsep` of the second level, and `\topsep` of the third.
    pub inner_lists: [Skip; 3],
    pub partopsep: Skip,
    pub parindent: &'static str,
    pub text_width: i32,
    pub top_skip: i32,
    pub footnote_sep: i32,
    pub footnote_skip: Skip,
    /// `\headsep` and `\footskip` of a book.
    pub book_head_and_foot: [&'static str; 2],
}

const DISPLAYS_10: [Skip; 3] = [[1000, 200, 500], [0, 300, 0], [600, 300, 300]];
const DISPLAYS_11: [Skip; 3] = [[1100, 300, 600], [0, 300, 0], [650, 350, 300]];

const TEN: Values = Values {
    fonts: [
        [1000, 1200],
        [900, 1100],
        [800, 950],
        [700, 800],
        [500, 600],
        [1200, 1400],
        [1440, 1800],
        [1728, 2200],
        [2074, 2500],
        [2488, 3000],
    ],
    displays: [
        DISPLAYS_10,
        [[850, 300, 400], [0, 200, 0], [400, 200, 200]],
        [[600, 200, 400], [0, 100, 0], [300, 100, 200]],
    ],
    outer_lists: [
        [[800, 200, 400], [400, 200, 100]],
        [[400, 200, 200], [200, 100, 100]],
        [[300, 100, 100], [200, 100, 100]],
    ],
    inner_lists: [[400, 200, 100], [200, 100, 100], [200, 100, 100]],
    partopsep: [200, 100, 100],
    parindent: "15pt",
    text_width: 34500,
    top_skip: 1000,
    footnote_sep: 665,
    footnote_skip: [900, 400, 200],
    book_head_and_foot: [".25in", ".35in"],
};

const ELEVEN: Values = Values {
    fonts: [
        [1095, 1360],
        [1000, 1200],
        [900, 1100],
        [800, 950],
        [600, 700],
        [1200, 1400],
        [1440, 1800],
        [1728, 2200],
        [2074, 2500],
        [2488, 3000],
    ],
    displays: [DISPLAYS_11, DISPLAYS_10, [[800, 200, 400], [0, 100, 0], [400, 200, 200]]],
    outer_lists: [
        [[900, 300, 500], [450, 200, 100]],
        [[600, 200, 200], [300, 200, 100]],
        [[400, 200, 200], [200, 100, 100]],
    ],
    inner_lists: [[450, 200, 100], [200, 100, 100], [200, 100, 100]],
    partopsep: [300, 100, 100],
    parindent: "17pt",
    text_width: 36000,
    top_skip: 1100,
    footnote_sep: 770,
    footnote_skip: [1000, 400, 200],
    book_head_and_foot: [".275in", ".38in"],
};

const TWELVE: Values = Values {
    fonts: [
        [1200, 1450],
        [1095, 1360],
        [1000, 1200],
        [800, 950],
        [600, 700],
        [1440, 1800],
        [1728, 2200],
        [2074, 2500],
        [2488, 3000],
        [2488, 3000],
    ],
    displays: [[[1200, 300, 700], [0, 300, 0], [650, 350, 300]], DISPLAYS_11, DISPLAYS_10],
    outer_lists: [
        [[1000, 400, 600], [500, 250, 100]],
        [[900, 300, 500], [450, 200, 100]],
        [[600, 200, 200], [300, 200, 100]],
    ],
    inner_lists: [[500, 250, 100], [250, 100, 100], [250, 100, 100]],
    partopsep: [300, 200, 200],
    parindent: "1.5em",
    text_width: 39000,
    top_skip: 1200,
    footnote_sep: 840,
    footnote_skip: [1080, 400, 200],
    book_head_and_foot: [".275in", "30pt"],
};

pub fn of(point_size: u8) -> &'static Values {
    match point_size {
        11 => &ELEVEN,
        12 => &TWELVE,
        _ => &TEN,
    }
}

pub fn glue([width, stretch, shrink]: Skip) -> crate::units::Glue {
    crate::units::Glue::centi_pt(width, stretch, shrink)
}

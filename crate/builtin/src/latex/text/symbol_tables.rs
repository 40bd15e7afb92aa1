//! Where each text symbol stands in the fonts, and which character types it.

/// Marks a symbol that OT1 lacks.
pub const ABSENT: u8 = 0;
/// Marks a symbol that no character types.
const NONE: char = '\0';

/// Symbols of the text fonts: the command, the character, and the slots in OT1 and T1.
pub const LETTERS: &[(&str, char, u8, u8)] = &[
    ("AE", 'Æ', 29, 198),
    ("ae", 'æ', 26, 230),
    ("OE", 'Œ', 30, 215),
    ("oe", 'œ', 27, 247),
    ("O", 'Ø', 31, 216),
    ("o", 'ø', 28, 248),
    ("i", 'ı', 16, 25),
    ("j", 'ȷ', 17, 26),
    ("ss", 'ß', 25, 255),
    ("SS", 'ẞ', ABSENT, 223),
    ("L", 'Ł', ABSENT, 138),
    ("l", 'ł', ABSENT, 170),
    ("IJ", 'Ĳ', ABSENT, 156),
    ("ij", 'ĳ', ABSENT, 188),
    ("DH", 'Ð', ABSENT, 208),
    ("dh", 'ð', ABSENT, 240),
    ("DJ", 'Đ', ABSENT, 208),
    ("dj", 'đ', ABSENT, 158),
    ("NG", 'Ŋ', ABSENT, 141),
    ("ng", 'ŋ', ABSENT, 173),
    ("TH", 'Þ', ABSENT, 222),
    ("th", 'þ', ABSENT, 254),
    ("textendash", '–', 123, 21),
    ("textemdash", '—', 124, 22),
    ("textfiguredash", '‒', 123, 21),
    ("texthorizontalbar", '―', 124, 22),
    ("textquotedblleft", '“', 92, 16),
    ("textquotedblright", '”', 34, 17),
    ("textquoteleft", '‘', 96, 96),
    ("textquoteright", '’', 39, 39),
    ("textquotedbl", NONE, ABSENT, 34),
    ("quotedblbase", '„', ABSENT, 18),
    ("quotesinglbase", '‚', ABSENT, 13),
    ("guillemetleft", '«', ABSENT, 19),
    ("guillemetright", '»', ABSENT, 20),
    ("guillemotleft", NONE, ABSENT, 19),
    ("guillemotright", NONE, ABSENT, 20),
    ("guilsinglleft", '‹', ABSENT, 14),
    ("guilsinglright", '›', ABSENT, 15),
    ("textexclamdown", '¡', ABSENT, 189),
    ("textquestiondown", '¿', ABSENT, 190),
    ("textasciicircum", 'ˆ', ABSENT, 94),
    ("textasciitilde", '˜', ABSENT, 126),
    ("textbackslash", NONE, ABSENT, 92),
    ("textbar", NONE, ABSENT, 124),
    ("textbraceleft", NONE, ABSENT, 123),
    ("textbraceright", NONE, ABSENT, 125),
    ("textless", NONE, ABSENT, 60),
    ("textgreater", NONE, ABSENT, 62),
    ("textunderscore", NONE, ABSENT, 95),
    ("textvisiblespace", '␣', ABSENT, 32),
    ("textcompwordmark", '\u{200c}', ABSENT, 23),
    ("textdollar", NONE, ABSENT, 36),
    ("textsection", '§', ABSENT, 159),
    ("textsterling", '£', ABSENT, 191),
];

/// The symbols that the math fonts have too, less their prefix `text`, with their slots in OMS.
pub const LEGACY: [(&str, u8); 9] = [
    ("periodcentered", 1),
    ("asteriskcentered", 3),
    ("bigcircle", 13),
    ("bullet", 15),
    ("bardbl", 107),
    ("section", 120),
    ("dagger", 121),
    ("daggerdbl", 122),
    ("paragraph", 123),
];

/// Symbols of the companion fonts, in runs of consecutive slots: the first slot, the commands less their
/// prefix `text`, and one character for each, with `-` for none.
const COMPANION: &[(u8, &str, &str)] = &[
    (13, "quotestraightbase", "-"),
    (18, "quotestraightdblbase", "-"),
    (21, "twelveudash threequartersemdash capitalcompwordmark leftarrow rightarrow", "---←→"),
    (31, "ascendercompwordmark blank", "-␢"),
    (39, "quotesingle", "-"),
    (42, "asteriskcentered", "⁎"),
    (45, "dblhyphen", "-"),
    (47, "fractionsolidus zerooldstyle oneoldstyle twooldstyle threeoldstyle fouroldstyle", "⁄-----"),
    (53, "fiveoldstyle sixoldstyle sevenoldstyle eightoldstyle nineoldstyle", "-----"),
    (60, "langle minus rangle", "⟨-⟩"),
    (77, "mho", "℧"),
    (79, "bigcircle", "◯"),
    (87, "ohm", "\u{2126}"),
    (91, "lbrackdbl", "-"),
    (93, "rbrackdbl uparrow downarrow asciigrave", "-↑↓-"),
    (98, "born divorced died", "---"),
    (108, "leaf married musicalnote", "--♪"),
    (126, "tildelow dblhyphenchar asciibreve asciicaron acutedbl gravedbl dagger daggerdbl", "--˘ˇ˝-†‡"),
    (134, "bardbl perthousand bullet celsius dollaroldstyle centoldstyle florin colonmonetary", "‖‰•℃--ƒ₡"),
    (142, "won naira guarani peso lira recipe interrobang interrobangdown dong trademark", "₩₦-₱₤℞‽-₫™"),
    (152, "pertenthousand pilcrow baht numero discount estimated openbullet servicemark", "‱-฿№⁒℮◦℠"),
    (160, "lquill rquill cent", "--¢"),
    (164, "currency yen brokenbar", "¤¥¦"),
    (168, "asciidieresis copyright ordfeminine copyleft lnot circledP registered asciimacron", "¨©ª-¬℗®¯"),
    (176, "degree pm twosuperior threesuperior asciiacute mu paragraph periodcentered", "°±²³´µ¶·"),
    (184, "referencemark onesuperior ordmasculine surd onequarter onehalf threequarters euro", "※¹º-¼½¾€"),
    (214, "times", "×"),
    (246, "div", "÷"),
];

/// Each companion symbol's name without `text`, its character and its slot.
pub fn companion_symbols() -> impl Iterator<Item = (&'static str, char, u8)> {
    COMPANION.iter().flat_map(|&(first, names, characters)| {
        names.split(' ').zip(characters.chars()).zip(first..).map(|((name, character), slot)| (name, character, slot))
    })
}

/// The command that a character beyond ASCII stands for.
pub fn command_for(character: char) -> Option<String> {
    let letter = LETTERS.iter().find(|row| row.1 == character).map(|row| row.0.to_owned());
    letter.or_else(|| companion_symbols().find(|row| row.1 == character).map(|row| format!("text{}", row.0)))
}

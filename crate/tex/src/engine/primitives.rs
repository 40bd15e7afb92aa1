//! The names of the primitives.

use super::command::*;
use super::params::{self, Dimen, Int, MuSkip, Skip, Toks};
use super::table::{CodeTable, Kind, Register, Shape};

pub(super) fn all() -> Vec<(String, Command)> {
    fn family<T: Copy>(rows: &[(&str, T)], wrap: fn(T) -> Command) -> impl Iterator<Item = (String, Command)> {
        rows.iter().map(move |&(name, variant)| (name.to_owned(), wrap(variant)))
    }
    let mut all: Vec<_> = family(OTHERS, |command| command).collect();
    all.extend(family(EXPANSIONS, Command::Expand));
    all.extend(family(TESTS, Command::If));
    all.extend(family(CONVERSIONS, Command::Convert));
    all.extend(family(ACTIONS, Command::Act));
    all.extend(family(BOXES, Command::MakeBox));
    all.extend(family(MATH, Command::Math));
    all.extend(family(EXTENSIONS, Command::Extension));
    all.extend(family(QUESTIONS, Command::Ask));
    all.extend(family(ASSIGNERS, Command::Assign));
    let parameters = [Int::NAMES, Dimen::NAMES, Skip::NAMES, MuSkip::NAMES, Toks::NAMES];
    for (kind, names) in Kind::ALL.into_iter().zip(parameters) {
        all.push((kind.name().to_owned(), Command::Numbered(kind)));
        let variable = |slot| Command::Variable(Register { kind, slot });
        all.extend(names.iter().zip(0..).map(|(name, slot)| (params::spelling(name), variable(slot))));
    }
    for (letter, is_vertical) in [("h", false), ("v", true)] {
        all.extend(SKIPS.map(|(name, kind)| (format!("{letter}{name}"), Command::Skip { is_vertical, kind })));
        all.push((format!("un{letter}box"), Command::Unpack { is_vertical, is_copy: false }));
        all.push((format!("un{letter}copy"), Command::Unpack { is_vertical, is_copy: true }));
    }
    all.push(("pdfoptionpdfminorversion".into(), Command::Variable(Int::PdfMinorVersion.into())));
    all
}

const SKIPS: [(&str, SkipKind); 5] = [
    ("skip", SkipKind::Given),
    ("fil", SkipKind::Fil),
    ("fill", SkipKind::Fill),
    ("ss", SkipKind::Ss),
    ("filneg", SkipKind::FilNeg),
];

const OTHERS: &[(&str, Command)] = &[
    ("relax", Command::Relax),
    ("nullfont", Command::Font(0)),
    ("fi", Command::EndBranch(BranchEnd::Fi)),
    ("else", Command::EndBranch(BranchEnd::Else)),
    ("or", Command::EndBranch(BranchEnd::Or)),
    ("leaders", Command::Leaders(LeaderStyle::Aligned)),
    ("cleaders", Command::Leaders(LeaderStyle::Centered)),
    ("xleaders", Command::Leaders(LeaderStyle::Expanded)),
    ("global", Command::Prefix(Prefix::Global)),
    ("long", Command::Prefix(Prefix::Long)),
    ("outer", Command::Prefix(Prefix::Outer)),
    ("protected", Command::Prefix(Prefix::Protected)),
];

#[rustfmt::skip]
const EXPANSIONS: &[(&str, Expansion)] = &[
    ("expandafter", Expansion::ExpandAfter), ("unless", Expansion::Unless), ("noexpand", Expansion::NoExpand),
    ("csname", Expansion::CsName), ("the", Expansion::The), ("unexpanded", Expansion::Unexpanded),
    ("detokenize", Expansion::Detokenize), ("expanded", Expansion::Expanded), ("input", Expansion::Input),
    ("endinput", Expansion::EndInput), ("scantokens", Expansion::ScanTokens), ("pdfprimitive", Expansion::Primitive),
    ("topmark", Expansion::Mark(MarkKind::Top)), ("topmarks", Expansion::Marks(MarkKind::Top)),
    ("firstmark", Expansion::Mark(MarkKind::First)), ("firstmarks", Expansion::Marks(MarkKind::First)),
    ("botmark", Expansion::Mark(MarkKind::Bottom)), ("botmarks", Expansion::Marks(MarkKind::Bottom)),
    ("splitfirstmark", Expansion::Mark(MarkKind::SplitFirst)),
    ("splitfirstmarks", Expansion::Marks(MarkKind::SplitFirst)),
    ("splitbotmark", Expansion::Mark(MarkKind::SplitBottom)),
    ("splitbotmarks", Expansion::Marks(MarkKind::SplitBottom)),
];

#[rustfmt::skip]
const TESTS: &[(&str, Test)] = &[
    ("if", Test::Char), ("ifcat", Test::Cat), ("ifnum", Test::Num), ("ifdim", Test::Dim), ("ifodd", Test::Odd),
    ("ifvmode", Test::VMode), ("ifhmode", Test::HMode), ("ifmmode", Test::MMode), ("ifinner", Test::Inner),
    ("ifvoid", Test::Void), ("ifhbox", Test::HBox), ("ifvbox", Test::VBox), ("ifx", Test::X), ("ifeof", Test::Eof),
    ("iftrue", Test::True), ("iffalse", Test::False), ("ifcase", Test::Case), ("ifdefined", Test::Defined),
    ("ifcsname", Test::CsName), ("iffontchar", Test::FontChar), ("ifincsname", Test::InCsName),
    ("ifpdfprimitive", Test::Primitive), ("ifpdfabsnum", Test::AbsNum), ("ifpdfabsdim", Test::AbsDim),
];

#[rustfmt::skip]
const CONVERSIONS: &[(&str, Conversion)] = &[
    ("number", Conversion::Number), ("romannumeral", Conversion::RomanNumeral), ("string", Conversion::String),
    ("meaning", Conversion::Meaning), ("fontname", Conversion::FontName), ("jobname", Conversion::JobName),
    ("eTeXrevision", Conversion::ETexRevision), ("pdftexrevision", Conversion::PdfRevision),
    ("pdftexbanner", Conversion::Banner), ("pdffontname", Conversion::PdfFontName),
    ("pdffontobjnum", Conversion::FontObject), ("pdffontsize", Conversion::FontSize),
    ("pdfpageref", Conversion::PageObject), ("pdfxformname", Conversion::FormName),
    ("pdfescapestring", Conversion::EscapeString), ("pdfescapename", Conversion::EscapeName),
    ("pdfescapehex", Conversion::EscapeHex), ("pdfunescapehex", Conversion::UnescapeHex),
    ("pdfcreationdate", Conversion::CreationDate), ("pdffilemoddate", Conversion::FileDate),
    ("pdffilesize", Conversion::FileSize), ("pdfmdfivesum", Conversion::Md5), ("pdffiledump", Conversion::FileDump),
    ("pdfmatch", Conversion::Match), ("pdflastmatch", Conversion::LastMatch), ("pdfstrcmp", Conversion::Compare),
    ("pdfcolorstackinit", Conversion::ColorStack), ("pdfuniformdeviate", Conversion::UniformDeviate),
    ("pdfnormaldeviate", Conversion::NormalDeviate), ("pdfinsertht", Conversion::InsertHeight),
    ("pdfximagebbox", Conversion::ImageBounds), ("leftmarginkern", Conversion::LeftMarginKern),
    ("rightmarginkern", Conversion::RightMarginKern),
];

#[rustfmt::skip]
const ACTIONS: &[(&str, Action)] = &[
    ("par", Action::Par), ("indent", Action::Indent), ("noindent", Action::NoIndent),
    ("quitvmode", Action::QuitVMode), ("end", Action::End), ("dump", Action::Dump),
    ("begingroup", Action::BeginGroup), ("endgroup", Action::EndGroup), ("endcsname", Action::EndCsName),
    ("aftergroup", Action::AfterGroup), ("afterassignment", Action::AfterAssignment),
    ("ignorespaces", Action::IgnoreSpaces), ("lowercase", Action::Lowercase), ("uppercase", Action::Uppercase),
    ("message", Action::Message), ("errmessage", Action::ErrMessage), ("openin", Action::OpenIn),
    ("closein", Action::CloseIn), ("show", Action::Show), ("showthe", Action::ShowThe),
    ("showtokens", Action::ShowTokens), ("showbox", Action::ShowBox), ("showlists", Action::ShowLists),
    ("showgroups", Action::ShowGroups), ("showifs", Action::ShowIfs), ("char", Action::Char),
    ("noboundary", Action::NoBoundary), ("accent", Action::Accent), (" ", Action::ControlSpace),
    ("/", Action::ItalicCorrection), ("discretionary", Action::Discretionary), ("-", Action::Hyphen),
    ("kern", Action::Kern), ("penalty", Action::Penalty), ("unskip", Action::Unskip), ("unkern", Action::Unkern),
    ("unpenalty", Action::Unpenalty), ("hrule", Action::HRule), ("vrule", Action::VRule), ("raise", Action::Raise),
    ("lower", Action::Lower), ("moveleft", Action::MoveLeft), ("moveright", Action::MoveRight),
    ("shipout", Action::ShipOut), ("insert", Action::Insert), ("vadjust", Action::Adjust), ("mark", Action::Mark),
    ("marks", Action::Marks), ("pagediscards", Action::PageDiscards), ("splitdiscards", Action::SplitDiscards),
    ("halign", Action::HAlign), ("valign", Action::VAlign), ("noalign", Action::NoAlign), ("omit", Action::Omit),
    ("span", Action::Span), ("cr", Action::Cr), ("crcr", Action::CrCr), ("beginL", Action::BeginL),
    ("endL", Action::EndL), ("beginR", Action::BeginR), ("endR", Action::EndR),
];

#[rustfmt::skip]
const BOXES: &[(&str, BoxSource)] = &[
    ("box", BoxSource::Box), ("copy", BoxSource::Copy), ("lastbox", BoxSource::LastBox),
    ("vsplit", BoxSource::VSplit), ("hbox", BoxSource::HBox), ("vbox", BoxSource::VBox), ("vtop", BoxSource::VTop),
];

#[rustfmt::skip]
const MATH: &[(&str, MathCommand)] = &[
    ("mathchar", MathCommand::Char), ("delimiter", MathCommand::Delimiter), ("mathaccent", MathCommand::Accent),
    ("radical", MathCommand::Radical), ("mathord", MathCommand::Class(0)), ("mathop", MathCommand::Class(1)),
    ("mathbin", MathCommand::Class(2)), ("mathrel", MathCommand::Class(3)), ("mathopen", MathCommand::Class(4)),
    ("mathclose", MathCommand::Class(5)), ("mathpunct", MathCommand::Class(6)), ("mathinner", MathCommand::Class(7)),
    ("overline", MathCommand::Overline), ("underline", MathCommand::Underline), ("vcenter", MathCommand::VCenter),
    ("displaylimits", MathCommand::Limits(None)), ("limits", MathCommand::Limits(Some(true))),
    ("nolimits", MathCommand::Limits(Some(false))), ("displaystyle", MathCommand::Style(0)),
    ("textstyle", MathCommand::Style(1)), ("scriptstyle", MathCommand::Style(2)),
    ("scriptscriptstyle", MathCommand::Style(3)), ("mathchoice", MathCommand::Choice),
    ("nonscript", MathCommand::NonScript), ("mskip", MathCommand::Skip), ("mkern", MathCommand::Kern),
    ("left", MathCommand::Left), ("middle", MathCommand::Middle), ("right", MathCommand::Right),
    ("eqno", MathCommand::EqNo { is_left: false }), ("leqno", MathCommand::EqNo { is_left: true }),
    ("above", MathCommand::Fraction { bar: Bar::Above, has_delimiters: false }),
    ("abovewithdelims", MathCommand::Fraction { bar: Bar::Above, has_delimiters: true }),
    ("over", MathCommand::Fraction { bar: Bar::Over, has_delimiters: false }),
    ("overwithdelims", MathCommand::Fraction { bar: Bar::Over, has_delimiters: true }),
    ("atop", MathCommand::Fraction { bar: Bar::Atop, has_delimiters: false }),
    ("atopwithdelims", MathCommand::Fraction { bar: Bar::Atop, has_delimiters: true }),
];

#[rustfmt::skip]
const EXTENSIONS: &[(&str, ExtensionCommand)] = &[
    ("immediate", ExtensionCommand::Immediate), ("openout", ExtensionCommand::OpenOut),
    ("write", ExtensionCommand::Write), ("closeout", ExtensionCommand::CloseOut),
    ("special", ExtensionCommand::Special), ("setlanguage", ExtensionCommand::SetLanguage),
    ("pdfliteral", ExtensionCommand::Literal), ("pdfcolorstack", ExtensionCommand::ColorStack),
    ("pdfsetmatrix", ExtensionCommand::SetMatrix), ("pdfsave", ExtensionCommand::Save),
    ("pdfrestore", ExtensionCommand::Restore), ("pdfstartlink", ExtensionCommand::StartLink),
    ("pdfendlink", ExtensionCommand::EndLink), ("pdfoutline", ExtensionCommand::Outline),
    ("pdfthread", ExtensionCommand::Thread), ("pdfstartthread", ExtensionCommand::StartThread),
    ("pdfendthread", ExtensionCommand::EndThread), ("pdfcatalog", ExtensionCommand::Catalog),
    ("pdfinfo", ExtensionCommand::Info), ("pdfnames", ExtensionCommand::Names),
    ("pdftrailer", ExtensionCommand::Trailer), ("pdftrailerid", ExtensionCommand::TrailerId),
    ("pdfincludechars", ExtensionCommand::IncludeChars), ("pdfmapfile", ExtensionCommand::MapFile),
    ("pdfmapline", ExtensionCommand::MapLine), ("pdfglyphtounicode", ExtensionCommand::GlyphToUnicode),
    ("pdfnobuiltintounicode", ExtensionCommand::NoBuiltinToUnicode), ("pdffontexpand", ExtensionCommand::FontExpand),
    ("pdfresettimer", ExtensionCommand::ResetTimer), ("pdfsetrandomseed", ExtensionCommand::SetRandomSeed),
    ("pdfinterwordspaceon", ExtensionCommand::InterwordSpaceOn),
    ("pdfinterwordspaceoff", ExtensionCommand::InterwordSpaceOff), ("pdffakespace", ExtensionCommand::FakeSpace),
    ("pdfrunninglinkon", ExtensionCommand::RunningLinkOn), ("pdfrunninglinkoff", ExtensionCommand::RunningLinkOff),
    ("pdfsavepos", ExtensionCommand::SavePosition), ("pdfobj", ExtensionCommand::Object),
    ("pdfrefobj", ExtensionCommand::RefObject), ("pdfxform", ExtensionCommand::Form),
    ("pdfrefxform", ExtensionCommand::RefForm), ("pdfximage", ExtensionCommand::Image),
    ("pdfrefximage", ExtensionCommand::RefImage), ("pdfannot", ExtensionCommand::Annotation),
    ("pdfdest", ExtensionCommand::Destination), ("pdffontattr", ExtensionCommand::FontAttributes),
];

#[rustfmt::skip]
const QUESTIONS: &[(&str, Question)] = &[
    ("lastpenalty", Question::LastPenalty), ("lastkern", Question::LastKern), ("lastskip", Question::LastSkip),
    ("lastnodetype", Question::LastNodeType), ("inputlineno", Question::InputLine), ("badness", Question::Badness),
    ("eTeXversion", Question::ETexVersion), ("currentgrouplevel", Question::GroupLevel),
    ("currentgrouptype", Question::GroupType), ("currentiflevel", Question::IfLevel),
    ("currentiftype", Question::IfType), ("currentifbranch", Question::IfBranch), ("fontcharwd", Question::CharWidth),
    ("fontcharht", Question::CharHeight), ("fontchardp", Question::CharDepth), ("fontcharic", Question::CharItalic),
    ("parshapelength", Question::ShapeLength), ("parshapeindent", Question::ShapeIndent),
    ("parshapedimen", Question::ShapeDimen), ("gluestretch", Question::Stretch), ("glueshrink", Question::Shrink),
    ("gluestretchorder", Question::StretchOrder), ("glueshrinkorder", Question::ShrinkOrder),
    ("mutoglue", Question::MuToGlue), ("gluetomu", Question::GlueToMu),
    ("numexpr", Question::Expression(Kind::Count)), ("dimexpr", Question::Expression(Kind::Dimen)),
    ("glueexpr", Question::Expression(Kind::Skip)), ("muexpr", Question::Expression(Kind::MuSkip)),
    ("pdftexversion", Question::PdfVersion), ("pdflastobj", Question::LastObject),
    ("pdflastxform", Question::LastForm), ("pdflastximage", Question::LastImage),
    ("pdflastximagepages", Question::LastImagePages), ("pdflastximagecolordepth", Question::LastImageDepth),
    ("pdflastannot", Question::LastAnnotation), ("pdflastlink", Question::LastLink), ("pdflastxpos", Question::LastX),
    ("pdflastypos", Question::LastY), ("pdfretval", Question::ReturnValue), ("pdfelapsedtime", Question::ElapsedTime),
    ("pdfshellescape", Question::ShellEscape), ("pdfrandomseed", Question::RandomSeed),
];

#[rustfmt::skip]
const ASSIGNERS: &[(&str, Assigner)] = &[
    ("def", Assigner::Def { is_global: false, is_expanded: false }),
    ("gdef", Assigner::Def { is_global: true, is_expanded: false }),
    ("edef", Assigner::Def { is_global: false, is_expanded: true }),
    ("xdef", Assigner::Def { is_global: true, is_expanded: true }), ("let", Assigner::Let),
    ("futurelet", Assigner::FutureLet), ("chardef", Assigner::CharDef), ("mathchardef", Assigner::MathCharDef),
    ("countdef", Assigner::RegisterDef(Kind::Count)), ("dimendef", Assigner::RegisterDef(Kind::Dimen)),
    ("skipdef", Assigner::RegisterDef(Kind::Skip)), ("muskipdef", Assigner::RegisterDef(Kind::MuSkip)),
    ("toksdef", Assigner::RegisterDef(Kind::Toks)), ("read", Assigner::Read), ("readline", Assigner::ReadLine),
    ("advance", Assigner::Advance), ("multiply", Assigner::Multiply), ("divide", Assigner::Divide),
    ("setbox", Assigner::SetBox), ("catcode", Assigner::Code(CodeTable::Cat)),
    ("lccode", Assigner::Code(CodeTable::Lc)), ("uccode", Assigner::Code(CodeTable::Uc)),
    ("sfcode", Assigner::Code(CodeTable::Sf)), ("mathcode", Assigner::Code(CodeTable::Math)),
    ("delcode", Assigner::Code(CodeTable::Del)), ("textfont", Assigner::Family(0)),
    ("scriptfont", Assigner::Family(1)), ("scriptscriptfont", Assigner::Family(2)),
    ("parshape", Assigner::Shape(Shape::Paragraph)), ("interlinepenalties", Assigner::Shape(Shape::InterLine)),
    ("clubpenalties", Assigner::Shape(Shape::Club)), ("widowpenalties", Assigner::Shape(Shape::Widow)),
    ("displaywidowpenalties", Assigner::Shape(Shape::DisplayWidow)), ("wd", Assigner::BoxDimen(Side::Width)),
    ("ht", Assigner::BoxDimen(Side::Height)), ("dp", Assigner::BoxDimen(Side::Depth)),
    ("prevdepth", Assigner::PrevDepth), ("spacefactor", Assigner::SpaceFactor), ("prevgraf", Assigner::PrevGraf),
    ("pagegoal", Assigner::PageDimen(0)), ("pagetotal", Assigner::PageDimen(1)),
    ("pagestretch", Assigner::PageDimen(2)), ("pagefilstretch", Assigner::PageDimen(3)),
    ("pagefillstretch", Assigner::PageDimen(4)), ("pagefilllstretch", Assigner::PageDimen(5)),
    ("pageshrink", Assigner::PageDimen(6)), ("pagedepth", Assigner::PageDimen(7)),
    ("deadcycles", Assigner::DeadCycles), ("insertpenalties", Assigner::InsertPenalties),
    ("interactionmode", Assigner::InteractionMode), ("batchmode", Assigner::Interaction(0)),
    ("nonstopmode", Assigner::Interaction(1)), ("scrollmode", Assigner::Interaction(2)),
    ("errorstopmode", Assigner::Interaction(3)), ("font", Assigner::Font),
    ("letterspacefont", Assigner::LetterspaceFont), ("pdfcopyfont", Assigner::CopyFont),
    ("fontdimen", Assigner::FontDimen), ("hyphenchar", Assigner::HyphenChar), ("skewchar", Assigner::SkewChar),
    ("lpcode", Assigner::FontCode(FontCode::Lp)), ("rpcode", Assigner::FontCode(FontCode::Rp)),
    ("efcode", Assigner::FontCode(FontCode::Ef)), ("tagcode", Assigner::FontCode(FontCode::Tag)),
    ("knbscode", Assigner::FontCode(FontCode::Knbs)), ("stbscode", Assigner::FontCode(FontCode::Stbs)),
    ("shbscode", Assigner::FontCode(FontCode::Shbs)), ("knbccode", Assigner::FontCode(FontCode::Knbc)),
    ("knaccode", Assigner::FontCode(FontCode::Knac)), ("pdfnoligatures", Assigner::NoLigatures),
    ("hyphenation", Assigner::Hyphenation), ("patterns", Assigner::Patterns),
    ("partokenname", Assigner::ParTokenName),
];

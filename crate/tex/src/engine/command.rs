//! What a token can mean (§207-210).

use serde::{Deserialize, Serialize};

use super::table::{CodeTable, Kind, Register, Shape};

macro_rules! families {
    ($($item:item)*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        $item
    )*};
}

families! {
    /// The commands up to `Convert` are expanded; the rest are carried out.
    pub enum Command {
        /// The first `pattern` tokens of its text are the parameters and their delimiters.
        Macro { is_long: bool, is_outer: bool, is_protected: bool, pattern: u32 },
        Undefined,
        Expand(Expansion),
        If(Test),
        EndBranch(BranchEnd),
        Convert(Conversion),

        LeftBrace(u8),
        RightBrace(u8),
        MathShift(u8),
        Tab(u8),
        Parameter(u8),
        Superscript(u8),
        Subscript(u8),
        Space(u8),
        Letter(u8),
        Other(u8),

        Relax,
        /// What an expandable token means after `\noexpand`.
        Unexpanded,
        Act(Action),
        Skip { is_vertical: bool, kind: SkipKind },
        MakeBox(BoxSource),
        Leaders(LeaderStyle),
        Unpack { is_vertical: bool, is_copy: bool },
        Math(MathCommand),
        Extension(ExtensionCommand),
        Ask(Question),
        CharGiven(u8),
        MathGiven(u16),

        Prefix(Prefix),
        Assign(Assigner),
        /// A parameter, or a register that has a name.
        Variable(Register),
        /// `\count` and its kin.
        Numbered(Kind),
        Font(u16),
    }

    pub enum Expansion {
        ExpandAfter, Unless, NoExpand, CsName, The, Unexpanded, Detokenize, Expanded, Input, EndInput, ScanTokens,
        Primitive, EndTemplate, Mark(MarkKind), Marks(MarkKind),
    }

    pub enum MarkKind { Top, First, Bottom, SplitFirst, SplitBottom }

    /// In the order of `\currentiftype`.
    pub enum Test {
        Char, Cat, Num, Dim, Odd, VMode, HMode, MMode, Inner, Void, HBox, VBox, X, Eof, True, False, Case, Defined,
        CsName, FontChar, InCsName, Primitive, AbsNum, AbsDim,
    }

    #[derive(PartialOrd, Ord)]
    pub enum BranchEnd { Fi, Else, Or }

    pub enum Conversion {
        Number, RomanNumeral, String, Meaning, FontName, JobName, ETexRevision, PdfRevision, Banner, PdfFontName,
        FontObject, FontSize, PageObject, FormName, EscapeString, EscapeName, EscapeHex, UnescapeHex, CreationDate,
        FileDate, FileSize, Md5, FileDump, Match, LastMatch, Compare, ColorStack, UniformDeviate, NormalDeviate,
        InsertHeight, ImageBounds, LeftMarginKern, RightMarginKern,
    }

    pub enum Action {
        Par, Indent, NoIndent, QuitVMode, End, Dump, BeginGroup, EndGroup, EndCsName, AfterGroup, AfterAssignment,
        IgnoreSpaces, Primitive, Lowercase, Uppercase, Message, ErrMessage, OpenIn, CloseIn, Show, ShowThe,
        ShowTokens, ShowBox, ShowLists, ShowGroups, ShowIfs,
        Char, NoBoundary, Accent, ControlSpace, ItalicCorrection, Discretionary, Hyphen, Kern, Penalty, Unskip,
        Unkern, Unpenalty, HRule, VRule, Raise, Lower, MoveLeft, MoveRight, ShipOut, Insert, Adjust, Mark, Marks,
        PageDiscards, SplitDiscards,
        HAlign, VAlign, NoAlign, Omit, Span, Cr, CrCr, EndCell, BeginL, EndL, BeginR, EndR, EndOfText,
    }

    pub enum SkipKind { Given, Fil, Fill, Ss, FilNeg }

    pub enum BoxSource { Box, Copy, LastBox, VSplit, HBox, VBox, VTop }

    pub enum LeaderStyle { Aligned, Centered, Expanded }

    pub enum MathCommand {
        Char, Delimiter, Accent, Radical, Class(u8), Overline, Underline, VCenter, Limits(Option<bool>), Style(u8),
        Choice, NonScript, Skip, Kern, Left, Middle, Right, EqNo { is_left: bool },
        Fraction { bar: Bar, has_delimiters: bool },
    }

    pub enum Bar { Above, Over, Atop }

    pub enum ExtensionCommand {
        Immediate, OpenOut, Write, CloseOut, Special, SetLanguage, Literal, ColorStack, SetMatrix, Save, Restore,
        SavePosition, Object, RefObject, Form, RefForm, Image, RefImage, Annotation, StartLink, EndLink, Destination,
        Outline, Thread, StartThread, EndThread, Catalog, Info, Names, Trailer, TrailerId, FontAttributes,
        IncludeChars, MapFile, MapLine, GlyphToUnicode, NoBuiltinToUnicode, FontExpand, ResetTimer, SetRandomSeed,
        InterwordSpaceOn, InterwordSpaceOff, FakeSpace, RunningLinkOn, RunningLinkOff,
    }

    /// What can be read and not set.
    pub enum Question {
        LastPenalty, LastKern, LastSkip, LastNodeType, InputLine, Badness, ETexVersion, GroupLevel, GroupType,
        IfLevel, IfType, IfBranch, CharWidth, CharHeight, CharDepth, CharItalic, ShapeLength, ShapeIndent,
        ShapeDimen, Stretch, Shrink, StretchOrder, ShrinkOrder, MuToGlue, GlueToMu, Expression(Kind), PdfVersion,
        LastObject, LastForm, LastImage, LastImagePages, LastImageDepth, LastAnnotation, LastLink, LastX, LastY,
        ReturnValue, ElapsedTime, ShellEscape, RandomSeed,
    }

    pub enum Prefix { Global, Long, Outer, Protected }

    pub enum Assigner {
        Def { is_global: bool, is_expanded: bool }, Let, FutureLet, CharDef, MathCharDef, RegisterDef(Kind), Read,
        ReadLine, Advance, Multiply, Divide, SetBox, Code(CodeTable), Family(u8), Shape(Shape), BoxDimen(Side),
        PrevDepth, SpaceFactor, PrevGraf, PageDimen(u8), DeadCycles, InsertPenalties, InteractionMode,
        Interaction(u8), Font, LetterspaceFont, CopyFont, FontDimen, HyphenChar, SkewChar, FontCode(FontCode),
        NoLigatures, Hyphenation, Patterns, ParTokenName,
    }

    pub enum Side { Width, Height, Depth }

    pub enum FontCode { Lp, Rp, Ef, Tag, Knbs, Stbs, Shbs, Knbc, Knac }
}

impl Command {
    #[inline]
    pub fn is_expandable(self) -> bool {
        matches!(
            self,
            Self::Macro { .. }
                | Self::Undefined
                | Self::Expand(_)
                | Self::If(_)
                | Self::EndBranch(_)
                | Self::Convert(_)
        )
    }

    /// Whether `\the` may stand before it (§209).
    #[inline]
    pub fn is_internal(self) -> bool {
        use Assigner::*;
        match self {
            Self::Variable(_) | Self::CharGiven(_) | Self::MathGiven(_) | Self::Ask(_) => true,
            Self::Numbered(_) | Self::Font(_) => true,
            Self::Assign(assigner) => matches!(
                assigner,
                Code(_)
                    | Family(_)
                    | Shape(_)
                    | BoxDimen(_)
                    | PrevDepth
                    | SpaceFactor
                    | PrevGraf
                    | PageDimen(_)
                    | DeadCycles
                    | InsertPenalties
                    | InteractionMode
                    | Font
                    | FontDimen
                    | HyphenChar
                    | SkewChar
                    | FontCode(_)
                    | NoLigatures
            ),
            _ => false,
        }
    }

    #[inline]
    pub fn ends_entry(self) -> bool {
        matches!(self, Self::Tab(_) | Self::Act(Action::Span | Action::Cr | Action::CrCr))
    }

    pub fn is_assignment(self) -> bool {
        matches!(self, Self::Prefix(_) | Self::Assign(_) | Self::Variable(_) | Self::Numbered(_) | Self::Font(_))
    }

    /// What a character token with this code means.
    pub fn of_character(code: u32) -> Self {
        let make = match code >> 8 {
            1 => Self::LeftBrace,
            2 => Self::RightBrace,
            3 => Self::MathShift,
            4 => Self::Tab,
            6 => Self::Parameter,
            7 => Self::Superscript,
            8 => Self::Subscript,
            10 => Self::Space,
            11 => Self::Letter,
            12 => Self::Other,
            _ => return Self::Undefined,
        };
        make(code as u8)
    }

    /// The category and the character, if it is one.
    pub fn as_character(self) -> Option<(u8, u8)> {
        Some(match self {
            Self::LeftBrace(character) => (1, character),
            Self::RightBrace(character) => (2, character),
            Self::MathShift(character) => (3, character),
            Self::Tab(character) => (4, character),
            Self::Parameter(character) => (6, character),
            Self::Superscript(character) => (7, character),
            Self::Subscript(character) => (8, character),
            Self::Space(character) => (10, character),
            Self::Letter(character) => (11, character),
            Self::Other(character) => (12, character),
            _ => return None,
        })
    }
}

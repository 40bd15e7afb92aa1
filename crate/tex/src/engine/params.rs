//! The parameters (§224, §230, §236, §247), each of which has a slot before the registers of its kind.

macro_rules! parameters {
    ($(#[$doc:meta])* $kind:ident: $($name:ident)*) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $kind { $($name),* }

        impl $kind {
            pub(super) const NAMES: &[&str] = &[$(stringify!($name)),*];
        }
    };
}

parameters! {
    /// A parameter's name is its variant's, in lower case.
    Int: Pretolerance Tolerance LinePenalty HyphenPenalty ExHyphenPenalty ClubPenalty WidowPenalty
    DisplayWidowPenalty BrokenPenalty BinOpPenalty RelPenalty PreDisplayPenalty PostDisplayPenalty InterLinePenalty
    DoubleHyphenDemerits FinalHyphenDemerits AdjDemerits Mag DelimiterFactor Looseness Time Day Month Year
    ShowBoxBreadth ShowBoxDepth Hbadness Vbadness Pausing TracingOnline TracingMacros TracingStats TracingParagraphs
    TracingPages TracingOutput TracingLostChars TracingCommands TracingRestores UcHyph OutputPenalty MaxDeadCycles
    HangAfter FloatingPenalty GlobalDefs Fam EscapeChar DefaultHyphenChar DefaultSkewChar EndLineChar NewLineChar
    Language LeftHyphenMin RightHyphenMin HoldingInserts ErrorContextLines
    TracingAssigns TracingGroups TracingIfs TracingScanTokens TracingNesting PreDisplayDirection LastLineFit
    SavingVDiscards SavingHyphCodes TeXXeTState
    TracingStackLevels ParTokenContext ShowStream Synctex
    PdfOutput PdfCompressLevel PdfObjCompressLevel PdfDecimalDigits PdfMoveChars PdfImageResolution PdfPkResolution
    PdfUniqueResName PdfOptionAlwaysUsePdfPageBox PdfOptionPdfInclusionErrorLevel PdfMajorVersion PdfMinorVersion
    PdfForcePageBox PdfPageBox PdfInclusionErrorLevel PdfGamma PdfImageGamma PdfImageHiColor PdfImageApplyGamma
    PdfAdjustSpacing PdfProtrudeChars PdfTracingFonts PdfAdjustInterwordGlue PdfPrependKern PdfAppendKern
    PdfGenToUnicode PdfDraftMode PdfInclusionCopyFonts PdfSuppressWarningDupDest PdfSuppressWarningDupMap
    PdfSuppressWarningPageGroup PdfInfoOmitDate PdfSuppressPtexInfo PdfOmitCharSet
}

parameters! {
    Dimen: ParIndent MathSurround LineSkipLimit Hsize Vsize MaxDepth SplitMaxDepth BoxMaxDepth Hfuzz Vfuzz
    DelimiterShortfall NullDelimiterSpace ScriptSpace PreDisplaySize DisplayWidth DisplayIndent OverfullRule
    HangIndent Hoffset Voffset EmergencyStretch
    PdfHorigin PdfVorigin PdfPageWidth PdfPageHeight PdfLinkMargin PdfDestMargin PdfThreadMargin PdfFirstLineHeight
    PdfLastLineDepth PdfEachLineHeight PdfEachLineDepth PdfIgnoredDimen PdfPxDimen
}

parameters! {
    Skip: LineSkip BaselineSkip ParSkip AboveDisplaySkip BelowDisplaySkip AboveDisplayShortSkip
    BelowDisplayShortSkip LeftSkip RightSkip TopSkip SplitTopSkip TabSkip SpaceSkip XSpaceSkip ParFillSkip
}

parameters! {
    MuSkip: ThinMuSkip MedMuSkip ThickMuSkip
}

parameters! {
    Toks: Output EveryPar EveryMath EveryDisplay EveryHbox EveryVbox EveryJob EveryCr ErrHelp EveryEof
    PdfPagesAttr PdfPageAttr PdfPageResources PdfPkMode
}

/// Only one name has capitals.
pub(super) fn spelling(variant: &str) -> String {
    if variant == "TeXXeTState" { "TeXXeTstate".into() } else { variant.to_ascii_lowercase() }
}

//! Which faces exist, and which TFM file sets each at a given size.

use super::face::{Encoding, Face, Name};
use crate::units::Scaled;

/// A family, then its faces as `series/shape:stem`, where the stem is a file name without its size.
type Families = &'static [(&'static str, &'static str)];

const COMPUTER_MODERN: Families = &[
    ("cmr", "m/n:cmr m/sl:cmsl m/it:cmti m/sc:cmcsc m/ui:cmu b/n:cmb bx/n:cmbx bx/sl:cmbxsl bx/it:cmbxti bx/ui:cmu"),
    ("cmss", "m/n:cmss m/it:cmssi m/sl:cmssi m/sc:cmcsc m/ui:cmu sbc/n:cmssdc bx/n:cmssbx bx/ui:cmu"),
    ("cmtt", "m/n:cmtt m/it:cmitt m/sl:cmsltt m/sc:cmtcsc m/ui:cmitt bx/n:cmtt bx/it:cmitt bx/sl:cmtt bx/ui:cmitt"),
];

const EUROPEAN: Families = &[
    (
        "cmr",
        "m/n:ecrm m/sl:ecsl m/it:ecti m/sc:eccc m/ui:ecui m/scsl:ecsc b/n:ecrb b/scsl:ecoc \
         bx/n:ecbx bx/it:ecbi bx/sl:ecbl bx/sc:ecxc bx/scsl:ecoc",
    ),
    ("cmss", "m/n:ecss m/sl:ecsi m/it:ecsi m/sc:eccc sbc/n:ecssdc bx/n:ecsx bx/it:ecso bx/sl:ecso"),
    ("cmtt", "m/n:ectt m/sl:ecst m/it:ecit m/sc:ectc bx/n:ectt bx/it:ecit"),
];

const COMPANION: Families = &[
    ("cmr", "m/n:tcrm m/sl:tcsl m/it:tcti m/ui:tcui b/n:tcrb bx/n:tcbx bx/it:tcbi bx/sl:tcbl"),
    ("cmss", "m/n:tcss m/sl:tcsi m/it:tcsi bx/n:tcsx bx/it:tcso bx/sl:tcso"),
    ("cmtt", "m/n:tctt m/sl:tcst m/it:tcit"),
];

/// The same in all three text encodings, but for a prefix.
const LATIN_MODERN: Families = &[
    (
        "lmr",
        "m/n:lmr m/sl:lmro m/it:lmri m/sc:lmcsc m/ui:lmu m/scsl:lmcsco b/n:lmb b/sl:lmbo b/it:lmbo \
         bx/n:lmbx bx/it:lmbxi bx/sl:lmbxo",
    ),
    (
        "lmss",
        "m/n:lmss m/it:lmsso m/sl:lmsso m/sc:lmcsc b/n:lmssbx b/sl:lmssbo b/it:lmssbo \
         sbc/n:lmssdc sbc/sl:lmssdo sbc/it:lmssdo bx/n:lmssbx bx/sl:lmssbo bx/it:lmssbo",
    ),
    (
        "lmtt",
        "m/n:lmtt m/it:lmtti m/sl:lmtto m/sc:lmtcsc m/scsl:lmtcso l/n:lmtl l/it:lmtlo l/sl:lmtlo lc/n:lmtlc \
         b/n:lmtk b/it:lmtko b/sl:lmtko bx/n:lmtk bx/it:lmtko bx/sl:lmtko",
    ),
];

const MATH_SYMBOLS: Families = &[
    ("cmsy", "m/n:cmsy b/n:cmbsy"),
    ("lmsy", "m/n:lmsy b/n:lmbsy"),
    ("cmr", "m/n:cmsy m/it:cmsy m/sl:cmsy m/sc:cmsy bx/n:cmbsy bx/it:cmbsy bx/sl:cmbsy bx/sc:cmbsy"),
    ("lmr", "m/n:lmsy m/it:lmsy m/sl:lmsy m/sc:lmsy bx/n:lmbsy bx/it:lmbsy bx/sl:lmbsy bx/sc:lmbsy"),
];

const MATH_LETTERS: Families = &[
    ("cmm", "m/it:cmmi b/it:cmmib bx/it:cmmib"),
    ("lmm", "m/it:lmmi b/it:lmmib bx/it:lmmib"),
    ("cmr", "m/n:cmmi m/it:cmmi m/sl:cmmi m/sc:cmmi bx/n:cmmib bx/it:cmmib bx/sl:cmmib bx/sc:cmmib"),
    ("lmr", "m/n:lmmi m/it:lmmi m/sl:lmmi m/sc:lmmi bx/n:lmmib bx/it:lmmib bx/sl:lmmib bx/sc:lmmib"),
];

const LARGE_SYMBOLS: Families = &[("cmex", "m/n:cmex"), ("lmex", "m/n:lmex")];

const OTHER_SYMBOLS: Families =
    &[("lasy", "m/n:lasy b/n:lasyb"), ("msa", "m/n:msam"), ("msb", "m/n:msbm"), ("euf", "m/n:eufm b/n:eufb")];

/// The stems that have other design sizes than 10pt.
const DESIGN_SIZES: &[(&str, &[u8])] = &[
    ("cmr lmr", &[5, 6, 7, 8, 9, 10, 12, 17]),
    ("cmbx cmmi lmbx lmmi", &[5, 6, 7, 8, 9, 10, 12]),
    ("cmsy cmbsy cmmib lmsy lasy", &[5, 6, 7, 8, 9, 10]),
    ("cmti lmri", &[7, 8, 9, 10, 12]),
    ("cmsl cmtt lmtt", &[8, 9, 10, 12]),
    ("cmss cmssi lmro lmss lmsso", &[8, 9, 10, 12, 17]),
    ("lmbsy lmmib msam msbm eufm eufb", &[5, 7, 10]),
];

/// In hundredths of a point. Only the European fonts have the last two.
const STANDARD_SIZES: [i32; 14] = [500, 600, 700, 800, 900, 1000, 1095, 1200, 1440, 1728, 2074, 2488, 2986, 3583];

fn faces_of(encoding: Encoding, family: Name) -> Option<&'static str> {
    let tables = match encoding {
        Encoding::Ot1 => [COMPUTER_MODERN, LATIN_MODERN],
        Encoding::T1 => [EUROPEAN, LATIN_MODERN],
        Encoding::Ts1 => [COMPANION, LATIN_MODERN],
        Encoding::Oms => [MATH_SYMBOLS, &[]],
        Encoding::Oml => [MATH_LETTERS, &[]],
        Encoding::Omx => [LARGE_SYMBOLS, &[]],
        Encoding::U => [COMPUTER_MODERN, OTHER_SYMBOLS],
    };
    tables.into_iter().flatten().find(|row| row.0 == family.as_str()).map(|row| row.1)
}

pub fn is_known_family(face: Face) -> bool {
    faces_of(face.encoding, face.family).or(faces_of(Encoding::Ot1, face.family)).is_some()
}

/// `None` if LaTeX declares no such face.
pub fn stem(face: Face) -> Option<&'static str> {
    let (series, shape) = (face.series.as_str(), face.shape.as_str());
    faces_of(face.encoding, face.family)?
        .split(' ')
        .find_map(|entry| entry.strip_prefix(series)?.strip_prefix('/')?.strip_prefix(shape)?.strip_prefix(':'))
}

/// The name of the TFM file and the size to load it at, which for Computer Modern is the nearest standard one.
pub fn file(encoding: Encoding, stem: &str, size: Scaled) -> (String, Scaled) {
    let designs =
        DESIGN_SIZES.iter().find(|row| row.0.split(' ').any(|own| own == stem)).map_or(&[10][..], |row| row.1);
    match stem.get(..2).unwrap_or_default() {
        _ if encoding == Encoding::Omx => (format!("{stem}10"), Scaled::pt(10)),
        "ec" | "tc" => {
            let standard = nearest(&STANDARD_SIZES, size);
            let starts_at_eight =
                matches!(&stem[2..], "tt" | "st" | "it" | "tc") || matches!(stem, "ecss" | "ecsi" | "ecsx" | "ecso");
            let design = if starts_at_eight { standard.max(800) } else { standard };
            (format!("{stem}{design:04}"), Scaled::centi_pt(standard))
        }
        "la" if stem == "lasyb" && size < Scaled::pt(10) => file(encoding, "lasy", size),
        "cm" | "la" => {
            let standard = nearest(&STANDARD_SIZES[..12], size);
            let design = designs.iter().rfind(|&&design| i32::from(design) * 100 <= standard).unwrap_or(&designs[0]);
            (format!("{stem}{design}"), Scaled::centi_pt(standard))
        }
        _ => {
            let prefix = ["rm-", "ec-", "ts1-"].get(encoding as usize).unwrap_or(&"");
            let step = designs.windows(2).rfind(|pair| size >= threshold(stem, pair[0], pair[1]));
            (format!("{prefix}{stem}{}", step.map_or(designs[0], |pair| pair[1])), size)
        }
    }
}

fn nearest(sizes: &[i32], wanted: Scaled) -> i32 {
    sizes.iter().copied().min_by_key(|&size| Scaled::centi_pt(size).0.abs_diff(wanted.0)).unwrap_or(1000)
}

/// The size from which a freely scaled face uses the larger of two neighbouring designs.
fn threshold(stem: &str, smaller: u8, larger: u8) -> Scaled {
    Scaled::centi_pt(match (smaller, larger) {
        (7, 10) => 800,
        (12, 17) if stem.starts_with("lmss") => 1550,
        (12, 17) => 1500,
        _ => i32::from(smaller + larger) * 50,
    })
}

//! Which fonts are packed, and whose outlines draw each.
//!
//! Outline sets have names of their own, because the Computer Modern fonts' names are reserved.

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Selection {
    All,
    SevenBit,
    /// The part of OT1 that most English needs.
    Everyday,
    /// The rest of OT1.
    Rare,
    /// Only the marks that label list items.
    Marks,
    /// Lowercase letters are made from shrunken capitals.
    SmallCaps,
}

/// A set of outlines, indexed by character code.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shapes {
    pub name: String,
    pub type1: String,
    pub encoding: Option<&'static str>,
    pub selection: Selection,
}

impl Shapes {
    /// Nearly every picture fetches roman and bold at 10pt, so their rare glyphs travel apart.
    pub fn into_sets(self) -> Vec<Self> {
        if !["serif-10", "serif-bold-10"].contains(&self.name.as_str()) {
            return vec![self];
        }
        let rare = Self { name: format!("{}-rare", self.name), selection: Selection::Rare, ..self.clone() };
        vec![Self { selection: Selection::Everyday, ..self }, rare]
    }
}

pub struct Face {
    pub tfm: String,
    pub shapes: Shapes,
    /// Outlines that take precedence, and travel with the metrics.
    pub marks: Option<Shapes>,
}

/// Fonts with outlines of their own: stem, set name, design sizes, and the Latin Modern font that
/// is drawn with the same outlines.
const ORIGINALS: &[(&str, &str, &[u32], &str)] = &[
    ("cmr", "serif", &[5, 6, 7, 8, 9, 10, 12, 17], "rm-lmr"),
    ("cmsl", "serif-slanted", &[8, 9, 10, 12], "rm-lmro"),
    ("cmti", "serif-italic", &[7, 8, 9, 10, 12], "rm-lmri"),
    ("cmcsc", "serif-caps", &[10], "rm-lmcsc"),
    ("cmu", "serif-unslanted", &[10], "rm-lmu"),
    ("cmb", "serif-demi", &[10], "rm-lmb"),
    ("cmbx", "serif-bold", &[5, 6, 7, 8, 9, 10, 12], "rm-lmbx"),
    ("cmbxsl", "serif-bold-slanted", &[10], "rm-lmbxo"),
    ("cmbxti", "serif-bold-italic", &[10], "rm-lmbxi"),
    ("cmss", "sans", &[8, 9, 10, 12, 17], "rm-lmss"),
    ("cmssi", "sans-slanted", &[8, 9, 10, 12, 17], "rm-lmsso"),
    ("cmssdc", "sans-condensed", &[10], "rm-lmssdc"),
    ("cmssbx", "sans-bold", &[10], "rm-lmssbx"),
    ("cmtt", "mono", &[8, 9, 10, 12], "rm-lmtt"),
    ("cmitt", "mono-italic", &[10], "rm-lmtti"),
    ("cmsltt", "mono-slanted", &[10], "rm-lmtto"),
    ("cmtcsc", "mono-caps", &[10], "rm-lmtcsc"),
    ("cmmi", "math-letters", &[5, 6, 7, 8, 9, 10, 12], "lmmi"),
    ("cmsy", "math-symbols", &[5, 6, 7, 8, 9, 10], "lmsy"),
    ("cmmib", "math-letters-bold", &[5, 7, 10], "lmmib"),
    ("cmbsy", "math-symbols-bold", &[5, 7, 10], "lmbsy"),
    ("cmex", "math-large", &[10], "lmex"),
    ("msam", "math-extra-a", &[5, 7, 10], ""),
    ("msbm", "math-extra-b", &[5, 7, 10], ""),
    ("eufm", "fraktur", &[5, 7, 10], ""),
    ("eufb", "fraktur-bold", &[10], ""),
    ("lasy", "math-extra-c", &[10], ""),
    ("lasyb", "math-extra-c-bold", &[10], ""),
];

/// Rare design sizes, drawn with the nearest size of an original.
const BORROWERS: &[(&str, &[u32], &str)] = &[
    ("cmmib", &[6, 8, 9], "cmmib"),
    ("cmbsy", &[6, 8, 9], "cmbsy"),
    ("cmex", &[7, 8, 9], "cmex"),
    ("eufb", &[5, 7], "eufb"),
    ("lasy", &[5, 6, 7, 8, 9], "lasy"),
    ("rm-lmro", &[17], "cmsl"),
];

/// Latin Modern: stem, set name, design sizes, and the sizes whose outlines are packed.
const LATIN_MODERN: &[(&str, &str, &[u32], &[u32])] = &[
    ("lmr", "serif", &[5, 6, 7, 8, 9, 10, 12, 17], &[6, 8, 10, 12, 17]),
    ("lmro", "serif-slanted", &[8, 9, 10, 12, 17], &[10]),
    ("lmri", "serif-italic", &[7, 8, 9, 10, 12], &[8, 10, 12]),
    ("lmcsc", "serif-caps", &[10], &[10]),
    ("lmcsco", "serif-caps-slanted", &[10], &[10]),
    ("lmu", "serif-unslanted", &[10], &[10]),
    ("lmb", "serif-demi", &[10], &[10]),
    ("lmbo", "serif-demi-slanted", &[10], &[10]),
    ("lmbx", "serif-bold", &[5, 6, 7, 8, 9, 10, 12], &[7, 10, 12]),
    ("lmbxo", "serif-bold-slanted", &[10], &[10]),
    ("lmbxi", "serif-bold-italic", &[10], &[10]),
    ("lmss", "sans", &[8, 9, 10, 12, 17], &[10, 17]),
    ("lmsso", "sans-slanted", &[8, 9, 10, 12, 17], &[10]),
    ("lmssdc", "sans-condensed", &[10], &[10]),
    ("lmssdo", "sans-condensed-slanted", &[10], &[10]),
    ("lmssbx", "sans-bold", &[10], &[10]),
    ("lmssbo", "sans-bold-slanted", &[10], &[10]),
    ("lmtt", "mono", &[8, 9, 10, 12], &[10]),
    ("lmtti", "mono-italic", &[10], &[10]),
    ("lmtto", "mono-slanted", &[10], &[10]),
    ("lmtcsc", "mono-caps", &[10], &[10]),
    ("lmtcso", "mono-caps-slanted", &[10], &[10]),
    ("lmtk", "mono-bold", &[10], &[10]),
    ("lmtko", "mono-bold-slanted", &[10], &[10]),
];

/// The European Computer Modern faces, whether they have a TS1 companion, and the Latin Modern
/// face that stands in: their own outlines are under the GPL.
const EUROPEAN: &[(&str, bool, &str)] = &[
    ("rm", true, "lmr"),
    ("sl", true, "lmro"),
    ("ti", true, "lmri"),
    ("cc", false, "lmcsc"),
    ("sc", false, "lmcsco"),
    ("ui", true, "lmu"),
    ("rb", true, "lmb"),
    ("bx", true, "lmbx"),
    ("bl", true, "lmbxo"),
    ("bi", true, "lmbxi"),
    ("xc", false, "lmbx"),
    ("oc", false, "lmbxo"),
    ("ss", true, "lmss"),
    ("si", true, "lmsso"),
    ("sx", true, "lmssbx"),
    ("so", true, "lmssbo"),
    ("tt", true, "lmtt"),
    ("it", true, "lmtti"),
    ("st", true, "lmtto"),
    ("tc", false, "lmtcsc"),
];

/// In hundredths of a point.
const EUROPEAN_SIZES: [u32; 14] = [500, 600, 700, 800, 900, 1000, 1095, 1200, 1440, 1728, 2074, 2488, 2986, 3583];

pub fn faces() -> Vec<Face> {
    let mut faces = Vec::new();
    add_originals(&mut faces);
    add_latin_modern(&mut faces);
    add_european(&mut faces);
    faces
}

fn face(tfm: String, shapes: Shapes) -> Face {
    Face { tfm, shapes, marks: None }
}

fn add_originals(faces: &mut Vec<Face>) {
    let twins = ORIGINALS.iter().flat_map(|&(stem, _, sizes, twin)| [(stem, sizes, stem), (twin, sizes, stem)]);
    for (stem, sizes, lender) in twins.chain(BORROWERS.iter().copied()) {
        for &size in sizes.iter().filter(|_| !stem.is_empty()) {
            faces.push(face(format!("{stem}{size}"), original(lender, size)));
        }
    }
}

fn add_latin_modern(faces: &mut Vec<Face>) {
    for &(stem, _, sizes, _) in LATIN_MODERN {
        for &size in sizes {
            faces.push(face(format!("ec-{stem}{size}"), t1_shapes(stem, size)));
            faces.push(face(format!("ts1-{stem}{size}"), ts1_shapes(stem)));
            let ot1 = format!("rm-{stem}{size}");
            if faces.iter().all(|face| face.tfm != ot1) {
                faces.push(face(ot1, ot1_shapes(stem)));
            }
        }
    }
}

fn add_european(faces: &mut Vec<Face>) {
    for &(code, has_companion, stand_in) in EUROPEAN {
        let smallest = if stand_in.starts_with("lmt") { 800 } else { 500 };
        for size in EUROPEAN_SIZES.into_iter().filter(|&size| size >= smallest) {
            let shapes = match code {
                "xc" | "oc" => bold_small_caps(stand_in),
                _ => t1_shapes(stand_in, size / 100),
            };
            faces.push(face(format!("ec{code}{size:04}"), shapes));
            if has_companion {
                let tfm = format!("tc{code}{size:04}");
                faces.push(Face { tfm, shapes: ts1_shapes(stand_in), marks: Some(marks(stand_in)) });
            }
        }
    }
}

fn nearest(sizes: &[u32], wanted: u32) -> u32 {
    sizes.iter().rev().copied().min_by_key(|size| size.abs_diff(wanted)).unwrap_or(wanted)
}

fn original(stem: &str, size: u32) -> Shapes {
    let (_, name, sizes, _) = ORIGINALS.iter().find(|row| row.0 == stem).expect("a listed font");
    let size = nearest(sizes, size);
    Shapes {
        name: format!("{name}-{size}"),
        type1: format!("{stem}{size}"),
        encoding: None,
        selection: Selection::SevenBit,
    }
}

fn latin_modern(stem: &str, size: u32, suffix: &str, encoding: &'static str) -> Shapes {
    let (_, name, _, packed) = LATIN_MODERN.iter().find(|row| row.0 == stem).expect("a listed font");
    let size = nearest(packed, size);
    Shapes {
        name: format!("{name}-{size}-{suffix}"),
        type1: format!("{stem}{size}"),
        encoding: Some(encoding),
        selection: Selection::All,
    }
}

fn t1_shapes(stem: &str, size: u32) -> Shapes {
    latin_modern(stem, size, "t1", "lm-ec")
}

fn ts1_shapes(stem: &str) -> Shapes {
    latin_modern(stem, 10, "ts1", "lm-ts1")
}

fn ot1_shapes(stem: &str) -> Shapes {
    let encoding = match stem {
        "lmcsco" | "lmtcso" => "lm-rmsc",
        "lmtk" | "lmtko" => "lm-rmtt",
        _ => "lm-rm",
    };
    Shapes { selection: Selection::SevenBit, ..latin_modern(stem, 10, "ot1", encoding) }
}

fn bold_small_caps(stem: &str) -> Shapes {
    Shapes { selection: Selection::SmallCaps, ..latin_modern(stem, 10, "caps-t1", "lm-ec") }
}

/// Latin Modern's bullet is smaller than the European fonts', which is that of the math symbols.
fn marks(stand_in: &str) -> Shapes {
    let is_bold = stand_in.contains('b');
    let (name, type1) = if is_bold { ("marks-bold", "cmbsy10") } else { ("marks", "cmsy10") };
    Shapes { name: name.into(), type1: type1.into(), encoding: None, selection: Selection::Marks }
}

//! From a face and a size to a font, with LaTeX's substitutes for faces that do not exist.

use super::face::{Encoding, Face, Name};
use super::shapes;
use crate::fonts::LoadError;
use crate::tex::Engine;
use crate::tex::node::FontId;
use crate::units::Scaled;

/// Every request of this run, and its answer.
#[derive(Clone, Default)]
struct Loaded(Vec<(Scaled, Face, FontId)>);

pub fn load(e: &mut Engine, face: Face, size: Scaled) -> FontId {
    let loaded = &e.state::<Loaded>().0;
    let (count, known) = (loaded.len(), loaded.iter().find(|own| own.0 == size && own.1 == face).map(|own| own.2));
    e.spend(count / 4);
    known.unwrap_or_else(|| {
        let font = load_anew(e, face, size);
        e.state::<Loaded>().0.push((size, face, font));
        font
    })
}

/// A face that was once substituted exists from then on, which changes how later requests merge.
pub fn exists(e: &mut Engine, face: Face) -> bool {
    e.state::<Loaded>().0.iter().any(|own| own.1 == face) || shapes::stem(face).is_some()
}

fn load_anew(e: &mut Engine, mut face: Face, size: Scaled) -> FontId {
    if !shapes::is_known_family(face) {
        face = stand_in(e, face);
    }
    let stem = stem_or_substitute(face);
    let (name, size) = shapes::file(face.encoding, stem, size.clamp(Scaled(1), Scaled::pt(2047)));
    let Some(font) = e.load_font(&name, size) else {
        // A font whose pack is on its way needs no note: the document is set again when it arrives.
        if crate::fonts::load(&name, size) == Err(LoadError::Unknown) {
            e.approximate(&format!("The font {name} is not available"), STAND_IN);
        }
        return e.load_font("cmr10", size).unwrap_or_default();
    };
    let is_typewriter = face.family.as_str().ends_with("tt") && shapes::stem(upright_medium(face)).is_some();
    if is_typewriter || stem.starts_with("tc") {
        e.set_hyphen_char(font, -1);
    }
    font
}

const STAND_IN: &str = "Computer Modern stands in, so positions may differ.";

fn upright_medium(face: Face) -> Face {
    Face { series: Name::new("m"), shape: Name::new("n"), ..face }
}

/// LaTeX gives up the shape, then the series, then the family.
fn stem_or_substitute(face: Face) -> &'static str {
    let (shape, last_resort) = match face.encoding {
        Encoding::Ot1 | Encoding::U => ("n", "cmr"),
        Encoding::T1 => ("n", "ecrm"),
        Encoding::Ts1 => ("n", "tcrm"),
        Encoding::Oms => ("n", "cmsy"),
        Encoding::Oml => ("it", "cmmi"),
        Encoding::Omx => ("n", "cmex"),
    };
    let shape = Name::new(shape);
    [face, Face { shape, ..face }, Face { shape, ..upright_medium(face) }]
        .into_iter()
        .find_map(shapes::stem)
        .unwrap_or(last_resort)
}

/// The closest that Computer Modern has to a family that is not packed.
fn stand_in(e: &mut Engine, face: Face) -> Face {
    let name = face.family.as_str();
    e.approximate(&format!("The font family {name} is not available"), STAND_IN);
    let family = if matches!(name, "phv" | "pag" | "qhv") || face.family == Name::of_macro(e, "sfdefault") {
        "cmss"
    } else if matches!(name, "pcr" | "qcr") || face.family == Name::of_macro(e, "ttdefault") {
        "cmtt"
    } else {
        "cmr"
    };
    let series = if face.series.as_str().contains('b') { "bx" } else { "m" };
    Face::new(face.encoding, family, series, face.shape.as_str())
}

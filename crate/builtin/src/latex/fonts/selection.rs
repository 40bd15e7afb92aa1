//! The attributes in force, and `\selectfont`, which turns them into a font.

use super::face::{Encoding, Face, Name};
use super::loading::load;
use super::merge::{Request, merge};
use super::size::update_leading;
use crate::tex::{Engine, Role};
use crate::units::Scaled;

#[derive(Clone)]
pub(super) struct Selection {
    pub face: Face,
    pub size: Scaled,
    /// That of the font last selected, which decides what accents and symbols do.
    encoding: Encoding,
    /// They wait for `\selectfont`, since the family that they must suit may yet change.
    pub requests: Vec<Request>,
}

impl Default for Selection {
    fn default() -> Self {
        let face = Face::new(Encoding::Ot1, "cmr", "m", "n");
        Self { face, size: Scaled::pt(10), encoding: face.encoding, requests: Vec::new() }
    }
}

pub fn install(e: &mut Engine) {
    e.set_local(Selection::default());
    e.commands(&[
        ("selectfont", |e| select(e, |_| {})),
        ("normalfont", reset),
        ("reset@font", reset),
        ("usefont", use_font),
        ("fontencoding", |e| {
            let encoding = encoding_argument(e);
            change(e, |selection| selection.face.encoding = encoding);
        }),
        ("fontfamily", |e| {
            let family = Name::argument(e);
            change(e, |selection| selection.face.family = family);
        }),
        ("fontseries", |e| request(e, Request::Series)),
        ("fontshape", |e| request(e, Request::Shape)),
        ("fontseriesforce", |e| {
            let series = Name::argument(e);
            change(e, |selection| selection.face.series = series);
        }),
        ("fontshapeforce", |e| {
            let shape = Name::argument(e);
            change(e, |selection| selection.face.shape = shape);
        }),
    ]);
    e.commands_as(
        Role::Current,
        &[
            ("f@encoding", |e| e.push_tex(face(e).encoding.name())),
            ("cf@encoding", |e| e.push_tex(encoding(e).name())),
            ("f@family", |e| e.push_tex(face(e).family.as_str())),
            ("f@series", |e| e.push_tex(face(e).series.as_str())),
            ("f@shape", |e| e.push_tex(face(e).shape.as_str())),
        ],
    );
}

pub fn face(e: &Engine) -> Face {
    e.local::<Selection>().face
}

pub fn encoding(e: &Engine) -> Encoding {
    e.local::<Selection>().encoding
}

/// The nominal size, which the font may only approach.
pub fn size(e: &Engine) -> Scaled {
    e.local::<Selection>().size
}

/// Changes attributes, but not yet the font.
pub(super) fn change(e: &mut Engine, edit: impl FnOnce(&mut Selection)) {
    let mut selection = Selection::clone(&e.local());
    e.spend(selection.requests.len());
    edit(&mut selection);
    e.set_local(selection);
}

/// Changes attributes, and then the font.
pub(super) fn select(e: &mut Engine, edit: impl FnOnce(&mut Selection)) {
    let mut selection = Selection::clone(&e.local());
    edit(&mut selection);
    apply(e, selection);
}

fn apply(e: &mut Engine, mut selection: Selection) {
    selection.face = merge(e, selection.face, &std::mem::take(&mut selection.requests));
    selection.encoding = selection.face.encoding;
    let font = load(e, selection.face, selection.size);
    e.select_font(font);
    e.set_local(selection);
    update_leading(e);
}

/// `\normalfont`.
pub fn reset(e: &mut Engine) {
    let [encoding, family, series, shape] =
        ["encodingdefault", "familydefault", "seriesdefault", "shapedefault"].map(|name| Name::of_macro(e, name));
    let encoding = known_encoding(e, encoding);
    select_face(e, Face { encoding, family, series, shape });
}

fn use_font(e: &mut Engine) {
    let encoding = encoding_argument(e);
    let [family, series, shape] = [(); 3].map(|()| Name::argument(e));
    select_face(e, Face { encoding, family, series, shape });
    e.ignore_spaces();
}

fn select_face(e: &mut Engine, face: Face) {
    apply(e, Selection { face, size: size(e), encoding: face.encoding, requests: Vec::new() });
}

/// Switches to the current face in another encoding, and leaves waiting changes waiting.
pub fn use_encoding(e: &mut Engine, encoding: Encoding) {
    change(e, |selection| (selection.face.encoding, selection.encoding) = (encoding, encoding));
    let font = load(e, face(e), size(e));
    e.select_font(font);
}

fn request(e: &mut Engine, kind: fn(Name) -> Request) {
    let request = kind(Name::argument(e));
    change(e, |selection| selection.requests.push(request));
}

pub fn encoding_argument(e: &mut Engine) -> Encoding {
    let name = Name::argument(e);
    known_encoding(e, name)
}

fn known_encoding(e: &mut Engine, name: Name) -> Encoding {
    Encoding::named(name.as_str()).unwrap_or_else(|| {
        e.approximate(
            &format!("The font encoding {} is not available", name.as_str()),
            "The current encoding stays, so letters and positions may differ.",
        );
        face(e).encoding
    })
}

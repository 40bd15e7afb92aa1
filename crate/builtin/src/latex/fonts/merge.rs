//! How a requested series or shape combines with the current one: italic and small caps make slanted small caps.

use super::face::{Face, Name};
use super::loading::exists;
use crate::tex::Engine;

#[derive(Clone, Copy)]
pub enum Request {
    Series(Name),
    Shape(Name),
}

/// Applies `requests` in order. If that leads to no existing face, each takes the best that does exist.
pub fn merge(e: &mut Engine, face: Face, requests: &[Request]) -> Face {
    let hoped = requests.iter().fold(face, |face, request| request.choices(face)[0]);
    if requests.is_empty() || exists(e, hoped) {
        return hoped;
    }
    requests.iter().fold(face, |face, request| {
        let [first, second, literal] = request.choices(face);
        [first, second].into_iter().find(|&choice| exists(e, choice)).unwrap_or(literal)
    })
}

impl Request {
    /// The best result, the second best, and the request taken literally.
    fn choices(&self, face: Face) -> [Face; 3] {
        match self {
            Self::Series(wanted) => series_choices(face.series.as_str(), wanted.as_str())
                .map(|series| Face { series: Name::new(series), ..face }),
            Self::Shape(wanted) => shape_choices(face.shape.as_str(), wanted.as_str())
                .map(|shape| Face { shape: Name::new(shape), ..face }),
        }
    }
}

fn series_choices<'a>(current: &'a str, wanted: &'a str) -> [&'a str; 3] {
    let [first, second] = match (current, wanted) {
        (_, "") => return [current; 3],
        ("m" | "b" | "c" | "l", "bx") | ("b", "x") => ["bx", "b"],
        ("m" | "l", "b") => ["b", "bx"],
        ("m" | "b" | "l", "sb") => ["sb", "b"],
        ("m", "c" | "ec" | "sc" | "l" | "x") => [wanted, "m"],
        ("b" | "bx", "c" | "ec" | "sc") => ["bc", current],
        ("bx", "b" | "x") => ["bx"; 2],
        ("sb" | "sbc", "c") | ("c", "sb") => ["sbc"; 2],
        ("c" | "sbc", "b") => ["bc"; 2],
        ("l", "c") => ["lc", "l"],
        _ => [wanted; 2],
    };
    [first, second, wanted]
}

fn shape_choices<'a>(current: &'a str, wanted: &'a str) -> [&'a str; 3] {
    let [first, second] = match (current, wanted) {
        (_, "") => return [current; 3],
        ("n" | "sl", "it") => ["it", "sl"],
        ("n" | "it", "sl") => ["sl", "it"],
        ("it", "sc") | ("sc" | "scsl", "it") => ["scit", "scsl"],
        ("sl", "sc") | ("sc" | "scit", "sl") => ["scsl", "scit"],
        ("scit", "it" | "sc") | ("scsl", "sl" | "sc") | ("n" | "it" | "sl" | "sw", "ulc") => [current; 2],
        ("scit" | "scsl", "sw") => ["scsw", "sc"],
        ("scit" | "scsl", "up") => ["sc"; 2],
        ("scit" | "scsl", "ulc") => [&current[2..]; 2],
        ("n" | "it" | "sl" | "sc" | "sw", "up") | ("sc", "ulc") => ["n"; 2],
        _ => [wanted; 2],
    };
    [first, second, wanted]
}

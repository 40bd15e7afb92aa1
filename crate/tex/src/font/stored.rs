//! A format keeps a font as its TFM file and what has been changed since.

use std::rc::Rc;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::tuning::Tuning;
use super::{Font, FontSize};
use crate::units::Scaled;

impl Serialize for Font {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (&self.name, self.size, &self.params, self.hyphen_char, self.skew_char, &self.tuning).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Font {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (name, size, params, hyphen_char, skew_char, tuning): (String, Scaled, _, _, _, Option<Rc<Tuning>>) =
            Deserialize::deserialize(deserializer)?;
        let font = match &tuning {
            Some(tuning) if !tuning.tfm.is_empty() => {
                restore(&name, size, tuning).ok_or_else(|| Error::custom("a font is damaged"))?
            }
            _ => Self::null(),
        };
        Ok(Self { params, hyphen_char, skew_char, tuning, ..font })
    }
}

fn restore(name: &str, size: Scaled, tuning: &Tuning) -> Option<Font> {
    let mut font = Font::from_tfm(name, tuning.tfm.0.clone(), FontSize::At(size))?;
    tuning.untagged.iter().for_each(|&code| font.remove_tag(code));
    if let Some(spacing) = tuning.letterspacing {
        font.widen(spacing);
    }
    Some(font)
}

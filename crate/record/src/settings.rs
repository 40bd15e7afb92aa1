//! Slider values, and the other choices that a caller makes for a run.

use std::fmt;
use std::str::FromStr;

use serde::{Serialize, Serializer};

/// A length that a slider can set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ListLength {
    Topsep,
    Partopsep,
    Itemsep,
    Parsep,
    Leftmargin,
    Rightmargin,
    Labelsep,
    Labelwidth,
    Itemindent,
    Listparindent,
    /// Not a list's own: it is set once, at the end of the preamble, and has no level.
    Parskip,
}

impl ListLength {
    pub const COUNT: usize = 11;
    pub const ALL: [Self; Self::COUNT] = {
        use ListLength::*;
        [
            Topsep,
            Partopsep,
            Itemsep,
            Parsep,
            Leftmargin,
            Rightmargin,
            Labelsep,
            Labelwidth,
            Itemindent,
            Listparindent,
            Parskip,
        ]
    };
    const NAMES: [&str; Self::COUNT] = [
        "topsep",
        "partopsep",
        "itemsep",
        "parsep",
        "leftmargin",
        "rightmargin",
        "labelsep",
        "labelwidth",
        "itemindent",
        "listparindent",
        "parskip",
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|length| length.name() == name)
    }

    /// Vertical lengths are glue; the others are rigid.
    pub fn is_vertical(self) -> bool {
        matches!(self, Self::Topsep | Self::Partopsep | Self::Itemsep | Self::Parsep | Self::Parskip)
    }
}

impl Serialize for ListLength {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

/// One slider's value, written `topsep=3pt` or `2:itemsep=0pt plus 1pt`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Setting {
    /// 1 to 6, or `None` for every level. One level's setting wins over one for all.
    pub level: Option<u8>,
    pub length: ListLength,
    /// As TeX would read it. It is evaluated in each list, where `em` and `\baselineskip` have their meaning.
    pub value: String,
}

impl FromStr for Setting {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (target, value) =
            text.split_once('=').ok_or_else(|| format!("\"{text}\" is not a setting: write it like topsep=3pt"))?;
        let (level, name) = match target.split_once(':') {
            Some((level, name)) => {
                let number = level.trim().parse().ok().filter(|number| (1..=6).contains(number));
                (Some(number.ok_or_else(|| format!("\"{level}\" is not a level: lists nest from 1 to 6"))?), name)
            }
            None => (None, target),
        };
        let name = name.trim().trim_start_matches('\\');
        let length = ListLength::from_name(name)
            .ok_or_else(|| format!("\"{name}\" is not one of {}", ListLength::NAMES.join(", ")))?;
        if length == ListLength::Parskip && level.is_some() {
            return Err("parskip belongs to the whole document and takes no level".into());
        }
        Ok(Self { level, length, value: crate::source::tidy_length(value, length.is_vertical())? })
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if let Some(level) = self.level {
            write!(formatter, "{level}:")?;
        }
        write!(formatter, "{}={}", self.length.name(), self.value)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub settings: Vec<Setting>,
    /// The class and its options for a source that has no `\documentclass`; empty for a plain `article`.
    pub class: String,
    pub class_options: String,
}

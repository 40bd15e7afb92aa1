//! Nodes that take no room, and act when their page is shipped out.

use std::any::Any;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

/// Hides the glue before it from `\lastskip`, and makes the glue after it a breakpoint.
#[derive(Clone, Debug)]
pub enum Whatsit {
    /// A `\write`, `\special`, link or anchor that means nothing to the picture.
    Inert,
    /// Work that the format does when the page is shipped out, by its own index.
    Deferred(u32),
    PushColor([u8; 3]),
    PopColor,
    /// How the words after it are hyphenated (§1376).
    Language {
        language: u8,
        left_min: u8,
        right_min: u8,
    },
    Extension(Rc<Extension>),
}

#[derive(Debug)]
pub enum Extension {
    Literal {
        mode: LiteralMode,
        code: Box<[u8]>,
    },
    Special(Box<[u8]>),
    ColorStack {
        stack: u32,
        action: ColorAction,
        code: Box<[u8]>,
    },
    Save,
    Restore,
    Matrix([f64; 4]),
    SavePosition,
    /// The engine's `\write`, `\openout` and `\closeout`.
    Deferred(Box<dyn Any>),
}

/// Where the origin is for a piece of PDF code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum LiteralMode {
    /// At the node.
    #[default]
    Origin,
    Page,
    /// Wherever it happens to be.
    Direct,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColorAction {
    Set,
    Push,
    Pop,
    Current,
}

impl Whatsit {
    /// Whether it is PDF code, which may print anything.
    pub fn draws(&self) -> bool {
        matches!(self, Self::Extension(extension) if matches!(**extension, Extension::Literal { .. }))
    }

    pub fn is_color(&self) -> bool {
        match self {
            Self::Extension(extension) => matches!(**extension, Extension::ColorStack { .. }),
            _ => matches!(self, Self::PushColor(_) | Self::PopColor),
        }
    }
}

//! Every length can say where it came from: it carries an index into a table that its reader keeps.

use serde::{Deserialize, Serialize};

use crate::units::{Glue, Scaled};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct CauseId(pub u32);

impl CauseId {
    pub const NONE: Self = Self(0);
}

/// A length together with its history.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Traced {
    pub glue: Glue,
    pub cause: CauseId,
}

impl Traced {
    pub const ZERO: Self = Self { glue: Glue::ZERO, cause: CauseId::NONE };

    pub fn width(self) -> Scaled {
        self.glue.width
    }

    /// Without stretch and shrink, as when TeX wants a dimension.
    pub fn rigid(self) -> Self {
        Self { glue: Glue::rigid(self.glue.width), ..self }
    }
}

impl From<Glue> for Traced {
    fn from(glue: Glue) -> Self {
        Self { glue, cause: CauseId::NONE }
    }
}

impl From<Scaled> for Traced {
    fn from(width: Scaled) -> Self {
        Glue::rigid(width).into()
    }
}

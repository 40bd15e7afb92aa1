//! A box whose copies share it until one of them is changed. LaTeX copies each page several times, to measure it.

use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::node::BoxNode;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct SharedBox(Rc<BoxNode>);

impl SharedBox {
    #[inline]
    pub fn new(content: BoxNode) -> Self {
        Self(Rc::new(content))
    }

    #[inline]
    pub fn into_inner(self) -> BoxNode {
        Rc::unwrap_or_clone(self.0)
    }
}

impl Deref for SharedBox {
    type Target = BoxNode;

    #[inline]
    fn deref(&self) -> &BoxNode {
        &self.0
    }
}

impl DerefMut for SharedBox {
    #[inline]
    fn deref_mut(&mut self) -> &mut BoxNode {
        Rc::make_mut(&mut self.0)
    }
}

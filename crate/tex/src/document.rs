//! What a run ships out.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use crate::font::Font;
use crate::host::{File, PageBox, PictureSize};
use crate::node::{BoxNode, LiteralMode};
use crate::units::{Rect, Scaled};

#[derive(Clone, Default)]
pub struct Document {
    pub pages: Vec<Rc<Page>>,
    pub fonts: Vec<Rc<Font>>,
    pub objects: BTreeMap<u32, Rc<Object>>,
    /// The first is pdfTeX's own.
    pub color_stacks: Vec<ColorStack>,
    pub font_maps: Vec<FontMap>,
}

#[derive(Clone, Default)]
pub struct Page {
    pub content: BoxNode,
    pub width: Scaled,
    pub height: Scaled,
    /// Of the content's top left corner, from the paper's.
    pub origin: [Scaled; 2],
    pub magnification: i32,
    pub resources: Vec<u8>,
    pub attributes: Vec<u8>,
    /// Where its text lies, once that has been found. A page serves many layouts.
    pub text_area: OnceCell<Option<Rect>>,
}

#[derive(Clone)]
pub enum Object {
    /// Only a stream has attributes.
    Raw {
        attributes: Option<Vec<u8>>,
        data: Vec<u8>,
    },
    Form {
        content: BoxNode,
        attributes: Vec<u8>,
        resources: Vec<u8>,
    },
    Image {
        file: File,
        page: u32,
        page_box: PageBox,
        size: PictureSize,
    },
}

#[derive(Clone, Default, serde::Serialize, serde::Deserialize)]
pub struct ColorStack {
    pub restores_on_each_page: bool,
    pub mode: LiteralMode,
    pub initial: Vec<u8>,
}

/// `\pdfmapfile` or `\pdfmapline`, with any prefix `+`, `=` or `-`.
#[derive(Clone, serde::Serialize, serde::Deserialize)]
pub enum FontMap {
    File(String),
    Line(String),
}

//! What leaves a run: pages and the objects that they use, files, and messages.

mod annotations;
mod extensions;
mod objects;
mod shipping;
mod streams;
mod terminal;

use std::collections::BTreeMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
pub(super) use streams::{Deferred, Streams};

use super::Engine;
use super::problems::Problem;
use crate::document::{ColorStack, Document, FontMap, Object, Page};
use crate::host::PictureSize;
use crate::node::LiteralMode;
use crate::units::Scaled;

/// Only this much of the log's end is sure to be kept.
const LOG_BYTES: usize = 1 << 20;

#[derive(Clone, Default)]
pub(super) struct Output {
    pages: Vec<Rc<Page>>,
    objects: BTreeMap<u32, Rc<Object>>,
    /// The width, height and depth of each form and image.
    sizes: BTreeMap<u32, [Scaled; 3]>,
    pub lasting: Lasting,
    pub latest: Latest,
    /// Roughly the bytes of the pages and objects.
    pub weight: usize,
    pub log: Vec<u8>,
    pub problems: Vec<Problem>,
}

/// What a format keeps.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Lasting {
    color_stacks: Vec<ColorStack>,
    font_maps: Vec<FontMap>,
    object_count: u32,
    #[serde(skip, default = "nonstop")]
    pub interaction: u8,
}

/// `\pdflastobj` and its kin.
#[derive(Clone, Default)]
pub(super) struct Latest {
    pub object: u32,
    pub form: u32,
    pub image: u32,
    pub image_size: PictureSize,
    pub annotation: u32,
    pub link: u32,
    pub position: [Scaled; 2],
}

fn nonstop() -> u8 {
    1
}

impl Default for Lasting {
    fn default() -> Self {
        let ink = ColorStack { restores_on_each_page: true, mode: LiteralMode::Direct, initial: b"0 g 0 G".to_vec() };
        Self { color_stacks: vec![ink], font_maps: Vec::new(), object_count: 0, interaction: nonstop() }
    }
}

impl Output {
    pub fn page_count(&self) -> usize {
        self.pages.len()
    }

    pub fn log_line(&mut self, line: &[u8]) {
        if self.log.len() > 2 * LOG_BYTES {
            self.log.drain(..self.log.len() - LOG_BYTES);
        }
        self.log.extend_from_slice(line);
        self.log.push(b'\n');
    }

    fn new_object(&mut self) -> u32 {
        self.lasting.object_count += 1;
        self.lasting.object_count
    }
}

impl Engine {
    /// What has been shipped out so far.
    pub fn document(&self) -> Document {
        let Output { pages, objects, lasting, .. } = &self.output;
        Document {
            pages: pages.clone(),
            fonts: self.fonts.all().to_vec(),
            objects: objects.clone(),
            color_stacks: lasting.color_stacks.clone(),
            font_maps: lasting.font_maps.clone(),
        }
    }
}

//! All that a run can learn of the world outside.

use std::rc::Rc;

use crate::units::Scaled;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FileKind {
    /// Also pictures.
    Tex,
    Tfm,
    VirtualFont,
    Map,
    Encoding,
    Type1,
}

#[derive(Clone)]
pub struct File {
    pub path: String,
    pub bytes: Rc<[u8]>,
    pub is_users: bool,
}

/// Which of a PDF page's frames bounds it as a picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PageBox {
    Media,
    Crop,
    Bleed,
    Trim,
    Art,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct PictureSize {
    /// `None` for a PDF.
    pub pixels: Option<[u32; 2]>,
    /// Zero where the file states none.
    pub resolution: [u32; 2],
    /// Of a PDF: left, bottom, right and top.
    pub bounds: [Scaled; 4],
    pub rotation: i32,
    pub pages: u32,
    pub color_depth: u32,
}

pub trait Host {
    /// As kpathsea would: tries the kind's suffix (name.tex before name, unless it has that suffix), the project first.
    fn read(&self, name: &str, kind: FileKind) -> Option<File>;

    fn measure(&self, picture: &File, page: u32, page_box: PageBox) -> Option<PictureSize>;

    /// Called now and then; false cancels the run.
    fn may_go_on(&self, _pages: usize) -> bool {
        true
    }
}

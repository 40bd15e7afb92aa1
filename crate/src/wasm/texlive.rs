//! Real LaTeX, on packs or on files that a script finds.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Array, Function, Object, Uint8Array};
use listlens_tex::host::{File, FileKind};
use listlens_texlive::packs::{self, Packed};
use listlens_texlive::{Progress, Project, Tree, real_font_names};
use wasm_bindgen::prelude::*;

use super::layout::{Layout, options};
use crate::Latex;

const MAIN_FILE: &str = "main.tex";

#[wasm_bindgen(typescript_custom_section)]
const HELPERS: &str = r#"
export interface Shelf {
  read(pack: string, wanted: string): Uint8Array;
  fail(pack: string, cause: string): never;
}
export interface Finder {
  read(name: string, kind: "tex" | "tfm" | "vf" | "map" | "enc" | "type1"): [string, Uint8Array] | undefined;
}
export interface Run {
  files: Readonly<Record<string, string | Uint8Array>>;
  seconds: number;
  utcOffsetMinutes: number;
  /** Pass 0 makes the format. */
  progress(pass: number, pages: number): void;
}
"#;

// Where one of these throws, the instance must not be used again.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Shelf")]
    pub type Shelf;
    #[wasm_bindgen(method)]
    fn read(this: &Shelf, pack: &str, wanted: &str) -> Vec<u8>;
    #[wasm_bindgen(method)]
    fn fail(this: &Shelf, pack: &str, cause: &str);

    #[wasm_bindgen(typescript_type = "Finder")]
    pub type Finder;
    #[wasm_bindgen(method)]
    fn read(this: &Finder, name: &str, kind: &str) -> Option<Array>;

    #[wasm_bindgen(typescript_type = "Run")]
    pub type Run;
    #[wasm_bindgen(method, getter)]
    fn files(this: &Run) -> Object;
    #[wasm_bindgen(method, getter)]
    fn seconds(this: &Run) -> f64;
    #[wasm_bindgen(method, getter, js_name = utcOffsetMinutes)]
    fn utc_offset_minutes(this: &Run) -> i32;
    #[wasm_bindgen(method, getter)]
    fn progress(this: &Run) -> Function;
}

impl packs::Shelf for Shelf {
    fn fetch(&self, pack: &str, wanted: &str) -> Option<Vec<u8>> {
        Some(self.read(pack, wanted))
    }

    fn reject(&self, pack: &str, cause: &str) {
        self.fail(pack, cause);
    }
}

struct Found {
    finder: Finder,
    format: Option<Rc<[u8]>>,
}

impl Tree for Found {
    fn read(&self, names: &[String], kind: FileKind) -> Option<File> {
        let first_of = |names: &[String]| names.iter().find_map(|name| self.finder.read(name, packs::word_for(kind)));
        let found = first_of(names).or_else(|| first_of(&real_font_names(self, names, kind)))?;
        let bytes = found.get(1).unchecked_into::<Uint8Array>().to_vec().into();
        Some(File { path: found.get(0).as_string()?, bytes, is_users: false })
    }

    fn format(&self) -> Option<Rc<[u8]>> {
        self.format.clone()
    }
}

#[wasm_bindgen]
pub struct TexLive {
    inner: listlens_texlive::TexLive,
    /// What its passes wrote spares the next layout a pass.
    last: RefCell<Option<Project>>,
}

#[wasm_bindgen]
impl TexLive {
    pub fn packed(index: &str, format: &str, date: &str, shelf: Shelf) -> Result<TexLive, JsError> {
        let packs = Packed::open(Box::new(shelf), index, format, date);
        packs.map(Self::of).ok_or_else(|| JsError::new("TeX Live's index cannot be read."))
    }

    /// Without a format, one is made when it is first needed.
    pub fn on(finder: Finder, format: Option<Vec<u8>>) -> TexLive {
        Self::of(Found { finder, format: format.map(Rc::from) })
    }

    pub fn date(&self) -> Option<String> {
        self.inner.date()
    }

    pub fn format(&self) -> Result<Vec<u8>, JsError> {
        self.inner.format_bytes().map(|bytes| bytes.to_vec()).map_err(|cause| JsError::new(&cause))
    }

    pub fn layout(
        &self,
        source: &str,
        settings: &str,
        class: String,
        class_options: String,
        run: &Run,
    ) -> Result<Layout, JsError> {
        let options = options(settings, class, class_options)?;
        let mut project = project(source, &run.files());
        if let Some(last) = self.last.take() {
            project = project.following(&last);
        }
        self.last.replace(Some(project.clone()));
        let listener = run.progress();
        let texlive = self.inner.clone().with_clock(run.seconds() as i64, run.utc_offset_minutes());
        let texlive = texlive.on_progress(move |progress| {
            let (pass, pages) = match progress {
                Progress::Format { .. } => (0, 0),
                Progress::Pass { number, pages } => (number, pages),
            };
            listener.call2(&JsValue::NULL, &pass.into(), &pages.into()).is_ok()
        });
        Ok(Layout::timed(|| crate::layout_project(&project, &options, Latex::TexLive(&texlive))))
    }
}

#[wasm_bindgen]
impl Layout {
    /// The file of one of the pictures in a page's drawing.
    pub fn picture(&self, page: usize, index: usize) -> Vec<u8> {
        let drawing = self.inner.scene(page).and_then(|scene| scene.drawing);
        drawing.and_then(|drawing| Some(drawing.pictures.get(index)?.file().1)).unwrap_or_default()
    }
}

impl TexLive {
    fn of(tree: impl Tree + 'static) -> Self {
        Self { inner: listlens_texlive::TexLive::new(Rc::new(tree)), last: RefCell::default() }
    }
}

fn project(source: &str, files: &Object) -> Project {
    Object::entries(files).iter().fold(Project::from_text(MAIN_FILE, source), |project, entry| {
        let entry: Array = entry.unchecked_into();
        let (path, content) = (entry.get(0).as_string().unwrap_or_default(), entry.get(1));
        match content.as_string() {
            Some(text) => project.with_text_file(&path, &text),
            None => project.with_file(&path, content.unchecked_into::<Uint8Array>().to_vec()),
        }
    })
}

//! Real LaTeX, on packs or on files that a script finds.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use js_sys::{Array, Function, Object, Reflect, Uint8Array};
use listlens_tex::host::{File, FileKind};
use listlens_texlive::packs::{self, Packed};
use listlens_texlive::{Progress, Project, Tree, Typesetting, real_font_names};
use wasm_bindgen::prelude::*;

use super::layout::{Layout, now, options};
use crate::Options;
use crate::explain::edit::resave;
use crate::scene::Depth;

/// Under a millisecond, for which the next change may have to wait.
const STEPS_AT_A_TIME: u64 = 30_000;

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
  /** The source's path, the other files, and the bytes from which any of these texts were read. */
  name: string;
  files: Readonly<Record<string, string | Uint8Array>>;
  saved: Readonly<Record<string, Uint8Array>>;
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
    fn name(this: &Run) -> String;
    #[wasm_bindgen(method, getter)]
    fn files(this: &Run) -> Object;
    #[wasm_bindgen(method, getter)]
    fn saved(this: &Run) -> Object;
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
    /// The last project's files.
    files: RefCell<HashMap<String, CopiedFile>>,
}

/// The script's values that a file was made from, and its bytes.
type CopiedFile = ([JsValue; 2], Rc<[u8]>);

/// A layout that is yet to be made.
#[wasm_bindgen]
pub struct Job {
    texlive: listlens_texlive::TexLive,
    project: Project,
    options: Options,
    typesetting: Typesetting,
    depth: Depth,
    milliseconds: f64,
}

#[wasm_bindgen]
impl Job {
    /// Works for a moment, and gives the layout once it is done.
    pub fn advance(&mut self) -> Option<Layout> {
        let start = now();
        let outcome = self.typesetting.advance(STEPS_AT_A_TIME);
        self.milliseconds += now() - start;
        let layout = |outcome| {
            crate::choice::layout_of_outcome(outcome, &self.project, &self.options, &self.texlive, self.depth)
        };
        outcome.map(|outcome| Layout::timed(|| layout(outcome)).after(self.milliseconds))
    }

    /// Makes it go over these pages alone, which gets them ready for a change.
    pub fn rehearse(&mut self, from: usize, to: usize) {
        self.typesetting.rehearse(from..to);
        self.depth = Depth::Pages(to);
    }

    /// Sets only as much as it takes to show these pages.
    pub fn preview(&self, from: usize, to: usize) -> Layout {
        Layout::timed(|| {
            let outcome = self.texlive.preview(&self.project, &self.options, from..to);
            crate::choice::layout_of_outcome(outcome, &self.project, &self.options, &self.texlive, Depth::Pages(to))
        })
    }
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

    pub fn job(
        &self,
        source: &str,
        settings: &str,
        class: String,
        class_options: String,
        run: &Run,
    ) -> Result<Job, JsError> {
        let options = options(settings, class, class_options)?;
        let mut project = self.project(source, run);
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
        let typesetting = texlive.begin(&project, &options);
        Ok(Job { typesetting, texlive, project, options, depth: Depth::Settled, milliseconds: 0.0 })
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
        Self {
            inner: listlens_texlive::TexLive::new(Rc::new(tree)),
            last: RefCell::default(),
            files: RefCell::default(),
        }
    }

    fn project(&self, source: &str, run: &Run) -> Project {
        let (name, saved) = (run.name(), run.saved());
        let saved = |path: &str| {
            Reflect::get(&saved, &path.into()).ok().filter(|it| it.is_instance_of::<Uint8Array>()).unwrap_or_default()
        };
        let bytes = |value: &JsValue| value.dyn_ref::<Uint8Array>().map(Uint8Array::to_vec);
        let as_saved = bytes(&saved(&name)).and_then(|old| Project::from_bytes(&name, &resave(&old, source)).ok());
        let mut project =
            as_saved.filter(|it| it.text() == source).unwrap_or_else(|| Project::from_text(&name, source));
        let (mut known, mut files) = (self.files.take(), HashMap::new());
        for entry in Object::entries(&run.files()).iter() {
            let entry: Array = entry.unchecked_into();
            let path = entry.get(0).as_string().unwrap_or_default();
            let values = [entry.get(1), saved(&path)];
            let content = match known.remove(&path).filter(|(old, _)| *old == values) {
                Some((_, content)) => content,
                None => match (values[0].as_string(), bytes(&values[1])) {
                    (Some(text), Some(old)) => resave(&old, &text).into(),
                    // These bytes do not depend on the main file's encoding.
                    (Some(text), None) if !text.contains("inputenc") && text.is_ascii() => text.as_bytes().into(),
                    (Some(text), None) => {
                        project = project.with_text_file(&path, &text);
                        continue;
                    }
                    (None, _) => bytes(&values[0]).unwrap_or_default().into(),
                },
            };
            project = project.with_file(&path, content.clone());
            files.insert(path, (values, content));
        }
        self.files.replace(files);
        project
    }
}

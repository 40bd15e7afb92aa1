//! Resolves virtual fonts. Like pdfTeX, it takes any font that has a VF file to be virtual.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use listlens_tex::font::{Font, FontSize, scale};
use listlens_tex::host::{FileKind, Host};
use listlens_tex::units::Scaled;

use super::virtual_font::{Command, Packet, VirtualFont};

/// pdfTeX's own limit for virtual fonts inside each other.
const MOST_NESTING: u8 = 10;
/// Commands and parts, for a document. A character of a real font takes about five.
const MOST_WORK: usize = 4_000_000;
const FONT_WORK: usize = 500;

/// What a character is made of. Offsets are scaled points, rightwards and downwards.
#[derive(Clone, Copy)]
pub struct Part {
    pub piece: Piece,
    pub offset: [f64; 2],
    /// How much of the offset is the width of glyphs, which font expansion changes.
    pub advance: f64,
}

#[derive(Clone, Copy)]
pub enum Piece {
    /// The index of a drawn font times 256, plus the code.
    Glyph(u32),
    Rule {
        width: Scaled,
        height: Scaled,
    },
}

#[derive(Clone)]
enum Kind {
    Drawn(u32),
    Virtual(Rc<VirtualFont>),
}

#[derive(Clone)]
struct Face {
    font: Rc<Font>,
    kind: Kind,
    characters: Rc<Vec<Option<Rc<[Part]>>>>,
}

/// The fonts that pages have asked for so far.
#[derive(Clone)]
pub struct Faces {
    host: Rc<dyn Host>,
    faces: Vec<Face>,
    /// `None` for a font that cannot be read.
    by_name: HashMap<(String, i32), Option<usize>>,
    /// By the index of the document's font.
    by_id: Vec<Option<Option<usize>>>,
    /// Those that are not virtual.
    pub drawn: Vec<Rc<Font>>,
    /// The names of fonts of which something is lost.
    pub damaged: BTreeSet<String>,
    work: usize,
}

impl Faces {
    pub fn new(host: Rc<dyn Host>) -> Self {
        let (faces, by_name, by_id, drawn, damaged) = Default::default();
        Self { host, faces, by_name, by_id, drawn, damaged, work: 0 }
    }

    /// For a document that may number its fonts otherwise.
    pub fn for_another(&self, host: Rc<dyn Host>) -> Self {
        Self { host, by_id: Vec::new(), ..self.clone() }
    }

    /// `id` is the font's index in the document.
    pub fn parts(&mut self, id: u16, font: &Font, code: u8) -> Rc<[Part]> {
        let id = usize::from(id);
        let face = self.by_id.get(id).copied().flatten().unwrap_or_else(|| {
            let face = self.face(font.tfm_name(), font.size());
            self.by_id.resize(self.by_id.len().max(id + 1), None);
            *self.by_id[id].insert(face)
        });
        face.map(|face| self.character(face, code, 0)).unwrap_or_default()
    }

    fn face(&mut self, name: &str, size: Scaled) -> Option<usize> {
        let key = (name.to_owned(), size.0);
        if let Some(&known) = self.by_name.get(&key) {
            return known;
        }
        self.work += FONT_WORK;
        let index = self.load(name, size).map(|face| {
            self.faces.push(face);
            self.faces.len() - 1
        });
        if index.is_none() {
            self.damaged.insert(name.to_owned());
        }
        *self.by_name.entry(key).or_insert(index)
    }

    fn load(&mut self, name: &str, size: Scaled) -> Option<Face> {
        let font = Rc::new(Font::from_tfm(name, self.host.read(name, FileKind::Tfm)?.bytes, FontSize::At(size))?);
        let kind = if let Some(file) = self.host.read(name, FileKind::VirtualFont) {
            self.work += file.bytes.len() / 16;
            Kind::Virtual(Rc::new(VirtualFont::read(&file.bytes)?))
        } else {
            self.drawn.push(font.clone());
            Kind::Drawn(self.drawn.len() as u32 - 1)
        };
        Some(Face { font, kind, characters: vec![None; 256].into() })
    }

    fn character(&mut self, face: usize, code: u8, depth: u8) -> Rc<[Part]> {
        let Face { font, kind, characters } = &self.faces[face];
        if let Some(parts) = &characters[usize::from(code)] {
            return parts.clone();
        }
        let font = font.clone();
        let parts: Rc<[Part]> = match kind.clone() {
            _ if !font.has(code) => Rc::default(),
            Kind::Drawn(index) => {
                Rc::new([Part { piece: Piece::Glyph(index << 8 | u32::from(code)), offset: [0.0; 2], advance: 0.0 }])
            }
            Kind::Virtual(file) => self.run(&file, font.size(), code, depth).map(Rc::from).unwrap_or_else(|| {
                self.damaged.insert(font.name().to_owned());
                Rc::default()
            }),
        };
        Rc::make_mut(&mut self.faces[face].characters)[usize::from(code)].insert(parts).clone()
    }

    fn run(&mut self, file: &VirtualFont, size: Scaled, code: u8, depth: u8) -> Option<Vec<Part>> {
        let (mut parts, mut saved, mut local) = (Vec::new(), Vec::new(), file.fonts.first());
        let ([mut x, mut y], mut advance) = ([0.0; 2], 0.0);
        for command in Packet::new(file.packets.get(&code).filter(|_| depth < MOST_NESTING)?, size) {
            self.work += 1;
            if self.work + parts.len() > MOST_WORK {
                return None;
            }
            match command {
                Command::Character { code, advances } => {
                    let face = self.face(&local?.name, scale(local?.size.to_be_bytes(), size))?;
                    let code = u8::try_from(code).ok()?;
                    let inner = self.character(face, code, depth + 1);
                    self.work += inner.len();
                    parts.extend(inner.iter().map(|&Part { piece, offset, advance: own }| Part {
                        piece,
                        offset: [x + offset[0], y + offset[1]],
                        advance: advance + own,
                    }));
                    let width = if advances { f64::from(self.faces[face].font.width(code).0) } else { 0.0 };
                    (x, advance) = (x + width, advance + width);
                }
                Command::Rule { height, width, advances } => {
                    if height.0 > 0 && width.0 > 0 {
                        parts.push(Part { piece: Piece::Rule { width, height }, offset: [x, y], advance });
                    }
                    x += if advances { f64::from(width.0) } else { 0.0 };
                }
                Command::Right(distance) => x += f64::from(distance.0),
                Command::Down(distance) => y += f64::from(distance.0),
                Command::Push => saved.push((x, y, advance)),
                Command::Pop => (x, y, advance) = saved.pop()?,
                Command::Font(number) => {
                    self.work += file.fonts.len();
                    local = file.fonts.iter().find(|font| font.number == number);
                }
                Command::Nothing => {}
            }
        }
        Some(parts)
    }
}

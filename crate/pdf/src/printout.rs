//! A run's pages, ready to be drawn.

use std::cell::{OnceCell, RefCell};
use std::fmt::Write;
use std::rc::Rc;

use listlens_tex::document::{Document, FontMap, Page};
use listlens_tex::font::Font;
use listlens_tex::host::Host;
use listlens_tex::node::Char;
use listlens_tex::units::{Rect, Scaled};

use crate::drawing::Drawing;
use crate::fonts::{Faces, Outlines, Piece};
use crate::geometry::{Area, POINT};
use crate::paint::{ColorStacks, Impression, Objects, Press, paper};

/// A page of text takes about 10,000, and a plot of 100,000 points 600,000.
const PAGE_WORK: usize = 3_000_000;
const DOCUMENT_WORK: usize = 60_000_000;
const KEPT_IMPRESSIONS: usize = 3;
/// Where a DVI file has its origin, from the paper's left and top, in scaled points.
const INCH: f64 = 4_736_286.0;

/// Reads fonts through the host when they are first needed, and does no work before it is asked.
pub struct Printout {
    document: Document,
    host: Rc<dyn Host>,
    faces: RefCell<Faces>,
    outlines: OnceCell<Rc<Outlines>>,
    proofs: OnceCell<Vec<Proof>>,
    /// Those of its first pages, from an earlier printout.
    inherited: Vec<Proof>,
    /// The last few pages as they were proved. In a preview, those are the ones that are drawn next.
    impressions: RefCell<Vec<(usize, Impression)>>,
}

/// What a printout has learnt, for one of a document much like it.
pub struct Proofs {
    pages: Vec<(Rc<Page>, Proof)>,
    faces: Faces,
    outlines: (u32, Rc<Outlines>),
}

/// What one pass over all pages learns of each.
#[derive(Clone)]
struct Proof {
    coverage: Coverage,
    is_colored: bool,
    opening_stacks: ColorStacks,
    most_work: usize,
    is_cut_short: bool,
    /// As the next page finds them: the colour stacks, and the work that is left for the document.
    closing: (ColorStacks, usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Coverage {
    pub paper: Rect,
    /// Around all that shows but glyphs and thin rules.
    pub drawn: Option<Rect>,
}

/// A way in which the picture differs from pdfTeX's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shortfall {
    /// This page, counted from zero, is the first that asks for too much work. The rest of it is left out.
    TooMuch(usize),
    /// Glyphs are left out, because this font cannot be read or is virtual without end.
    DamagedFont(String),
    /// This font has no Type 1 outlines. Others are drawn at its glyphs' positions.
    StandIn(String),
}

impl Printout {
    pub fn new(document: Document, host: Rc<dyn Host>) -> Self {
        let faces = RefCell::new(Faces::new(host.clone()));
        let (outlines, proofs, inherited, impressions) = Default::default();
        Self { document, host, faces, outlines, proofs, inherited, impressions }
    }

    pub fn proofs_for_later(&self) -> Proofs {
        let pages = self.document.pages.iter().cloned().zip(self.proofs().iter().cloned()).collect();
        Proofs { pages, faces: self.faces.borrow().clone(), outlines: (self.map_digest(), self.outlines().clone()) }
    }

    /// Takes it that the fonts' files are unchanged, and all that the pages in common refer to.
    pub fn following(mut self, earlier: &Proofs) -> Self {
        let common = earlier.pages.iter().zip(&self.document.pages).take_while(|((old, _), new)| Rc::ptr_eq(old, new));
        self.inherited = common.map(|((_, proof), _)| proof.clone()).collect();
        self.faces = earlier.faces.for_another(self.host.clone()).into();
        if earlier.outlines.0 == self.map_digest() {
            self.outlines = earlier.outlines.1.clone().into();
        }
        self
    }

    /// One tab-separated line per mark: `glyph PAGE X Y FONT SIZE CODE` or `rule PAGE X Y WIDTH HEIGHT`.
    ///
    /// Lengths are scaled points from 1in inside the paper's top left corner, where the mark is finally drawn.
    /// A turned rule is given by the rectangle around it.
    pub fn marks(&self) -> String {
        let mut text = String::new();
        let whole = |length: f64| length.round() as i64;
        let proofs = self.prove(&[], |page, made, fonts| {
            let mut rules = made.rules.iter().peekable();
            for index in 0..=made.glyphs.len() {
                while let Some((_, rule)) = rules.next_if(|(glyphs_before, _)| *glyphs_before <= index) {
                    let [x, y, width, height] =
                        [rule.0[0] - INCH, rule.0[3] - INCH, rule.size()[0], rule.size()[1]].map(whole);
                    let _ = writeln!(text, "rule\t{}\t{x}\t{y}\t{width}\t{height}", page + 1);
                }
                let Some(glyph) = made.glyphs.get(index).filter(|glyph| !glyph.is_masking) else { continue };
                let [x, y] = glyph.position.map(|length| whole(length * POINT - INCH));
                let (font, code) = (&fonts[(glyph.key >> 8) as usize], glyph.key & 255);
                let _ = writeln!(text, "glyph\t{}\t{x}\t{y}\t{}\t{}\t{code}", page + 1, font.name(), font.size().0);
            }
        });
        self.proofs.get_or_init(|| proofs);
        text
    }

    /// Pages count from zero.
    pub fn drawing(&self, page: usize) -> Option<Drawing> {
        let proof = self.proofs().get(page)?;
        let kept = self.impressions.borrow().iter().position(|(index, _)| *index == page);
        let kept = kept.map(|at| self.impressions.borrow_mut().remove(at).1);
        let Impression { steps, glyphs, pictures, drawn, rules, .. } = kept.unwrap_or_else(|| {
            let (objects, stacks) = (Objects::new(&self.document), proof.opening_stacks.clone());
            Press::print(&objects, &mut self.faces.borrow_mut(), page, stacks, proof.most_work)
        });
        let extent = rules.iter().fold(drawn, |area, (_, rule)| area.union(Area(rule.0.map(|edge| edge / POINT))));
        let needs_white_paper = self.proofs().iter().any(|proof| proof.is_colored);
        Some(Drawing { steps, glyphs, pictures, extent: extent.single(), needs_white_paper })
    }

    pub fn coverage(&self, page: usize) -> Option<Coverage> {
        Some(self.proofs().get(page)?.coverage)
    }

    /// Those that glyphs are drawn from, so none is virtual.
    pub fn fonts(&self) -> Vec<Rc<Font>> {
        self.proofs();
        self.faces.borrow().drawn.clone()
    }

    /// SVG path data at 1000 units to the em, from the reference point, with y growing downwards.
    pub fn outline(&self, key: u32) -> Option<String> {
        self.proofs();
        Some(self.outlines().outline(self.faces.borrow().drawn.get((key >> 8) as usize)?, key as u8).to_string())
    }

    /// Appends what one of the document's characters says, such as `fi` for the ligature.
    pub fn append_text(&self, glyph: &Char, text: &mut String) {
        self.proofs();
        let Some(font) = self.document.fonts.get(usize::from(glyph.font.0)) else { return };
        let mut faces = self.faces.borrow_mut();
        for part in faces.parts(glyph.font.0, font, glyph.code).iter().take(8) {
            if let Piece::Glyph(key) = part.piece {
                self.outlines().append_text(&faces.drawn[(key >> 8) as usize], key as u8, text);
            }
        }
    }

    /// Changes with the document's `\pdfmapfile` and `\pdfmapline`, as a font's outlines may.
    pub fn map_digest(&self) -> u32 {
        let mut digest = crc32fast::Hasher::new();
        for FontMap::File(text) | FontMap::Line(text) in &self.document.font_maps {
            digest.update(text.as_bytes());
        }
        digest.finalize()
    }

    pub fn shortfalls(&self) -> Vec<Shortfall> {
        let too_much = self.proofs().iter().position(|proof| proof.is_cut_short).map(Shortfall::TooMuch);
        let faces = self.faces.borrow();
        let damaged = faces.damaged.iter().cloned().map(Shortfall::DamagedFont);
        let unmapped = faces.drawn.iter().filter(|font| !self.outlines().is_mapped(font)).map(|font| font.name());
        let unmapped =
            std::collections::BTreeSet::from_iter(unmapped).into_iter().map(|name| Shortfall::StandIn(name.into()));
        too_much.into_iter().chain(damaged).chain(unmapped).collect()
    }

    fn outlines(&self) -> &Rc<Outlines> {
        self.outlines.get_or_init(|| Outlines::new(&self.document.font_maps, self.host.clone()).into())
    }

    /// The pass also meets every font, so that keys do not depend on which page is drawn first.
    fn proofs(&self) -> &[Proof] {
        self.proofs.get_or_init(|| self.prove(&self.inherited, |_, _, _| {}))
    }

    fn prove(&self, known: &[Proof], mut see: impl FnMut(usize, &Impression, &[Rc<Font>])) -> Vec<Proof> {
        let (objects, mut faces) = (Objects::new(&self.document), self.faces.borrow_mut());
        let mut proofs = known.to_vec();
        for (index, page) in self.document.pages.iter().enumerate().skip(known.len()) {
            let opening = proofs.last().map(|last| last.closing.clone());
            let (stacks, room) = opening.unwrap_or_else(|| (ColorStacks::new(&self.document), DOCUMENT_WORK));
            let most_work = room.min(PAGE_WORK);
            let made = Press::print(&objects, &mut faces, index, stacks.clone(), most_work);
            see(index, &made, &faces.drawn);
            let room = room.saturating_sub(made.work.min(PAGE_WORK));
            let [width, height] = paper(page).map(|length| length / POINT);
            let drawn = (!made.drawn.is_empty()).then(|| rect(made.drawn));
            proofs.push(Proof {
                coverage: Coverage { paper: rect(Area([0.0, 0.0, width, height])), drawn },
                is_colored: made.is_colored,
                opening_stacks: stacks,
                most_work,
                is_cut_short: made.work > most_work,
                closing: (if room > 0 { made.stacks.clone() } else { ColorStacks::new(&self.document) }, room),
            });
            if self.document.pages.len() - index <= KEPT_IMPRESSIONS {
                self.impressions.borrow_mut().push((index, made));
            }
        }
        proofs
    }
}

/// From points, within TeX's largest length.
fn rect(area: Area) -> Rect {
    let [left, top, right, bottom] = area.0.map(|edge| Scaled((edge.clamp(0.0, 16383.0) * POINT).round() as i32));
    Rect::between([left, right], [top, bottom])
}

//! Builds one page's scene.

use listlens_record::typeset::Page;
use listlens_tex::node::{BoxNode, BoxRole, Char, Node, Whatsit};
use listlens_tex::units::Scaled;

use super::Layout;
use super::model::{BreakMark, Glyphs, PenaltyMark, Rect, RuleMark, Scene, Sheet};
use super::ship::{Visitor, ship};
use super::survey::{INCH, Survey, rect_of, walk};
#[cfg(feature = "printed")]
use crate::printed;
use crate::{bands, items};

/// LaTeX's `\hfuzz`: it keeps quiet about lines that are overfull by no more.
const HFUZZ: Scaled = Scaled::centi_pt(10);

/// Every page's size, which is quick to find however long the document.
pub fn sheets(layout: &Layout) -> Vec<Sheet> {
    (0..layout.page_count()).map(|index| sheet(layout, index)).collect()
}

pub(super) fn sheet(layout: &Layout, index: usize) -> Sheet {
    let page = &layout.typeset.pages[index];
    let body = page.text_area.get_or_init(|| {
        let mut body = Body(None);
        walk(page, &mut body);
        body.0
    });
    let paper = paper(page);
    #[cfg(feature = "printed")]
    let paper = printed::printed_paper(layout, index).unwrap_or(paper);
    Sheet { paper, body: body.unwrap_or(paper) }
}

/// The picture of a page, counted from zero.
pub fn scene(layout: &Layout, page_index: usize) -> Option<Scene> {
    let page = layout.typeset.pages.get(page_index)?;
    let survey = Survey::of(page);
    let items = items::placed_items(layout, &survey);
    let mut scene = Scene {
        paper: paper(page),
        bounds: self::bounds(layout, &survey).unwrap_or(paper(page)),
        items: items.iter().map(|item| items::item_box(layout, &survey, item)).collect(),
        gaps: survey.gaps().map(|interval| bands::gap(layout, &survey, interval)).collect(),
        arrows: items::arrows(layout, &survey, &items),
        penalties: penalties(layout, &survey),
        breaks: broken_columns(layout, &survey).map(|(column, index)| break_mark(layout, column, index)).collect(),
        overfull: overfull(&survey).collect(),
        placeholders: survey.placeholders,
        ..Scene::default()
    };
    #[cfg(feature = "printed")]
    if printed::print(layout, page_index, &mut scene).is_some() {
        return Some(scene);
    }
    let mut ink = Ink::new(opening_colors(layout, page_index));
    ship(&page.content, INCH, &mut ink);
    (scene.glyphs, scene.rules) = (ink.glyphs, ink.rules);
    Some(scene)
}

fn opening_colors(layout: &Layout, page_index: usize) -> Vec<u32> {
    let has_color = |package: &String| package.ends_with("color") || package == "hyperref";
    if page_index == 0 || !layout.typeset.document.packages.iter().any(has_color) {
        return Vec::new();
    }
    let find = || {
        let mut opening = vec![Vec::new()];
        for (index, page) in layout.typeset.pages.iter().enumerate() {
            let mut ink = Ink::new(opening[index].clone());
            ship(&page.content, INCH, &mut ink);
            opening.push(ink.colors.split_off(ink.colors.len().saturating_sub(255)));
        }
        opening
    };
    layout.opening_colors.get_or_init(find)[page_index].clone()
}

fn bounds(layout: &Layout, survey: &Survey) -> Option<Rect> {
    let mut bounds = survey.other_matter;
    let mut cover = |rect: Rect| bounds = Some(bounds.map_or(rect, |known| known.union(rect)));
    for (index, row) in survey.rows.iter().enumerate().filter(|(_, row)| row.in_column) {
        let extent = row.extent(items::leading(layout, survey, index));
        let left = row.x.min(row.text_start.unwrap_or(row.x));
        cover(Rect::between([row.frame.x, row.frame.right()], extent));
        cover(Rect::between([left, row.x + row.node.width + row.node.overfull], extent));
    }
    for label in &survey.labels {
        cover(Rect::between(label.ink.unwrap_or([label.x; 2]), [survey.rows[label.row].y; 2]));
    }
    bounds
}

fn penalties(layout: &Layout, survey: &Survey) -> Vec<PenaltyMark> {
    let mut marks = Vec::new();
    for interval in survey.gaps() {
        let named = interval.pieces.iter().filter_map(|piece| match piece.node {
            Node::Penalty(penalty) => Some((piece.top, penalty.value, layout.typeset.causes.origin(penalty.cause)?)),
            _ => None,
        });
        // The page can break at the cheapest of them, so the others do not matter.
        if let Some((y, value, origin)) = named.min_by_key(|(_, value, _)| *value) {
            let caption = format!("{} {value}", layout.typeset.name_of(origin).trim_start_matches('@'));
            marks.push(PenaltyMark { x: survey.rows[interval.below].frame.right(), y, value, caption });
        }
    }
    marks
}

/// The page's columns, but for the document's last, with their page breaks.
pub fn broken_columns(layout: &Layout, survey: &Survey) -> impl Iterator<Item = (Rect, usize)> {
    survey.columns.iter().copied().filter(|(_, index)| index + 1 < layout.typeset.page_breaks.len())
}

fn break_mark(layout: &Layout, column: Rect, index: usize) -> BreakMark {
    let record = &layout.typeset.page_breaks[index];
    let caption =
        if record.penalty <= -10_000 { "forced break".into() } else { format!("break, cost {}", record.cost) };
    BreakMark { rect: Rect { y: column.bottom(), height: Scaled::ZERO, ..column }, caption }
}

fn paper(page: &Page) -> Rect {
    Rect { width: page.width, height: page.height, ..Rect::default() }
}

fn overfull(survey: &Survey) -> impl Iterator<Item = Rect> {
    survey.rows.iter().filter(|row| row.node.overfull > HFUZZ).map(|row| {
        let line = rect_of(row.node, row.x, row.y);
        Rect { x: line.right(), width: row.node.overfull, ..line }
    })
}

/// Finds the columns without looking inside them.
struct Body(Option<Rect>);

impl Visitor<'_> for Body {
    fn enter(&mut self, node: &BoxNode, x: Scaled, y: Scaled) -> bool {
        let is_column = matches!(node.role, BoxRole::Column(_) | BoxRole::TopMatter);
        if is_column {
            let column = rect_of(node, x, y);
            self.0 = Some(self.0.map_or(column, |known| known.union(column)));
        }
        !is_column
    }
}

struct Ink {
    colors: Vec<u32>,
    glyphs: Glyphs,
    rules: Vec<RuleMark>,
}

impl Ink {
    fn new(colors: Vec<u32>) -> Self {
        const USUAL_COUNT: usize = 3000;
        let [keys, glyph_colors] = [(); 2].map(|()| Vec::with_capacity(USUAL_COUNT));
        let glyphs = Glyphs { keys, positions: Vec::with_capacity(2 * USUAL_COUNT), colors: glyph_colors };
        Self { colors, glyphs, rules: Vec::new() }
    }

    fn color(&self) -> u32 {
        self.colors.last().copied().unwrap_or(0)
    }
}

impl Visitor<'_> for Ink {
    fn glyph(&mut self, glyph: &Char, x: Scaled, y: Scaled) {
        self.glyphs.keys.push(u32::from(glyph.font.0) << 8 | u32::from(glyph.code));
        self.glyphs.positions.extend([x, y].map(|length| length.0 as f32 / 65536.0));
        self.glyphs.colors.push(self.color());
    }

    fn rule(&mut self, rect: Rect) {
        self.rules.push(RuleMark { rect, color: self.color() });
    }

    fn whatsit(&mut self, whatsit: &Whatsit, _: Scaled, _: Scaled) {
        match *whatsit {
            Whatsit::PushColor([red, green, blue]) => self.colors.push(u32::from_be_bytes([0, red, green, blue])),
            Whatsit::PopColor => _ = self.colors.pop(),
            _ => {}
        }
    }
}

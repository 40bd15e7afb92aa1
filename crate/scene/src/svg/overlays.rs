//! What pdfLaTeX does not show: bands, boxes and arrows, with their names in the margins.

use listlens_record::settings::ListLength;
use listlens_tex::units::Scaled;

use super::drawing::Drawing;
use super::names::{self, Name};
use crate::model::{Arrow, Band, Rect, Scene};

/// The page's hues in the order of [`ListLength`], each with a shade that is dark enough for small letters.
const COLORS: [[&str; 2]; ListLength::COUNT] = [
    ["#0072b2", "#00649c"],
    ["#c45c9c", "#a23f7c"],
    ["#e09200", "#946000"],
    ["#009e73", "#007656"],
    ["#6f52cc", "#6347bd"],
    ["#94622d", "#855626"],
    ["#2b9ccb", "#1a7398"],
    ["#7a8500", "#636c00"],
    ["#b03a5b", "#a33453"],
    ["#00808a", "#006f78"],
    ["#d55e00", "#ad4c00"],
];
const GREY: [&str; 2] = ["#857e72", "#676157"];
const ALERT: [&str; 2] = ["#c62f22", "#b3281c"];
/// Half the height of an arrow's end.
const TICK: Scaled = Scaled::centi_pt(160);

fn colors(length: Option<ListLength>) -> [&'static str; 2] {
    length.map_or(GREY, |length| COLORS[length as usize])
}

struct Overlays<'a> {
    drawing: &'a mut Drawing,
    bounds: Rect,
    /// For the left margin and the right.
    names: [Vec<Name<'a>>; 2],
}

/// The names stand beside `shown`. Returns the area of both.
pub fn draw(scene: &Scene, shown: Rect, drawing: &mut Drawing) -> Rect {
    let mut overlays = Overlays { drawing, bounds: scene.bounds, names: Default::default() };
    scene.gaps.iter().flat_map(|gap| &gap.bands).for_each(|band| overlays.band(band));
    overlays.boxes(scene);
    // A list that is laid out like an earlier one needs no arrows of its own.
    let mut drawn: Vec<&Arrow> = Vec::new();
    for arrows in scene.arrows.chunk_by(|one, next| one.item == next.item) {
        let is_new = |arrow: &Arrow| !drawn.iter().any(|it| it.level == arrow.level && it.caption == arrow.caption);
        if arrows.iter().any(is_new) {
            arrows.iter().for_each(|arrow| overlays.arrow(arrow, scene.items[arrow.item as usize].rect));
            drawn.extend(arrows);
        }
    }
    let Overlays { drawing, names: [left, right], .. } = overlays;
    let area = names::write(drawing, &left, shown.x, -1, shown);
    names::write(drawing, &right, shown.right(), 1, area)
}

impl<'a> Overlays<'a> {
    /// Whether other text may stand between this and the left or the right margin, as beside a column.
    fn is_hemmed_in(&self, rect: Rect) -> [bool; 2] {
        [rect.x - self.bounds.x, self.bounds.right() - rect.right()].map(|room| room > self.bounds.width.scale(2, 5))
    }

    fn name(&mut self, caption: &'a str, colors: [&'static str; 2], xs: [Scaled; 2], y: Scaled, goes_left: bool) {
        let x = if goes_left { xs[0].min(xs[1]) } else { xs[0].max(xs[1]) };
        self.names[usize::from(!goes_left)].push(Name { caption, colors, x, y });
    }

    /// Stretch and negative space are hatched.
    fn band(&mut self, band: &'a Band) {
        let (rect, colors @ [color, _]) = (band.rect, colors(band.length));
        self.drawing.veil(rect);
        self.drawing.tint(rect, color, ".2");
        let hatched = if band.amount.0 < 0 { rect.height } else { band.stretch.min(rect.height) };
        if hatched.0 > 0 {
            self.drawing.hatch(Rect { y: rect.bottom() - hatched, height: hatched, ..rect }, color);
        }
        let goes_left = self.is_hemmed_in(rect) == [false, true];
        self.name(&band.caption, colors, [rect.x, rect.right()], rect.y + rect.height / 2, goes_left);
    }

    fn boxes(&mut self, scene: &'a Scene) {
        let [label_color, _] = colors(Some(ListLength::Labelwidth));
        for item in &scene.items {
            self.drawing.rect(item.rect, r##"fill="none" stroke="#857e72" stroke-width=".3" opacity=".45""##);
            if let Some(label) = &item.label {
                self.drawing.tint(label.rect, label_color, ".08");
                self.drawing.tint(label.natural, label_color, ".12");
            }
        }
        for rect in &scene.overfull {
            self.drawing.tint(*rect, ALERT[0], ".25");
            self.name("overfull", ALERT, [rect.x, rect.right()], rect.y + rect.height / 2, false);
        }
    }

    fn arrow(&mut self, arrow: &'a Arrow, item: Rect) {
        let (&Arrow { from, to, y, .. }, colors @ [color, _]) = (arrow, colors(arrow.length));
        let style = r#"stroke-width=".6" stroke-linejoin="round""#;
        let head = to - (to - from).clamp(-TICK * 3, TICK * 3) / 2;
        self.drawing.halo(&[[from, y - TICK], [from, y + TICK], [from, y], [to, y]]);
        self.drawing.line(&[[from, y - TICK], [from, y + TICK], [from, y], [to, y]], color, style);
        self.drawing.line(&[[head, y - TICK], [to, y], [head, y + TICK]], color, style);
        let goes_left = match self.is_hemmed_in(item) {
            [left, right] if left != right => right,
            _ => arrow.length != Some(ListLength::Rightmargin),
        };
        // This arrow is level with a line of text, which a leader must not cross.
        let is_cut_off = arrow.length == Some(ListLength::Listparindent) && !goes_left;
        self.name(&arrow.caption, colors, if is_cut_off { [self.bounds.right(); 2] } else { [from, to] }, y, goes_left);
    }
}

//! Axial and radial shadings as gradients, and shadings by a function of the place as pictures.

use std::rc::Rc;

use super::color::{Space, channels};
use super::function::Function;
use super::objects::Cursor;
use crate::drawing::{Gradient, GradientStop, Picture};
use crate::geometry::Matrix;
use crate::pictures::encode_png;
use crate::syntax::Value;

/// Pixels along each side of a picture. pgf shows the middle half.
const SIDE: usize = 192;
/// How often a stretch between two edges may be halved.
const MOST_HALVINGS: u8 = 6;
/// A share of the gradient's length: the colour beside an edge is taken this far from it.
const HAIR: f64 = 1e-7;

#[derive(Clone)]
pub enum Shading {
    Gradient(Rc<Gradient>),
    /// The matrix takes the unit square to the shading's space.
    Picture(Picture, Matrix),
}

/// `None` for a mesh, and for what cannot be read.
pub fn read(shading: Cursor, work: &mut usize, most_work: usize) -> Option<Shading> {
    let (space, function) =
        (Space::read(shading.get("ColorSpace"), work), Function::read(shading.get("Function"), work)?);
    let mut color = |inputs: &[f64]| (*work < most_work).then(|| space.color(&function.apply(inputs, work), work));
    let (is_radial, from, to) = match (shading.get("ShadingType").number()? as u8, &shading.get("Coords").numbers()[..])
    {
        (1, _) => return picture(shading, &mut color),
        (2, &[x0, y0, x1, y1]) => (false, [x0, y0, 0.0], [x1, y1, 0.0]),
        (3, &[x0, y0, r0, x1, y1, r1]) => (true, [x0, y0, r0.max(0.0)], [x1, y1, r1.max(0.0)]),
        _ => return None,
    };
    let [start, end] = shading.get("Domain").array().unwrap_or([0.0, 1.0]);
    let mut edges: Vec<f64> = function.edges().iter().map(|edge| (edge - start) / (end - start)).collect();
    edges.retain(|edge| (0.0..1.0).contains(edge));
    edges.extend([0.0, 1.0]);
    edges.sort_by(f64::total_cmp);
    let mut stop = |offset: f64| {
        Some(GradientStop { offset: offset as f32, color: color(&[start + offset * (end - start)])?, is_clear: false })
    };
    let mut stops = Vec::new();
    for pair in edges.windows(2).filter(|pair| pair[1] - pair[0] > 2.0 * HAIR) {
        let first = GradientStop { offset: pair[0] as f32, ..stop(pair[0] + HAIR)? };
        let last = GradientStop { offset: pair[1] as f32, ..stop(pair[1] - HAIR)? };
        stops.push(first);
        add_stops([first, last], MOST_HALVINGS, &mut stop, &mut stops)?;
    }
    stops.dedup();
    let extends = |end| shading.get("Extend").value.items().get(end) == Some(&Value::Word(b"true"));
    let clear = |end, stop: &GradientStop| (!extends(end)).then_some(GradientStop { is_clear: true, ..*stop });
    let (before, after) = (clear(0, stops.first()?), clear(1, stops.last()?));
    let stops = before.into_iter().chain(stops).chain(after).collect();
    let [from, to] = [from, to].map(|circle| circle.map(|length| length as f32));
    Some(Shading::Gradient(Rc::new(Gradient { is_radial, from, to, stops })))
}

/// Adds the last stop, and before it as many as make the blend look like the function.
fn add_stops(
    [first, last]: [GradientStop; 2],
    halvings: u8,
    stop: &mut impl FnMut(f64) -> Option<GradientStop>,
    stops: &mut Vec<GradientStop>,
) -> Option<()> {
    let (from, to) = (channels(first.color), channels(last.color));
    let mut is_blend = true;
    let offset = |share: f64| f64::from(first.offset) + share * f64::from(last.offset - first.offset);
    for share in [0.3, 0.5, 0.8] {
        let real = channels(stop(offset(share))?.color);
        is_blend &= (0..3).all(|at| (from[at] + share * (to[at] - from[at]) - real[at]).abs() < 1.5 / 255.0);
    }
    if is_blend || halvings == 0 {
        stops.push(last);
        return Some(());
    }
    let middle = stop(offset(0.5))?;
    add_stops([first, middle], halvings - 1, stop, stops)?;
    add_stops([middle, last], halvings - 1, stop, stops)
}

fn picture(shading: Cursor, color: &mut impl FnMut(&[f64]) -> Option<u32>) -> Option<Shading> {
    let [x0, x1, y0, y1] = shading.get("Domain").array().unwrap_or([0.0, 1.0, 0.0, 1.0]);
    let to_domain = Matrix([x1 - x0, 0.0, 0.0, y1 - y0, x0, y0]);
    let place = |pixel: usize| to_domain.apply([pixel % SIDE, pixel / SIDE].map(|at| (at as f64 + 0.5) / SIDE as f64));
    let colors: Vec<u32> = (0..SIDE * SIDE).map(|pixel| color(&place(pixel))).collect::<Option<_>>()?;
    Some(Shading::Picture(Picture(encode_png(SIDE, &colors).into()), to_domain.then(shading.get("Matrix").matrix())))
}

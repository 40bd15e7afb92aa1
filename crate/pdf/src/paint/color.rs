//! Colour spaces, and their colours as `0xRRGGBB`.

use std::rc::Rc;

use super::function::Function;
use super::objects::Cursor;
use crate::syntax::Value;

/// What viewers show for each mixture of solid inks. Bit 3 is cyan, and then come magenta, yellow and black.
const INKS: [u32; 16] = [
    0xffffff, 0x231f20, 0xfff200, 0x1c1a00, 0xec008c, 0x240000, 0xed1c24, 0x220000, 0x00adef, 0x000f24, 0x00a650,
    0x001300, 0x2e3192, 0x000002, 0x363639, 0x000000,
];

#[derive(Clone, Default)]
pub enum Space<'d> {
    /// Grey, RGB or CMYK, as the number of components says. Calibration is ignored.
    #[default]
    Device,
    /// Spot colours, with the function that gives their look in a device's colours.
    Tinted(Rc<Function<'d>>),
}

impl<'d> Space<'d> {
    pub fn read(space: Cursor<'d>, work: &mut usize) -> Self {
        let parts: Vec<Cursor> = space.items().take(4).collect();
        match parts[..] {
            [kind, _, _, tint] if matches!(kind.value, Value::Name(b"Separation" | b"DeviceN")) => {
                Function::read(tint, work).map_or(Self::Device, |tint| Self::Tinted(Rc::new(tint)))
            }
            _ => Self::Device,
        }
    }

    pub fn color(&self, components: &[f64], work: &mut usize) -> u32 {
        match self {
            Self::Device => device_color(components),
            Self::Tinted(tint) => device_color(&tint.apply(components, work)),
        }
    }
}

pub fn device_color(components: &[f64]) -> u32 {
    let channels = match *components {
        [grey] => [grey; 3],
        [red, green, blue] => [red, green, blue],
        [cyan, magenta, yellow, black] => mixed([black, yellow, magenta, cyan].map(|ink| ink.clamp(0.0, 1.0))),
        _ => [0.0; 3],
    };
    channels.iter().fold(0, |color, channel| color << 8 | u32::from((channel * 255.0).round() as u8))
}

pub fn channels(color: u32) -> [f64; 3] {
    [16, 8, 0].map(|shift| f64::from(color >> shift & 255) / 255.0)
}

/// As in print, each mixture covers the share of the paper on which just its inks meet.
fn mixed(inks: [f64; 4]) -> [f64; 3] {
    INKS.iter().enumerate().fold([0.0; 3], |sum, (mixture, &color)| {
        let share: f64 = (0..4).map(|bit| if mixture >> bit & 1 == 1 { inks[bit] } else { 1.0 - inks[bit] }).product();
        [0, 1, 2].map(|index| sum[index] + share * channels(color)[index])
    })
}

//! From a colour's name, mixture or numbers to RGB.

use crate::tex::Engine;

pub type Rgb = [u8; 3];

/// Components are worked out in thousandths.
const ONE: i32 = 1000;

/// It is legible both as text and behind text.
const UNKNOWN: Rgb = [128; 3];

#[derive(Clone, Default)]
pub struct Palette {
    /// The latest last.
    pub defined: Vec<(String, Rgb)>,
    pub tables: Vec<&'static str>,
    /// Whether an option has brought in names that listlens lacks.
    pub is_incomplete: bool,
}

/// The colour in force.
#[derive(Default)]
pub struct Current(pub Rgb);

fn thousandths(number: &str) -> Option<i32> {
    let (whole, decimals) = number.trim().split_once('.').unwrap_or((number.trim(), ""));
    let digits = format!("0{whole}{}", format!("{decimals}000").get(..3)?);
    digits.parse().ok().filter(|&value| value <= 360 * ONE)
}

fn from_hex(digits: &str) -> Option<Rgb> {
    let [_, red, green, blue] = u32::from_str_radix(digits.trim(), 16).ok()?.to_be_bytes();
    Some([red, green, blue])
}

fn from_hue(hue: i32, saturation: i32, brightness: i32) -> [i32; 3] {
    [5, 3, 1].map(|offset| {
        let sector = (offset * ONE + hue * 6) % (6 * ONE);
        brightness - brightness * saturation.min(ONE) / ONE * sector.min(4 * ONE - sector).clamp(0, ONE) / ONE
    })
}

fn from_numbers(model: &str, numbers: &str) -> Option<Rgb> {
    if model == "HTML" {
        return from_hex(numbers);
    }
    let parts = numbers.split([',', ' ']).filter(|part| !part.is_empty());
    let parts: Vec<i32> = parts.map(thousandths).collect::<Option<_>>()?;
    let light = |ink: i32| ONE - ink.min(ONE);
    let shares = match (model, &parts[..]) {
        ("rgb", &[red, green, blue]) => [red, green, blue],
        ("RGB", &[red, green, blue]) => [red, green, blue].map(|part| (part + 127) / 255),
        ("gray", &[gray]) => [gray; 3],
        ("Gray", &[gray]) => [gray / 15; 3],
        ("cmy", &[cyan, magenta, yellow]) => [cyan, magenta, yellow].map(light),
        ("cmyk", &[cyan, magenta, yellow, black]) => [cyan, magenta, yellow].map(|ink| light(ink) * light(black) / ONE),
        ("hsb", &[hue, saturation, brightness]) => from_hue(hue, saturation, brightness.min(ONE)),
        ("Hsb", &[hue, saturation, brightness]) => from_hue(hue / 360, saturation, brightness.min(ONE)),
        _ => return None,
    };
    Some(shares.map(|share| ((share.min(ONE) * 255 + ONE / 2) / ONE) as u8))
}

fn named(engine: &mut Engine, name: &str) -> Rgb {
    if name == "." {
        return engine.local::<Current>().0;
    }
    let palette = engine.state::<Palette>();
    let own = palette.defined.iter().rev().find(|(own, _)| own == name).map(|&(_, color)| color);
    let mut entries = palette.tables.iter().rev().flat_map(|table| table.split(' '));
    let found = own.or_else(|| entries.find_map(|entry| from_hex(entry.strip_prefix(name)?.strip_prefix(':')?)));
    let (is_incomplete, count) = (palette.is_incomplete, palette.defined.len());
    engine.spend(50 + count);
    found.unwrap_or_else(|| {
        if is_incomplete || crate::latex::unsupported::has_unknown_definitions(engine) {
            report_unpainted(engine, name);
        } else {
            let hint = "Define it with \\definecolor, or load xcolor with the option dvipsnames or svgnames.";
            engine.error_once(&format!("Undefined color `{name}'"), hint);
        }
        UNKNOWN
    })
}

fn report_unpainted(engine: &mut Engine, color: &str) {
    engine.warn(&format!("The colour {color} is painted grey"), "Positions are not affected.");
}

/// `red`, `red!40` or `-red!40!black!80`.
fn mixture(engine: &mut Engine, expression: &str) -> Rgb {
    let positive = expression.trim_start_matches('-');
    let mut parts = positive.split('!').map(str::trim);
    let mut color = named(engine, parts.next().unwrap_or_default());
    while let Some(percentage) = parts.next() {
        let share = thousandths(percentage).map_or(ONE, |percentage| (percentage / 100).min(ONE));
        let other = parts.next().map_or([255; 3], |name| named(engine, name));
        color = [0, 1, 2].map(|part| {
            ((i32::from(color[part]) * share + i32::from(other[part]) * (ONE - share) + ONE / 2) / ONE) as u8
        });
    }
    if (expression.len() - positive.len()) % 2 == 1 { color.map(|part| !part) } else { color }
}

/// Of several models, as in `rgb/cmyk`, the first counts.
pub fn resolve(engine: &mut Engine, model: &str, value: &str) -> Rgb {
    let [model, value] = [model, value].map(|text| text.split('/').next().unwrap_or_default().trim());
    if matches!(model, "" | "named") && !value.contains(':') {
        return mixture(engine, value);
    }
    from_numbers(model, value).unwrap_or_else(|| {
        report_unpainted(engine, value);
        UNKNOWN
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_model_gives_the_same_orange() {
        for (model, numbers) in [
            ("rgb", "1, .5, 0"),
            ("RGB", "255 128 0"),
            ("HTML", "FF8000"),
            ("cmy", "0,0.5,1"),
            ("cmyk", "0,.5,1,0"),
            ("hsb", ".0836,1,1"),
        ] {
            let [red, green, blue] = from_numbers(model, numbers).unwrap();
            assert!(red == 255 && (127..=128).contains(&green) && blue == 0, "{model}");
        }
        assert_eq!(from_numbers("rgb", "1,0"), None);
    }
}

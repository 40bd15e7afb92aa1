//! Lengths as people like to read them.

use listlens_tex::units::{Glue, Scaled};

/// The number of points to two decimals at most: `8`, `13.6`, `-0.25`.
pub fn number(length: Scaled) -> String {
    let hundredths = (u64::from(length.0.unsigned_abs()) * 100 + (1 << 15)) >> 16;
    let sign = if length.0 < 0 && hundredths > 0 { "-" } else { "" };
    let mut text = String::with_capacity(16) + sign;
    let digit = |place: u64| char::from(b'0' + (hundredths / place % 10) as u8);
    for place in [1_000_000, 100_000, 10_000, 1000, 100, 10, 1] {
        let is_needed = if place >= 100 { hundredths.max(100) >= place } else { hundredths % (10 * place) != 0 };
        if is_needed {
            text.extend((place == 10).then_some('.').into_iter().chain([digit(place)]));
        }
    }
    text
}

pub fn points(length: Scaled) -> String {
    number(length) + "pt"
}

/// Such as `8pt plus 2pt minus 4pt`, with each number written by `write`.
pub fn glue_text(glue: Glue, write: fn(Scaled) -> String) -> String {
    let mut text = write(glue.width) + "pt";
    for (word, part, order) in
        [(" plus ", glue.stretch, glue.stretch_order), (" minus ", glue.shrink, glue.shrink_order)]
    {
        if !part.is_zero() {
            text = text + word + &write(part) + order.unit();
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn drops_digits_that_say_nothing() {
        let printed = [0, 1000, 1360, -25, 1_200_005].map(|hundredths| points(Scaled::centi_pt(hundredths)));
        assert_eq!(printed, ["0pt", "10pt", "13.6pt", "-0.25pt", "12000.05pt"]);
        assert_eq!([Scaled(-1), Scaled::pt(25) + Scaled(2)].map(points), ["0pt", "25pt"]);
    }
}

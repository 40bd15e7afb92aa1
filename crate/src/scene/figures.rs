//! Lengths as people like to read them.

use crate::units::{Glue, Scaled};

/// The number of points to two decimals at most: `8`, `13.6`, `-0.25`.
pub fn number(length: Scaled) -> String {
    let hundredths = (u64::from(length.0.unsigned_abs()) * 100 + (1 << 15)) >> 16;
    let sign = if length.0 < 0 && hundredths > 0 { "-" } else { "" };
    let mut text = format!("{sign}{}.{}{}", hundredths / 100, hundredths / 10 % 10, hundredths % 10);
    text.truncate(text.trim_end_matches('0').trim_end_matches('.').len());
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
        let printed = [0, 1000, 1360, -25].map(|hundredths| points(Scaled::centi_pt(hundredths)));
        assert_eq!(printed, ["0pt", "10pt", "13.6pt", "-0.25pt"]);
        assert_eq!([Scaled(-1), Scaled::pt(25) + Scaled(2)].map(points), ["0pt", "25pt"]);
    }
}

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use serde::{Deserialize, Serialize, Serializer};

/// A length in scaled points, 65536 to the point.
///
/// Arithmetic wraps, as it does in pdfTeX, so no document can make it panic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(transparent)]
pub struct Scaled(pub i32);

impl Scaled {
    pub const ZERO: Self = Self(0);
    pub const POINT: Self = Self(1 << 16);
    /// `\maxdimen`, just under 16384pt.
    pub const MAX: Self = Self((1 << 30) - 1);

    pub const fn pt(points: i32) -> Self {
        Self(points.wrapping_mul(1 << 16))
    }

    /// What TeX reads from a decimal constant such as `2.5pt`, given here as 250.
    pub const fn centi_pt(hundredths: i32) -> Self {
        let size = ((hundredths.unsigned_abs() as i64 * 131_072 / 100 + 1) / 2) as i32;
        Self(if hundredths < 0 { -size } else { size })
    }

    /// `self * numerator / denominator`, truncated towards zero (TeX's `xn_over_d`).
    pub fn scale(self, numerator: i32, denominator: i32) -> Self {
        let product = i64::from(self.0) * i64::from(numerator);
        Self(product.checked_div(denominator.into()).unwrap_or(0) as i32)
    }

    /// The same, rounded to the nearest and halves away from zero, as e-TeX and pdfTeX do.
    #[inline]
    pub fn scale_rounded(self, numerator: i32, denominator: i32) -> Self {
        let (product, denominator) = (i64::from(self.0) * i64::from(numerator), i64::from(denominator));
        Self((product + product.signum() * (denominator.abs() / 2)).checked_div(denominator).unwrap_or(0) as i32)
    }

    /// `self` times a factor in 16.16 fixed point, as in `0.5\baselineskip`.
    pub fn times(self, factor: Scaled) -> Self {
        self.scale(factor.0, 1 << 16)
    }

    /// Half, with odd values rounded up as TeX's `half` does.
    pub fn half(self) -> Self {
        Self(if self.0 & 1 == 1 { self.0.wrapping_add(1) / 2 } else { self.0 / 2 })
    }

    pub fn abs(self) -> Self {
        Self(self.0.wrapping_abs())
    }

    pub fn is_zero(self) -> bool {
        self.0 == 0
    }

    /// The fraction `.d₁d₂…` in units of 2⁻¹⁶. Digits past the 17th cannot affect the rounding.
    pub fn from_decimals(digits: &[u8]) -> Self {
        let doubled = digits.iter().take(17).rev().fold(0, |sum, &digit| (sum + i32::from(digit) * 131_072) / 10);
        Self((doubled + 1) / 2)
    }

    /// The shortest decimal number of points that reads back as this length.
    pub fn decimal(self) -> String {
        let size = self.0.unsigned_abs();
        let mut text = format!("{}{}.", if self.0 < 0 { "-" } else { "" }, size >> 16);
        let mut rest = 10 * (size & 0xffff) as i32 + 5;
        let mut tolerance = 10;
        loop {
            if tolerance > 1 << 16 {
                rest += (1 << 15) - 50_000; // Rounds the fifth and last digit.
            }
            text.push(char::from(b'0' + (rest >> 16) as u8));
            rest = 10 * (rest & 0xffff);
            tolerance *= 10;
            if rest <= tolerance {
                return text;
            }
        }
    }
}

/// A physical unit, as its ratio to the point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit {
    numerator: i64,
    denominator: i64,
}

impl Unit {
    pub const PT: Self = Self::ratio(1, 1);
    pub const IN: Self = Self::ratio(7227, 100);
    pub const MM: Self = Self::ratio(7227, 2540);
    pub const BP: Self = Self::ratio(7227, 7200);
    pub const ALL: [(&'static str, Self); 10] = [
        ("pt", Self::PT),
        ("in", Self::IN),
        ("mm", Self::MM),
        ("cm", Self::ratio(7227, 254)),
        ("pc", Self::ratio(12, 1)),
        ("bp", Self::BP),
        ("dd", Self::ratio(1238, 1157)),
        ("cc", Self::ratio(14856, 1157)),
        ("nd", Self::ratio(685, 642)),
        ("nc", Self::ratio(1370, 107)),
    ];

    const fn ratio(numerator: i64, denominator: i64) -> Self {
        Self { numerator, denominator }
    }

    /// `whole.fraction` of this unit, or `None` beyond `\maxdimen`.
    pub fn length(self, whole: i32, fraction: Scaled) -> Option<Scaled> {
        let size = ((i64::from(whole) << 16) + i64::from(fraction.0)) * self.numerator / self.denominator;
        (size.abs() <= Scaled::MAX.0.into()).then_some(Scaled(size as i32))
    }

    /// So many hundredths of this unit, as TeX reads them when written in decimals.
    pub fn hundredths(self, count: i32) -> Scaled {
        let size = self.length(0, Scaled::centi_pt(count.abs())).unwrap_or(Scaled::MAX);
        if count < 0 { -size } else { size }
    }
}

/// Scripts see a number of points. Only the binary form, which is exact, is ever read back.
impl Serialize for Scaled {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match serializer.is_human_readable() {
            true => serializer.serialize_f64(f64::from(self.0) / 65536.0),
            false => serializer.serialize_i32(self.0),
        }
    }
}

impl fmt::Display for Scaled {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}pt", self.decimal())
    }
}

impl Add for Scaled {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }
}

impl Sub for Scaled {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(self.0.wrapping_sub(other.0))
    }
}

impl Neg for Scaled {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self(self.0.wrapping_neg())
    }
}

impl Mul<i32> for Scaled {
    type Output = Self;
    #[inline]
    fn mul(self, factor: i32) -> Self {
        Self(self.0.wrapping_mul(factor))
    }
}

impl Div<i32> for Scaled {
    type Output = Self;
    /// Truncates towards zero; dividing by zero gives zero.
    fn div(self, divisor: i32) -> Self {
        Self(self.0.checked_div(divisor).unwrap_or(0))
    }
}

impl AddAssign for Scaled {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Scaled {
    #[inline]
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl Sum for Scaled {
    fn sum<I: Iterator<Item = Self>>(lengths: I) -> Self {
        lengths.fold(Self::ZERO, Add::add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_round_and_print_as_in_pdftex() {
        assert_eq!(Unit::IN.hundredths(100).to_string(), "72.26999pt");
        assert_eq!(Unit::MM.hundredths(29_700).to_string(), "845.04684pt");
        assert_eq!(Scaled::centi_pt(-1360).to_string(), "-13.6pt");
        assert_eq!(Scaled::MAX.to_string(), "16383.99998pt");
        assert_eq!(Unit::PT.length(16_384, Scaled::ZERO), None);
    }
}

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Neg, Sub};

use serde::{Deserialize, Serialize};

use super::Scaled;

/// How infinite a stretch or shrink is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Order {
    #[default]
    Finite,
    Fil,
    Fill,
    Filll,
}

impl Order {
    pub const ALL: [Self; 4] = [Self::Finite, Self::Fil, Self::Fill, Self::Filll];

    pub fn unit(self) -> &'static str {
        ["pt", "fil", "fill", "filll"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Glue {
    pub width: Scaled,
    pub stretch: Scaled,
    pub shrink: Scaled,
    pub stretch_order: Order,
    pub shrink_order: Order,
}

impl Glue {
    pub const ZERO: Self = Self::rigid(Scaled::ZERO);
    pub const FIL: Self = Self::infinite(Order::Fil);
    pub const FILL: Self = Self::infinite(Order::Fill);
    /// `\hss` and `\vss`.
    pub const SS: Self = Self { shrink: Scaled::POINT, shrink_order: Order::Fil, ..Self::FIL };

    pub const fn new(width: Scaled, stretch: Scaled, shrink: Scaled) -> Self {
        Self { width, stretch, shrink, stretch_order: Order::Finite, shrink_order: Order::Finite }
    }

    pub const fn rigid(width: Scaled) -> Self {
        Self::new(width, Scaled::ZERO, Scaled::ZERO)
    }

    /// Width, stretch and shrink in hundredths of a point.
    pub const fn centi_pt(width: i32, stretch: i32, shrink: i32) -> Self {
        Self::new(Scaled::centi_pt(width), Scaled::centi_pt(stretch), Scaled::centi_pt(shrink))
    }

    const fn infinite(stretch_order: Order) -> Self {
        Self { stretch: Scaled::POINT, stretch_order, ..Self::ZERO }
    }

    #[inline]
    pub fn shrinks_infinitely(self) -> bool {
        (self.shrink_order != Order::Finite) & !self.shrink.is_zero()
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        self.width.is_zero() && self.stretch.is_zero() && self.shrink.is_zero()
    }

    /// Applies `change` to the width, the stretch and the shrink.
    pub fn map(self, mut change: impl FnMut(Scaled) -> Scaled) -> Self {
        Self { width: change(self.width), stretch: change(self.stretch), shrink: change(self.shrink), ..self }
    }
}

/// The higher order wins outright, unless its amount is zero.
fn add_parts(left: (Scaled, Order), right: (Scaled, Order)) -> (Scaled, Order) {
    let order = |(amount, order): (Scaled, Order)| if amount.is_zero() { Order::Finite } else { order };
    match order(left).cmp(&order(right)) {
        Ordering::Equal => (left.0 + right.0, order(left)),
        Ordering::Greater => left,
        Ordering::Less => right,
    }
}

impl Add for Glue {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let (stretch, stretch_order) =
            add_parts((self.stretch, self.stretch_order), (other.stretch, other.stretch_order));
        let (shrink, shrink_order) = add_parts((self.shrink, self.shrink_order), (other.shrink, other.shrink_order));
        Self { width: self.width + other.width, stretch, shrink, stretch_order, shrink_order }
    }
}

impl Neg for Glue {
    type Output = Self;
    fn neg(self) -> Self {
        self.map(Neg::neg)
    }
}

impl Sub for Glue {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl From<Scaled> for Glue {
    fn from(width: Scaled) -> Self {
        Self::rigid(width)
    }
}

impl fmt::Display for Glue {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}", self.width)?;
        for (word, amount, order) in
            [("plus", self.stretch, self.stretch_order), ("minus", self.shrink, self.shrink_order)]
        {
            if !amount.is_zero() {
                write!(formatter, " {word} {}{}", amount.decimal(), order.unit())?;
            }
        }
        Ok(())
    }
}

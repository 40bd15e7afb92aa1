//! pdfTeX's random numbers: Knuth's subtractive generator, in fractions of 28 bits.

const ONE: i32 = 1 << 28;

#[derive(Clone)]
pub(in crate::engine) struct Random {
    pub seed: i32,
    values: [i32; 55],
    next: usize,
}

/// The product of a number and a fraction, rounded.
fn times(number: i32, fraction: i32) -> i32 {
    let product = i64::from(number) * i64::from(fraction);
    (((product.abs() + i64::from(ONE / 2)) >> 28) * product.signum()) as i32
}

impl Random {
    pub fn new(seed: i32) -> Self {
        let mut random = Self { seed: seed.saturating_abs(), values: [0; 55], next: 0 };
        let (mut current, mut following) = (random.seed, 1);
        while current >= ONE {
            current /= 2;
        }
        for index in 0..55 {
            (current, following) = (following, (current - following).rem_euclid(ONE));
            random.values[index * 21 % 55] = current;
        }
        (0..3).for_each(|_| random.refill());
        random
    }

    fn refill(&mut self) {
        for index in 0..55 {
            self.values[index] = (self.values[index] - self.values[(index + 31) % 55]).rem_euclid(ONE);
        }
        self.next = 54;
    }

    fn fraction(&mut self) -> i32 {
        match self.next {
            0 => self.refill(),
            _ => self.next -= 1,
        }
        self.values[self.next]
    }

    /// From zero up to, and without, `bound`.
    pub fn uniform(&mut self, bound: i32) -> i32 {
        let size = times(bound.saturating_abs(), self.fraction());
        if size == bound.saturating_abs() { 0 } else { size * bound.signum() }
    }

    /// With a standard deviation of 65536, by the ratio method.
    pub fn normal(&mut self) -> i32 {
        /// 2¹⁶ √(8/e).
        const SPAN: i32 = 112_429;
        loop {
            let (numerator, denominator) = (times(SPAN, self.fraction() - ONE / 2), self.fraction());
            if numerator.abs() >= denominator {
                continue;
            }
            let share = f64::from(denominator) / f64::from(ONE);
            let ratio = (f64::from(numerator) / share).round();
            if (ratio / 65536.0).powi(2) <= -4.0 * share.ln() {
                return ratio as i32;
            }
        }
    }
}

//! The seeded generator, with the few draws that a search makes millions of times.

use rand::{RngCore, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// A ChaCha8 generator: one seed gives the same numbers on every machine.
///
/// It implements [`RngCore`], so everything in `rand` works with it too.
///
/// ```
/// let mut rng = tempra::Rng::new(7);
/// assert!(rng.below(6) < 6);
/// ```
#[derive(Clone, Debug)]
pub struct Rng(ChaCha8Rng);

impl Rng {
    /// The generator of this seed.
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// An independent generator, seeded from this one.
    pub fn fork(&mut self) -> Self {
        Self(ChaCha8Rng::from_rng(&mut self.0))
    }

    /// A number in `0..n`, for `n` below 2³², or 0 if `n` is 0.
    ///
    /// It never redraws, so a number's chance is off by up to 2⁻³².
    #[inline]
    pub fn below(&mut self, n: usize) -> usize {
        ((u64::from(self.next_u32()) * n as u64) >> 32) as usize
    }

    /// A number in `[0, 1)`.
    #[inline]
    pub fn unit(&mut self) -> f64 {
        f64::from(self.next_u32()) / (1u64 << 32) as f64
    }

    /// `true` with this probability.
    #[inline]
    pub fn chance(&mut self, probability: f64) -> bool {
        self.unit() < probability
    }

    /// One of `items`, or `None` if there is none.
    #[inline]
    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.below(items.len()))
    }

    /// Puts `items` in a random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// −ln *u* for a uniform *u*: times a temperature, the threshold of Metropolis' rule.
    ///
    /// The logarithm comes from a table, within 0.002, which is faster than the platform's and
    /// the same on all of them.
    #[inline]
    pub fn exponential(&mut self) -> f64 {
        // The conversion finds the highest bit: the exponent is from 1023 to 1054.
        let bits = f64::from(self.next_u32() | 1).to_bits();
        let (halvings, mantissa) = (1054 - (bits >> 52) as i32, (bits >> 44) as u8);
        f64::from(halvings) * std::f64::consts::LN_2 + MINUS_LN[usize::from(mantissa)]
    }
}

/// −ln of the midpoints of 256 equal steps from ½ to 1, by the series of 2 atanh.
static MINUS_LN: [f64; 256] = {
    let mut table = [0.0; 256];
    let mut step = 0;
    while step < 256 {
        let x = (256.5 + step as f64) / 512.0;
        let z = (1.0 - x) / (1.0 + x);
        let (mut power, mut odd) = (z, 1.0);
        while odd < 30.0 {
            table[step] += 2.0 * power / odd;
            power *= z * z;
            odd += 2.0;
        }
        step += 1;
    }
    table
};

impl RngCore for Rng {
    #[inline]
    fn next_u32(&mut self) -> u32 {
        self.0.next_u32()
    }

    #[inline]
    fn next_u64(&mut self) -> u64 {
        self.0.next_u64()
    }

    fn fill_bytes(&mut self, bytes: &mut [u8]) {
        self.0.fill_bytes(bytes);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exponential_exceeds_x_with_probability_e_to_the_minus_x() {
        let mut rng = Rng::new(1);
        for x in [0.1_f64, 1.0, 4.0] {
            let above = (0..200_000).filter(|_| rng.exponential() >= x).count();
            assert!((above as f64 / 200_000.0 / (-x).exp() - 1.0).abs() < 0.05);
        }
    }
}

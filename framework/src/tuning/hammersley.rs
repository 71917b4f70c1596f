//! The Hammersley point set, which fills a cube more evenly than random points or a grid.

/// The Hammersley set of `points` points in the unit cube of `dimensions` dimensions.
///
/// Point *i*, from 0, has the coordinates *i* / `points`, φ₂(*i*), φ₃(*i*), φ₅(*i*), …, where
/// φₚ mirrors the digits of *i* in the prime base *p* at the radix point.
///
/// ```
/// let points = tempra::tuning::hammersley(4, 2);
/// assert_eq!(points, [[0.0, 0.0], [0.25, 0.5], [0.5, 0.25], [0.75, 0.75]]);
/// ```
pub fn hammersley(points: usize, dimensions: usize) -> Vec<Vec<f64>> {
    let is_prime = |n: &usize| !(2..=n.isqrt()).any(|divisor| n.is_multiple_of(divisor));
    let bases: Vec<_> = (2..).filter(is_prime).take(dimensions).collect();
    let point = |index: usize| {
        let others = bases.iter().map(|&base| radical_inverse(index, base));
        let first = std::iter::once(index as f64 / points as f64);
        first.chain(others).take(dimensions).collect()
    };
    (0..points).map(point).collect()
}

fn radical_inverse(mut index: usize, base: usize) -> f64 {
    // One division at the end keeps a third from falling just short of its stratum.
    let (mut mirrored, mut scale) = (0.0, 1.0);
    while index > 0 {
        mirrored = mirrored * base as f64 + (index % base) as f64;
        scale *= base as f64;
        index /= base;
    }
    mirrored / scale
}

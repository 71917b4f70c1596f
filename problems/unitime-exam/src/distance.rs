//! Distances between rooms, as UniTime measures them.

use std::collections::HashMap;

use libm::{atan, atan2, sincos, sqrt, tan};

use crate::options::Metric;

pub(crate) type Point = [f64; 2];

/// Where the rooms are.
#[derive(Clone, Debug)]
pub(crate) struct Campus {
    pub(crate) metric: Metric,
    pub(crate) points: Vec<Option<Point>>,
    /// Minutes between two rooms, the lower one first.
    pub(crate) travel: HashMap<(usize, usize), i32>,
}

impl Campus {
    pub(crate) fn distance(&self, a: usize, b: usize) -> f64 {
        let (a, b) = (a.min(b), a.max(b));
        let unit = if self.metric == Metric::Legacy { 10.0 } else { 1.0 };
        if let Some(&minutes) = self.travel.get(&(a, b)) {
            return f64::from(minutes) * (1000.0 / 15.0) / unit;
        }
        let unknown = 10_000.0 / unit;
        let (Some(from), Some(to)) = (self.points[a], self.points[b]) else { return unknown };
        match self.metric {
            _ if from == to => 0.0,
            Metric::Wgs84 => vincenty(from, to),
            Metric::Legacy if from.iter().chain(&to).any(|&number| number < 0.0) => unknown,
            Metric::Legacy => libm::hypot(from[0] - to[0], from[1] - to[1]),
        }
    }
}

pub(crate) fn is_on_earth([latitude, longitude]: Point) -> bool {
    latitude.abs() <= 90.0 && longitude.abs() <= 360.0
}

/// Degrees if all points could be, and some have a fraction: a plane's are whole numbers.
pub(crate) fn guess_metric(points: &[Option<Point>]) -> Metric {
    let points = || points.iter().flatten();
    let fractions = points().flatten().any(|number| number.fract() != 0.0);
    if fractions && points().all(|&p| is_on_earth(p)) { Metric::Wgs84 } else { Metric::Legacy }
}

/// Metres along the ellipsoid, by Vincenty's inverse formula (Survey Review 23, 1975).
///
/// A geodesy crate would derive the minor axis and stop by its own rule. To match UniTime to
/// nine digits, both must be as they are here.
fn vincenty(from: Point, to: Point) -> f64 {
    const MAJOR: f64 = 6_378_137.0;
    const MINOR: f64 = 6_356_752.314_2;
    const F: f64 = 1.0 / 298.257_223_563;
    let reduced = |latitude: f64| sincos(atan((1.0 - F) * tan(latitude.to_radians())));
    let ((sin1, cos1), (sin2, cos2)) = (reduced(from[0]), reduced(to[0]));
    let longitudes = (to[1] - from[1]).to_radians();
    let (mut lambda, mut rounds) = (longitudes, 0);
    loop {
        let (sin_lambda, cos_lambda) = sincos(lambda);
        let (east, north) = (cos2 * sin_lambda, cos1 * sin2 - sin1 * cos2 * cos_lambda);
        let (sin, cos) =
            (sqrt(east * east + north * north), sin1 * sin2 + cos1 * cos2 * cos_lambda);
        if sin == 0.0 {
            return 0.0;
        }
        let arc = atan2(sin, cos);
        let sin_alpha = cos1 * cos2 * sin_lambda / sin;
        let cos_alpha2 = 1.0 - sin_alpha * sin_alpha;
        let mid = if cos_alpha2 == 0.0 { 0.0 } else { cos - 2.0 * sin1 * sin2 / cos_alpha2 };
        let c = F / 16.0 * cos_alpha2 * (4.0 + F * (4.0 - 3.0 * cos_alpha2));
        let doubled = 2.0 * mid * mid - 1.0;
        let next =
            longitudes + (1.0 - c) * F * sin_alpha * (arc + c * sin * (mid + c * cos * doubled));
        rounds += 1;
        if (next - lambda).abs() <= 1e-12 || rounds == 100 {
            let u2 = cos_alpha2 * (MAJOR * MAJOR - MINOR * MINOR) / (MINOR * MINOR);
            let a = 1.0 + u2 / 16384.0 * (4096.0 + u2 * (-768.0 + u2 * (320.0 - 175.0 * u2)));
            let b = u2 / 1024.0 * (256.0 + u2 * (-128.0 + u2 * (74.0 - 47.0 * u2)));
            let third = b / 6.0 * mid * (4.0 * sin * sin - 3.0) * (4.0 * mid * mid - 3.0);
            return MINOR * a * (arc - b * sin * (mid + b / 4.0 * (cos * doubled - third)));
        }
        lambda = next;
    }
}

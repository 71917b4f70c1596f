//! An event of the fractional timetable, and its share of a sliding window.

use std::ops::Range;

/// The least exponent of a fraction, so that one that has vanished can come back.
pub(super) const FAINTEST: f64 = -40.0;

/// An event, spread over the periods.
#[derive(Clone, Default)]
pub(super) struct Spread {
    /// In proportion to the fraction in each period.
    mass: Vec<f64>,
    total: f64,
    /// The fraction before each period, as of the last [`Spread::respond`].
    before: Vec<f64>,
    /// The window at hand. Its masses still lack the factor `pending`, which lets the window be
    /// rescaled in constant time.
    window: Range<usize>,
    pending: f64,
    inside: f64,
    /// The most that `inside` has been, to which its rounding error is in proportion.
    peak: f64,
}

impl Spread {
    /// Spreads the event in proportion to `exp(−(cost + price) / temperature)`, given the steps
    /// of the price from period to period.
    pub fn respond(&mut self, costs: &[Option<i64>], price_steps: &[f64], temperature: f64) {
        let mut price = 0.0;
        self.mass.clear();
        (self.mass).extend(costs.iter().zip(price_steps).map(|(cost, step)| {
            price += step;
            cost.map_or(f64::INFINITY, |cost| cost as f64 + price)
        }));
        let least = self.mass.iter().copied().fold(f64::INFINITY, f64::min);
        let faintest = libm::exp(FAINTEST);
        for mass in &mut self.mass {
            *mass = match (least - *mass) / temperature {
                exponent if exponent > FAINTEST => libm::exp(exponent),
                exponent if exponent.is_finite() => faintest,
                _ => 0.0,
            };
        }
        self.total = self.mass.iter().sum::<f64>().max(1.0);
        let mut before = 0.0;
        self.before.clear();
        self.before.push(before);
        self.before.extend(self.mass.iter().map(|mass| {
            before += mass / self.total;
            before
        }));
        self.close();
    }

    /// The fraction that [`Spread::respond`] put into `periods`.
    pub fn fraction(&self, periods: Range<usize>) -> f64 {
        self.before[periods.end] - self.before[periods.start]
    }

    /// Moves the window on, never back, and returns the fraction inside it.
    pub fn slide(&mut self, to: Range<usize>) -> f64 {
        if to.start >= self.window.end {
            self.close();
            self.window = to.start..to.start;
        }
        for mass in &mut self.mass[self.window.start..to.start] {
            *mass *= self.pending;
            self.inside -= *mass;
        }
        for mass in &mut self.mass[self.window.end..to.end] {
            self.inside += *mass;
            *mass /= self.pending;
        }
        self.peak = self.peak.max(self.inside);
        if self.inside < 1e-8 * self.peak {
            self.inside = self.mass[to.clone()].iter().sum::<f64>() * self.pending;
            self.peak = self.inside;
        }
        self.window = to;
        self.inside = self.inside.min(self.total * (1.0 - 1e-12)).max(0.0);
        self.inside / self.total
    }

    /// Multiplies the odds of being inside the window.
    pub fn scale(&mut self, factor: f64) {
        self.total += self.inside * (factor - 1.0);
        self.inside *= factor;
        self.peak *= factor;
        self.pending *= factor;
    }

    /// Ends the sliding.
    pub fn close(&mut self) {
        for mass in &mut self.mass[self.window.clone()] {
            *mass *= self.pending;
        }
        (self.window, self.pending, self.inside, self.peak) = (0..0, 1.0, 0.0, 0.0);
    }
}

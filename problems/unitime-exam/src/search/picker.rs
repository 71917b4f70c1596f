//! Which exam a move starts from.

use tempra::Rng;

/// An exam that always moves is drawn about this many times less often than one that never does.
const DAMPING: f32 = 20.0;
/// The tries that an exam's rate is a mean of, roughly.
const MEMORY: f32 = 128.0;

/// Draws exams the less often, the more freely they have moved of late. While it is hot the small
/// exams go anywhere, and making their moves would take most of the time and decide nothing.
#[derive(Clone)]
pub(crate) struct Picker {
    /// By exam: the share of its recent tries that gave a move.
    rates: Vec<f32>,
    last: Option<usize>,
}

impl Picker {
    pub(crate) fn new(exams: usize) -> Self {
        Self { rates: vec![0.0; exams], last: None }
    }

    #[inline]
    pub(crate) fn draw(&mut self, rng: &mut Rng) -> Option<usize> {
        self.rates.first()?;
        let mut draws = std::iter::repeat_with(|| (rng.below(self.rates.len()), rng.unit() as f32));
        self.last =
            draws.find(|&(exam, lot)| lot * (1.0 + DAMPING * self.rates[exam]) <= 1.0).map(|d| d.0);
        self.last
    }

    /// Hears whether the exam that was drawn last gave a move.
    #[inline]
    pub(crate) fn note(&mut self, moved: bool) {
        if let Some(exam) = self.last.take() {
            // The small constant keeps the rate clear of the slow subnormal numbers.
            self.rates[exam] += (f32::from(moved) + 1e-9 - self.rates[exam]) / MEMORY;
        }
    }
}

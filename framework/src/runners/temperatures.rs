//! The scale of a problem's costs, as a pair of temperatures.

use crate::{Cost, DeltaCost, ParamError, Search, State};

/// The share of the budget that the descent of a calibration may take.
const DESCENT: f64 = 0.02;
/// The descent ends when this many draws in a row, and as many as came before, gain nothing.
const PATIENCE: u64 = 2000;
/// The most steps that are kept to judge from.
const KEPT: usize = 256;
/// With fewer gains than this, the search began at the bottom.
const ENOUGH: usize = 8;

/// The range of temperatures over which a problem goes from fluid to frozen.
///
/// ```
/// let range = tempra::runners::Temperatures::new(5.0, 0.2)?;
/// assert_eq!((range.start(), range.end()), (5.0, 0.2));
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Temperatures {
    start: f64,
    end: f64,
}

impl Temperatures {
    /// From `t0` down to `tf`, with 0 < `tf` < `t0`.
    pub fn new(t0: f64, tf: f64) -> Result<Self, ParamError> {
        ParamError::positive("t0", t0)?;
        ParamError::positive("tf", tf)?;
        ParamError::require("tf", tf, tf < t0, &format!("below t0, which is {t0}"))?;
        Ok(Self { start: t0, end: tf })
    }

    /// For temperatures that are known to be positive. The start is raised if it is too near.
    pub(crate) fn between(start: f64, end: f64) -> Self {
        Self { start: start.max(2.0 * end), end }
    }

    /// Measures the range, by a descent on at most 2% of the present phase.
    ///
    /// The last gains of a descent are the size of the steps that matter among good solutions.
    /// The start is their mean, and the end a tenth of their lowest decile. A search that gains
    /// too seldom is judged by its cheapest steps uphill instead.
    pub fn calibrate<S: State, N: DeltaCost<S>>(search: &mut Search<S>, moves: &mut N) -> Self {
        let mut steps = search.within(DESCENT, |search| last_gains(search, moves));
        let at_bottom = steps.len() < ENOUGH;
        if at_bottom {
            steps.extend(search.within(DESCENT, |search| cheap_losses(search, moves)));
        }
        steps.retain(|step| step.is_normal());
        if steps.is_empty() {
            steps.push(1.0);
        }
        steps.sort_by(f64::total_cmp);
        // A few huge steps, such as those of a penalty that stands for a hard rule, are left out.
        let usual = &steps[..steps.len() - steps.len() / 10];
        Self {
            start: usual.iter().sum::<f64>() / usual.len() as f64,
            end: steps[if at_bottom { 0 } else { steps.len() / 10 }] / 10.0,
        }
    }

    /// The start temperature.
    pub fn start(self) -> f64 {
        self.start
    }

    /// The final temperature.
    pub fn end(self) -> f64 {
        self.end
    }

    /// The temperature after `progress`, from 0 to 1, of a geometric cooling.
    pub fn at(self, progress: f64) -> f64 {
        self.start * libm::pow(self.end / self.start, progress)
    }

    /// The range with either end replaced. The other gives way if it is not on its side.
    pub fn overridden(self, t0: Option<f64>, tf: Option<f64>) -> Result<Self, ParamError> {
        let start = t0.map(|t0| ParamError::positive("t0", t0)).transpose()?;
        let end = tf.map(|tf| ParamError::positive("tf", tf)).transpose()?;
        let ratio = self.start / self.end;
        let (start, end) = match (start, end) {
            (Some(start), None) if start <= self.end => (start, start / ratio),
            (None, Some(end)) if end >= self.start => (end * ratio, end),
            _ => (start.unwrap_or(self.start), end.unwrap_or(self.end)),
        };
        Self::new(start, end)
    }
}

/// The ends of a range of temperatures, as far as they are given.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Range {
    pub(super) t0: Option<f64>,
    pub(super) tf: Option<f64>,
}

impl Range {
    pub(crate) fn new(t0: Option<f64>, tf: Option<f64>) -> Result<Self, ParamError> {
        t0.map(|t0| ParamError::positive("t0", t0)).transpose()?;
        tf.map(|tf| ParamError::positive("tf", tf)).transpose()?;
        t0.zip(tf).map(|(t0, tf)| Temperatures::new(t0, tf)).transpose()?;
        Ok(Self { t0, tf })
    }

    /// The temperatures, calibrated if an end is open.
    pub(super) fn settle<S: State, N: DeltaCost<S>>(
        self,
        search: &mut Search<S>,
        moves: &mut N,
    ) -> Temperatures {
        if let Some((start, end)) = self.t0.zip(self.tf) {
            return Temperatures { start, end };
        }
        let measured = Temperatures::calibrate(search, moves);
        // It fails only if the other end would leave the range of `f64`.
        measured.overridden(self.t0, self.tf).unwrap_or(measured)
    }
}

impl From<Temperatures> for Range {
    fn from(range: Temperatures) -> Self {
        Self { t0: Some(range.start), tf: Some(range.end) }
    }
}

/// Descends, and returns the sizes of the later half of the gains.
fn last_gains<S: State, N: DeltaCost<S>>(search: &mut Search<S>, moves: &mut N) -> Vec<f64> {
    let mut gains = Vec::with_capacity(2 * KEPT);
    let start = search.iterations();
    let mut give_up = start + PATIENCE;
    while search.iterations() < give_up && search.running() {
        if let Some(gain) = search.try_move(moves, 0.0).filter(|&d| search.weigh(d) < 0.0) {
            if gains.len() == 2 * KEPT {
                gains.drain(..KEPT);
            }
            gains.push(gain);
            give_up = 2 * search.iterations() - start + PATIENCE;
        }
    }
    sizes(search, &gains[gains.len() / 2..])
}

/// The cheapest third of a sample of steps uphill.
fn cheap_losses<S: State, N: DeltaCost<S>>(search: &mut Search<S>, moves: &mut N) -> Vec<f64> {
    let mut losses = Vec::with_capacity(PATIENCE as usize);
    for _ in 0..PATIENCE {
        if search.running() {
            losses.extend(search.sample(moves, f64::INFINITY).map(|(_, delta)| delta));
        }
    }
    losses.retain(|&delta| search.weigh(delta) > 0.0);
    let mut sizes = sizes(search, &losses);
    sizes.sort_by(f64::total_cmp);
    sizes.truncate(sizes.len().div_ceil(3));
    sizes
}

/// The weighted sizes of the deltas. Soft steps set the scale, if there are any.
fn sizes<S: State>(search: &Search<S>, deltas: &[S::Cost]) -> Vec<f64> {
    let any_soft = deltas.iter().any(|delta| delta.hard() == 0.0);
    let telling = deltas.iter().filter(|d| !any_soft || d.hard() == 0.0);
    telling.map(|&delta| search.weigh(delta).abs()).collect()
}

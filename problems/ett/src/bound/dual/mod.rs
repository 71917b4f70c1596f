//! A linear relaxation of the distance and conflict costs, solved from the dual side.
//!
//! Slide a window of `D` periods over the session. Two events that are `d` periods apart are
//! together in `max(0, D − d)` of its positions, so a distance cost is a cost per window for
//! each pair inside it. If `n` events of a clique are inside, they make `n(n − 1)/2` pairs,
//! which is at least `a·n − a(a + 1)/2` for every whole `a`.
//!
//! Such an inequality is a *cut*. Its multiplier takes a share of the weight of the clique's
//! pairs in that window, and turns it into a price on each event's periods. While no pair gives
//! away more than its weight, the events' cheapest priced periods, less the cuts' constants, sum
//! to a lower bound.
//!
//! The multipliers are found in floating point ([`ascent`], [`cliques`]), where an error can only
//! weaken the bound. The bound itself is computed in whole numbers ([`certificate`]).

mod ascent;
mod certificate;
mod cliques;
mod family;
mod packing;
mod spread;
mod window;

pub(super) use ascent::Ascent;
pub(super) use family::Family;

/// The number of fixed-point units in one unit of cost.
pub(super) const SCALE: i64 = 1 << 16;

/// The cost of each event in each period, or `None` where it cannot be.
pub(super) type PeriodCosts = [Vec<Option<i64>>];

/// A weight in fixed point, as a cost.
fn as_cost(weight: i64) -> f64 {
    weight as f64 / SCALE as f64
}

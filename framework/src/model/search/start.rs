//! The start temperature: heat under which moves are taken freely is wasted.

use crate::model::moves::Moves;
use crate::model::store::Model;
use crate::runners::Temperatures;
use crate::{Rng, Search};

/// The most of the budget that this takes.
const SHARE: f64 = 0.03;
/// The iterations of one trial, for each variable.
const TRIAL: u64 = 8;
/// The share of the iterations that climb by more than the temperature, above which a solution is
/// soon forgotten.
const FLUID: f64 = 0.028;
/// What is left of the temperature after a trial that was too hot.
const STEP: f64 = 0.8;

/// Lowers the start of `range` until few enough moves go uphill.
pub(super) fn lowered(
    search: &mut Search<Model>,
    moves: &mut Moves,
    range: Temperatures,
) -> Temperatures {
    let (mut hot, trial) = (range.start(), (TRIAL * search.state().variables() as u64).max(2000));
    search.within(SHARE, |search| {
        while hot * STEP > 4.0 * range.end() && search.running() {
            let mut uphill = 0;
            search.for_iterations(trial, |search| {
                let threshold = move |rng: &mut Rng| hot * rng.exponential();
                while let Some(delta) = search.next_move(moves, threshold) {
                    uphill += u64::from(search.weigh(delta) > hot);
                }
            });
            if uphill as f64 <= FLUID * trial as f64 {
                break;
            }
            hot *= STEP;
        }
    });
    Temperatures::between(hot, range.end())
}

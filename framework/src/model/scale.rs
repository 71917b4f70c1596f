//! How much the soft cost changes: temperatures and the hard weight follow from it.

use super::assignment::Spot;
use super::choice::Choice;
use super::dice::Dice;
use super::store::{Model, Scale};

/// The variables that are tried.
const SAMPLE: usize = 256;
/// The values, and the rooms, that each is tried in.
const TRIES: usize = 8;

/// Prices random changes of the present solution.
pub(super) fn measure(model: &Model) -> Scale {
    let (mut dice, mut choice) = (Dice(1), Choice::default());
    let mut rules = model.rules.borrow_mut();
    let (mut step, mut moments) = (0, [(0.0, 0.0); 2]);
    for _ in 0..SAMPLE {
        let Some(variable) = dice.pick(&model.focus).map(|v| v as usize) else { break };
        let now = model.spot(variable);
        for (of_rooms, (squares, count)) in [false, true].into_iter().zip(&mut moments) {
            let other = |_| match of_rooms {
                false => Some(Spot { value: dice.pick(model.open.values.list(variable))?, ..now }),
                true => Some(Spot { room: dice.pick(model.open.rooms.list(variable))?, ..now }),
            };
            choice.offer(model, variable, (0..TRIES).filter_map(other).filter(|&to| to != now));
            choice.price(model, &mut rules, |terms| i64::from(!terms.hard));
            for &delta in choice.prices().iter().filter(|&&delta| delta != 0) {
                step = common_divisor(step, delta.unsigned_abs());
                *squares += delta as f64 * delta as f64;
                *count += 1.0;
            }
        }
    }
    // A search seldom takes a bad room, so rooms count only where values make no difference.
    let typical = moments.iter().find(|sums| sums.1 > 0.0).map(|sums| (sums.0 / sums.1).sqrt());
    Scale { typical: typical.unwrap_or(1.0), step: step.max(1) as f64 }
}

fn common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { common_divisor(b, a % b) }
}

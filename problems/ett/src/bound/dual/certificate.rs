//! The bound that given multipliers prove, in exact arithmetic.

use super::family::Family;
use super::window::Window;
use super::{PeriodCosts, SCALE};

/// One value for each event, in fixed point. Their sum over events that share no family with
/// the rest is at most the cost of those events.
pub(super) fn values(costs: &PeriodCosts, families: &[(Family, Vec<Window>)]) -> Vec<i128> {
    let periods = costs.first().map_or(0, Vec::len);
    let mut values = vec![0; costs.len()];
    let mut price_steps = vec![vec![0; periods + 1]; costs.len()];
    for (family, windows) in families {
        for window in windows {
            let mut prices = vec![0; window.guests.len()];
            for (cut, share) in window.cuts.iter().zip(shares(family, window)) {
                values[family.members[0].event] -= share * i128::from(cut.constant());
                for &guest in &cut.guests {
                    prices[guest as usize] += share * i128::from(cut.slope);
                }
            }
            for (&guest, price) in window.guests.iter().zip(prices) {
                let member = &family.members[guest];
                let inside = member.periods(window.position, periods);
                price_steps[member.event][inside.start] += price;
                price_steps[member.event][inside.end] -= price;
            }
        }
    }
    for ((value, costs), steps) in values.iter_mut().zip(costs).zip(price_steps) {
        let mut price = 0;
        let priced = costs.iter().zip(steps).filter_map(|(cost, step)| {
            price += step;
            Some(i128::from((*cost)?) * i128::from(SCALE) + price)
        });
        *value += priced.min().unwrap_or(0);
    }
    values
}

/// The multipliers in fixed point, cut back until no pair gives more than its weight.
fn shares(family: &Family, window: &Window) -> Vec<i128> {
    let fixed = |multiplier: f64| i128::from(((multiplier * SCALE as f64) as i64).max(0));
    let mut shares: Vec<_> = window.cuts.iter().map(|c| fixed(c.multiplier)).collect();
    let mut loads = vec![0; window.cells.len()];
    for (cut, share) in window.cuts.iter().zip(&shares) {
        (cut.cells.iter()).for_each(|&cell| loads[cell as usize] += share);
    }
    for (cut, share) in window.cuts.iter().zip(&mut shares) {
        let wanted = *share;
        for &cell in &cut.cells {
            let weight = i128::from(family.weights[window.cells[cell as usize]]);
            if loads[cell as usize] > weight {
                *share = (*share).min(wanted * weight / loads[cell as usize]);
            }
        }
    }
    shares
}

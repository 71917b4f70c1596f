//! The least cost of one course that has the session to itself.

use super::block::{Block, Link};
use super::effort::Allowance;

/// A course gets this much work even if the allowance ends meanwhile.
const GRACE: u64 = 20_000_000;

/// A lower bound on the cost of the events of a course, with the `links` among them.
///
/// Each event keeps one link to an earlier one, a soft one if it has any. That leaves a tree,
/// which dynamic programming solves from the last event to the first. If the allowance ends, the
/// remaining events keep no link.
pub(super) fn least_cost(
    block: &Block,
    events: &[usize],
    links: &[&Link],
    allowance: &mut Allowance,
) -> i64 {
    let mut rows: Vec<_> = events.iter().map(|&e| block.costs[e].clone()).collect();
    let mut parents: Vec<Option<&Link>> = vec![None; events.len()];
    let rank = |link: &Link| (block.profiles[link.profile].has_soft_cost(), link.first);
    for &link in links {
        let parent = &mut parents[link.second - events[0]];
        if parent.is_none_or(|known| rank(link) > rank(known)) {
            *parent = Some(link);
        }
    }
    let (mut total, mut work) = (0, 0);
    for parent in parents.into_iter().rev() {
        let row = rows.pop().unwrap_or_default();
        let mut options: Vec<_> = (row.iter().enumerate())
            .filter_map(|(period, cost)| Some(((*cost)?, period)))
            .collect();
        options.sort_unstable_by_key(|&(cost, period)| (cost, std::cmp::Reverse(period)));
        let Some(link) = parent.filter(|_| work < GRACE || allowance.spent(work) < 1.0) else {
            total += options.first().map_or(0, |&(cost, _)| cost);
            continue;
        };
        for (period, cost) in rows[link.first - events[0]].iter_mut().enumerate() {
            let between = block.profiles[link.profile].after(period);
            *cost = cost.and_then(|cost| Some(cost + cheapest(&options, between, &mut work)?));
        }
    }
    allowance.spend(work);
    total
}

/// The least sum of an option's cost and `between` at its period. Options come cheapest first.
fn cheapest(options: &[(i64, usize)], between: &[Option<i64>], work: &mut u64) -> Option<i64> {
    let mut best = i64::MAX;
    for &(cost, period) in options {
        if cost >= best {
            break;
        }
        *work += 1;
        best = between[period].map_or(best, |between| best.min(cost + between));
    }
    (best < i64::MAX).then_some(best)
}

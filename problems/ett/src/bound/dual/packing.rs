//! A crude bound that needs no multipliers: cliques that share no weight, each spread out as well
//! as the first and last of its periods allow. It is a floor for a relaxation that is cut short.

use std::collections::BinaryHeap;

use super::PeriodCosts;
use super::family::Family;

impl Family {
    /// At most what the family's pairs cost, in fixed point, if no two neighbours share a period.
    /// It gives up when `stop` says so of the work done, which it returns too.
    pub(in crate::bound) fn packed_cost(
        &self,
        costs: &PeriodCosts,
        stop: impl Fn(u64) -> bool,
    ) -> (i128, u64) {
        let Some(width) = self.width else {
            return (0, 0);
        };
        let mut weights = self.weights.clone();
        let sizes = self.edges.iter().map(|edges| edges.len() + 1);
        let mut seeds: BinaryHeap<_> = sizes.zip(0..).collect();
        let (mut total, mut work) = (0, 0);
        while let Some((promised, seed)) = seeds.pop().filter(|_| !stop(work)) {
            let clique = self.clique_around(seed, &weights);
            work += (clique.len() * (10 * promised + costs[0].len())) as u64;
            if clique.len() < promised {
                // The largest cliques go first, as their shortfall grows faster than their pairs.
                seeds.push((clique.len(), seed));
                continue;
            }
            let rows = || clique.iter().map(|&m| &costs[self.members[m].event]);
            let open = (0..costs[0].len()).filter(|&p| rows().any(|row| row[p].is_some()));
            let shortfall = least_shortfall(clique.len(), width, &open.collect::<Vec<_>>());
            let pairs = (clique.iter().enumerate())
                .flat_map(|(at, &a)| clique[..at].iter().filter_map(move |&b| self.pair(a, b)));
            if let Some(share) =
                pairs.clone().map(|pair| weights[pair]).min().filter(|_| shortfall > 0)
            {
                pairs.for_each(|pair| weights[pair] -= share);
                total += i128::from(share) * i128::from(shortfall);
                seeds.push((clique.len(), seed));
            }
        }
        (total, work)
    }

    /// A clique of pairs that have weight left, from the best-connected neighbours of `seed`.
    fn clique_around(&self, seed: usize, weights: &[i64]) -> Vec<usize> {
        let mut neighbours: Vec<_> = self.edges[seed].iter().map(|edge| edge.member).collect();
        neighbours.sort_by_key(|&member| std::cmp::Reverse(self.edges[member].len()));
        let mut clique = vec![seed];
        for member in neighbours {
            let has_weight =
                |&other: &usize| self.pair(member, other).is_some_and(|p| weights[p] > 0);
            if clique.iter().all(has_weight) {
                clique.push(member);
            }
        }
        clique
    }
}

/// At most the sum of `max(0, width − distance)` over all pairs of `events` in different periods.
///
/// Take the events in order. The distances from each to its `r`-th successor sum to the last `r`
/// periods less the first `r`, and those are at best the outermost of the `open` periods.
fn least_shortfall(events: usize, width: i64, open: &[usize]) -> i64 {
    let mut spans = vec![0];
    for (first, last) in open.iter().zip(open.iter().rev()).take(events / 2) {
        spans.push(spans[spans.len() - 1] + last.saturating_sub(*first) as i64);
    }
    let shortfall = |r: usize| Some((events - r) as i64 * width - spans.get(r.min(events - r))?);
    (1..events).filter_map(shortfall).map(|s| s.max(0)).sum()
}

//! Events that all clash with each other, and outnumber the periods open to them.
//!
//! Finding the largest such set is hard, so sets are grown greedily from the events with the most
//! clashes, for an effort in step with the number of clashes.

use std::cmp::Reverse;

use super::obstacle::Obstacle;
use super::options::Options;
use super::shortage::lack_of_periods;
use crate::{EventId, say};

/// The visits of an edge that are allowed: for each edge, and at least and at most in all.
const EFFORT: (usize, usize, usize) = (200, 100_000, 30_000_000);

/// For each event, those that it must not overlap, in rising order.
struct Graph(Vec<Vec<EventId>>);

/// Tries the rules on teachers and curricula alone, and then with the students.
pub(super) fn too_large(options: &Options<'_>) -> Option<Obstacle> {
    let (instance, terms) = (options.instance, options.terms);
    let mut graph = Graph(vec![Vec::new(); instance.event_count()]);
    for pair in terms.pairs().iter().filter(|pair| terms.gaps()[pair.gap].conflict().hard > 0) {
        graph.0[pair.first.index()].push(pair.second);
        graph.0[pair.second.index()].push(pair.first);
    }
    graph.prove(options).or_else(|| {
        (instance.has_students() && instance.student_clash_cost().hard > 0).then_some(())?;
        for (event, others) in graph.0.iter_mut().enumerate() {
            let shared = instance.student_groups().neighbours(event).iter();
            others.extend(shared.map(|&(other, _)| EventId::new(other as usize)));
            others.sort_unstable();
            others.dedup();
        }
        graph.prove(options).map(Obstacle::of_students)
    })
}

impl Graph {
    fn of(&self, event: EventId) -> &[EventId] {
        &self.0[event.index()]
    }

    fn prove(&self, options: &Options<'_>) -> Option<Obstacle> {
        let instance = options.instance;
        let loads = self.core(options);
        let mut seeds: Vec<_> =
            instance.events().filter(|event| loads[event.index()] > 0).collect();
        // Those with few starts for their clashes are the likeliest.
        seeds.sort_by_key(|&seed| {
            Reverse(loads[seed.index()] * instance.periods() / options.starts(seed).len())
        });
        let edges: usize = seeds.iter().map(|&seed| self.of(seed).len()).sum();
        let mut effort = (edges * EFFORT.0).clamp(EFFORT.1, EFFORT.2);
        let mut links = vec![None; instance.event_count()];
        let shortage = seeds.into_iter().find_map(|seed| {
            let candidates = self.of(seed).iter().copied().filter(|other| loads[other.index()] > 0);
            let steps: usize = candidates.clone().map(|other| self.of(other).len()).sum();
            effort = effort.checked_sub(1)?.saturating_sub(steps);
            // A set lacks periods most readily if none of it has more starts than the seed.
            let is_confined =
                |other: &EventId| options.starts(*other).len() <= options.starts(seed).len();
            let confined: Vec<_> = candidates.clone().filter(is_confined).collect();
            let all = Some(candidates.collect::<Vec<_>>()).filter(|all| all.len() > confined.len());
            let mut tries = [confined].into_iter().chain(all);
            tries.find_map(|candidates| {
                lack_of_periods(options, self.grow(seed, candidates, &mut links))
            })
        })?;
        let cause = say!(
            instance,
            "{n} events all clash with each other and need {need} periods, but only {open} {open|period is|periods are} open to them",
            n = shortage.events.len(),
            need = shortage.demand,
            open = shortage.supply
        );
        Some(shortage.because(options, cause))
    }

    /// The periods that each event and its neighbours take, or 0 if it is set aside: one that has
    /// as many starts as that cannot lack any, and then counts for no other.
    fn core(&self, options: &Options<'_>) -> Vec<usize> {
        let (instance, duration) = (options.instance, |event| options.terms.duration(event));
        let load =
            |event| duration(event) + self.of(event).iter().copied().map(duration).sum::<usize>();
        let mut loads: Vec<_> = instance.events().map(load).collect();
        let mut pending: Vec<_> = instance.events().collect();
        while let Some(event) = pending.pop() {
            if (1..=options.starts(event).len()).contains(&loads[event.index()]) {
                loads[event.index()] = 0;
                for &other in self.of(event) {
                    loads[other.index()] = loads[other.index()].saturating_sub(duration(event));
                    if (1..=options.starts(other).len()).contains(&loads[other.index()]) {
                        pending.push(other);
                    }
                }
            }
        }
        loads
    }

    /// Adds the candidate that clashes with the most others, until none clashes with all so far.
    /// `links` counts those others for each candidate, and is `None` throughout between calls.
    fn grow(
        &self,
        seed: EventId,
        mut candidates: Vec<EventId>,
        links: &mut [Option<usize>],
    ) -> Vec<EventId> {
        candidates.iter().for_each(|event| links[event.index()] = Some(0));
        for &event in &candidates {
            let others = self.of(event).iter().filter(|other| links[other.index()].is_some());
            links[event.index()] = Some(others.count());
        }
        let mut clique = vec![seed];
        while let Some(&best) = candidates.iter().max_by_key(|event| links[event.index()]) {
            clique.push(best);
            candidates.retain(|event| {
                let stays = self.of(best).binary_search(event).is_ok();
                if !stays {
                    links[event.index()] = None;
                    for other in self.of(*event) {
                        links[other.index()] = links[other.index()].map(|links| links - 1);
                    }
                }
                stays
            });
        }
        clique
    }
}

//! The cost as a sum of a few kinds of term, for programs that minimise or bound it.
//!
//! Every rule lowers to these, so that a new rule needs no new search code:
//!
//! - what a start period costs an event, and what a location does;
//! - what using a location in some periods costs;
//! - a [`Gap`] between two events, which depends on the difference of their starts;
//! - a [`Quota`] on the events in any window of days;
//! - a [`Tie`] between two events, to one day or one location.
//!
//! One term is implicit: a hard violation for each pair of events whose periods overlap and whose
//! locations share a room. No term is ever negative.

mod gap;
mod lowering;

use tempra::HardSoft;

use crate::{EventId, Instance, LocationId, Period, Solution};
pub use gap::{Direction, DistanceLimit, Gap};
pub(crate) use lowering::{Link, Lowering};

/// The terms of an instance's cost.
#[derive(Clone, Debug)]
pub struct Terms<'a> {
    instance: &'a Instance,
    pairs: Vec<Pair>,
    gaps: Vec<Gap>,
    quotas: Vec<Quota>,
    /// The rule behind each quota, in words.
    quota_sources: Vec<String>,
    ties: Vec<Tie>,
}

/// Two events whose distance matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    /// The lower-numbered event.
    pub first: EventId,
    /// The higher-numbered event.
    pub second: EventId,
    /// An index into [`Terms::gaps`].
    pub gap: usize,
}

/// At most `limit` of `events` start in any `days` consecutive days.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quota {
    /// More than `limit` different events, in rising order.
    pub events: Vec<EventId>,
    /// The length of a window: from 1 to the days of the session.
    pub days: usize,
    /// The events that a window holds for free.
    pub limit: usize,
    /// The cost of each further event, in each window.
    pub weight: HardSoft,
}

/// Two different events that belong on one day, or in one location.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tie {
    /// The lower-numbered event.
    pub first: EventId,
    /// The higher-numbered event.
    pub second: EventId,
    /// What they should share.
    pub kind: TieKind,
    /// The cost if they do not.
    pub cost: HardSoft,
}

/// What the events of a [`Tie`] should share.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TieKind {
    /// The day on which they start.
    SameDay,
    /// Their location. Both events need one.
    SameLocation,
}

impl<'a> Terms<'a> {
    /// Lowers every rule of `instance`.
    pub fn new(instance: &'a Instance) -> Self {
        let mut lowering = Lowering::default();
        instance.rules().for_each(|rule| rule.lower(instance, &mut lowering));
        lowering.finish(instance)
    }

    /// Only the terms of single events and of locations, which take no time to set up.
    pub(crate) fn of_single_events(instance: &'a Instance) -> Self {
        Lowering::default().finish(instance)
    }

    /// The instance that they come from.
    pub fn instance(&self) -> &'a Instance {
        self.instance
    }

    /// The consecutive periods that an event takes.
    pub fn duration(&self, event: EventId) -> usize {
        self.instance.event(event).duration()
    }

    /// What starting in each period costs an event. It is hard to outlast the day.
    pub fn period_costs(&self, event: EventId) -> Vec<HardSoft> {
        let mut costs = vec![HardSoft::ZERO; self.instance.periods()];
        for rule in self.instance.rules() {
            rule.add_period_costs(self.instance, event, &mut costs);
        }
        costs
    }

    /// Whether an event needs a location.
    pub fn needs_room(&self, event: EventId) -> bool {
        self.instance.event(event).needs_room()
    }

    /// The locations that break no hard rule for an event, with their soft costs. There is none
    /// if it needs no room, or if it is pinned to one that it cannot use.
    pub fn locations(&self, event: EventId) -> Vec<(LocationId, i64)> {
        let all = self.instance.locations().map(|location| (Some(location), HardSoft::ZERO));
        let mut costs: Vec<_> = all.collect();
        for rule in self.instance.rules() {
            rule.add_location_costs(self.instance, event, &mut costs);
        }
        let allowed = costs.iter().filter(|(_, cost)| cost.hard == 0);
        allowed.filter_map(|&(location, cost)| Some((location?, cost.soft))).collect()
    }

    /// What any location, or none, costs an event.
    pub fn location_cost(&self, event: EventId, location: Option<LocationId>) -> HardSoft {
        let mut costs = [(location, HardSoft::ZERO)];
        for rule in self.instance.rules() {
            rule.add_location_costs(self.instance, event, &mut costs);
        }
        costs[0].1
    }

    /// What it costs any event to use a location for `duration` periods from `start`.
    pub fn availability_cost(
        &self,
        location: LocationId,
        start: Period,
        duration: usize,
    ) -> HardSoft {
        let span = start.index()..self.instance.periods().min(start.index() + duration);
        let rules = self.instance.rules();
        rules.map(|rule| rule.availability_cost(self.instance, location, span.clone())).sum()
    }

    /// The number of single and composite rooms.
    pub fn location_count(&self) -> usize {
        self.instance.location_count()
    }

    /// The members of a composite, in rising order, or a single room itself.
    pub fn rooms_of(&self, location: LocationId) -> &'a [LocationId] {
        self.instance.rooms_of(location)
    }

    /// The pairs of events whose distance matters: each once, in rising order.
    pub fn pairs(&self) -> &[Pair] {
        &self.pairs
    }

    /// The different gaps that the pairs have.
    pub fn gaps(&self) -> &[Gap] {
        &self.gaps
    }

    /// The limits on windows of days.
    pub fn quotas(&self) -> &[Quota] {
        &self.quotas
    }

    /// The hard quotas, each with the rule behind it in words.
    pub(crate) fn hard_quotas(&self) -> impl Iterator<Item = (&Quota, &String)> {
        let quotas = self.quotas.iter().zip(&self.quota_sources);
        quotas.filter(|(quota, _)| quota.weight.hard > 0)
    }

    /// The pairs of events that belong together.
    pub fn ties(&self) -> &[Tie] {
        &self.ties
    }

    /// The sum of all terms, which equals the total of [`validate`](crate::validate).
    /// This is their definition, and takes time quadratic in the events.
    pub fn cost(&self, solution: &Solution) -> HardSoft {
        let start = |event: EventId| solution[event].period.index() as i32;
        let day = |event: EventId| self.instance.day_of(solution[event].period);
        let mut cost: HardSoft =
            self.instance.events().map(|event| self.event_cost(solution, event)).sum();
        for pair in &self.pairs {
            cost += self.gaps[pair.gap].cost(start(pair.second) - start(pair.first));
        }
        for quota in &self.quotas {
            let mut load = vec![0; self.instance.days()];
            quota.events.iter().for_each(|&event| load[day(event)] += 1);
            for window in load.windows(quota.days) {
                let excess = window.iter().sum::<usize>().saturating_sub(quota.limit);
                cost += quota.weight * excess as i64;
            }
        }
        for tie in &self.ties {
            let is_broken = match tie.kind {
                TieKind::SameDay => day(tie.first) != day(tie.second),
                TieKind::SameLocation => {
                    solution[tie.first].location != solution[tie.second].location
                }
            };
            cost += tie.cost * is_broken.into();
        }
        cost
    }

    /// An event's own terms, and its clashes in a room with lower-numbered events.
    fn event_cost(&self, solution: &Solution, event: EventId) -> HardSoft {
        let start = |event: EventId| solution[event].period.index();
        let end = |event| start(event) + self.duration(event);
        let rooms = |event: EventId| solution[event].location.map_or(&[][..], |l| self.rooms_of(l));
        let clashes = self.instance.events().take(event.index()).filter(|&other| {
            let overlap = start(event) < end(other) && start(other) < end(event);
            overlap && rooms(event).iter().any(|room| rooms(other).contains(room))
        });
        let placement = solution[event];
        let availability = placement.location.map(|location| {
            self.availability_cost(location, placement.period, self.duration(event))
        });
        self.period_costs(event)[start(event)]
            + self.location_cost(event, placement.location)
            + availability.unwrap_or_default()
            + HardSoft::violations(clashes.count() as i64)
    }
}

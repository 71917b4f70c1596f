//! From the terms of an instance to the flat form, refusing what that cannot hold.

use std::collections::BTreeMap;

use tempra::HardSoft;
use tempra::input::{InputError, Mistake};
use tempra_ett::format::ConstraintType;
use tempra_ett::terms::{Direction, DistanceLimit, Gap, Pair, Terms, TieKind};
use tempra_ett::{EventId, Instance, LocationId, Period};

use super::{FORBIDDEN, Flat, MAX_EVENTS, Matrix};

const HELP: &str = "remove it, or keep the JSON form: the default search and MiniZinc's smart \
                    encoding have it";

impl Flat {
    pub(super) fn of(instance: &Instance) -> Result<Self, InputError> {
        let events = instance.event_count();
        if events > MAX_EVENTS {
            let cause = format!("the flat form holds at most {MAX_EVENTS} events, not {events}");
            let help = "keep the JSON form, and use the default search or the smart encoding";
            return Err(Mistake::new(cause).help(help).into());
        }
        let lacking = |rule| {
            let help = "keep the JSON form: the default search has every rule";
            Mistake::new(format!("the flat form cannot express {rule}")).help(help)
        };
        InputError::check(instance.new_rules().into_iter().map(lacking).collect())?;
        let terms = Terms::new(instance);
        let mut refusals = Refusals::of_days_and_ties(&terms);
        let mut flat = Self::without_pairs(&terms);
        for pair in terms.pairs() {
            if let Err(rule) = flat.add_pair(pair, &terms.gaps()[pair.gap]) {
                refusals.add(rule, instance, &[pair.first, pair.second]);
            }
        }
        refusals.check()?;
        flat.copy_idle_distances(instance);
        Ok(flat)
    }

    fn without_pairs(terms: &Terms) -> Self {
        let instance = terms.instance();
        let (events, periods) = (instance.event_count(), instance.periods());
        let roomed: Vec<_> = instance.events().map(|e| terms.needs_room(e)).collect();
        let dummy = roomed.contains(&false).then_some(None);
        let locations: Vec<_> = instance.locations().map(Some).chain(dummy).collect();
        let matrix = |columns, cells: &mut dyn Iterator<Item = HardSoft>| {
            let cells = cells.map(entry).collect();
            Matrix { columns, cells }
        };
        let in_room = |event| locations.iter().map(move |&l| terms.location_cost(event, l));
        let in_use = |location: &Option<LocationId>| {
            let cost = |p| location.map(|l| terms.availability_cost(l, Period::new(p), 1));
            (0..periods).map(|p| cost(p).unwrap_or_default()).collect::<Vec<_>>()
        };
        let rooms = |location: usize| locations[location].map_or(&[][..], |l| terms.rooms_of(l));
        let mut overlap = Matrix::filled(locations.len(), locations.len(), 0);
        for (a, b) in (0..locations.len()).flat_map(|a| (0..locations.len()).map(move |b| (a, b))) {
            overlap[[a, b]] = rooms(a).iter().any(|room| rooms(b).contains(room)).into();
        }
        Self {
            periods,
            rooms: locations.len(),
            roomed,
            conflicts: Matrix::filled(events, events, 0),
            distance_weight: Matrix::filled(events, events, 0),
            min_distance: Matrix::filled(events, events, 0),
            max_distance: Matrix::filled(events, events, periods as i64),
            precedence: Matrix::filled(events, events, 0),
            event_period: matrix(
                periods,
                &mut instance.events().flat_map(|e| terms.period_costs(e)),
            ),
            event_room: matrix(locations.len(), &mut instance.events().flat_map(in_room)),
            room_period: matrix(periods, &mut locations.iter().flat_map(in_use)),
            overlap,
        }
    }

    /// Enters a pair, or names its rule that has no place.
    fn add_pair(&mut self, pair: &Pair, gap: &Gap) -> Result<(), &'static str> {
        let forward = [pair.first.index(), pair.second.index()];
        let backward = [forward[1], forward[0]];
        (self.conflicts[forward], self.conflicts[backward]) =
            (entry(gap.conflict()), entry(gap.conflict()));
        self.precedence[forward] = gap.precedence().into();
        let (hard, soft): (Vec<&DistanceLimit>, _) =
            gap.limits().iter().partition(|l| l.weight.hard > 0);
        for limit in hard {
            match (limit.min, limit.max, limit.direction) {
                (Some(1), None, Direction::Forward) => self.precedence[forward] = 1,
                (Some(1), None, Direction::Backward) => self.precedence[backward] = 1,
                _ => return Err("a Forbidden DistanceConstraint"),
            }
        }
        let Some(limit) = merged(&soft)? else {
            return Ok(());
        };
        let directed = self.precedence[forward] == 1;
        match limit.direction {
            Direction::Forward if directed => {}
            // Between events that keep their order, it is the same with a sign as without.
            Direction::Either => {}
            _ => return Err("a Directed DistanceConstraint between events in no fixed order"),
        }
        self.distance_weight[forward] = limit.weight.soft;
        self.distance_weight[backward] = limit.weight.soft;
        for cell in [forward, backward].into_iter().take(if directed { 1 } else { 2 }) {
            self.min_distance[cell] = limit.min.unwrap_or(0).into();
            self.max_distance[cell] = limit.max.map_or(self.periods as i64, i64::from);
        }
        Ok(())
    }

    /// The published files give the oral parts of two courses the least distance of their first
    /// parts, without a weight.
    fn copy_idle_distances(&mut self, instance: &Instance) {
        let first_part =
            |event: EventId| event.index() - usize::from(!instance.event(event).is_first_part());
        for (a, b) in instance.events().flat_map(|a| instance.events().map(move |b| (a, b))) {
            let cell = [a.index(), b.index()];
            if self.distance_weight[cell] == 0
                && instance.event(a).course() != instance.event(b).course()
            {
                self.min_distance[cell] = self.min_distance[[first_part(a), first_part(b)]];
            }
        }
    }
}

fn entry(cost: HardSoft) -> i64 {
    if cost.hard > 0 { FORBIDDEN } else { cost.soft }
}

/// The soft limits of a pair as one, which has a single weight.
fn merged(limits: &[&DistanceLimit]) -> Result<Option<DistanceLimit>, &'static str> {
    let Some((&&(mut sum), others)) = limits.split_first() else {
        return Ok(None);
    };
    for other in others {
        let complete = sum.min.xor(other.min).zip(sum.max.xor(other.max));
        match complete {
            _ if other.direction != sum.direction => return Err(SEVERAL),
            _ if (other.min, other.max) == (sum.min, sum.max) => sum.weight += other.weight,
            Some((min, max)) if other.weight == sum.weight => {
                (sum.min, sum.max) = (Some(min), Some(max))
            }
            _ => return Err(SEVERAL),
        }
    }
    Ok(Some(sum))
}

const SEVERAL: &str = "a DistanceConstraint between events that have another distance already";

/// The rules that cannot be expressed, each with an example.
struct Refusals(BTreeMap<String, String>);

impl Refusals {
    fn of_days_and_ties(terms: &Terms) -> Self {
        let instance = terms.instance();
        let file = instance.file();
        let mut refusals = Self(BTreeMap::new());
        // Terms do not know their rule, so they are named after those that the file has.
        let rules = |kinds: &[ConstraintType], others: &[(bool, &str)]| {
            let used =
                kinds.iter().filter(|&&kind| file.constraints.iter().any(|c| c.kind == kind));
            let others = others.iter().filter(|other| other.0).map(|other| other.1.into());
            used.map(ToString::to_string).chain(others).collect::<Vec<_>>().join(" or ")
        };
        if let Some(event) = instance.events().find(|&event| terms.duration(event) > 1) {
            refusals.add("a Duration above 1", instance, &[event]);
        }
        if let Some(quota) = terms.quotas().first() {
            let by_day = file.constraints.iter().any(|constraint| constraint.by_day);
            let kinds = [ConstraintType::DayLimit, ConstraintType::EvenSpread];
            let rule = rules(&kinds, &[(by_day, "OverlapConstraint with ByDay")]);
            refusals.add(&rule, instance, &quota.events[..1]);
        }
        let same_day =
            rules(&[ConstraintType::SameDay], &[(file.enforce_same_day, "EnforceSameDay")]);
        for tie in terms.ties() {
            let rule = match tie.kind {
                TieKind::SameDay => &same_day,
                TieKind::SameLocation => "SameLocationConstraint",
            };
            refusals.add(rule, instance, &[tie.first, tie.second]);
        }
        refusals
    }

    fn add(&mut self, rule: &str, instance: &Instance, events: &[EventId]) {
        let labels = events.iter().map(|&event| instance.event_label(event));
        let example = || labels.collect::<Vec<_>>().join(" and ");
        self.0.entry(rule.into()).or_insert_with(example);
    }

    fn check(self) -> Result<(), InputError> {
        let mistake = |(rule, example)| {
            let cause = format!("the flat form cannot express {rule}, as for {example}");
            Mistake::new(cause).help(HELP)
        };
        InputError::check(self.0.into_iter().map(mistake).collect())
    }
}

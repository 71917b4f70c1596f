//! The rooms of the smart encoding: their order, their closures, and the pools that events share.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use tempra_ett::terms::Terms;
use tempra_ett::{EventId, LocationId, Period};

use super::{event_set, weight};
use crate::dzn::{Writer, set};

/// Pools are implied, and only those that many events depend on are worth their propagation.
const POOLS: usize = 12;

pub(super) fn write(terms: &Terms, data: &mut Writer) {
    let rooms = Rooms::new(terms);
    rooms.write_choices(data);
    rooms.write_closures(data);
    rooms.write_pools(data);
}

struct Rooms<'a> {
    terms: &'a Terms<'a>,
    /// The locations that each event may use, with their costs.
    options: Vec<Vec<(LocationId, i64)>>,
    /// The least wanted location comes first, so that the search leaves the scarce ones free.
    order: Vec<LocationId>,
    /// The number of each location in the model.
    numbers: Vec<usize>,
}

impl<'a> Rooms<'a> {
    fn new(terms: &'a Terms) -> Self {
        let instance = terms.instance();
        let options: Vec<_> = instance.events().map(|e| terms.locations(e)).collect();
        let mut demand = vec![0; terms.location_count()];
        for (location, _) in options.iter().flatten() {
            (terms.rooms_of(*location).iter()).for_each(|room| demand[room.index()] += 1);
        }
        let mut order: Vec<_> = instance.locations().collect();
        order.sort_by_key(|&l| terms.rooms_of(l).iter().map(|r| demand[r.index()]).sum::<usize>());
        let mut numbers = vec![0; order.len()];
        (order.iter().zip(1..)).for_each(|(location, number)| numbers[location.index()] = number);
        Self { terms, options, order, numbers }
    }

    fn no_room(&self) -> usize {
        self.order.len() + 1
    }

    fn number(&self, location: LocationId) -> usize {
        self.numbers[location.index()]
    }

    fn roomed(&self) -> impl Iterator<Item = EventId> {
        let events = self.terms.instance().events();
        events.filter(|event| !self.options[event.index()].is_empty())
    }

    /// The events whose room is taken by a longer one of their joint exam.
    fn lodgers(&self) -> BTreeSet<EventId> {
        let (instance, mut joint) = (self.terms.instance(), BTreeMap::<_, Vec<_>>::new());
        self.roomed().for_each(|e| joint.entry(instance.joint_leader(e)).or_default().push(e));
        joint.values_mut().for_each(|all| all.sort_by_key(|&e| Reverse(self.terms.duration(e))));
        joint.values().flat_map(|all| &all[1..]).copied().collect()
    }

    fn write_choices(&self, data: &mut Writer) {
        let terms = self.terms;
        data.value("Locations", self.order.len());
        data.value("Lodgers", event_set(self.lodgers()));
        let in_file = self.order.iter().map(|location| location.index() + 1);
        data.list("NumberInFile", in_file.chain([self.no_room()]));
        let members = |&l: &LocationId| set(terms.rooms_of(l).iter().map(|&r| self.number(r)));
        data.list("Members", self.order.iter().map(members).chain(["{}".into()]));
        let choices = |event: EventId| {
            let without = terms.location_cost(event, None);
            let rooms = self.options[event.index()].iter().map(|&(l, cost)| (self.number(l), cost));
            rooms.chain((without.hard == 0).then_some((self.no_room(), without.soft)))
        };
        let events = terms.instance().events();
        let allowed = events.clone().map(|e| set(choices(e).map(|(number, _)| number)));
        data.list("AllowedLocations", allowed);
        let weights = events.map(|event| {
            let mut weights = vec![0; self.no_room()];
            choices(event).for_each(|(number, cost)| weights[number - 1] = cost);
            weights
        });
        data.table("LocationWeight", self.no_room(), weights);
    }

    fn open_periods(&self) -> impl Iterator<Item = Period> {
        let instance = self.terms.instance();
        (0..instance.periods()).map(Period::new).filter(|&period| instance.is_open(period))
    }

    /// One entry for each duration and weight.
    fn write_closures(&self, data: &mut Writer) {
        let durations: BTreeSet<_> = self.roomed().map(|e| self.terms.duration(e)).collect();
        let mut closures = BTreeMap::<_, (Vec<_>, BTreeSet<_>)>::new();
        for duration in durations {
            for (start, &location) in
                self.open_periods().flat_map(|p| self.order.iter().map(move |l| (p, l)))
            {
                let weight = weight(self.terms.availability_cost(location, start, duration));
                if weight != 0 {
                    let (spots, locations) = closures.entry((duration, weight)).or_default();
                    spots.push(self.no_room() * start.index() + self.number(location));
                    locations.insert(location);
                }
            }
        }
        data.list("ClosureSpots", closures.values().map(|(spots, _)| set(spots)));
        let events = closures.iter().map(|(&(duration, _), (_, locations))| {
            let meets =
                |e: &EventId| self.options[e.index()].iter().any(|o| locations.contains(&o.0));
            event_set(self.roomed().filter(|&e| self.terms.duration(e) == duration).filter(meets))
        });
        data.list("ClosureEvents", events);
        data.list("ClosureWeight", closures.keys().map(|&(_, weight)| weight));
    }

    /// A pool is the single rooms that some event can use.
    fn write_pools(&self, data: &mut Writer) {
        let mut users = BTreeMap::<BTreeSet<_>, Vec<_>>::new();
        let lodgers = self.lodgers();
        for event in self.roomed().filter(|event| !lodgers.contains(event)) {
            let rooms = self.options[event.index()].iter().flat_map(|o| self.terms.rooms_of(o.0));
            users.entry(rooms.copied().collect()).or_default().push(event);
        }
        let mut pools: Vec<_> = users.keys().collect();
        pools.sort_by_key(|&pool| Reverse(users[pool].len()));
        pools.truncate(POOLS);
        let dependants = |pool: &&BTreeSet<_>| {
            let within = users.iter().filter(|(rooms, _)| rooms.is_subset(pool));
            event_set(within.flat_map(|(_, events)| events).copied())
        };
        data.list("PoolEvents", pools.iter().map(dependants));
        data.list("PoolSize", pools.iter().map(|pool| pool.len()));
        let periods = self.terms.instance().periods();
        let closed = pools.iter().map(|pool| {
            let is_closed =
                |room, p| self.terms.availability_cost(room, Period::new(p), 1).hard > 0;
            (0..periods).map(move |p| pool.iter().filter(|&&room| is_closed(room, p)).count())
        });
        data.table("PoolClosed", periods, closed);
    }
}

//! The starts and rooms that each event could have if it were alone.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::rooms::{Catalog, RoomOptions};
use crate::format::{Constraint, ConstraintType};
use crate::instance::Findings;
use crate::instance::checker::Checker;
use crate::terms::Terms;
use crate::{EventId, Instance, LocationId, Period};

pub(super) struct Options<'a> {
    pub instance: &'a Instance,
    pub terms: &'a Terms<'a>,
    /// The different lists of starts.
    lists: Vec<Rc<[Period]>>,
    events: Vec<EventOptions>,
    pins: FxHashMap<EventId, Vec<Constraint>>,
}

struct EventOptions {
    list: usize,
    fitting: Rc<RoomOptions>,
    allowed: Rc<RoomOptions>,
}

impl<'a> Options<'a> {
    pub fn new(terms: &'a Terms<'a>) -> Self {
        let instance = terms.instance();
        let mut options =
            Self { instance, terms, lists: Vec::new(), events: Vec::new(), pins: pins(instance) };
        let (mut catalog, mut lists) = (Catalog::new(terms), FxHashMap::default());
        for id in instance.events() {
            let (fitting, allowed) = (catalog.fitting(id), catalog.allowed(id));
            options.events.push(EventOptions { list: 0, fitting, allowed });
            let costs = terms.period_costs(id);
            let is_possible =
                |&start: &usize| costs[start].hard == 0 && options.has_rooms(id, start);
            let starts: Rc<[_]> = (0..costs.len()).filter(is_possible).map(Period::new).collect();
            options.events[id.index()].list = *lists.entry(starts).or_insert_with_key(|starts| {
                options.lists.push(Rc::clone(starts));
                options.lists.len() - 1
            });
        }
        options
    }

    fn has_rooms(&self, id: EventId, start: usize) -> bool {
        match self.instance.event(id) {
            event if event.is_seated() => self.most_seated(id, start) >= event.students(),
            event => !event.needs_room() || self.events[id.index()].allowed.available(start) > 0,
        }
    }

    /// No more students of a seated event get a seat if it starts then.
    pub fn most_seated(&self, id: EventId, start: usize) -> usize {
        let (event, EventOptions { fitting, allowed, .. }) =
            (self.instance.event(id), &self.events[id.index()]);
        let own = event.own_rooms().min(fitting.available(start));
        let main = event.max_rooms().min(fitting.available(start) - own);
        own + allowed.seats(start, main).min(event.students() - event.own_rooms())
    }

    /// In rising order.
    pub fn starts(&self, event: EventId) -> &[Period] {
        &self.lists[self.list_of(event)]
    }

    /// A number that the events with the same starts have in common.
    pub fn list_of(&self, event: EventId) -> usize {
        self.events[event.index()].list
    }

    /// Its locations in rising order, or the rooms of a seated event. There may be too many.
    pub fn locations(&self, event: EventId) -> &[LocationId] {
        &self.events[event.index()].allowed.locations
    }

    /// The single rooms that an event uses whichever location it gets.
    pub fn unavoidable_rooms(&self, event: EventId) -> &[LocationId] {
        &self.events[event.index()].allowed.unavoidable
    }

    pub fn pins(&self, event: EventId) -> &[Constraint] {
        self.pins.get(&event).map_or(&[], Vec::as_slice)
    }
}

fn pins(instance: &Instance) -> FxHashMap<EventId, Vec<Constraint>> {
    let mut pins = FxHashMap::<_, Vec<_>>::default();
    Checker::new(instance, &mut Findings::default()).each(
        &[ConstraintType::Pin],
        |checker, pin| {
            checker
                .events(pin)?
                .into_iter()
                .for_each(|event| pins.entry(event).or_default().push(pin.clone()));
            Some(())
        },
    );
    pins
}

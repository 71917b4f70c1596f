//! The locations that events may have, stated briefly: a list that many share, and exceptions.
//!
//! With a full list for each event, the set-up would grow with events × rooms.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::search::halt::Halt;
use crate::search::lists::Lists;
use crate::terms::Terms;
use crate::{EventId, LocationId};

/// A list of up to this many locations is spelt out, so that equal lists have one form.
const SHORT: usize = 64;
/// The number of the empty list.
const NONE: usize = 0;

/// The locations that an event may have, with their costs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Offer {
    /// Whether it needs a room at all.
    pub wanted: bool,
    /// One of the shared lists, and what its locations cost.
    pub list: usize,
    pub cost: i64,
    /// The locations that cost something else, or are not allowed, in rising order.
    pub exceptions: Vec<(LocationId, Option<i64>)>,
}

/// The different offers, in the order of the events that first have them.
pub struct Offers {
    pub lists: Vec<Vec<LocationId>>,
    pub all: Vec<Offer>,
    pub of_event: Vec<usize>,
}

impl Offers {
    pub fn new(terms: &Terms, halt: &Halt) -> Option<Self> {
        let instance = terms.instance();
        let mut offers = Self { lists: Vec::new(), all: Vec::new(), of_event: Vec::new() };
        let (mut lists, mut known) = Default::default();
        let mut requests = FxHashMap::default();
        number(&mut lists, &mut offers.lists, Vec::new());
        for event in instance.events() {
            halt.check_at(event.index())?;
            let need = instance.event(event).need();
            let list = *requests.entry((need, instance.heads(event))).or_insert_with(|| {
                let mut fitting = instance.fitting(need);
                fitting.retain(|&location| instance.missing_seats(event, location) == 0);
                number(&mut lists, &mut offers.lists, fitting)
            });
            let offer = offers.offer(terms, event, list);
            offers.of_event.push(number(&mut known, &mut offers.all, offer));
        }
        Some(offers)
    }

    fn offer(&self, terms: &Terms, event: EventId, list: usize) -> Offer {
        let cost = |location| {
            Some(terms.location_cost(event, Some(location))).filter(|c| c.hard == 0).map(|c| c.soft)
        };
        let (fitting, named) = (&self.lists[list], terms.named_locations(event));
        let plain = fitting.iter().find(|location| named.binary_search(location).is_err());
        let plain = plain.and_then(|&location| cost(location));
        let list = if plain.is_some() { list } else { NONE };
        let is_listed = |location| self.lists[list].binary_search(&location).is_ok();
        let mut exceptions: Vec<_> = named.into_iter().map(|named| (named, cost(named))).collect();
        exceptions.retain(|&(location, cost)| cost != plain.filter(|_| is_listed(location)));
        let offer =
            Offer { wanted: terms.needs_room(event), list, cost: plain.unwrap_or(0), exceptions };
        if self.lists[list].len() > SHORT + offer.exceptions.len() {
            return offer;
        }
        let mut exceptions: Vec<_> =
            self.locations(&offer).map(|(l, cost)| (l, Some(cost))).collect();
        exceptions.sort_unstable();
        Offer { list: NONE, cost: 0, exceptions, ..offer }
    }

    /// The locations of an offer's list that are no exception.
    pub fn plain<'s>(&'s self, offer: &'s Offer) -> impl Iterator<Item = LocationId> + Clone + 's {
        let mut exceptions = offer.exceptions.iter().map(|exception| exception.0).peekable();
        self.lists[offer.list].iter().copied().filter(move |location| {
            while exceptions.next_if(|exception| exception < location).is_some() {}
            exceptions.peek() != Some(location)
        })
    }

    fn locations<'s>(&'s self, offer: &'s Offer) -> impl Iterator<Item = (LocationId, i64)> + 's {
        self.plain(offer).map(|location| (location, offer.cost)).chain(offer.special())
    }

    /// For each event, its locations in rising order.
    pub fn choices(&self) -> Lists<LocationId> {
        let (mut known, mut examples) = (FxHashMap::default(), Vec::new());
        let distinct = |offer: &Offer| {
            let is_listed = |location| self.lists[offer.list].binary_search(&location).is_ok();
            let changes = offer.exceptions.iter().filter(|e| e.1.is_some() != is_listed(e.0));
            let key = (offer.list, changes.map(|exception| exception.0).collect::<Vec<_>>());
            *known.entry(key).or_insert_with(|| {
                let mut locations: Vec<_> = self.locations(offer).map(|choice| choice.0).collect();
                locations.sort();
                examples.push(locations);
                examples.len() - 1
            })
        };
        let of_offer: Vec<_> = self.all.iter().map(distinct).collect();
        Lists::shared(examples, self.of_event.iter().map(|&offer| of_offer[offer]))
    }
}

impl Offer {
    /// The exceptions that are allowed, with their costs.
    pub fn special(&self) -> impl Iterator<Item = (LocationId, i64)> + Clone {
        self.exceptions.iter().filter_map(|&(location, cost)| Some((location, cost?)))
    }

    /// Whether some of its locations are no exception.
    pub fn has_list(&self) -> bool {
        self.list != NONE
    }
}

/// The place of an item among `items`, which gain it if it is new.
fn number<T: Clone + Eq + Hash>(
    known: &mut FxHashMap<T, usize>,
    items: &mut Vec<T>,
    item: T,
) -> usize {
    *known.entry(item).or_insert_with_key(|item| {
        items.push(item.clone());
        items.len() - 1
    })
}

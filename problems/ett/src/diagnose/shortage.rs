//! Events that need more of something than the periods open to them offer.

use super::obstacle::Obstacle;
use super::options::Options;
use crate::EventId;

/// Some events whose summed demand is above the supply of all periods that any of them may take.
pub(super) struct Shortage {
    pub events: Vec<EventId>,
    pub demand: usize,
    pub supply: usize,
}

/// Tries the most confined event, then the two most confined, and so on, and keeps the worst.
/// `supply` is told for each period whether one of the events may take it.
pub(super) fn find_shortage(
    options: &Options<'_>,
    mut events: Vec<EventId>,
    demand: impl Fn(EventId) -> usize,
    supply: impl Fn(&[bool]) -> usize,
) -> Option<Shortage> {
    events.sort_by_key(|&event| (options.starts(event).len(), options.starts(event).first()));
    let total: usize = events.iter().map(|&event| demand(event)).sum();
    let mut usable = vec![false; options.instance.periods()];
    let (mut demanded, mut supplied) = (0, 0);
    let (mut worst, mut last_shape) = ((0, 0, 0), None);
    for (index, &event) in events.iter().enumerate() {
        let mut has_grown = false;
        let shape = Some((options.list_of(event), options.terms.duration(event)));
        let is_new = std::mem::replace(&mut last_shape, shape) != shape;
        for start in options.starts(event).iter().take_while(|_| is_new) {
            let span = &mut usable[start.index()..][..options.terms.duration(event)];
            has_grown |= span.contains(&false);
            span.fill(true);
        }
        if has_grown {
            supplied = supply(&usable);
        }
        demanded += demand(event);
        if demanded.saturating_sub(supplied) > worst.1 - worst.2 {
            worst = (index + 1, demanded, supplied);
        }
        if supplied >= total {
            break;
        }
    }
    let (length, demand, supply) = worst;
    events.truncate(length);
    events.sort_unstable();
    (length > 0).then_some(Shortage { events, demand, supply })
}

impl Shortage {
    pub fn because(self, options: &Options<'_>, cause: String) -> Obstacle {
        let sentence = format!("{cause}: {}", options.instance.event_list(&self.events));
        Obstacle::new(self.events, sentence)
    }
}

/// The shortage of periods for events of which no two may overlap.
pub(super) fn lack_of_periods(options: &Options<'_>, events: Vec<EventId>) -> Option<Shortage> {
    let duration = |event| options.terms.duration(event);
    let total: usize = events.iter().map(|&event| duration(event)).sum();
    if events.iter().all(|&event| options.starts(event).len() >= total) {
        return None;
    }
    find_shortage(options, events, duration, |usable| {
        usable.iter().filter(|&&usable| usable).count()
    })
}

/// The shortage of something that each period has so much of, and that each event takes so much
/// of in each of its periods.
pub(super) fn lack_of(
    options: &Options<'_>,
    offers: impl Iterator<Item = usize>,
    takes: impl Fn(EventId) -> usize,
) -> Option<Shortage> {
    let instance = options.instance;
    // What was held needs nothing any more.
    let is_taker = |&event: &EventId| takes(event) > 0 && instance.held_placement(event).is_none();
    let events: Vec<_> = instance.events().filter(is_taker).collect();
    let offers: Vec<_> = offers.take_while(|_| !events.is_empty()).collect();
    let supply = |usable: &[bool]| {
        offers.iter().zip(usable).map(|(offer, &is)| offer * usize::from(is)).sum()
    };
    find_shortage(options, events, |event| takes(event) * options.terms.duration(event), supply)
}

//! The events that have no placement even on their own.

use super::obstacle::{MAX_SHOWN, Obstacle};
use super::options::Options;
use crate::rules::Audit;
use crate::{EventId, Period, Placement, Solution, say};

pub(super) fn events(options: &Options<'_>) -> Vec<Obstacle> {
    let instance = options.instance;
    let stuck = instance.events().filter(|&event| options.starts(event).is_empty());
    let obstacles = stuck.take(MAX_SHOWN).map(|event| {
        let proofs = [too_long, too_large, badly_pinned, too_late];
        let sentence = proofs.iter().find_map(|proof| proof(options, event));
        Obstacle::new(vec![event], sentence.unwrap_or_else(|| without_room(options, event)))
    });
    obstacles.collect()
}

/// The starts that only rooms could rule out.
fn allowed_starts(options: &Options<'_>, event: EventId) -> Vec<usize> {
    let costs = options.terms.period_costs(event);
    (0..costs.len()).filter(|&start| costs[start].hard == 0).collect()
}

fn too_long(options: &Options<'_>, id: EventId) -> Option<String> {
    let (instance, event) = (options.instance, options.instance.event(id));
    let minutes = event.longest_minutes().filter(|_| instance.calendar().is_some())?;
    let (name, extra) = (instance.event_label(id), event.minutes() != Some(minutes));
    let slots = instance.slots_per_day();
    let firsts = (0..instance.periods()).step_by(slots).map(Period::new);
    let days = firsts.filter(|&first| {
        (0..slots).any(|slot| {
            let period = first.index() + slot;
            period < instance.periods() && instance.is_open(Period::new(period))
        })
    });
    let most = days.map(|first| instance.minutes_from(first, slots)).max()?;
    if minutes > most {
        return Some(say!(
            instance,
            "{name} needs {minutes} minutes{extra| with extra time|}, but all slots of the longest day have only {most}",
            name,
            minutes,
            extra,
            most
        ));
    }
    let is_free = options.pins(id).is_empty() && instance.past_periods().is_none();
    (is_free && allowed_starts(options, id).is_empty()).then(|| {
        say!(instance, "{name} needs {minutes} minutes{extra| with extra time|}, but the slots that it may take are shorter", name, minutes, extra)
    })
}

fn too_large(options: &Options<'_>, id: EventId) -> Option<String> {
    let (instance, event) = (options.instance, options.instance.event(id));
    let name = instance.event_label(id);
    if !event.is_seated() {
        let fitting = instance.fitting(event.need());
        let (n, seats) = (instance.heads(id), fitting.iter().map(|&at| instance.seats(at)).max()?);
        return fitting.iter().all(|&location| instance.missing_seats(id, location) > 0).then(|| {
            say!(instance, "{name} has {n} students, but the largest room that meets its request seats {seats}", name, n, seats)
        });
    }
    let seats = allowed_starts(options, id)
        .into_iter()
        .map(|start| options.most_seated(id, start))
        .max()?;
    let mut sentence = say!(
        instance,
        "{name} has {n} {n|student|students}, but the rooms that it may use seat at most {seats} at a time",
        name,
        n = event.students(),
        seats
    );
    if event.max_rooms() < options.locations(id).len() {
        sentence +=
            &say!(instance, ", since it may have only {n} {n|room|rooms}", n = event.max_rooms());
    } else if event.own_rooms() > 0 {
        sentence += &say!(
            instance,
            ", since {n} {n|needs|need} a room of their own",
            n = event.own_rooms()
        );
    }
    Some(sentence)
}

/// Follows its first pins, else breaks the least, and lets the rules say what is wrong.
fn badly_pinned(options: &Options<'_>, event: EventId) -> Option<String> {
    let Options { instance, terms, .. } = *options;
    let (pins, costs) = (options.pins(event), terms.period_costs(event));
    pins.first()?;
    let day = pins.iter().find_map(|pin| pin.day);
    let starts = (0..costs.len())
        .filter(|start| day.is_none_or(|day| start / instance.slots_per_day() == day));
    let period =
        pins.iter().find_map(|pin| pin.period).or(starts.min_by_key(|&start| costs[start]))?;
    let location = pins.iter().find_map(|pin| instance.location_named(pin.room.as_ref()?));
    let location = location.or(options.locations(event).first().copied());

    let mut solution = Solution::new(vec![Placement::default(); instance.event_count()]);
    solution[event] = Placement {
        period: Period::new(period),
        location: location.filter(|_| terms.needs_room(event)),
    };
    let is_certain =
        |component| terms.needs_room(event) || !["seats", "own_room"].contains(&component);
    let mut faults = Vec::new();
    Audit::run(instance, &solution, Some(event), &mut |found| {
        if found.cost.hard > 0 && found.events == [event] && is_certain(found.component) {
            faults.push(found.to_violation().sentence);
        }
    });
    let (name, faults) = (instance.event_label(event), faults.join("; "));
    let is_shown = !faults.is_empty();
    is_shown
        .then(|| say!(instance, "{name} cannot be placed as it is pinned: {faults}", name, faults))
}

fn too_late(options: &Options<'_>, event: EventId) -> Option<String> {
    let (instance, name) = (options.instance, options.instance.event_label(event));
    let is_stuck = allowed_starts(options, event).is_empty();
    is_stuck.then(|| {
        say!(instance, "{name} has not been held, and no period that it may take is left", name)
    })
}

fn without_room(options: &Options<'_>, event: EventId) -> String {
    let (instance, name) = (options.instance, options.instance.event_label(event));
    say!(
        instance,
        "every room that {name} may use is closed in every period that it may take",
        name
    )
}

//! Hard rules that contradict each other on one event, on two, or within a course.

use super::{Obstacle, Options};
use crate::format::{Constraint, ConstraintType};
use crate::rules::{Audit, Found};
use crate::terms::{Gap, Tie, TieKind};
use crate::{EventId, Instance, Period, Placement, Solution, say};

fn pins(instance: &Instance, id: EventId) -> impl Iterator<Item = &Constraint> {
    let event = instance.event(id);
    instance.file().constraints.iter().filter(|pin| {
        pin.kind == ConstraintType::Pin
            && pin.course.as_ref().and_then(|name| instance.course_named(name))
                == Some(event.course())
            && pin.exam.is_none_or(|exam| exam == event.exam())
            && pin.part.is_none_or(|part| part == event.part())
    })
}

/// The events that have no placement even on their own.
pub(super) fn unplaceable(options: &Options<'_>) -> Vec<Obstacle> {
    let instance = options.instance;
    let mut solution = Solution::new(vec![Placement::default(); instance.event_count()]);
    let stuck = instance.events().filter(|&event| options.starts(event).is_empty());
    let obstacles = stuck.map(|event| {
        let name = instance.event_label(event);
        let sentence = if let Some(placement) = as_pinned(options, event) {
            solution[event] = placement;
            let mut faults = Vec::new();
            Audit::run(instance, &solution, Some(event), &mut |found| {
                if found.cost.hard > 0 && found.events == [event] {
                    faults.push(found.to_violation().sentence);
                }
            });
            say!(
                instance,
                "{name} cannot be placed as it is pinned: {faults}",
                name,
                faults = faults.join("; ")
            )
        } else {
            say!(
                instance,
                "every room that {name} may use is closed in every period that it may take",
                name
            )
        };
        Obstacle { events: vec![event], sentence }
    });
    obstacles.collect()
}

/// For a pinned event, the placement that follows its first pins, and else breaks the least.
fn as_pinned(options: &Options<'_>, event: EventId) -> Option<Placement> {
    let Options { instance, terms, .. } = *options;
    pins(instance, event).next()?;
    let costs = terms.period_costs(event);
    let period = pins(instance, event).find_map(|pin| pin.period);
    let period = period.or_else(|| (0..costs.len()).min_by_key(|&period| costs[period]))?;
    let location =
        pins(instance, event).find_map(|pin| instance.location_named(pin.room.as_ref()?));
    let location = location.or(options.locations(event).first().copied());
    Some(Placement {
        period: Period::new(period),
        location: location.filter(|_| terms.needs_room(event)),
    })
}

/// The hard violations among events that have one possible start each, as the validator words them.
pub(super) fn between_fixed_events(options: &Options<'_>) -> Vec<Obstacle> {
    let instance = options.instance;
    let is_fixed = |event: &EventId| options.starts(*event).len() == 1;
    let placements = instance.events().map(|event| Placement {
        period: options.starts(event)[0],
        location: match options.locations(event) {
            &[only] if is_fixed(&event) => Some(only),
            _ => None,
        },
    });
    let solution = Solution::new(placements.collect());
    // An event that still has a choice of rooms has none here, which proves nothing.
    let is_certain = |found: &Found<'_>| {
        found.events.len() > 1
            && found.events.iter().all(is_fixed)
            && found.component != "same_location"
    };
    let mut obstacles = Vec::new();
    Audit::run(instance, &solution, None, &mut |found| {
        if found.cost.hard > 0 && is_certain(&found) {
            let violation = found.to_violation();
            let is_pinned =
                |&event: &EventId| pins(instance, event).any(|pin| pin.period.is_some());
            let cause = match violation.events.iter().all(is_pinned) {
                true => say!(instance, "pins clash"),
                false => say!(instance, "events that are pinned or have one possible period clash"),
            };
            obstacles.push(Obstacle {
                sentence: format!("{cause}: {violation}"),
                events: violation.events,
            });
        }
    });
    obstacles
}

/// The courses whose events do not fit in their order, even if each starts as early as it can.
pub(super) fn course_orders(options: &Options<'_>) -> Vec<Obstacle> {
    let instance = options.instance;
    let obstacle = |course| {
        let mut free_from = 0;
        let stuck = instance.events_of(course).find(|&event| {
            let start = options.starts(event).iter().find(|start| start.index() >= free_from);
            start
                .inspect(|start| free_from = start.index() + options.terms.duration(event))
                .is_none()
        })?;
        let sentence = say!(
            instance,
            "the exams of course {course} cannot be put in order: {later} may not start after {period}, and {earlier} cannot end earlier",
            course = instance.course_of(stuck).name,
            later = instance.event_label(stuck),
            period = instance.period_label(Period::new(free_from - 1)),
            earlier = instance.event_label(EventId::new(stuck.index() - 1))
        );
        Some(Obstacle { events: instance.events_of(course).collect(), sentence })
    };
    (0..instance.course_count()).filter_map(obstacle).collect()
}

/// The pairs of events that cannot meet the hard rules between them.
pub(super) fn pairs(options: &Options<'_>) -> Vec<Obstacle> {
    let Options { instance, terms, .. } = *options;
    let gapped = terms.pairs().iter().filter_map(|pair| {
        let fits =
            can_start(options, pair.first, pair.second, Some(&terms.gaps()[pair.gap]), |_, _| true);
        let fault = || {
            say!(instance, "have no periods that meet the hard rules on their order and distance")
        };
        (!fits).then(|| (pair.first, pair.second, fault()))
    });
    let hard_ties = terms.ties().iter().filter(|tie| tie.cost.hard > 0);
    let tied = hard_ties.filter_map(|tie| Some((tie.first, tie.second, tie_fault(options, tie)?)));
    let obstacles = gapped.chain(tied).map(|(first, second, fault)| Obstacle {
        events: vec![first, second],
        sentence: format!("{} {fault}", instance.event_list(&[first, second])),
    });
    obstacles.collect()
}

fn tie_fault(options: &Options<'_>, tie: &Tie) -> Option<String> {
    let Options { instance, terms, .. } = *options;
    let (first, second) = (tie.first, tie.second);
    let pair =
        terms.pairs().binary_search_by_key(&(first, second), |pair| (pair.first, pair.second));
    let gap = pair.ok().map(|index| &terms.gaps()[terms.pairs()[index].gap]);
    match tie.kind {
        TieKind::SameDay => {
            let separates = terms.hard_quotas().find(|(quota, _)| {
                quota.limit < 2
                    && [first, second].iter().all(|event| quota.events.binary_search(event).is_ok())
            });
            if let Some((_, source)) = separates {
                return Some(say!(
                    instance,
                    "must be on the same day, which {source} forbids",
                    source
                ));
            }
            let same_day = |a, b| instance.day_of(a) == instance.day_of(b);
            (!can_start(options, first, second, gap, same_day))
                .then(|| say!(instance, "must be on the same day, but no day can hold both"))
        }
        TieKind::SameLocation => {
            let is_shared = |location| options.locations(second).binary_search(location).is_ok();
            (!options.locations(first).iter().any(is_shared))
                .then(|| say!(instance, "must have the same room, but no room suits both"))
        }
    }
}

/// Whether two events have starts that break no hard part of `gap`, and that are `allowed`.
fn can_start(
    options: &Options<'_>,
    first: EventId,
    second: EventId,
    gap: Option<&Gap>,
    allowed: impl Fn(Period, Period) -> bool,
) -> bool {
    options.starts(first).iter().any(|&a| {
        options.starts(second).iter().any(|&b| {
            let d = b.index() as i32 - a.index() as i32;
            allowed(a, b) && gap.is_none_or(|gap| gap.cost(d).hard == 0)
        })
    })
}

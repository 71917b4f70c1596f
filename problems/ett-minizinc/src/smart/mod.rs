//! The data of the smart encoding: the terms of the cost, as sparse lists.

mod cliques;
mod rooms;

use std::cmp::Reverse;

use tempra::HardSoft;
use tempra::input::{InputError, Mistake};
use tempra_ett::terms::{Direction, DistanceLimit, Gap, Pair, Terms, TieKind};
use tempra_ett::{EventId, Instance, Period};

use crate::dzn::{Writer, set};

/// Refuses the rules that the model lacks.
pub(crate) fn check(instance: &Instance) -> Result<(), InputError> {
    let rules = [("enrolments", instance.has_students()), ("seats", instance.has_seating())];
    let mistake = |(rule, _)| {
        let cause = format!("the MiniZinc models cannot express {rule}");
        Mistake::new(cause).help("use the default search, which has every rule")
    };
    InputError::check(rules.into_iter().filter(|rule| rule.1).map(mistake).collect())
}

/// The assignments that `models/smart.mzn` needs.
pub(crate) fn data(terms: &Terms, lower_bound: i64) -> String {
    let instance = terms.instance();
    let mut data = Writer::default();
    data.value("Events", instance.event_count());
    data.value("Periods", instance.periods());
    data.value("SlotsPerDay", instance.slots_per_day());
    data.value("LowerBound", lower_bound);
    data.list("Duration", instance.events().map(|e| terms.duration(e)));
    let periods: Vec<_> = instance.events().map(|e| terms.period_costs(e)).collect();
    let allowed = |costs: &[HardSoft]| {
        (1..).zip(costs).filter(|(_, cost)| cost.hard == 0).map(|(p, _)| p).collect::<Vec<usize>>()
    };
    let allowed: Vec<_> = periods.iter().map(|costs| allowed(costs)).collect();
    data.list("AllowedPeriods", allowed.iter().map(set));
    let weights = periods.iter().map(|costs| costs.iter().map(|&cost| weight(cost).max(0)));
    data.table("PeriodWeight", instance.periods(), weights);
    rooms::write(terms, &mut data);
    write_conflicts(terms, &mut data);
    write_distances_and_courses(terms, &allowed, &mut data);
    write_days(terms, &mut data);
    data.finish()
}

/// A cost as the model wants it.
fn weight(cost: HardSoft) -> i64 {
    if cost.hard > 0 { -1 } else { cost.soft }
}

/// An event's number in the model.
fn number(event: EventId) -> i64 {
    event.index() as i64 + 1
}

fn event_set(events: impl IntoIterator<Item = EventId>) -> String {
    set(events.into_iter().map(number))
}

fn write_conflicts(terms: &Terms, data: &mut Writer) {
    let pairs = || terms.pairs().iter().map(|pair| (pair, &terms.gaps()[pair.gap]));
    data.list("Clique", cliques::cover(terms).into_iter().map(event_set));
    let ordered = pairs().filter(|(_, gap)| gap.precedence());
    data.table("Precedence", 2, ordered.map(|(pair, _)| [pair.first, pair.second].map(number)));
    let soft = pairs().filter(|(_, gap)| weight(gap.conflict()) > 0);
    let soft =
        soft.map(|(pair, gap)| [number(pair.first), number(pair.second), gap.conflict().soft]);
    data.table("SoftConflict", 3, soft);
    let together = pairs().filter(|(_, gap)| gap.apart() != HardSoft::ZERO);
    let row =
        |(pair, gap): (&Pair, &Gap)| [number(pair.first), number(pair.second), weight(gap.apart())];
    data.table("SameTime", 3, together.map(row));
}

/// The search takes the courses in order of their hard conflicts for each period that they have.
fn write_distances_and_courses(terms: &Terms, allowed: &[Vec<usize>], data: &mut Writer) {
    let instance = terms.instance();
    let mut limits = Vec::new();
    let mut own_limits = vec![Vec::new(); instance.course_count()];
    let mut conflicts = vec![1; instance.event_count()];
    for pair in terms.pairs() {
        let gap = &terms.gaps()[pair.gap];
        for event in [pair.first, pair.second] {
            conflicts[event.index()] += usize::from(gap.conflict().hard > 0);
        }
        let [course, other] = [pair.first, pair.second].map(|e| instance.event(e).course());
        for limit in gap.limits() {
            limits.push(limit_row([pair.first, pair.second], limit));
            own_limits[course].extend((course == other).then_some(limits.len()));
        }
    }
    data.table("Limit", 6, limits);
    let pressure =
        |event: EventId| 1000 * conflicts[event.index()] / allowed[event.index()].len().max(1);
    let mut courses: Vec<_> = (0..instance.course_count()).collect();
    courses.sort_by_cached_key(|&course| Reverse(instance.events_of(course).map(pressure).max()));
    data.list("CourseEvents", courses.iter().map(|&c| event_set(instance.events_of(c))));
    data.list("CourseLimits", courses.iter().map(|&c| set(&own_limits[c])));
}

/// A row of `Limit` or `DayLimit`.
fn limit_row([first, second]: [EventId; 2], limit: &DistanceLimit) -> [i64; 6] {
    let (from, to) = match limit.direction {
        Direction::Backward => (second, first),
        Direction::Forward | Direction::Either => (first, second),
    };
    let directed = limit.direction != Direction::Either;
    let (least, most) = (limit.min.unwrap_or(0), limit.max.unwrap_or(-1));
    [number(from), number(to), directed.into(), least.into(), most.into(), weight(limit.weight)]
}

fn write_days(terms: &Terms, data: &mut Writer) {
    let instance = terms.instance();
    data.list("Date", (0..instance.periods()).map(|p| instance.date_number(Period::new(p))));
    let gaps = terms.day_gaps().iter();
    data.table("DayLimit", 6, gaps.map(|gap| limit_row([gap.first, gap.second], &gap.limit)));
    let quotas = terms.quotas().iter();
    data.list("QuotaEvents", quotas.clone().map(|q| event_set(q.events.iter().copied())));
    data.table("Quota", 3, quotas.map(|q| [q.days as i64, q.limit as i64, weight(q.weight)]));
    let (mut days, mut locations) = (Vec::new(), Vec::new());
    for tie in terms.ties() {
        let rows = match tie.kind {
            TieKind::SameDay => &mut days,
            TieKind::SameLocation => &mut locations,
        };
        rows.push([number(tie.first), number(tie.second), weight(tie.cost)]);
    }
    data.table("SameDay", 3, days);
    data.table("SameLocation", 3, locations);
}

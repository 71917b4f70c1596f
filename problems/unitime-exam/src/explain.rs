//! A timetable's cost in sentences.

use std::collections::BTreeMap;

use crate::criteria::Criterion;
use crate::distribution::Kind;
use crate::instance::Instance;
use crate::score::charge::{About, Bill, Charge, Component, Hard, Trouble};
use crate::score::{self, exams::seats, people::walk};
use crate::solution::Solution;
use crate::total::Total;

/// One thing that a timetable is charged for, or rewarded for.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Violation {
    /// The component of [`validate`](crate::validate) that it counts under.
    pub component: &'static str,
    /// What it adds.
    pub cost: Total,
    /// The exams involved, each by its name, or else as `exam` and its id.
    pub exams: Vec<String>,
    /// What is the matter. No student is named.
    pub sentence: String,
}

/// Everything that adds to the cost, worst first. People with the same trouble are counted in one
/// sentence.
///
/// # Panics
/// If `solution` belongs to another instance.
pub fn explain(instance: &Instance, solution: &Solution) -> Vec<Violation> {
    let mut charges = BTreeMap::<Charge, (f64, usize)>::new();
    let mut add = |charge, value| {
        let (sum, times) = charges.entry(charge).or_default();
        (*sum, *times) = (*sum + value, *times + 1);
    };
    score::charge_all(instance, solution, &mut Bill(&mut add));
    let mut violations = Vec::new();
    for (charge, (value, times)) in charges {
        let cost = score::weigh(instance, charge.component, value);
        if cost != Total::default() {
            violations.push(Violation {
                component: score::name(charge.component),
                cost,
                exams: charge.exams.iter().map(|&e| instance.exams[e].label.clone()).collect(),
                sentence: sentence(instance, solution, &charge, value, times),
            });
        }
    }
    violations
        .sort_by(|a, b| b.cost.hard.cmp(&a.cost.hard).then(b.cost.soft.total_cmp(&a.cost.soft)));
    violations
}

/// The exams that are not where they were in `earlier`, in words.
pub fn changes(instance: &Instance, earlier: &Solution, solution: &Solution) -> Vec<String> {
    let change = |exam: usize| {
        let [from, to] = [earlier, solution].map(|timetable| {
            timetable.0[exam].as_ref().map_or("no period".into(), |place| instance.describe(place))
        });
        format!("{} moves from {from} to {to}", instance.exams[exam].label)
    };
    solution.moved_from(earlier).map(change).collect()
}

/// The timetable period by period, with each exam's rooms.
pub fn listing(instance: &Instance, solution: &Solution) -> String {
    let mut exams: Vec<_> = (0..instance.exams.len()).collect();
    exams.sort_by_key(|&exam| solution.period(exam).unwrap_or(usize::MAX));
    let mut text = String::new();
    for together in exams.chunk_by(|&a, &b| solution.period(a) == solution.period(b)) {
        text += solution.period(together[0]).map_or("Not placed", |p| &instance.periods[p].label);
        for &exam in together {
            let rooms = solution.0[exam].iter().flat_map(|place| place.rooms());
            let rooms = list(rooms.map(|room| &instance.rooms[room].label));
            let this = &instance.exams[exam];
            text += format!("\n  {} ({})  {rooms}", this.label, this.size).trim_end();
        }
        text.push('\n');
    }
    text
}

/// `a`, `a and b`, or `a, b and c`.
fn list<'a>(names: impl Iterator<Item = &'a String>) -> String {
    match &names.map(String::as_str).collect::<Vec<_>>()[..] {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        one => one.concat(),
    }
}

fn sentence(
    instance: &Instance,
    solution: &Solution,
    charge: &Charge,
    value: f64,
    times: usize,
) -> String {
    let label = |exam: usize| &instance.exams[exam].label;
    let (first, all) = (charge.exams[0], list(charge.exams.iter().map(|&exam| label(exam))));
    let Some(place) = &solution.0[first] else { return format!("{all} is not placed") };
    let period = &instance.periods[place.period];
    let (when, room) = (&period.label, |room: usize| &instance.rooms[room].label);
    match charge.about {
        About::Person(noun, trouble) => {
            let who =
                if times == 1 { format!("1 {noun} has") } else { format!("{times} {noun}s have") };
            let how = match trouble {
                Trouble::AtOnce => format!("at once, in {when}"),
                Trouble::Away => format!("while unavailable, in {when}"),
                Trouble::OnOneDay => {
                    let second =
                        charge.component == Criterion::StudentMoreThan1ADayConflicts.into();
                    format!(
                        "on {}: more than {} a day",
                        period.day_label,
                        if second { "one" } else { "two" }
                    )
                }
                Trouble::BackToBack => "back to back".into(),
                Trouble::FarApart => {
                    let next = solution.0[charge.exams[1]].as_ref().unwrap_or(place);
                    format!("back to back, at a distance of {:.0}", walk(instance, place, next))
                }
            };
            format!("{who} {all} {how}")
        }
        About::Constraint(kind) => {
            let demand = match kind {
                Kind::SamePeriod => "in the same period as",
                Kind::DifferentPeriod => "in another period than",
                Kind::SameDay => "on the same day as",
                Kind::DifferentDay => "on another day than",
                Kind::Before => "before",
                Kind::After => "after",
                Kind::SameRoom => "in the same rooms as",
                Kind::DifferentRoom => "in other rooms than",
            };
            let must =
                if matches!(charge.component, Component::Hard(_)) { "must" } else { "should" };
            format!("{} {must} be {demand} {}", label(first), label(charge.exams[1]))
        }
        About::Part(whole, part) => {
            format!(
                "{} and its part {} are both in use in {when}, by {all}",
                room(whole),
                room(part)
            )
        }
        About::Room(used) if charge.component == Hard::RoomConflicts.into() => {
            format!("{all} may not share {}, in {when}", room(used))
        }
        About::Room(used) => format!("{all} may not use {} in {when}", room(used)),
        About::Placement => {
            let (exam, count) = (&instance.exams[first], place.rooms.len());
            let (size, seats) = (exam.size, seats(instance, first, &place.rooms));
            let rooms = list(place.rooms().map(room));
            let liked = if value < 0.0 { "preferred" } else { "discouraged" };
            let Component::Soft(criterion) = charge.component else {
                return if charge.component == Hard::TooManyRooms.into() {
                    format!("{all} has {count} rooms, and may have {}", exam.max_rooms)
                } else {
                    format!("{all} has {seats} seats for {size} students")
                };
            };
            let what = match criterion {
                Criterion::PeriodPenalty => format!("is in {when}, which is {liked}"),
                Criterion::PeriodSizePenalty => {
                    format!("has {size} students in {when}, which is {liked}")
                }
                Criterion::ExamRotationPenalty => {
                    format!("was late in earlier terms, and is in {when}")
                }
                Criterion::LargeExamsPenalty => format!("is large, and is as late as {when}"),
                Criterion::PerturbationPenalty => {
                    let initial = instance.initial.period(first).unwrap_or(place.period);
                    format!("has moved from {} to {when}", instance.periods[initial].label)
                }
                Criterion::RoomPenalty => format!("is in {rooms}, which is {liked}"),
                Criterion::RoomSizePenalty => format!("has {seats} seats for {size} students"),
                Criterion::RoomSplitPenalty => format!("is split over {rooms}"),
                Criterion::RoomSplitDistancePenalty => {
                    format!("has rooms at a mean distance of {value:.0}")
                }
                Criterion::RoomPerturbationPenalty => format!("has moved to {rooms}"),
                Criterion::DistanceToStronglyPreferredRoom => {
                    format!("is at a mean distance of {value:.0} from its strongly preferred rooms")
                }
                _ => format!("is in {when}, not in the first period"),
            };
            format!("{all} {what}")
        }
    }
}

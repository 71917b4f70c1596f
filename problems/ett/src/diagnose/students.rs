//! Students whose clashes no timetable avoids. The proofs count them, and name none.

use super::obstacle::{MAX_SHOWN, Obstacle};
use super::options::Options;
use super::shortage::lack_of_periods;
use crate::{EventId, say};

fn may_not_clash(options: &Options<'_>) -> bool {
    options.instance.has_students() && options.instance.student_clash_cost().hard > 0
}

/// The students with more exams than periods.
pub(super) fn overbooked(options: &Options<'_>) -> Vec<Obstacle> {
    if !may_not_clash(options) {
        return Vec::new();
    }
    let (instance, groups) = (options.instance, options.instance.student_groups());
    let obstacles = (0..groups.len()).filter_map(|group| {
        let events = groups.exams(group).iter().map(|&event| EventId::new(event as usize));
        // Two events are left to the proof that counts all of their students.
        let shortage = lack_of_periods(options, events.collect()).filter(|s| s.events.len() > 2)?;
        let cause = say!(
            instance,
            "{who} {n} exams that need {need} periods, but only {open} {open|period is|periods are} open to them",
            who = say!(instance, "{n} {n|student has|students have}", n = groups.students(group)),
            n = shortage.events.len(),
            need = shortage.demand,
            open = shortage.supply
        );
        Some(shortage.because(options, cause).of_students())
    });
    obstacles.take(MAX_SHOWN).collect()
}

/// The pairs of events that share students, and that overlap wherever they start.
pub(super) fn bound_to_clash(options: &Options<'_>) -> Vec<Obstacle> {
    if !may_not_clash(options) {
        return Vec::new();
    }
    let (instance, groups) = (options.instance, options.instance.student_groups());
    let can_precede = |a, b| {
        let (earliest, latest) = (options.starts(a).first(), options.starts(b).last());
        earliest
            .zip(latest)
            .is_some_and(|(x, y)| x.index() + options.terms.duration(a) <= y.index())
    };
    let shared = instance.events().flat_map(|a| {
        let others = groups.neighbours(a.index()).iter();
        others.map(move |&(b, students)| (a, EventId::new(b as usize), students))
    });
    let stuck = shared.filter(|&(a, b, _)| {
        a < b && (instance.are_simultaneous(a, b) || !(can_precede(a, b) || can_precede(b, a)))
    });
    let obstacles = stuck.take(MAX_SHOWN).map(|(a, b, n)| {
        let sentence = say!(
            instance,
            "{who} both {events}, which {tied|must start together|overlap in all periods that they may take}",
            who = say!(instance, "{n} {n|student has|students have}", n),
            events = instance.event_list(&[a, b]),
            tied = instance.are_simultaneous(a, b)
        );
        Obstacle::new(vec![a, b], sentence).of_students()
    });
    obstacles.collect()
}

//! Finding places for the lectures that have none.

use tempra::{Limit, Rng};

use super::delta::{self, Event};
use super::moves::{Kind, Move, Proposal, apply, no_limit};
use super::timetable::{Step, Timetable};
use crate::Solution;

/// A lecture without a place takes a period, and puts out whatever is in its way: its rivals, or
/// the holder of a room if none is free.
#[derive(Clone, Debug, Default)]
pub(super) struct Insert {
    events: Vec<Event>,
    /// Counts the full periods met, so that the room that is emptied varies.
    turn: usize,
}

impl Kind for Insert {
    const NAME: &'static str = "Insert";

    #[inline]
    fn pick(timetable: &Timetable, rng: &mut Rng) -> Option<(usize, usize)> {
        let &lecture = rng.pick(timetable.unplaced())?;
        Some((lecture, rng.below(timetable.model.periods)))
    }

    fn build(
        &mut self,
        timetable: &Timetable,
        lecture: usize,
        to: usize,
        limit: Limit,
    ) -> Option<Proposal> {
        let (model, course) = (timetable.model, timetable.course(lecture));
        let blockers = timetable.blockers(course, to);
        if timetable.place(lecture).is_some() || blockers.is_unavailable() {
            return None;
        }
        let mut steps = Move::new();
        if !blockers.is_empty() {
            let rivals = &model.courses[course].rivals;
            let held = (0..model.rooms).filter_map(|room| timetable.occupant(to, room));
            for rival in held.filter(|&other| rivals.contains(&timetable.course(other))) {
                steps.try_push(Step::out(rival)).ok()?;
            }
        } else if timetable.free_rooms(to).next().is_none() {
            self.turn += 1;
            steps.push(Step::out(timetable.occupant(to, self.turn % model.rooms)?));
        }
        if steps.iter().any(|step| timetable.course(step.lecture()) == course) {
            return None;
        }
        let vacated = steps.iter().filter_map(|step| timetable.place(step.lecture()));
        let rooms = timetable.free_rooms(to).chain(vacated.map(|place| place.room()));
        let is_new = |room| i64::from(timetable.rooms.count(course, room) == 0);
        let room = rooms.min_by_key(|&room| model.standing(course, room) + is_new(room))?;
        steps.try_push(Step::new(lecture, to, room)).ok()?;
        let delta = limit.check(delta::of_steps(timetable, &steps, &mut self.events))?;
        Some((steps, delta))
    }
}

/// Places the lectures of `start` that break no hard rule, given those before them.
pub(super) fn adopt(timetable: &mut Timetable, start: &Solution) {
    for wish in &start.lectures {
        let mut lectures = timetable.model.courses[wish.course].lectures.clone();
        if timetable.blockers(wish.course, wish.period).is_empty()
            && timetable.occupant(wish.period, wish.room).is_none()
            && let Some(lecture) = lectures.find(|&lecture| timetable.place(lecture).is_none())
        {
            apply(timetable, &[Step::new(lecture, wish.period, wish.room)]);
        }
    }
}

/// Gives each lecture without a place its cheapest free one, if there is any. The courses with
/// the fewest periods for each rival lecture choose first. Once time `is_short`, the first free
/// place will do.
pub(super) fn complete(timetable: &mut Timetable, rng: &mut Rng, is_short: impl Fn() -> bool) {
    let model = timetable.model;
    let mut waiting: Vec<usize> = (0..model.courses.len()).collect();
    let mut periods: Vec<usize> = (0..model.periods).collect();
    rng.shuffle(&mut waiting);
    let slack = |course: usize| {
        let rivals = model.courses[course].rivals.iter();
        let contested: usize = rivals.map(|&rival| model.courses[rival].lectures.len()).sum();
        let closed = model.instance.courses[course].unavailable.len();
        1000 * (model.periods - closed) / (contested + 1)
    };
    waiting.sort_by_cached_key(|&course| slack(course));
    let mut insert = Insert::default();
    let mut spare: Vec<_> = (0..model.periods).map(|to| timetable.free_rooms(to).count()).collect();
    for course in waiting {
        rng.shuffle(&mut periods);
        for lecture in model.courses[course].lectures.clone() {
            if timetable.place(lecture).is_some() {
                continue;
            }
            let open = periods.iter().filter(|&&to| timetable.blockers(course, to).is_empty());
            let open = open.filter(|&&to| spare[to] > 0);
            let mut options = open
                .filter_map(|&to| Some((to, insert.build(timetable, lecture, to, no_limit())?)));
            let best = if is_short() {
                options.next()
            } else {
                options.min_by_key(|&(_, (_, delta))| delta)
            };
            if let Some((to, (steps, _))) = best {
                spare[to] -= 1;
                apply(timetable, &steps);
            }
        }
    }
}

//! Moves of one or two groups, or of one or two exams within a period.

use tempra::Rng;

use super::{Kind, allowance, draw_room, occupants};
use crate::Placement;
use crate::search::draft::Draft;

/// A group goes to another period, into the best rooms there.
///
/// The period is drawn among those that the limit allows, by one pass over the group's row.
#[derive(Clone, Debug, Default)]
pub struct Shift;

impl Kind for Shift {
    const NAME: &str = "Shift";

    #[inline]
    fn sketch(&mut self, draft: &mut Draft, group: usize, rng: &mut Rng) -> Option<()> {
        const TRIES: usize = 6;
        let (from, allowance) = (draft.timetable.period(group), allowance(draft, group));
        let largest_exam = draft.model.groups[group][0];
        let count = draft.find_affordable(group, allowance);
        for left in (1..=count).rev().take(TRIES) {
            let to = draft.take_affordable(left, rng);
            if to == from {
                continue;
            }
            let (place, room_cost) = draft.best_room(largest_exam, to);
            if draft.weigh(draft.timetable.period_cost(group, to)) + room_cost <= allowance {
                draft.lift(group);
                draft.schedule(group, to)?;
                draft.seat(largest_exam, place)?;
                let mut others = draft.model.groups[group][1..].iter();
                return others.try_for_each(|&exam| draft.seat(exam, draft.best_room(exam, to).0));
            }
        }
        None
    }

    fn each(draft: &mut Draft, mut visit: impl FnMut(&Draft)) -> bool {
        for group in 0..draft.model.groups.len() {
            let from = draft.timetable.period(group);
            for to in (0..draft.model.periods).filter(|&to| to != from) {
                draft.erase();
                draft.lift(group);
                draft.put(group, to);
                visit(draft);
            }
        }
        true
    }
}

/// Two groups of similar size exchange their periods: each fits where the other sat.
#[derive(Clone, Debug, Default)]
pub struct Swap;

impl Kind for Swap {
    const NAME: &str = "Swap";

    #[inline]
    fn sketch(&mut self, draft: &mut Draft, a: usize, rng: &mut Rng) -> Option<()> {
        const REACH: usize = 48;
        let (model, timetable) = (draft.model, draft.timetable);
        let similar = a.saturating_sub(REACH)..model.groups.len().min(a + REACH);
        let b = similar.start + rng.below(similar.len());
        let (p, q) = (timetable.period(a), timetable.period(b));
        if p == q {
            return None;
        }
        let mut least = timetable.period_cost(a, q) - timetable.period_cost(a, p)
            + (timetable.period_cost(b, p) - timetable.period_cost(b, q));
        if let Some(link) = model.links.between(a, b) {
            least += model.link_cost(link, p, q) + model.link_cost(link, q, p);
            least -= model.link_cost(link, p, p) * 2;
        }
        least -= timetable.rooms_cost(a) + timetable.rooms_cost(b);
        if draft.weigh(least) > draft.budget() {
            return None;
        }
        draft.lift(a);
        draft.lift(b);
        draft.put(a, q)?;
        draft.put(b, p)
    }
}

/// An exam takes another room of its period. If it costs more there, one of the occupants makes
/// way, and takes the best room that is left.
#[derive(Clone, Debug, Default)]
pub struct RoomChange;

impl Kind for RoomChange {
    const NAME: &str = "RoomChange";

    #[inline]
    fn sketch(&mut self, draft: &mut Draft, group: usize, rng: &mut Rng) -> Option<()> {
        let (model, timetable) = (draft.model, draft.timetable);
        let exam = *rng.pick(&model.groups[group])?;
        let old = timetable.place(exam);
        let new = draw_room(model, exam, old.period(), rng);
        if new == old {
            return None;
        }
        draft.unseat(exam);
        if draft.weigh(draft.room_cost(exam, new)) <= draft.budget() {
            return draft.seat(exam, new);
        }
        let chosen = rng.below(occupants(timetable, new).count());
        let occupant = occupants(timetable, new).nth(chosen)?;
        draft.unseat(occupant);
        draft.seat(exam, new)?;
        draft.seat(occupant, draft.best_room(occupant, old.period()).0)
    }

    fn each(draft: &mut Draft, mut visit: impl FnMut(&Draft)) -> bool {
        for exam in 0..draft.model.exams.len() {
            let period = draft.timetable.place(exam).period();
            for &room in draft.model.rooms_for(exam) {
                draft.erase();
                draft.unseat(exam);
                draft.seat(exam, Placement::new(period, room));
                visit(draft);
            }
        }
        true
    }
}

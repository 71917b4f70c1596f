//! Exchanges between related exams. They cross the barrier that either would meet alone.

use tempra::{Limit, Rng};

use super::Relocate;
use super::draft::{Draft, offset, related_pair};
use super::sweep::Sweep;
use crate::EventId;
use crate::search::{Relocation, Timetable};

/// Two related exams exchange their periods. An oral part keeps its distance to the written one.
#[derive(Clone, Copy, Debug, Default)]
pub struct SwapExams(Sweep);

impl Relocate for SwapExams {
    const NAME: &'static str = "swap-exams";

    #[inline]
    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, limit: Limit) -> Option<Relocation> {
        let (a, b) = related_pair(timetable, &mut self.0, rng, limit)?;
        let mut draft = Draft::new(timetable, limit);
        exchange(timetable, &mut draft, a, b)?;
        draft.promising(rng)?;
        Some(draft.finish(rng))
    }
}

/// Two related courses exchange the periods of their first exams, of their second, and so on:
/// all of them, or only those from a related pair onwards or up to it.
#[derive(Clone, Copy, Debug, Default)]
pub struct SwapCourses(Sweep);

impl Relocate for SwapCourses {
    const NAME: &'static str = "swap-courses";

    #[inline]
    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, limit: Limit) -> Option<Relocation> {
        let model = &*timetable.model;
        let (a, b) = related_pair(timetable, &mut self.0, rng, limit)?;
        let (mut first, mut second) = (model.course(a), model.course(b));
        if rng.chance(0.5) {
            let (here, there) = (model.exam(a), model.exam(b));
            if rng.chance(0.5) {
                (first.start, second.start) = (here.start, there.start);
            } else {
                (first.end, second.end) = (here.end, there.end);
            }
        }
        let mut draft = Draft::new(timetable, limit);
        while !first.is_empty() && !second.is_empty() {
            let (a, b) = (EventId::new(first.start), EventId::new(second.start));
            exchange(timetable, &mut draft, a, b)?;
            (first.start, second.start) = (model.exam(a).end, model.exam(b).end);
        }
        draft.promising(rng)?;
        Some(draft.finish(rng))
    }
}

#[inline]
fn exchange(timetable: &Timetable, draft: &mut Draft, a: EventId, b: EventId) -> Option<()> {
    let (first, second) = (timetable.model.exam(a), timetable.model.exam(b));
    let offset = offset(timetable, &first, &second);
    if offset == 0 {
        return None;
    }
    draft.shift(first, offset)?;
    draft.shift(second, -offset)
}

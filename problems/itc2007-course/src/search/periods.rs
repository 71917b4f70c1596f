//! Moves of one or two lectures to other periods. They keep their rooms where they can, and no
//! room is looked for until the periods are known to be affordable.

use tempra::Limit;

use super::delta::{cheapest_room, of_period, room_saving};
use super::moves::{Kind, Proposal, offer};
use super::timetable::{Place, Step, Timetable};

/// The cheapest room in `period` for a lecture of `course` that leaves room `own`, with the delta:
/// its own if that is free, or else any that is free or `vacated`.
#[inline]
fn find_room(
    timetable: &Timetable,
    course: usize,
    own: usize,
    period: usize,
    vacated: Option<usize>,
) -> Option<(usize, i64)> {
    let is_free = vacated == Some(own) || timetable.occupant(period, own).is_none();
    if is_free && room_saving(timetable, course, own) == 0 {
        return Some((own, 0));
    }
    let rooms = timetable.free_rooms(period).chain(vacated);
    cheapest_room(timetable, course, own, rooms)
}

/// A lecture goes to a period where it meets no rival.
#[derive(Clone, Debug, Default)]
pub(super) struct Shift;

impl Kind for Shift {
    const NAME: &'static str = "Shift";

    #[inline]
    fn build(
        &mut self,
        timetable: &Timetable,
        lecture: usize,
        to: usize,
        limit: Limit,
    ) -> Option<Proposal> {
        let from = timetable.place(lecture)?;
        let course = timetable.course(lecture);
        if !timetable.blockers(course, to).is_empty() {
            return None;
        }
        let time = of_period(timetable, course, from.period(), to);
        limit.check(time - room_saving(timetable, course, from.room()))?;
        let (room, space) = find_room(timetable, course, from.room(), to, None)?;
        offer([Step::new(lecture, to, room)], time + space, limit)
    }
}

/// A lecture trades periods with the one in its way: its only rival in the other period, or else
/// the lecture that has its room there.
#[derive(Clone, Debug, Default)]
pub(super) struct Swap;

impl Kind for Swap {
    const NAME: &'static str = "Swap";

    #[inline]
    fn build(
        &mut self,
        timetable: &Timetable,
        lecture: usize,
        to: usize,
        limit: Limit,
    ) -> Option<Proposal> {
        let here = timetable.place(lecture)?;
        let (course, from) = (timetable.course(lecture), here.period());
        let partner = partner(timetable, course, here, to)?;
        let (other, there) = (timetable.course(partner), timetable.place(partner)?);
        let time = of_period(timetable, course, from, to) + of_period(timetable, other, to, from);
        let saving = room_saving(timetable, course, here.room())
            + room_saving(timetable, other, there.room());
        limit.check(time - saving)?;
        let going = find_room(timetable, course, here.room(), to, Some(there.room()))?;
        let coming = find_room(timetable, other, there.room(), from, Some(here.room()))?;
        let steps = [Step::new(lecture, to, going.0), Step::new(partner, from, coming.0)];
        offer(steps, time + going.1 + coming.1, limit)
    }
}

#[inline]
fn partner(timetable: &Timetable, course: usize, here: Place, to: usize) -> Option<usize> {
    let blockers = timetable.blockers(course, to);
    let way_back = |partner| timetable.blockers(timetable.course(partner), here.period());
    if blockers.is_empty() {
        let occupant = timetable.occupant(to, here.room())?;
        way_back(occupant).is_empty().then_some(occupant)
    } else {
        let rival = blockers.single()?;
        (way_back(rival).single().is_some() && timetable.course(rival) != course).then_some(rival)
    }
}

/// Whether a shift or a swap can take `lecture` to period `to`, rooms aside.
#[inline]
pub(super) fn can_trade(timetable: &Timetable, lecture: usize, to: usize) -> bool {
    let course = timetable.course(lecture);
    let swap = || partner(timetable, course, timetable.place(lecture)?, to);
    timetable.blockers(course, to).is_empty() || swap().is_some()
}

//! A move that packs the rooms of a period anew.

use std::cmp::Reverse;

use arrayvec::ArrayVec;
use tempra::{HardSoft, Limit, Rng};

use super::Relocate;
use crate::search::{Relocation, Timetable};
use crate::{EventId, Placement};

/// The events that one draw looks through for one whose rooms cost something.
const TRIES: usize = 16;

/// An event whose rooms cost something chooses them anew. Some others of its period leave theirs
/// first, and choose after it, the largest first.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reseat;

impl Relocate for Reseat {
    const NAME: &'static str = "reseat";

    #[inline(never)]
    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, _: Limit) -> Option<Relocation> {
        let Timetable { model, solution, .. } = timetable;
        let (estate, halls) = (model.estate.as_ref()?, timetable.halls.as_deref()?);
        let is_ill_housed = |&event: &EventId| {
            timetable.seat_relief(event) + timetable.lodging[event.index()] != HardSoft::ZERO
        };
        let event = (0..TRIES).filter_map(|_| timetable.random_event(rng)).find(is_ill_housed)?;
        let (request, running) =
            (estate.request(event), halls.running(solution[event].period.index()));

        let mut others = ArrayVec::<EventId, { Relocation::CAPACITY }>::new();
        // Those in the way are in a room that it names or was published with, in one that would
        // hold it, or in any that a student could have alone.
        let first = estate.first_with(if request.own_rooms > 0 { 1 } else { request.students });
        let large = &estate.rooms[first.min(estate.rooms.len().saturating_sub(3))..];
        for _ in 0..rng.below(3) {
            let known = match rng.below(3) {
                0 => rng.pick(&request.named).map(|named| named.0),
                1 => rng.pick(model.anchor.seating(event)).map(|seats| seats.room),
                _ => None,
            };
            let room = known.or_else(|| rng.pick(large).copied())?;
            let is_there =
                |other: &&EventId| solution.seating(**other).iter().any(|seats| seats.room == room);
            running.iter().filter(is_there).for_each(|&other| _ = others.try_push(other));
        }
        for _ in 0..rng.below(4) {
            _ = others.try_push(*rng.pick(running)?);
        }
        others.sort_unstable_by_key(|&other| (Reverse(estate.request(other).students), other));

        let mut mv = Relocation::new();
        let mates = request.ties.iter().map(|tie| tie.0).filter(|_| rng.chance(0.5));
        for event in [event].into_iter().chain(mates).chain(others) {
            let joint = model
                .companions
                .of(event)
                .iter()
                .filter(|&&other| model.instance.are_joint(event, other));
            for &member in [event].iter().chain(joint) {
                // It may be in the move already, and the move may be full.
                _ = mv.push(member, Placement { location: None, ..solution[member] });
            }
        }
        timetable.house(&mut mv, 0, rng);
        Some(mv)
    }
}

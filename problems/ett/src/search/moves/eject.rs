//! Moves in which one exam takes another's place, and that one finds a new place.

use tempra::{Limit, Rng};

use super::Relocate;
use super::draft::{Draft, offset, related_pair};
use super::sweep::Sweep;
use crate::Placement;
use crate::search::{Relocation, Timetable};

/// An exam takes the period of a related one, which slides away.
#[derive(Clone, Copy, Debug, Default)]
pub struct Eject(Sweep);

impl Relocate for Eject {
    const NAME: &'static str = "eject";

    #[inline]
    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, limit: Limit) -> Option<Relocation> {
        let (a, b) = related_pair(timetable, &mut self.0, rng, limit)?;
        let (comer, leaver) = (timetable.model.exam(a), timetable.model.exam(b));
        let offset = offset(timetable, &comer, &leaver);
        let mut draft = Draft::new(timetable, limit);
        draft.shift(comer, offset)?;
        draft.slide(leaver, rng)?;
        Some(draft.finish(rng))
    }
}

/// An event takes another location in its period, and whoever is there takes the best one left.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rehouse;

impl Relocate for Rehouse {
    const NAME: &'static str = "rehouse";

    #[inline]
    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, _: Limit) -> Option<Relocation> {
        let (rooms, now) = (&timetable.model.rooms, &timetable.solution);
        let event = timetable.random_event(rng)?;
        let location = *rng.pick(rooms.choices(event))?;
        let to = Placement { location: Some(location), ..now[event] };
        if to == now[event] {
            return None;
        }
        let mut mv = Relocation::of(event, to);
        let occupant = timetable.occupancy.occupant(rooms, to.period, location);
        if let Some(occupant) = occupant.filter(|&occupant| occupant != event) {
            mv.push(occupant, now[occupant])?;
            timetable.house(&mut mv, 1, rng);
        }
        Some(mv)
    }
}

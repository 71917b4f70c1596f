//! Moves in which one exam takes another's place, and that one finds a new place.

use tempra::{Limit, Rng};

use super::Relocate;
use super::draft::Draft;
use super::sweep::Sweep;
use crate::Placement;
use crate::search::regions::Pair;
use crate::search::{Relocation, Timetable};

/// An exam takes the period of a related one, which slides away. The period just left is among
/// its choices, so this includes the swap of the two.
#[derive(Clone, Copy, Debug, Default)]
pub struct Eject(Sweep);

impl Relocate for Eject {
    const NAME: &'static str = "eject";

    #[inline]
    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, limit: Limit) -> Option<Relocation> {
        let Timetable { model, table, solution, focus, .. } = timetable;
        let &Pair { first, second, contact } = self.0.pick(timetable, focus.pairs(), rng)?;
        let (from, to) = (solution[first].period, solution[second].period);

        // Most draws end here: the period is too dear even if the other exam leaves for free.
        let cell = |event, period| i64::from(table.cell(&model.layout, event, period));
        let allowance = timetable.allowance([first, second].into_iter(), limit, rng);
        let budget = cell(first, from) + cell(second, to) + allowance;
        if cell(first, to) - i64::from(contact) > budget || from == to {
            return None;
        }

        let mut draft = Draft::new(timetable, limit);
        draft.shift(model.exam(first), to.index() as isize - from.index() as isize)?;
        draft.slide(model.exam(second), rng)?;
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

//! The two neighbourhoods of Battistutta et al. (2020), section 4.2. Both draw blindly.

use tempra::{Limit, ParamError, Rng};

use super::Relocate;
use crate::search::{Relocation, Timetable};
use crate::{EventId, Placement};

/// ME: one event goes to a random period and location that it may have.
#[derive(Clone, Copy, Debug, Default)]
pub struct MoveEvent;

impl Relocate for MoveEvent {
    const NAME: &'static str = "move-event";

    #[inline]
    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, _: Limit) -> Option<Relocation> {
        let event = timetable.random_event(rng)?;
        let to = timetable.model.random_placement(event, rng);
        (to != timetable.solution[event]).then(|| Relocation::of(event, to))
    }

    fn list(&mut self, timetable: &Timetable, moves: &mut impl Extend<Relocation>) -> bool {
        for &event in timetable.focus.events() {
            let choices = timetable.model.rooms.choices(event);
            for &period in timetable.allowed_periods(event) {
                let locations = (0..choices.len().max(1)).map(|index| choices.get(index).copied());
                let places = locations.map(|location| Placement { period, location });
                let others = places.filter(|&to| to != timetable.solution[event]);
                moves.extend(others.map(|to| Relocation::of(event, to)));
            }
        }
        true
    }
}

/// MEE: as [`MoveEvent`], but the other part of a two-part exam may get a random placement too.
#[derive(Clone, Copy, Debug)]
pub struct MoveEventOrExam {
    p_b: f64,
}

impl MoveEventOrExam {
    /// Moves both parts with the probability `p_b`.
    pub fn new(p_b: f64) -> Result<Self, ParamError> {
        ParamError::fraction("p_b", p_b).map(|p_b| Self { p_b })
    }
}

impl Relocate for MoveEventOrExam {
    const NAME: &'static str = "move-event-or-exam";

    #[inline]
    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, _: Limit) -> Option<Relocation> {
        let model = &*timetable.model;
        let event = timetable.random_event(rng)?;
        let mut mv = Relocation::of(event, model.random_placement(event, rng));
        let exam = model.exam(event);
        if exam.len() == 2 && rng.chance(self.p_b) {
            let partner = EventId::new(exam.start + exam.end - 1 - event.index());
            mv.push(partner, model.random_placement(partner, rng))?;
        }
        let changes = mv.iter().any(|(event, to)| to != timetable.solution[event]);
        changes.then_some(mv)
    }
}

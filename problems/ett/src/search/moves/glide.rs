//! Moves for what the table does not hold: students, and events that start together.

use arrayvec::ArrayVec;
use tempra::{Cost, Limit, Rng};

use super::Relocate;
use super::draft::Draft;
use super::sweep::Sweep;
use crate::search::{Relocation, Timetable};
use crate::{EventId, Period};

/// The share of draws that take the whole exam or course of an event that has one.
const WHOLE: f64 = 0.3;

/// Events that move together, each with the period that it counts its offset from.
type Convoy = ArrayVec<(EventId, Period), { Relocation::CAPACITY }>;

/// Like [`SlideEvent`](super::SlideEvent), on the sum of the table's rows and the students'. The
/// event takes along all that start with it, and now and then its exam or course.
#[derive(Clone, Debug, Default)]
pub struct Glide {
    sweep: Sweep,
    /// The weighted cost at each offset.
    row: Vec<f32>,
}

impl Relocate for Glide {
    const NAME: &'static str = "glide";

    #[inline(never)]
    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, limit: Limit) -> Option<Relocation> {
        let Timetable { model, table, solution, focus, .. } = timetable;
        let event = *self.sweep.pick(timetable, focus.by_size(), rng)?;
        let block = match model.course(event) {
            course if course.len() > 1 && rng.chance(WHOLE) => {
                if rng.chance(0.5) {
                    course
                } else {
                    model.exam(event)
                }
            }
            _ => event.index()..event.index() + 1,
        };
        let mut convoy = Convoy::new();
        for event in block.map(EventId::new) {
            timetable.gather(&mut convoy, event)?;
        }

        let offsets = model.layout.offsets(&convoy);
        if offsets.is_empty() {
            return None;
        }
        self.row.clear();
        self.row.resize(offsets.len(), 0.0);
        let present =
            table.sum_rows(&model.layout, solution, &convoy, offsets.start, &mut self.row);
        if let Some((roll, students)) = timetable.students() {
            for &(event, base) in &convoy {
                let first = base.index().wrapping_add_signed(offsets.start);
                students.add_row(roll, event, first, limit.hard_weight(), &mut self.row);
            }
        }
        let slack = timetable.slack(convoy.iter().map(|member| member.0), limit, rng);
        // The margin is for rounding: an equal cost is always allowed.
        let bound = (present + slack + 1e-6 * (present + slack).abs()).min(1e30) as f32;
        if let Some(here) = self.row.get_mut(offsets.start.wrapping_neg() as usize) {
            *here = f32::INFINITY;
        }
        let count = self.row.iter().filter(|&&cost| cost <= bound).count();
        let mut cheap = offsets.zip(&self.row).filter(|(_, cost)| **cost <= bound);
        let (offset, _) = cheap.nth((count > 0).then(|| rng.below(count))?)?;

        let mut draft = Draft::new(timetable, limit);
        for (event, base) in convoy {
            draft.send(event, Period::new(base.index().wrapping_add_signed(offset)))?;
        }
        Some(draft.finish(rng))
    }
}

/// Two events exchange their periods, with all that start with them. It gets past full periods,
/// and past two large exams that are in each other's way.
#[derive(Clone, Copy, Debug, Default)]
pub struct Trade(Sweep);

impl Relocate for Trade {
    const NAME: &'static str = "trade";

    #[inline(never)]
    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng, limit: Limit) -> Option<Relocation> {
        let Timetable { model, table, solution, focus, .. } = timetable;
        let first = *self.0.pick(timetable, focus.by_size(), rng)?;
        let second = match &model.roll {
            Some(roll) if rng.chance(0.5) => {
                EventId::new(rng.pick(roll.groups.neighbours(first.index()))?.0 as usize)
            }
            _ => *rng.pick(focus.by_size())?,
        };
        let (here, there) = (solution[first].period, solution[second].period);
        if here == there || !focus.holds(second) {
            return None;
        }
        let (mut draft, mut convoy) = (Draft::new(timetable, limit), Convoy::new());
        timetable.gather(&mut convoy, first)?;
        timetable.gather(&mut convoy, second)?;
        let mut cost = 0.0;
        for &(event, base) in &convoy {
            let to = if base == here { there } else { here };
            draft.send(event, to)?;
            if let Some((roll, students)) = timetable.students() {
                cost += students.pair_cost(roll, event, to).weighted(limit.hard_weight());
            }
        }
        // Each of the two was charged for meeting the other, which leaves.
        if let Some(roll) = &model.roll {
            let shared = f64::from(roll.groups.shared(first.index(), second.index()));
            cost -= 2.0 * shared * roll.clash.weighted(limit.hard_weight());
        }
        cost += model.layout.scale.weighted(table.rise(&model.layout, solution, draft.steps()));
        let slack = timetable.slack(convoy.iter().map(|member| member.0), limit, rng);
        (cost <= slack).then(|| draft.finish(rng))
    }
}

impl Timetable<'_> {
    /// Adds an event and those that start with it, all counted from its period. If they are too
    /// many for one move, the event goes alone.
    #[inline]
    fn gather(&self, convoy: &mut Convoy, event: EventId) -> Option<()> {
        let companions = self.model.companions.of(event);
        let all = if (2..=Relocation::CAPACITY).contains(&companions.len()) {
            companions
        } else {
            &[event]
        };
        for &member in all {
            if convoy.iter().all(|known| known.0 != member) {
                convoy.try_push((member, self.solution[event].period)).ok()?;
            }
        }
        Some(())
    }
}

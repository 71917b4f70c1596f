//! What students suffer: clashes, exams back to back, and crowded days.
//!
//! The first two are sums over pairs of events, and are read from [`Loads`]. Crowded days, and the
//! correction where three exams of a student meet, are counted group by group in [`Diaries`].

mod diaries;
mod loads;
mod roll;

use arrayvec::ArrayVec;
use diaries::Diaries;
use loads::Loads;
pub use roll::Roll;
use roll::Step;
use tempra::HardSoft;
use tempra_sittings::Counts;

use super::Relocation;
use crate::{EventId, Period, Solution};

/// The students' side of a timetable.
#[derive(Clone)]
pub struct Students {
    loads: Loads,
    diaries: Diaries,
}

impl Students {
    /// The tables with no event placed.
    pub fn new(roll: &Roll) -> Self {
        Self { loads: Loads::new(roll), diaries: Diaries::new(roll) }
    }

    /// Places an event for the first time. [`survey`](Self::survey) must follow the last.
    pub fn enter(&mut self, roll: &Roll, event: EventId, period: Period) {
        self.loads.enter(roll, event.index(), period.index());
        self.diaries.enter(roll, event.index(), period.index());
    }

    /// Notes whose days are crowded.
    pub fn survey(&mut self, roll: &Roll, now: &Solution) {
        self.diaries.survey(roll, now);
    }

    /// Moves an event from where it is `now`, and returns the change in cost.
    pub fn shift(&mut self, roll: &Roll, now: &Solution, event: EventId, to: Period) -> HardSoft {
        let step = Step { event: event.index(), from: now[event].period.index(), to: to.index() };
        let mut change = self.pair_delta(roll, now, step, &[]);
        change.crowded = self.diaries.shift(roll, now, step);
        self.loads.shift(roll, step);
        roll.price(change)
    }

    /// The events move one by one, and each sees the earlier ones in their new periods.
    pub fn delta(&self, roll: &Roll, now: &Solution, mv: &Relocation) -> HardSoft {
        let mut steps = ArrayVec::<Step, { Relocation::CAPACITY }>::new();
        let mut change = Counts::default();
        for (event, to) in mv.iter().filter(|&(event, to)| to.period != now[event].period) {
            let (from, to) = (now[event].period.index(), to.period.index());
            let step = Step { event: event.index(), from, to };
            let related = |other: &Step| roll.groups.shared(step.event, other.event) > 0;
            let earlier: ArrayVec<_, { Relocation::CAPACITY }> =
                steps.iter().copied().filter(related).collect();
            change += self.pair_delta(roll, now, step, &earlier);
            change.crowded += self.diaries.crowding_delta(roll, step, &earlier);
            steps.push(step);
        }
        roll.price(change)
    }

    /// The change in clashes and back-to-backs, after the `earlier` steps.
    fn pair_delta(&self, roll: &Roll, now: &Solution, step: Step, earlier: &[Step]) -> Counts {
        let [old, new] = [step.from, step.to].map(|period| {
            let mut counts = self.loads.at(roll, step.event, period);
            for other in earlier {
                let with = |start| roll.between((step.event, period), (other.event, start));
                let shared = roll.groups.shared(step.event, other.event);
                counts += (with(other.to) - with(other.from)) * shared.into();
            }
            // Who meets two exams at once still has only one more clash.
            if counts.clashes > 1 {
                counts.clashes -= self.diaries.overcount(roll, now, step, period, earlier);
            }
            counts
        });
        new - old
    }

    /// What the event's pairs would cost in a period.
    #[inline]
    pub fn pair_cost(&self, roll: &Roll, event: EventId, period: Period) -> HardSoft {
        roll.price(self.loads.at(roll, event.index(), period.index()))
    }

    /// What taking the event out of the session would save at most.
    #[inline]
    pub fn relief(&self, roll: &Roll, event: EventId, period: Period) -> HardSoft {
        let crowded = self.diaries.crowding(event.index());
        roll.price(Counts { crowded, ..self.loads.at(roll, event.index(), period.index()) })
    }

    /// Adds the event's weighted [`pair_cost`](Self::pair_cost) in the periods from `first` on.
    #[inline]
    pub fn add_row(
        &self,
        roll: &Roll,
        event: EventId,
        first: usize,
        hard_weight: f64,
        row: &mut [f32],
    ) {
        self.loads.add_row(roll, event.index(), first, hard_weight, row);
    }
}

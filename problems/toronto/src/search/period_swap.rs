//! Two periods exchange all their exams.

use tempra::{Change, DeltaCost, HardSoft, Neighborhood, Rng};

use super::shift::other_period;
use super::timetable::Timetable;

#[derive(Clone, Debug, Default)]
pub(super) struct PeriodSwap {
    exams: Vec<usize>,
}

impl PeriodSwap {
    fn gather(&mut self, timetable: &Timetable, periods: [usize; 2]) -> &[usize] {
        self.exams.clear();
        for period in periods {
            self.exams.extend(timetable.roster.exams(period));
        }
        &self.exams
    }
}

impl Neighborhood<Timetable<'_>> for PeriodSwap {
    type Move = [usize; 2];

    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng) -> Option<[usize; 2]> {
        let a = rng.below(timetable.instance.periods);
        let b = other_period(timetable, a, rng)?;
        (!timetable.roster.groups(a).is_empty()).then_some([a, b])
    }

    fn apply(&mut self, timetable: &mut Timetable, &[a, b]: &[usize; 2]) {
        timetable.swap_periods(a, b);
    }

    fn list(&mut self, timetable: &Timetable, moves: &mut impl Extend<[usize; 2]>) -> bool {
        let is_used = |&period: &usize| !timetable.roster.groups(period).is_empty();
        for a in 0..timetable.instance.periods {
            moves.extend((0..a).map(|b| [a, b]).filter(|mv| mv.iter().any(is_used)));
        }
        true
    }

    fn changes(&mut self, timetable: &Timetable, mv: &[usize; 2], visit: &mut impl FnMut(Change)) {
        for &exam in self.gather(timetable, *mv) {
            visit(timetable.change(exam, mv[0] + mv[1] - timetable.period(exam)));
        }
    }
}

impl DeltaCost<Timetable<'_>> for PeriodSwap {
    fn delta(&mut self, timetable: &Timetable, &[a, b]: &[usize; 2]) -> HardSoft {
        HardSoft::penalty(timetable.exchange_delta(self.gather(timetable, [a, b]), a, b))
    }
}

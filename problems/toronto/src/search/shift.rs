//! One exam goes to another period, whatever conflicts that makes or mends.

use tempra::{Change, DeltaCost, HardSoft, Neighborhood, Rng};

use super::timetable::Timetable;

/// How many exams a draw looks at for one that is in conflict.
const PROBES: usize = 64;

/// An exam, and a period other than its own.
#[derive(Clone, Copy, Debug)]
pub(super) struct Target {
    pub exam: usize,
    pub to: usize,
}

impl Target {
    #[inline]
    pub fn draw(timetable: &Timetable, rng: &mut Rng) -> Option<Self> {
        let exam = rng.below(timetable.instance.exams());
        let to = other_period(timetable, timetable.period(exam), rng)?;
        Some(Self { exam, to })
    }

    pub fn all(timetable: &Timetable) -> impl Iterator<Item = Self> {
        (0..timetable.instance.exams()).flat_map(move |exam| {
            let periods = 0..timetable.instance.periods;
            let others = periods.filter(move |&to| to != timetable.period(exam));
            others.map(move |to| Self { exam, to })
        })
    }
}

/// A random period other than `period`, if there is one.
#[inline]
pub(super) fn other_period(timetable: &Timetable, period: usize, rng: &mut Rng) -> Option<usize> {
    let others = timetable.instance.periods - 1;
    let drawn = rng.below(others);
    (others > 0).then_some(drawn + usize::from(drawn >= period))
}

#[derive(Clone, Debug)]
pub(super) struct Shift;

impl Neighborhood<Timetable<'_>> for Shift {
    type Move = Target;

    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng) -> Option<Target> {
        if !timetable.has_conflicts() {
            return Target::draw(timetable, rng);
        }
        let probes = (0..PROBES).map(|_| rng.below(timetable.instance.exams()));
        let mut probes = probes.enumerate();
        let (_, exam) =
            probes.find(|&(probe, exam)| probe + 1 == PROBES || timetable.is_in_conflict(exam))?;
        let to = other_period(timetable, timetable.period(exam), rng)?;
        Some(Target { exam, to })
    }

    fn apply(&mut self, timetable: &mut Timetable, mv: &Target) {
        timetable.shift(mv.exam, mv.to);
    }

    /// The shifts of the exams in conflict. Any other that is worth making is a Kempe chain.
    fn list(&mut self, timetable: &Timetable, moves: &mut impl Extend<Target>) -> bool {
        moves.extend(Target::all(timetable).filter(|mv| timetable.is_in_conflict(mv.exam)));
        true
    }

    fn changes(&mut self, timetable: &Timetable, mv: &Target, visit: &mut impl FnMut(Change)) {
        visit(timetable.change(mv.exam, mv.to));
    }
}

impl DeltaCost<Timetable<'_>> for Shift {
    fn delta(&mut self, timetable: &Timetable, &Target { exam, to }: &Target) -> HardSoft {
        let cost = |period| {
            let conflicts = timetable.roster.count_neighbours(exam, period);
            HardSoft::new(conflicts, timetable.penalty(exam, period))
        };
        cost(to) - cost(timetable.period(exam))
    }
}

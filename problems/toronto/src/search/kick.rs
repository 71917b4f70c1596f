//! Kicks: an exam takes a period, and the neighbours that it meets there go to the best
//! periods that are free for them. A large exam can so move where its Kempe chain is too long.

use arrayvec::ArrayVec;
use tempra::{Change, DeltaCost, HardSoft, Limit, Neighborhood, Rng};

use super::shift::{Target, other_period};
use super::timetable::Timetable;
use crate::Instance;
use crate::validate::proximity;

const MOST_KICKED: usize = 16;

#[derive(Clone, Debug)]
pub(super) struct Kick {
    /// Each exam, the more often the more neighbours it has: those with few need no kick to move.
    kickers: Vec<u32>,
}

impl Kick {
    pub fn new(instance: &Instance) -> Self {
        let degree = |exam: usize| instance.neighbours[exam].len();
        let exams = 0..instance.exams();
        let total: usize = exams.clone().map(degree).sum();
        let step = (total / (4 * exams.len())).max(1);
        let copies = |exam| std::iter::repeat_n(exam as u32, degree(exam).div_ceil(step));
        Self { kickers: exams.flat_map(copies).collect() }
    }

    #[inline]
    fn kicker(&self, timetable: &Timetable, rng: &mut Rng) -> Option<Target> {
        let exam = *rng.pick(&self.kickers)? as usize;
        let to = other_period(timetable, timetable.period(exam), rng)?;
        Some(Target { exam, to })
    }
}

/// The kicked exams share no student with each other, or with their new periods.
#[derive(Clone, Debug)]
pub(super) struct KickMove {
    kicker: Target,
    kicked: ArrayVec<Target, MOST_KICKED>,
}

impl KickMove {
    /// Finds a period for every neighbour that is in the way.
    #[inline]
    fn complete(timetable: &Timetable, kicker: Target) -> Option<Self> {
        let in_the_way = timetable.roster.count_neighbours(kicker.exam, kicker.to);
        if !(1..=MOST_KICKED as i64).contains(&in_the_way) {
            return None;
        }
        let mut kicked = ArrayVec::new();
        for exam in timetable.roster.neighbours(kicker.exam, kicker.to) {
            kicked.push(refuge(timetable, kicker, exam)?);
        }
        Some(Self { kicker, kicked })
    }

    fn shifts(&self) -> impl Iterator<Item = &Target> {
        self.kicked.iter().chain([&self.kicker])
    }
}

/// The cheapest period that is free for `exam` once `kicker` has taken its own.
#[inline]
fn refuge(timetable: &Timetable, kicker: Target, exam: usize) -> Option<Target> {
    let shared = timetable.shared(exam);
    if shared[kicker.to] > 0 {
        return None;
    }
    let common = timetable.instance.common_students(exam, kicker.exam);
    let vacated = timetable.period(kicker.exam);
    let free = (0..shared.len()).filter(|&to| shared[to] == 0 && to != kicker.to);
    let free = free.chain((shared[vacated] == common).then_some(vacated));
    let to =
        free.min_by_key(|&to| penalty_after(timetable, kicker, Target { exam, to }, common))?;
    Some(Target { exam, to })
}

/// What a kicked exam costs in its new period, with `kicker` in its new one.
#[inline]
fn penalty_after(timetable: &Timetable, kicker: Target, kicked: Target, common: i32) -> i64 {
    let vacated = timetable.period(kicker.exam);
    let nearer = proximity(kicked.to, kicker.to) - proximity(kicked.to, vacated);
    timetable.penalty(kicked.exam, kicked.to) + i64::from(common) * nearer
}

#[inline]
fn own_delta(timetable: &Timetable, Target { exam, to }: Target) -> i64 {
    timetable.penalty(exam, to) - timetable.penalty(exam, timetable.period(exam))
}

impl Neighborhood<Timetable<'_>> for Kick {
    type Move = KickMove;

    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng) -> Option<KickMove> {
        KickMove::complete(timetable, self.kicker(timetable, rng)?)
    }

    fn apply(&mut self, timetable: &mut Timetable, mv: &KickMove) {
        for shift in mv.shifts() {
            timetable.shift(shift.exam, shift.to);
        }
    }

    fn changes(&mut self, timetable: &Timetable, mv: &KickMove, visit: &mut impl FnMut(Change)) {
        for shift in mv.shifts() {
            visit(timetable.change(shift.exam, shift.to));
        }
    }
}

impl DeltaCost<Timetable<'_>> for Kick {
    fn delta(&mut self, timetable: &Timetable, mv: &KickMove) -> HardSoft {
        let kicker = mv.kicker;
        let vacated = timetable.period(kicker.exam);
        let mut soft = own_delta(timetable, kicker);
        for &kicked in &mv.kicked {
            let common = timetable.instance.common_students(kicked.exam, kicker.exam);
            let exam = kicked.exam;
            let penalty = |to| penalty_after(timetable, kicker, Target { exam, to }, common);
            soft += penalty(kicked.to) - penalty(kicker.to);
        }
        let mended = timetable.roster.count_neighbours(kicker.exam, vacated);
        HardSoft::new(-mended, soft)
    }

    /// Looks for refuges only if the kicker itself can afford the move: the kicked seldom gain.
    #[inline]
    fn propose(
        &mut self,
        timetable: &Timetable,
        rng: &mut Rng,
        limit: Limit,
    ) -> Option<(KickMove, HardSoft)> {
        let kicker = self.kicker(timetable, rng)?;
        if !timetable.is_in_conflict(kicker.exam) {
            limit.check(own_delta(timetable, kicker))?;
        }
        let mv = KickMove::complete(timetable, kicker)?;
        let delta = self.delta_within(timetable, &mv, limit)?;
        Some((mv, delta))
    }
}

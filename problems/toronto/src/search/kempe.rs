//! Kempe chains: an exam goes to another period, its neighbours there come the other way, theirs
//! follow the exam, and so on. No conflict can arise.

use tempra::{Change, DeltaCost, HardSoft, Limit, Neighborhood, Rng};

use super::shift::{Target, other_period};
use super::timetable::Timetable;
use crate::Instance;
use crate::validate::proximity;

#[derive(Clone, Debug)]
pub(super) struct KempeChain {
    /// The chain that was built last.
    chain: Vec<usize>,
    /// Its bits, by group: in the period of its first exam, and in the other.
    taken: [Vec<u64>; 2],
    sweep: Sweep,
}

/// A walk through the chains between two periods. Most of their exams lie in one long chain,
/// which independent draws would build again for each of them. The walk only chooses what is
/// proposed, so it may be out of date.
#[derive(Clone, Debug, Default)]
struct Sweep {
    from: usize,
    to: usize,
    /// By group, the exams of `from` whose chain is still to come.
    waiting: Vec<u64>,
}

impl Sweep {
    #[inline]
    fn next(&mut self, timetable: &Timetable, rng: &mut Rng) -> Option<Target> {
        self.pop(timetable).or_else(|| {
            self.from = rng.below(timetable.instance.periods);
            self.to = other_period(timetable, self.from, rng)?;
            let groups = timetable.roster.groups(self.from);
            self.waiting.clear();
            self.waiting.extend(groups.iter().map(|group| group.members));
            self.pop(timetable)
        })
    }

    #[inline]
    fn pop(&mut self, timetable: &Timetable) -> Option<Target> {
        let mut groups = timetable.roster.groups(self.from).iter().zip(&mut self.waiting);
        groups.find_map(|(group, waiting)| {
            *waiting &= group.members;
            let exam = group.exams(*waiting).next()?;
            *waiting &= *waiting - 1;
            Some(Target { exam, to: self.to })
        })
    }

    #[inline]
    fn skip(&mut self, taken: &[u64]) {
        for (waiting, taken) in self.waiting.iter_mut().zip(taken) {
            *waiting &= !taken;
        }
    }
}

impl KempeChain {
    pub fn new(instance: &Instance) -> Self {
        let groups = instance.exams().div_ceil(64);
        Self {
            chain: Vec::new(),
            taken: [vec![0; groups], vec![0; groups]],
            sweep: Sweep::default(),
        }
    }

    /// Builds the chain layer by layer: each is the new neighbours of the one before.
    #[inline]
    fn build(&mut self, timetable: &Timetable, &Target { exam, to }: &Target) {
        let roster = &timetable.roster;
        let groups = [timetable.period(exam), to].map(|period| roster.groups(period));
        for (taken, groups) in self.taken.iter_mut().zip(groups) {
            taken[..groups.len()].fill(0);
        }
        let (group, bit) = roster.seat(exam);
        self.taken[0][group] = bit;
        self.chain.clear();
        self.chain.push(exam);

        let (mut layer, mut side) = (0..1, 1);
        while !layer.is_empty() {
            for (group, taken) in groups[side].iter().zip(&mut self.taken[side]) {
                let exams = self.chain[layer.clone()].iter();
                let reached = exams.fold(0, |bits, &exam| bits | group.neighbours_of[exam]);
                self.chain.extend(group.exams(reached & !*taken));
                *taken |= reached;
            }
            (layer, side) = (layer.end..self.chain.len(), 1 - side);
        }
    }

    /// The exams of the chain's two periods that are not in it.
    fn rest(&self, timetable: &Timetable, periods: [usize; 2]) -> impl Iterator<Item = usize> {
        let sides = periods.into_iter().zip(&self.taken);
        let groups =
            sides.flat_map(|(period, taken)| timetable.roster.groups(period).iter().zip(taken));
        groups.flat_map(|(group, taken)| group.exams(group.members & !taken))
    }

    /// What the chain changes besides by parting from exams that it is in conflict with.
    #[cold]
    fn mended(&self, timetable: &Timetable, a: usize, b: usize) -> HardSoft {
        let mut delta = HardSoft::ZERO;
        for &exam in &self.chain {
            let period = timetable.period(exam);
            let taken = &self.taken[usize::from(period == b)];
            for (group, taken) in timetable.roster.groups(period).iter().zip(taken) {
                for other in group.exams(group.neighbours_of[exam] & !taken) {
                    let students = timetable.instance.common_students(exam, other);
                    delta += HardSoft::new(-1, i64::from(students) * proximity(a, b));
                }
            }
        }
        delta
    }
}

/// Whether the chain is just its first exam, with no conflict to mend.
#[inline]
fn is_alone(timetable: &Timetable, mv: &Target) -> bool {
    timetable.shared(mv.exam)[mv.to] == 0 && !timetable.has_conflicts()
}

impl Neighborhood<Timetable<'_>> for KempeChain {
    type Move = Target;

    fn draw(&mut self, timetable: &Timetable, rng: &mut Rng) -> Option<Target> {
        Target::draw(timetable, rng)
    }

    fn apply(&mut self, timetable: &mut Timetable, mv: &Target) {
        if is_alone(timetable, mv) {
            return timetable.shift(mv.exam, mv.to);
        }
        let periods @ [a, b] = [timetable.period(mv.exam), mv.to];
        self.build(timetable, mv);
        // A long chain is cheaper to make the other way round: all swap, and the rest goes back.
        let work = |exam: usize| timetable.instance.neighbours[exam].len();
        let direct: usize = self.chain.iter().copied().map(work).sum();
        let swap = timetable.instance.exams() / 2;
        if direct > swap && swap + self.rest(timetable, periods).map(work).sum::<usize>() < direct {
            let mut rest = std::mem::take(&mut self.chain);
            rest.clear();
            rest.extend(self.rest(timetable, periods));
            self.chain = rest;
            timetable.swap_periods(a, b);
        }
        for &exam in &self.chain {
            timetable.shift(exam, a + b - timetable.period(exam));
        }
    }

    /// Every chain once: a chain of several exams from the earlier of its periods.
    fn list(&mut self, timetable: &Timetable, moves: &mut impl Extend<Target>) -> bool {
        let mut listed = vec![false; timetable.instance.exams() * timetable.instance.periods];
        let cell = |exam, to| exam * timetable.instance.periods + to;
        for mv in Target::all(timetable) {
            if timetable.shared(mv.exam)[mv.to] == 0 {
                moves.extend([mv]);
            } else if timetable.period(mv.exam) < mv.to && !listed[cell(mv.exam, mv.to)] {
                self.build(timetable, &mv);
                for &exam in &self.chain {
                    listed[cell(exam, mv.to)] = true;
                }
                moves.extend([mv]);
            }
        }
        true
    }

    fn changes(&mut self, timetable: &Timetable, mv: &Target, visit: &mut impl FnMut(Change)) {
        self.build(timetable, mv);
        let both = timetable.period(mv.exam) + mv.to;
        for &exam in &self.chain {
            visit(timetable.change(exam, both - timetable.period(exam)));
        }
    }
}

impl DeltaCost<Timetable<'_>> for KempeChain {
    #[inline]
    fn delta(&mut self, timetable: &Timetable, mv: &Target) -> HardSoft {
        let from = timetable.period(mv.exam);
        if is_alone(timetable, mv) {
            let penalty = |period| timetable.penalty(mv.exam, period);
            return HardSoft::penalty(penalty(mv.to) - penalty(from));
        }
        self.build(timetable, mv);
        let delta = HardSoft::penalty(timetable.exchange_delta(&self.chain, from, mv.to));
        if timetable.has_conflicts() { delta + self.mended(timetable, from, mv.to) } else { delta }
    }

    #[inline]
    fn propose(
        &mut self,
        timetable: &Timetable,
        rng: &mut Rng,
        limit: Limit,
    ) -> Option<(Target, HardSoft)> {
        let mv = self.sweep.next(timetable, rng)?;
        let delta = self.delta(timetable, &mv);
        if !is_alone(timetable, &mv) {
            self.sweep.skip(&self.taken[0]);
        }
        Some((mv, limit.check(delta)?))
    }
}

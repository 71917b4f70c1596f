//! From intended periods to a whole move: constrained exams follow, every exam gets rooms, and who
//! is in the way moves on.

use tempra::{Cost, Limit, Rng};

use super::board::Spot;
use super::draft::Draft;
use super::seating::is_fit;
use crate::distribution::Kind;

/// How often one move may take rooms that are in use.
const EVICTIONS: usize = 3;
/// How many other periods are tried for an exam that finds no rooms in its own.
const REFUGES: usize = 3;

/// What to do about an exam for which there is no place.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Stranded {
    GiveUp,
    LeaveOut,
}

impl Draft<'_> {
    /// Carries out the `shifts`, unless they are clearly too dear.
    pub(crate) fn carry_out(
        &mut self,
        limit: Limit,
        stranded: Stranded,
        rng: &mut Rng,
    ) -> Option<()> {
        self.follow(limit, stranded)?;
        let (model, mut guess) = (self.model, self.suffering().weighted(limit.hard_weight()));
        for &(exam, to) in &self.shifts {
            let own = |period| model.own(exam, period).weighted(limit.hard_weight());
            let Some((from, to)) = self.people.period(exam).zip(to) else {
                guess = f64::NEG_INFINITY;
                break;
            };
            guess += own(to)
                - own(from)
                - self.board.slack(exam, from)
                - self.board.period_ties(exam, from);
        }
        if guess > limit.threshold() {
            return None;
        }
        for index in 0..self.shifts.len() {
            let (exam, period) = self.shifts[index];
            self.lift(exam);
            self.waiting.extend(period.map(|period| (exam, period)));
        }
        self.waiting.sort_unstable_by_key(|&(exam, _)| (model.instance.exams[exam].size, exam));
        self.seat_all(limit.threshold() - guess, limit, stranded, rng)
    }

    /// Shifts the exams whose hard constraints the shifts would break, each to its cheapest period.
    fn follow(&mut self, limit: Limit, stranded: Stranded) -> Option<()> {
        let (model, mut next) = (self.model, 0);
        while let Some(&(exam, to)) = self.shifts.get(next) {
            next += 1;
            let Some(to) = to else { continue };
            for link in model.period_links[exam].iter().filter(|link| link.is_hard()) {
                let stays =
                    self.people.period(link.other).filter(|_| self.shift_of(link.other).is_none());
                if stays.is_some_and(|period| !model.holds(link, to, period)) {
                    let period = match link.binds() {
                        true => model.allows(link.other, to).then_some(to),
                        false => self.way_out(link.other, limit),
                    };
                    (period.is_some() || stranded == Stranded::LeaveOut).then_some(())?;
                    self.shift(link.other, period);
                }
            }
        }
        Some(())
    }

    /// The cheapest period that the exams shifted so far leave to this one.
    fn way_out(&mut self, exam: usize, limit: Limit) -> Option<usize> {
        let model = self.model;
        self.fill_row(exam, limit.hard_weight(), 1.0);
        for link in model.period_links[exam].iter().filter(|link| link.is_hard()) {
            if let Some(other) = self.shift_of(link.other).and_then(|index| self.shifts[index].1) {
                let broken =
                    self.row.iter_mut().enumerate().filter(|p| !model.holds(link, p.0, other));
                broken.for_each(|(_, cost)| *cost = f32::INFINITY);
            }
        }
        self.cheapest()
    }

    /// Finds rooms for all who are `waiting`. One who must change period may spend about `spare`.
    pub(crate) fn seat_all(
        &mut self,
        spare: f64,
        limit: Limit,
        stranded: Stranded,
        rng: &mut Rng,
    ) -> Option<()> {
        let mut evictions = 0;
        while let Some((exam, period)) = self.waiting.pop() {
            if self.seat(exam, period).is_some() {
                continue;
            }
            let evicted = self.shift_of(exam).is_none();
            if evicted && self.take_refuge(exam, period, spare, limit, rng).is_some() {
                continue;
            }
            evictions += 1;
            if evictions > EVICTIONS || self.force(exam, period, rng).is_none() {
                (stranded == Stranded::LeaveOut).then_some(())?;
                self.shift(exam, None);
            }
        }
        Some(())
    }

    /// Puts a lifted exam into vacant rooms.
    pub(crate) fn seat(&mut self, exam: usize, period: usize) -> Option<()> {
        let before = self.rooms_before(exam);
        let spot = self.seating.vacant(&self.board, exam, period, &before)?;
        self.put(exam, &spot)
    }

    /// Puts a lifted exam into rooms that are in use: often those of an exam that it should have
    /// the same rooms as.
    fn force(&mut self, exam: usize, period: usize, rng: &mut Rng) -> Option<()> {
        let tied =
            rng.pick(&self.model.room_links[exam]).filter(|link| link.kind == Kind::SameRoom);
        let theirs = tied.map(|link| self.board.plan.rooms(link.other)).filter(|_| rng.chance(0.7));
        let (same, before) =
            (theirs.and_then(|r| self.spot_in(exam, period, r)), self.rooms_before(exam));
        let spot = same.or_else(|| self.seating.wish(&self.board, exam, period, &before, rng))?;
        self.claim(exam, &spot, rng)
    }

    fn take_refuge(
        &mut self,
        exam: usize,
        from: usize,
        spare: f64,
        limit: Limit,
        rng: &mut Rng,
    ) -> Option<()> {
        self.fill_row(exam, limit.hard_weight(), 1.0);
        let level = f64::from(std::mem::replace(&mut self.row[from], f32::INFINITY)) + spare;
        // The period that the move has just made room in is the most likely to have some.
        let vacated = self.shifts.first().and_then(|shift| self.people.period(shift.0));
        let mut next = vacated.filter(|&period| f64::from(self.row[period]) <= level.min(f64::MAX));
        for _ in 0..REFUGES {
            let period = next.take().or_else(|| self.draw_within(level, rng))?;
            if self.seat(exam, period).is_some() {
                self.shift(exam, Some(period));
                return Some(());
            }
            self.row[period] = f32::INFINITY;
        }
        None
    }

    /// These rooms as a spot, if they suit the exam.
    pub(crate) fn spot_in(&self, exam: usize, period: usize, rooms: &[u16]) -> Option<Spot> {
        let spot =
            || Spot { period, rooms: rooms.into(), rent: self.model.rooms.cost(exam, rooms) };
        is_fit(&self.board, exam, period, rooms).then(spot)
    }

    /// Puts a lifted exam into a spot. Those in its way are lifted, and wait.
    pub(crate) fn claim(&mut self, exam: usize, spot: &Spot, rng: &mut Rng) -> Option<()> {
        let (model, period) = (self.model, spot.period);
        for link in model.room_links[exam].iter().filter(|link| link.is_hard()) {
            if !link.kind.allows_rooms(&spot.rooms, self.board.plan.rooms(link.other)) {
                self.evict(link.other);
            }
        }
        while !self.board.occupancy.admits_all(&self.board.plan, exam, period, &spot.rooms) {
            let hinders = |&room: &u16| {
                let relatives = &model.rooms.relatives[usize::from(room)];
                spot.rooms.contains(&room) && model.instance.rooms[usize::from(room)].hard
                    || relatives.iter().any(|relative| spot.rooms.contains(relative))
            };
            let (mut chosen, mut count) = (None, 0);
            self.board.members(
                period,
                |_| !0,
                |other| {
                    if self.board.plan.rooms(other).iter().any(hinders) {
                        count += 1;
                        chosen =
                            if count == 1 || rng.below(count) == 0 { Some(other) } else { chosen };
                    }
                },
            );
            self.evict(chosen?);
        }
        self.put(exam, spot)
    }

    /// Makes an exam wait for rooms in its period, if it is on the board.
    pub(crate) fn evict(&mut self, exam: usize) {
        if let Some(period) = self.board.plan.period(exam) {
            self.lift(exam);
            self.waiting.push((exam, period));
        }
    }
}

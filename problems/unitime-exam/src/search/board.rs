//! Where the exams are, and all of their cost but the counts of people. It is quick to change, so
//! a move is tried here and taken back. It never breaks a hard constraint.

use super::model::Model;
use super::occupancy::Occupancy;
use super::plan::Plan;
use crate::solution::Rooms;
use crate::total::Total;

/// A period and rooms for an exam.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Spot {
    pub(crate) period: usize,
    /// In ascending order.
    pub(crate) rooms: Rooms,
    /// What the rooms cost the exam, in whichever period.
    pub(crate) rent: f64,
}

/// The exams that are back to back with one, each with the cost of being far from it.
pub(crate) type Nearby = Vec<(usize, f64)>;

#[derive(Clone)]
pub(crate) struct Board<'a> {
    pub(crate) model: &'a Model<'a>,
    pub(crate) plan: Plan,
    pub(crate) occupancy: Occupancy<'a>,
    /// By period: the set of its exams.
    members: Vec<u64>,
    rents: Vec<f64>,
}

impl<'a> Board<'a> {
    pub(crate) fn new(model: &'a Model<'a>) -> Self {
        Self {
            model,
            plan: Plan::empty(model.instance),
            occupancy: Occupancy::new(model),
            members: vec![0; model.periods * model.exams.div_ceil(64)],
            rents: vec![0.0; model.exams],
        }
    }

    #[inline]
    pub(crate) fn spot(&self, exam: usize) -> Option<Spot> {
        let (period, rooms) = (self.plan.period(exam)?, Rooms::from_slice(self.plan.rooms(exam)));
        Some(Spot { period, rooms, rent: self.rents[exam] })
    }

    /// Places an exam that is not placed.
    #[inline]
    pub(crate) fn put(&mut self, exam: usize, spot: &Spot) {
        self.plan.set(exam, Some(spot.period), &spot.rooms);
        self.occupancy.book(exam, spot.period, &spot.rooms, 1);
        self.rents[exam] = spot.rent;
        self.flip(exam, spot.period);
    }

    #[inline]
    pub(crate) fn lift(&mut self, exam: usize) {
        if let Some(period) = self.plan.period(exam) {
            self.occupancy.book(exam, period, self.plan.rooms(exam), -1);
            self.plan.set(exam, None, &[]);
            self.flip(exam, period);
        }
    }

    /// Gives different exams these spots.
    pub(crate) fn set(&mut self, steps: &[(usize, Option<Spot>)]) {
        steps.iter().for_each(|step| self.lift(step.0));
        for (exam, spot) in steps {
            spot.iter().for_each(|spot| self.put(*exam, spot));
        }
    }

    #[inline]
    fn flip(&mut self, exam: usize, period: usize) {
        self.members[period * self.model.exams.div_ceil(64) + exam / 64] ^= 1 << (exam % 64);
    }

    /// Visits the exams in a period. `among` gives each word of the set of those that matter.
    #[inline]
    pub(crate) fn members(
        &self,
        period: usize,
        among: impl Fn(usize) -> u64,
        mut visit: impl FnMut(usize),
    ) {
        let words = self.model.exams.div_ceil(64);
        for (index, word) in self.members[period * words..][..words].iter().enumerate() {
            let mut left = word & among(index);
            while left != 0 {
                visit(64 * index + left.trailing_zeros() as usize);
                left &= left - 1;
            }
        }
    }

    /// Lists the exams whose distance from `exam` would matter in `period`.
    #[inline]
    pub(crate) fn survey(&self, exam: usize, period: usize, nearby: &mut Nearby) {
        nearby.clear();
        let instance = self.model.instance;
        for crowd in self.model.crowds.iter().filter(|crowd| crowd.far != 0.0) {
            let (overlaps, neighbours) = (&crowd.overlaps, crowd.overlaps.neighbours(exam));
            for next in
                crowd.days.beside(period).filter(|&p| instance.day(p) == instance.day(period))
            {
                self.members(
                    next,
                    |word| neighbours[word],
                    |other| {
                        nearby.push((other, crowd.far * f64::from(overlaps.shared(exam, other))));
                    },
                );
            }
        }
    }

    /// What the constraints on its period would charge the exam there.
    #[inline]
    pub(crate) fn period_ties(&self, exam: usize, period: usize) -> f64 {
        let links = self.model.period_links[exam].iter();
        let broken = links.filter(|link| {
            self.plan.period(link.other).is_some_and(|other| !self.model.holds(link, period, other))
        });
        broken.map(|link| link.cost).sum()
    }

    /// What the other exams would charge the exam for these rooms.
    #[inline]
    pub(crate) fn room_ties(&self, exam: usize, rooms: &[u16], nearby: &Nearby) -> f64 {
        let links = self.model.room_links[exam].iter();
        let broken =
            links.filter(|link| !link.kind.allows_rooms(rooms, self.plan.rooms(link.other)));
        let far =
            nearby.iter().filter(|near| self.model.rooms.are_far(rooms, self.plan.rooms(near.0)));
        broken.map(|link| link.cost).chain(far.map(|near| near.1)).sum()
    }

    /// What rooms cost in a period, beyond their rent and whatever the other exams do.
    #[inline]
    pub(crate) fn fees(&self, exam: usize, period: usize, rooms: &[u16]) -> f64 {
        let changed = self.model.anchored(exam, period).filter(|old| *old.0.rooms != *rooms);
        self.occupancy.toll(period, rooms) + changed.map_or(0.0, |old| old.1)
    }

    /// What an exam costs in a spot by itself, and what the pairs cost that it is a part of. The
    /// second is infinite if it breaks a hard constraint.
    #[inline]
    pub(crate) fn price(&self, exam: usize, spot: &Spot, nearby: &mut Nearby) -> (Total, f64) {
        let Spot { period, ref rooms, rent } = *spot;
        self.survey(exam, period, nearby);
        let alone =
            self.model.own(exam, period) + Total::penalty(rent + self.fees(exam, period, rooms));
        (alone, self.period_ties(exam, period) + self.room_ties(exam, rooms, nearby))
    }

    /// About the most that other rooms could save a placed exam.
    #[inline]
    pub(crate) fn slack(&self, exam: usize, period: usize) -> f64 {
        let paid = self.rents[exam] + self.fees(exam, period, self.plan.rooms(exam));
        let cheapest = self.model.rooms.choices[exam].first().map_or(0.0, |choice| choice.cost);
        (paid - cheapest).max(0.0)
    }

    pub(crate) fn cost(&self) -> Total {
        let (mut cost, mut nearby) = (Total::default(), Nearby::new());
        for exam in 0..self.model.exams {
            let price = self.spot(exam).map(|spot| self.price(exam, &spot, &mut nearby));
            cost +=
                price.map_or(Total::UNPLACED, |(alone, ties)| alone + Total::penalty(ties / 2.0));
        }
        cost
    }
}

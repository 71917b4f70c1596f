//! The instance as tables of weighted costs. Nothing here changes during a search.

mod crowd;
mod rooms;

pub(crate) use crowd::Crowd;
pub(crate) use rooms::{Choice, RoomTables};

use crate::criteria::Criterion;
use crate::distribution::Kind;
use crate::instance::Instance;
use crate::obstacles::may_fit;
use crate::score::exams::of_period;
use crate::solution::{Placement, Solution};
use crate::total::Total;

/// One pair of a distribution constraint, as one of its exams sees it.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    pub(crate) other: usize,
    pub(crate) kind: Kind,
    /// What breaking it costs: infinitely much if it is hard.
    pub(crate) cost: f64,
}

impl Link {
    #[inline]
    pub(crate) fn is_hard(&self) -> bool {
        self.cost == f64::INFINITY
    }

    /// Whether the two exams can only change their period together.
    #[inline]
    pub(crate) fn binds(&self) -> bool {
        self.is_hard() && self.kind == Kind::SamePeriod
    }
}

/// A timetable to repair, and the charge for each exam that is placed otherwise.
#[derive(Clone, Copy)]
pub(crate) struct Anchor<'a> {
    pub(crate) old: &'a Solution,
    pub(crate) charge: f64,
}

pub(crate) struct Model<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) anchor: Option<Anchor<'a>>,
    pub(crate) exams: usize,
    pub(crate) periods: usize,
    pub(crate) crowds: Vec<Crowd>,
    pub(crate) rooms: RoomTables<'a>,
    /// By exam: the constraints on its period, and those on its rooms.
    pub(crate) period_links: Vec<Vec<Link>>,
    pub(crate) room_links: Vec<Vec<Link>>,
    /// By exam: the periods in which it could be placed, were it the only one.
    pub(crate) domains: Vec<Vec<u16>>,
    /// By exam and period: what it costs there whatever the others do. Infinite outside its domain.
    own: Vec<Total>,
    /// The same, soft and rounded.
    rough: Vec<f32>,
    /// Whether any of `own` is hard.
    pub(crate) has_hard_absences: bool,
}

impl<'a> Model<'a> {
    pub(crate) fn new(instance: &'a Instance, anchor: Option<Anchor<'a>>) -> Self {
        let (exams, periods) = (instance.exams.len(), instance.periods.len());
        let domain =
            |exam| (0..periods as u16).filter(|&p| may_fit(instance, exam, p.into())).collect();
        let domains: Vec<Vec<_>> = (0..exams).map(domain).collect();
        let own = own_costs(instance, anchor, &domains);
        Self {
            instance,
            anchor,
            exams,
            periods,
            crowds: Crowd::all(instance),
            rooms: RoomTables::new(instance),
            period_links: links(instance, false),
            room_links: links(instance, true),
            domains,
            rough: own.iter().map(|cost| cost.soft as f32).collect(),
            has_hard_absences: own.iter().any(|cost| cost.hard > 0),
            own,
        }
    }

    #[inline]
    pub(crate) fn own(&self, exam: usize, period: usize) -> Total {
        self.own[exam * self.periods + period]
    }

    #[inline]
    pub(crate) fn rough(&self, exam: usize) -> &[f32] {
        &self.rough[exam * self.periods..][..self.periods]
    }

    #[inline]
    pub(crate) fn allows(&self, exam: usize, period: usize) -> bool {
        self.rough[exam * self.periods + period] < f32::INFINITY
    }

    /// Whether `link` holds with its exam in `period` and the other one in `other`.
    #[inline]
    pub(crate) fn holds(&self, link: &Link, period: usize, other: usize) -> bool {
        link.kind.allows_periods(period, other, |period| self.instance.day(period))
    }

    /// If the timetable to repair has the exam in this period: its rooms there, and the charge for
    /// any others. In another period the charge is a part of the exam's own cost.
    #[inline]
    pub(crate) fn anchored(&self, exam: usize, period: usize) -> Option<(&'a Placement, f64)> {
        let Anchor { old, charge } = self.anchor?;
        Some((old.0[exam].as_ref().filter(|place| place.period == period)?, charge))
    }
}

fn own_costs(instance: &Instance, anchor: Option<Anchor<'_>>, domains: &[Vec<u16>]) -> Vec<Total> {
    let periods = instance.periods.len();
    let mut own = vec![Total::penalty(f64::INFINITY); domains.len() * periods];
    for (exam, domain) in domains.iter().enumerate() {
        for period in domain.iter().map(|&period| usize::from(period)) {
            let values =
                of_period(instance, exam, period).map(|(c, value)| instance.weight(c) * value);
            let moved =
                anchor.filter(|anchor| anchor.old.period(exam).is_some_and(|p| p != period));
            let charge = moved.map_or(0.0, |anchor| anchor.charge);
            own[exam * periods + period].soft = values.iter().sum::<f64>() + charge;
        }
    }
    for people in &instance.people {
        let soft = instance.weight(people.role.not_available);
        for person in &people.all {
            for cell in
                person.away.iter().flat_map(|p| person.exams.iter().map(move |e| e * periods + p))
            {
                own[cell] += Total { hard: people.strict.into(), soft };
            }
        }
    }
    own
}

fn links(instance: &Instance, about_rooms: bool) -> Vec<Vec<Link>> {
    let mut links = vec![Vec::new(); instance.exams.len()];
    let unit = instance.weight(Criterion::DistributionPenalty);
    for distribution in &instance.distributions {
        let kind = distribution.kind;
        let cost = distribution.weight.map_or(f64::INFINITY, |weight| unit * f64::from(weight));
        for (a, b) in distribution.pairs().filter(|_| kind.is_about_rooms() == about_rooms) {
            links[a].push(Link { other: b, kind, cost });
            links[b].push(Link { other: a, kind: kind.reversed(), cost });
        }
    }
    links
}

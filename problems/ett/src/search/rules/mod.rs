//! The terms that fit no table: quotas over days, ties between events, and the user's own rules.

mod custom;
mod quotas;

pub use custom::{CostRule, CustomRules};
use quotas::Quotas;
pub use quotas::Tallies;
use tempra::HardSoft;

use super::Relocation;
use super::halls::is_about_seats;
use crate::terms::{Terms, TieKind};
use crate::{EventId, Instance, Placement, Solution};

#[derive(Clone, Copy, Debug)]
struct Bond {
    other: EventId,
    kind: TieKind,
    cost: HardSoft,
}

/// The quotas and ties of an instance, by event.
#[derive(Debug)]
pub struct Rulebook {
    /// Whether there is any. If not, the search skips this module.
    pub in_use: bool,
    pub quotas: Quotas,
    bonds: Vec<Vec<Bond>>,
}

impl Rulebook {
    pub fn new(instance: &Instance, terms: &Terms) -> Self {
        let mut bonds = vec![Vec::new(); instance.event_count()];
        for tie in terms.ties() {
            let (kind, cost) = (tie.kind, tie.cost);
            if kind == TieKind::SameLocation && is_about_seats(instance, [tie.first, tie.second]) {
                continue;
            }
            bonds[tie.first.index()].push(Bond { other: tie.second, kind, cost });
            bonds[tie.second.index()].push(Bond { other: tie.first, kind, cost });
        }
        Self {
            in_use: !terms.quotas().is_empty() || !terms.ties().is_empty(),
            quotas: Quotas::new(instance, terms),
            bonds,
        }
    }

    fn bond_cost(&self, bond: &Bond, a: Placement, b: Placement) -> HardSoft {
        let holds = match bond.kind {
            TieKind::SameDay => self.quotas.day(a.period) == self.quotas.day(b.period),
            TieKind::SameLocation => a.location == b.location,
        };
        if holds { HardSoft::ZERO } else { bond.cost }
    }

    pub fn delta(&self, tallies: &Tallies, now: &Solution, mv: &Relocation) -> HardSoft {
        let mut delta = self.quotas.delta(tallies, now, mv);
        for (event, to) in mv.iter() {
            for bond in &self.bonds[event.index()] {
                if event < bond.other || !mv.moves(bond.other) {
                    delta += self.bond_cost(bond, to, mv.placement(now, bond.other))
                        - self.bond_cost(bond, now[event], now[bond.other]);
                }
            }
        }
        delta
    }

    /// The most that moving this event can save.
    pub fn relief(&self, tallies: &Tallies, now: &Solution, event: EventId) -> HardSoft {
        let bonds = self.bonds[event.index()].iter();
        let broken = bonds.map(|bond| self.bond_cost(bond, now[event], now[bond.other]));
        broken.sum::<HardSoft>() + self.quotas.relief(tallies, event, now[event].period)
    }

    /// An event that should have the same location as this one.
    #[inline]
    pub fn room_mate(&self, event: EventId) -> Option<EventId> {
        if !self.in_use {
            return None;
        }
        let mut bonds = self.bonds[event.index()].iter();
        Some(bonds.find(|bond| matches!(bond.kind, TieKind::SameLocation))?.other)
    }
}

//! The search for good multipliers: coordinate ascent on a smoothed dual.
//!
//! Each event is spread over its periods in proportion to `exp(−priced cost / temperature)`.
//! Multipliers then move, one at a time, until their cuts hold for this fractional timetable.
//! As the temperature falls, the smoothed dual becomes the true one.

use super::cliques::CliqueFinder;
use super::family::Family;
use super::spread::{FAINTEST, Spread};
use super::window::{Guest, Index, Window};
use super::{PeriodCosts, as_cost, certificate};

/// How often the multipliers move before the cuts are renewed.
const SWEEPS: usize = 8;
/// A pair that has given all its weight away is inside the window by `exp` of minus this.
const FULL_LOAD: f64 = 4.0;

/// The multipliers, with the fractional timetable that answers them.
pub(in crate::bound) struct Ascent<'a> {
    costs: &'a PeriodCosts,
    periods: usize,
    /// Each family with those of its windows that have cuts, by position.
    families: Vec<(Family, Vec<Window>)>,
    spreads: Vec<Spread>,
    finder: CliqueFinder,
    index: Index,
    guests: Vec<Guest>,
    work: u64,
}

impl<'a> Ascent<'a> {
    pub fn new(costs: &'a PeriodCosts) -> Self {
        Self {
            costs,
            periods: costs.first().map_or(0, Vec::len),
            families: Vec::new(),
            spreads: vec![Spread::default(); costs.len()],
            finder: CliqueFinder::new(),
            index: Index::default(),
            guests: Vec::new(),
            work: 0,
        }
    }

    /// Takes more of the cost into account.
    pub fn extend(&mut self, families: impl IntoIterator<Item = Family>) {
        let families = families.into_iter().map(|family| (family, Vec::new()));
        self.families.extend(families);
    }

    /// The operations done since the last call, of about a nanosecond each.
    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.work)
    }

    /// What the multipliers prove now. See [`certificate::values`].
    pub fn values(&mut self) -> Vec<i128> {
        let windows = self.families.iter().flat_map(|(_, windows)| windows);
        self.work += 2 * windows.map(Window::size).sum::<u64>();
        self.work += (4 * self.costs.len() * self.periods) as u64;
        certificate::values(self.costs, &self.families)
    }

    /// Renews the cuts and balances them, until `stop` says so of the work done.
    pub fn round(&mut self, temperature: f64, stop: impl Fn(u64) -> bool) {
        self.spread_events(temperature);
        for at in 0..self.families.len() {
            if stop(self.work) {
                return;
            }
            self.renew_cuts(at, temperature);
        }
        for _ in 0..SWEEPS {
            if !stop(self.work) {
                self.sweep(temperature);
            }
        }
    }

    /// Moves every multiplier once.
    fn sweep(&mut self, temperature: f64) {
        let guests = &mut self.guests;
        for (family, windows) in self.families.iter_mut().filter(|f| !f.1.is_empty()) {
            for window in windows {
                guests.clear();
                guests.extend(window.guests.iter().map(|&guest| {
                    let member = &family.members[guest];
                    let periods = member.periods(window.position, self.periods);
                    Guest::new(self.spreads[member.event].slide(periods))
                }));
                window.balance(guests, temperature);
                for (&member, guest) in window.guests.iter().zip(&*guests) {
                    self.spreads[family.members[member].event].scale(guest.factor);
                }
                self.work += window.size() + 12 * guests.len() as u64;
            }
            family.events().for_each(|e| self.spreads[e].close());
            self.work += (family.members.len() * self.periods) as u64;
        }
    }

    /// Computes the fractional timetable afresh from the multipliers.
    fn spread_events(&mut self, temperature: f64) {
        let mut price_steps = vec![vec![0.0; self.periods + 1]; self.costs.len()];
        for (family, windows) in &self.families {
            for window in windows {
                for (&guest, price) in window.guests.iter().zip(window.prices()) {
                    let member = &family.members[guest];
                    let periods = member.periods(window.position, self.periods);
                    price_steps[member.event][periods.start] += price;
                    price_steps[member.event][periods.end] -= price;
                }
                self.work += 2 * window.size();
            }
        }
        for ((spread, costs), steps) in self.spreads.iter_mut().zip(self.costs).zip(price_steps) {
            spread.respond(costs, &steps, temperature);
        }
        self.work += (10 * self.costs.len() * self.periods) as u64;
    }

    fn renew_cuts(&mut self, at: usize, temperature: f64) {
        let (family, windows) = &mut self.families[at];
        let mut old = std::mem::take(windows).into_iter().peekable();
        let mut inside = Vec::new();
        self.index.fit(family);
        for position in family.positions.clone() {
            inside.clear();
            inside.extend(family.members.iter().map(|member| {
                let periods = member.periods(position, self.periods);
                self.spreads[member.event].fraction(periods)
            }));
            self.work += 5 + 4 * inside.len() as u64;
            let known = old.next_if(|window| window.position == position);
            if known.is_none() && inside.iter().sum::<f64>() < 1.01 {
                continue;
            }
            let mut window = known.unwrap_or_default();
            window.position = position;
            window.prune(&mut self.index);
            let together = |pair: usize, load: f64| {
                let spare = as_cost(family.weights[pair]) - load;
                libm::exp((-spare / temperature - FULL_LOAD).clamp(FAINTEST, 0.0))
            };
            let cells = window.cells.iter().zip(window.loads());
            window.together = cells.map(|(&pair, load)| together(pair, load)).collect();
            self.work += 100 + 12 * window.cells.len() as u64;
            self.work += (self.finder).separate(family, &mut window, &mut self.index, &inside);
            let new = &window.cells[window.together.len()..];
            (window.together).extend(new.iter().map(|&pair| together(pair, 0.0)));
            self.index.clear(&window);
            if !window.cuts.is_empty() {
                windows.push(window);
            }
        }
    }
}

//! The problem on the four traits, with deltas written for speed.

use tempra::{Breakdown, DeltaCost, HardSoft, Neighborhood, Rng, State, Union};

use crate::problem::{self, DAYS, DUTIES, FAIR, PEOPLE, ROOMS, SLOTS};

/// One person's duties in the slots of a day, between two cells that stay 0.
type Day = [i16; SLOTS + 2];

/// A duty's day, and its cell in a [`Day`].
type When = (usize, usize);

#[inline(always)]
fn when(duty: usize) -> When {
    let period = duty / ROOMS;
    (period / SLOTS, period % SLOTS + 1)
}

#[derive(Clone)]
pub struct Roster {
    people: Vec<usize>,
    days: Box<[[Day; DAYS]; PEOPLE]>,
    /// Each person's duties beyond the fair share.
    excess: [i64; PEOPLE],
    /// For each person, a bit for each period away.
    away: [u64; PEOPLE],
}

impl Roster {
    pub fn new(people: Vec<usize>) -> Self {
        let away = std::array::from_fn(|person| {
            (0..DAYS * SLOTS).map(|t| u64::from(problem::is_away(person, t)) << t).sum()
        });
        let days = Box::new([[Day::default(); DAYS]; PEOPLE]);
        let mut roster = Self { people, days, excess: [-FAIR; PEOPLE], away };
        (0..DUTIES).for_each(|duty| roster.count(duty, 1));
        roster
    }

    #[inline(always)]
    fn count(&mut self, duty: usize, sign: i16) {
        let (person, (day, cell)) = (self.people[duty], when(duty));
        self.days[person][day][cell] += sign;
        self.excess[person] += i64::from(sign);
    }

    #[inline(always)]
    fn give(&mut self, duty: usize, person: usize) {
        self.count(duty, -1);
        self.people[duty] = person;
        self.count(duty, 1);
    }

    /// The change in violations if `duty` alone passes from one person to another.
    #[inline(always)]
    fn hard(&self, duty: usize, from: usize, to: usize) -> i64 {
        let (day, cell) = when(duty);
        let of = |person: usize| {
            i64::from(self.days[person][day][cell])
                + (self.away[person] >> (duty / ROOMS) & 1) as i64
        };
        of(to) - (of(from) - 1)
    }

    /// The same for adjacent duties and days with a duty.
    #[inline(always)]
    fn daily(&self, duty: usize, from: usize, to: usize) -> i64 {
        let (day, cell) = when(duty);
        let of = |person: usize, own: i16| {
            let day = &self.days[person][day];
            let is_only = day[1] + day[2] + day[3] == own;
            i64::from(2 * (day[cell - 1] + day[cell + 1]) + 3 * i16::from(is_only))
        };
        of(to, 0) - of(from, 1)
    }
}

impl Default for Roster {
    /// The people take turns.
    fn default() -> Self {
        Self::new((0..DUTIES).map(|duty| duty % PEOPLE).collect())
    }
}

impl State for Roster {
    type Cost = HardSoft;
    type Solution = Vec<usize>;

    fn costs(&self) -> Breakdown<HardSoft> {
        [("all", problem::cost(&self.people))].into()
    }

    fn solution(&self) -> &Vec<usize> {
        &self.people
    }

    fn restore(&mut self, people: &Vec<usize>) {
        *self = Self::new(people.clone());
    }

    fn hard_weight(&self) -> f64 {
        20.0
    }
}

/// Hands a duty to someone else.
pub struct Reassign;

impl Neighborhood<Roster> for Reassign {
    type Move = (usize, usize);

    #[inline(always)]
    fn draw(&mut self, roster: &Roster, rng: &mut Rng) -> Option<Self::Move> {
        let (duty, person) = (rng.below(DUTIES), rng.below(PEOPLE));
        (person != roster.people[duty]).then_some((duty, person))
    }

    #[inline(always)]
    fn apply(&mut self, roster: &mut Roster, &(duty, person): &Self::Move) {
        roster.give(duty, person);
    }
}

impl DeltaCost<Roster> for Reassign {
    #[inline(always)]
    fn delta(&mut self, roster: &Roster, &(duty, to): &Self::Move) -> HardSoft {
        let from = roster.people[duty];
        let load = 2 * (roster.excess[to] - roster.excess[from] + 1);
        HardSoft::new(roster.hard(duty, from, to), load + roster.daily(duty, from, to))
    }
}

/// Two people trade duties in different periods.
pub struct Trade;

impl Neighborhood<Roster> for Trade {
    type Move = (usize, usize);

    #[inline(always)]
    fn draw(&mut self, roster: &Roster, rng: &mut Rng) -> Option<Self::Move> {
        let (a, b) = (rng.below(DUTIES), rng.below(DUTIES));
        (roster.people[a] != roster.people[b] && a / ROOMS != b / ROOMS).then_some((a, b))
    }

    #[inline(always)]
    fn apply(&mut self, roster: &mut Roster, &(a, b): &Self::Move) {
        let (first, second) = (roster.people[a], roster.people[b]);
        roster.give(a, second);
        roster.give(b, first);
    }
}

impl DeltaCost<Roster> for Trade {
    #[inline(always)]
    fn delta(&mut self, roster: &Roster, &(a, b): &Self::Move) -> HardSoft {
        let (p, q) = (roster.people[a], roster.people[b]);
        let hard = roster.hard(a, p, q) + roster.hard(b, q, p);
        let ((day, here), (other_day, there)) = (when(a), when(b));
        if day != other_day {
            return HardSoft::new(hard, roster.daily(a, p, q) + roster.daily(b, q, p));
        }
        // Both keep their day, and the duty that one gives up is no neighbour of the new one.
        let shift = |day: &Day, from: usize, to: usize| {
            let gone = i16::from(from.abs_diff(to) == 1);
            day[to - 1] + day[to + 1] - gone - day[from - 1] - day[from + 1]
        };
        let pairs =
            shift(&roster.days[p][day], here, there) + shift(&roster.days[q][day], there, here);
        HardSoft::new(hard, 2 * i64::from(pairs))
    }
}

/// Changes and swaps, by these weights.
pub fn moves(weights: [f64; 2]) -> impl DeltaCost<Roster> {
    Union::new((Reassign, Trade), weights)
}

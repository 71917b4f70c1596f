//! Assigns invigilators to the sittings of an examination week.
//!
//! It shows hard and soft costs, a cache, a neighbourhood without a delta, and a union.

use tempra::runners::{Annealing, FeasibilityFirst};
use tempra::{
    Breakdown, DeltaCost, FullCost, HardSoft, Neighborhood, Rng, Search, Settings, State, Union,
};

const STAFF: [&str; 7] = ["Ada", "Bo", "Cem", "Dora", "Eli", "Fay", "Gus"];
const DAYS: [&str; 5] = ["Mon", "Tue", "Wed", "Thu", "Fri"];
/// The invigilators that each day's morning and afternoon need.
const NEEDED: [[usize; 2]; 5] = [[4, 3], [3, 2], [2, 4], [3, 3], [2, 2]];
/// Who is away on which day.
const AWAY: [(usize, usize); 6] = [(0, 0), (0, 1), (2, 2), (3, 2), (5, 4), (6, 0)];

/// One person's duties on each day's morning and afternoon.
type Week = [[i64; 2]; 5];

/// The rules, each as the cost of one person's week.
fn rules(person: usize, week: &Week) -> [(&'static str, HardSoft); 4] {
    let on = |day: usize| week[day][0] + week[day][1];
    let clashes = week.as_flattened().iter().map(|duties| (duties - 1).max(0));
    let away = AWAY.iter().filter(|away| away.0 == person);
    let total: i64 = week.as_flattened().iter().sum();
    let fair = (NEEDED.as_flattened().iter().sum::<usize>() / STAFF.len()) as i64;
    let days = (0..DAYS.len()).filter(|&day| on(day) > 0).count() as i64;
    [
        ("two rooms at once", HardSoft::violations(clashes.sum())),
        ("away", HardSoft::violations(away.map(|a| on(a.1)).sum())),
        ("unfair load", HardSoft::penalty(2 * (total - fair).pow(2))),
        ("days on campus", HardSoft::penalty(days)),
    ]
}

/// Who has which duty.
#[derive(Clone)]
pub struct Roster {
    /// The day and the half of the day of each duty.
    duties: Vec<(usize, usize)>,
    /// The decisions: the person on each duty.
    people: Vec<usize>,
    /// A cache: each person's week.
    weeks: [Week; STAFF.len()],
}

impl Default for Roster {
    /// Ada does everything.
    fn default() -> Self {
        let sittings = (0..DAYS.len()).flat_map(|day| [(day, 0), (day, 1)]);
        let duties: Vec<_> =
            sittings.flat_map(|(day, half)| vec![(day, half); NEEDED[day][half]]).collect();
        let people = vec![0; duties.len()];
        let weeks = weeks(&duties, &people);
        Self { duties, people, weeks }
    }
}

fn weeks(duties: &[(usize, usize)], people: &[usize]) -> [Week; STAFF.len()] {
    let mut weeks = [Week::default(); STAFF.len()];
    for (&(day, half), &person) in duties.iter().zip(people) {
        weeks[person][day][half] += 1;
    }
    weeks
}

impl State for Roster {
    type Cost = HardSoft;
    type Solution = Vec<usize>;

    // From the decisions and not from the cache, so that the checker can tell if that is stale.
    fn costs(&self) -> Breakdown<HardSoft> {
        let weeks = weeks(&self.duties, &self.people);
        (0..STAFF.len()).flat_map(|person| rules(person, &weeks[person])).collect()
    }

    fn solution(&self) -> &Vec<usize> {
        &self.people
    }

    fn restore(&mut self, people: &Vec<usize>) {
        self.people.clone_from(people);
        self.weeks = weeks(&self.duties, people);
    }

    fn hard_weight(&self) -> f64 {
        5.0
    }
}

/// Hands a duty to someone else.
pub struct Reassign;

impl Neighborhood<Roster> for Reassign {
    type Move = (usize, usize);

    fn draw(&mut self, roster: &Roster, rng: &mut Rng) -> Option<Self::Move> {
        let (duty, person) = (rng.below(roster.duties.len()), rng.below(STAFF.len()));
        (person != roster.people[duty]).then_some((duty, person))
    }

    fn apply(&mut self, roster: &mut Roster, &(duty, person): &Self::Move) {
        let (day, half) = roster.duties[duty];
        roster.weeks[roster.people[duty]][day][half] -= 1;
        roster.weeks[person][day][half] += 1;
        roster.people[duty] = person;
    }
}

impl DeltaCost<Roster> for Reassign {
    fn delta(&mut self, roster: &Roster, &(duty, person): &Self::Move) -> HardSoft {
        let (day, half) = roster.duties[duty];
        let change = |person: usize, duties: i64| {
            let cost = |week| rules(person, week).map(|rule| rule.1).into_iter().sum::<HardSoft>();
            let mut week = roster.weeks[person];
            week[day][half] += duties;
            cost(&week) - cost(&roster.weeks[person])
        };
        change(roster.people[duty], -1) + change(person, 1)
    }
}

/// Two people trade duties. It has no delta of its own.
struct Trade;

impl Neighborhood<Roster> for Trade {
    type Move = (usize, usize);

    fn draw(&mut self, roster: &Roster, rng: &mut Rng) -> Option<Self::Move> {
        let [a, b] = [(); 2].map(|()| rng.below(roster.duties.len()));
        (roster.people[a] != roster.people[b]).then_some((a, b))
    }

    fn apply(&mut self, roster: &mut Roster, &(a, b): &Self::Move) {
        let (first, second) = (roster.people[a], roster.people[b]);
        Reassign.apply(roster, &(a, second));
        Reassign.apply(roster, &(b, first));
    }
}

fn moves() -> impl DeltaCost<Roster> {
    Union::new((Reassign, FullCost::new(Trade)), [3.0, 1.0])
}

#[cfg_attr(test, test)]
fn main() {
    let mut roster = Roster::default();
    let runner = FeasibilityFirst::new(Annealing::default());
    let search = Search::new(roster.clone(), &Settings::iterations(200_000));
    let outcome = search.solve(&runner, moves());
    assert_eq!(outcome.cost.hard, 0);

    roster.restore(&outcome.solution);
    println!("{:5}{}", "", DAYS.map(|day| format!("{day:7}")).concat());
    for (name, week) in STAFF.iter().zip(roster.weeks) {
        let mark = |duties, half| if duties > 0 { half } else { "--" };
        let days = week.map(|[am, pm]| format!("{} {}  ", mark(am, "am"), mark(pm, "pm")));
        println!("{name:5}{}", days.concat());
    }
    for (rule, cost) in roster.costs().iter() {
        println!("{rule}: {cost}");
    }
    for part in &outcome.moves {
        println!("{}: {} of {} accepted", part.name, part.accepted, part.tried);
    }
}

#[test]
fn deltas_match_the_full_cost() {
    let report = tempra::check(Roster::default(), moves()).unwrap();
    assert!(report.is_clean(), "{report}");
}

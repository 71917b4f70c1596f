//! The baseline: the paper's search with a delta that scans all events, over flat matrices like
//! those of the paper's MiniZinc form. It has the published format's rules only.

use tempra::runners::Annealing;
use tempra::{Breakdown, DeltaCost, HardSoft, Neighborhood, Outcome, Rng, Search, Settings, State};
use tempra_ett::terms::{Gap, Terms};
use tempra_ett::{EventId, Instance, LocationId, Period, Placement, Solution, validate};

use crate::Result;

pub fn solve(instance: &Instance, iterations: u64) -> Result<Outcome<Solution, HardSoft>> {
    let terms = Terms::new(instance);
    let moves = Scanning::new(instance, &terms);
    let mut rng = Rng::new(0);
    let start =
        Solution::new(instance.events().map(|event| moves.placement(event, &mut rng)).collect());
    let annealing = Annealing::new(118.75, 0.28)?.cooling(0.99)?.cutoff(0.2)?;
    Ok(Search::new(Plain(instance, start), &Settings::iterations(iterations))
        .solve(&annealing, moves))
}

struct Plain<'a>(&'a Instance, Solution);

impl State for Plain<'_> {
    type Cost = HardSoft;
    type Solution = Solution;

    fn costs(&self) -> Breakdown<HardSoft> {
        validate(self.0, &self.1)
    }

    fn solution(&self) -> &Solution {
        &self.1
    }

    fn restore(&mut self, solution: &Solution) {
        self.1.clone_from(solution);
    }
}

struct Scanning<'a> {
    terms: &'a Terms<'a>,
    /// For each two events, what holds between them.
    gaps: Vec<Vec<Option<&'a Gap>>>,
    /// For each two locations, whether they share a room.
    overlaps: Vec<Vec<bool>>,
    period_costs: Vec<Vec<HardSoft>>,
    periods: Vec<Vec<Period>>,
    locations: Vec<Vec<LocationId>>,
}

type Step = (EventId, Placement);

impl<'a> Scanning<'a> {
    fn new(instance: &Instance, terms: &'a Terms) -> Self {
        let mut gaps = vec![vec![None; instance.event_count()]; instance.event_count()];
        for pair in terms.pairs() {
            let (first, second) = (pair.first.index(), pair.second.index());
            gaps[first][second] = Some(&terms.gaps()[pair.gap]);
            gaps[second][first] = gaps[first][second];
        }
        let overlap = |a, b| terms.rooms_of(a).iter().any(|room| terms.rooms_of(b).contains(room));
        let period_costs: Vec<_> =
            instance.events().map(|event| terms.period_costs(event)).collect();
        let allowed = |costs: &Vec<HardSoft>| {
            (0..costs.len()).filter(|&p| costs[p].hard == 0).map(Period::new).collect()
        };
        let fitting = |event| terms.locations(event).iter().map(|choice| choice.0).collect();
        Self {
            overlaps: instance
                .locations()
                .map(|a| instance.locations().map(|b| overlap(a, b)).collect())
                .collect(),
            periods: period_costs.iter().map(allowed).collect(),
            locations: instance.events().map(fitting).collect(),
            period_costs,
            gaps,
            terms,
        }
    }

    fn placement(&self, event: EventId, rng: &mut Rng) -> Placement {
        let periods = &self.periods[event.index()];
        Placement {
            period: periods[rng.below(periods.len())],
            location: rng.pick(&self.locations[event.index()]).copied(),
        }
    }

    /// What the event costs at a placement, with all others as in `solution` after `before`.
    fn cost(&self, solution: &Solution, before: Option<Step>, (event, at): Step) -> HardSoft {
        let mut cost = self.period_costs[event.index()][at.period.index()]
            + self.terms.location_cost(event, at.location);
        if let Some(location) = at.location {
            cost += self.terms.availability_cost(location, at.period, 1);
        }
        for (other, gap) in self.gaps[event.index()].iter().enumerate() {
            let other = EventId::new(other);
            let there =
                before.filter(|step| step.0 == other).map_or(solution[other], |step| step.1);
            let distance = there.period.index() as i32 - at.period.index() as i32;
            if let Some(gap) = gap {
                cost += gap.cost(if event < other { distance } else { -distance });
            }
            if let (0, Some(a), Some(b)) = (distance, at.location, there.location) {
                cost.hard += i64::from(other != event && self.overlaps[a.index()][b.index()]);
            }
        }
        cost
    }
}

impl Neighborhood<Plain<'_>> for Scanning<'_> {
    type Move = (Step, Option<Step>);

    fn draw(&mut self, Plain(instance, _): &Plain, rng: &mut Rng) -> Option<Self::Move> {
        let event = EventId::new(rng.below(instance.event_count()));
        let this = instance.event(event);
        let mut course = instance.events_of(this.course());
        let partner =
            course.find(|&other| other != event && instance.event(other).exam() == this.exam());
        let partner = partner.filter(|_| rng.chance(0.75));
        let mut step = |event| (event, self.placement(event, rng));
        Some((step(event), partner.map(step)))
    }

    fn apply(&mut self, state: &mut Plain, &(first, second): &Self::Move) {
        for (event, to) in second.into_iter().chain([first]) {
            state.1[event] = to;
        }
    }
}

impl DeltaCost<Plain<'_>> for Scanning<'_> {
    fn delta(&mut self, Plain(_, now): &Plain, &(first, second): &Self::Move) -> HardSoft {
        let change = |before, step: Step| {
            self.cost(now, before, step) - self.cost(now, before, (step.0, now[step.0]))
        };
        change(None, first) + second.map_or(HardSoft::ZERO, |second| change(Some(first), second))
    }
}

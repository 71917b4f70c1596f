//! What a run comes to if it is halted before its tables are built.

use tempra::{Breakdown, HardSoft, Neighborhood, Outcome, Rng, Runner, Search, Settings, State};

use crate::search::anchor::Anchor;
use crate::{EventId, Instance, Period, Placement, Solution, validate};

/// The given placements. Each other course is spread evenly over the open periods, without rooms.
pub fn outcome(
    instance: &Instance,
    anchor: &Anchor,
    settings: &Settings<HardSoft>,
) -> Outcome<Solution, HardSoft> {
    let open: Vec<_> =
        (0..instance.periods()).map(Period::new).filter(|&p| instance.is_open(p)).collect();
    let place = |event: EventId| {
        let course = instance.event(event).course();
        let mut events = instance.events_of(course);
        let (count, first) = (events.len(), events.next().unwrap_or(event));
        let index =
            ((event.index() - first.index()) * open.len() + course % open.len().max(1)) / count;
        let period = open.get(index).copied().unwrap_or_default();
        anchor.given(event).unwrap_or(Placement { period, location: None })
    };
    let mut solution = Solution::new(instance.events().map(place).collect());
    for event in instance.events().take(anchor.seatings.len()) {
        solution.set_seating(event, anchor.seating(event).iter().copied());
    }
    let mut costs = validate(instance, &solution);
    costs.add("changes", anchor.cost(&solution));
    Search::new(Unsearched { solution, costs }, settings).solve(&Rest, Rest)
}

struct Unsearched {
    solution: Solution,
    costs: Breakdown<HardSoft>,
}

impl State for Unsearched {
    type Cost = HardSoft;
    type Solution = Solution;

    fn costs(&self) -> Breakdown<HardSoft> {
        self.costs.clone()
    }

    fn solution(&self) -> &Solution {
        &self.solution
    }

    /// Its own solution is the only one that the search meets.
    fn restore(&mut self, _: &Solution) {}
}

/// No move, and a runner that makes none.
struct Rest;

impl Neighborhood<Unsearched> for Rest {
    type Move = ();

    fn draw(&mut self, _: &Unsearched, _: &mut Rng) -> Option<()> {
        None
    }

    fn apply(&mut self, _: &mut Unsearched, (): &()) {}
}

impl Runner<Unsearched, Rest> for Rest {
    fn run(&self, _: &mut Search<Unsearched>, _: &mut Rest) {}
}

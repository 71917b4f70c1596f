//! Two more problems for the tests: one with hard and soft costs, one with real costs.

use tempra::{Breakdown, Change, DeltaCost, HardSoft, Neighborhood, Rng, State};

pub const COLORS: usize = 5;

/// Graph colouring in which colour `c` costs `c`. Its hard weight is so low that the cheapest
/// weighted solutions are infeasible.
#[derive(Clone, Debug)]
pub struct Coloring {
    neighbors: Vec<Vec<usize>>,
    pub colors: Vec<usize>,
    /// For each node and colour, the neighbours that have it.
    pub around: Vec<[i64; COLORS]>,
}

impl Coloring {
    /// A graph that three colours suffice for, with every node in colour 0.
    pub fn new(nodes: usize) -> Self {
        let mut rng = Rng::new(1);
        let mut neighbors = vec![Vec::new(); nodes];
        for _ in 0..3 * nodes {
            let (a, b) = (rng.below(nodes), rng.below(nodes));
            if a % 3 != b % 3 {
                neighbors[a].push(b);
                neighbors[b].push(a);
            }
        }
        let mut coloring = Self { neighbors, colors: Vec::new(), around: vec![[0; COLORS]; nodes] };
        coloring.restore(&vec![0; nodes]);
        coloring
    }
}

impl State for Coloring {
    type Cost = HardSoft;
    type Solution = Vec<usize>;

    fn costs(&self) -> Breakdown<HardSoft> {
        let mut costs = Breakdown::default();
        for (node, &color) in self.colors.iter().enumerate() {
            let earlier = self.neighbors[node].iter().filter(|&&other| other < node);
            let clashes = earlier.filter(|&&other| self.colors[other] == color);
            costs.add("clashes", HardSoft::violations(clashes.count() as i64));
            costs.add("paint", HardSoft::penalty(color as i64));
        }
        costs
    }

    fn solution(&self) -> &Vec<usize> {
        &self.colors
    }

    fn restore(&mut self, colors: &Vec<usize>) {
        self.colors.clone_from(colors);
        for (around, neighbors) in self.around.iter_mut().zip(&self.neighbors) {
            *around = [0; COLORS];
            neighbors.iter().for_each(|&n| around[colors[n]] += 1);
        }
    }

    fn hard_weight(&self) -> f64 {
        0.5
    }
}

/// Gives a node another colour.
#[derive(Clone, Debug)]
pub struct Recolor;

impl Neighborhood<Coloring> for Recolor {
    type Move = (usize, usize);

    fn draw(&mut self, state: &Coloring, rng: &mut Rng) -> Option<Self::Move> {
        let node = rng.below(state.colors.len());
        Some((node, (state.colors[node] + 1 + rng.below(COLORS - 1)) % COLORS))
    }

    fn apply(&mut self, state: &mut Coloring, &(node, color): &Self::Move) {
        let old = std::mem::replace(&mut state.colors[node], color);
        for &other in &state.neighbors[node] {
            state.around[other][old] -= 1;
            state.around[other][color] += 1;
        }
    }

    fn list(&mut self, state: &Coloring, moves: &mut impl Extend<Self::Move>) -> bool {
        for (node, &old) in state.colors.iter().enumerate() {
            moves.extend((0..COLORS).filter(|&c| c != old).map(|c| (node, c)));
        }
        true
    }

    fn changes(&mut self, state: &Coloring, mv: &Self::Move, visit: &mut impl FnMut(Change)) {
        let (variable, to) = *mv;
        let from = state.colors[variable];
        visit(Change { variable, from, to });
    }
}

impl DeltaCost<Coloring> for Recolor {
    fn delta(&mut self, state: &Coloring, &(node, color): &Self::Move) -> HardSoft {
        let (old, around) = (state.colors[node], &state.around[node]);
        HardSoft::new(around[color] - around[old], color as i64 - old as i64)
    }
}

/// A travelling salesman's tour through random points of a square.
#[derive(Clone, Debug)]
pub struct Tour(Vec<(f64, f64)>);

impl Tour {
    pub fn new(cities: usize, side: f64) -> Self {
        let mut rng = Rng::new(1);
        let city = |_| (side * rng.unit(), side * rng.unit());
        Self((0..cities).map(city).collect())
    }

    fn distance(&self, a: usize, b: usize) -> f64 {
        let (a, b) = (self.0[a], self.0[b % self.0.len()]);
        ((a.0 - b.0) * (a.0 - b.0) + (a.1 - b.1) * (a.1 - b.1)).sqrt()
    }
}

impl State for Tour {
    type Cost = f64;
    type Solution = Vec<(f64, f64)>;

    fn costs(&self) -> Breakdown<f64> {
        let legs = (0..self.0.len()).map(|stop| self.distance(stop, stop + 1));
        [("length", legs.sum())].into()
    }

    fn solution(&self) -> &Self::Solution {
        &self.0
    }

    fn restore(&mut self, cities: &Self::Solution) {
        self.0.clone_from(cities);
    }
}

/// Reverses the stops after `a` up to `b`.
#[derive(Clone, Debug)]
pub struct TwoOpt;

impl Neighborhood<Tour> for TwoOpt {
    type Move = (usize, usize);

    fn draw(&mut self, tour: &Tour, rng: &mut Rng) -> Option<Self::Move> {
        let (a, b) = (rng.below(tour.0.len()), rng.below(tour.0.len()));
        (a.abs_diff(b) > 1).then_some((a.min(b), a.max(b)))
    }

    fn apply(&mut self, tour: &mut Tour, &(a, b): &Self::Move) {
        tour.0[a + 1..=b].reverse();
    }
}

impl DeltaCost<Tour> for TwoOpt {
    fn delta(&mut self, tour: &Tour, &(a, b): &Self::Move) -> f64 {
        let added = tour.distance(a, b) + tour.distance(a + 1, b + 1);
        added - tour.distance(a, a + 1) - tour.distance(b, b + 1)
    }
}

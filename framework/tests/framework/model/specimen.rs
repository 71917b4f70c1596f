//! Random models: flat or a grid, with or without rooms, sparse or dense, with holes in the domains.

use tempra::model::{Assignment, Clause, Key, Model, View};
use tempra::{Breakdown, HardSoft, Rng};

use super::plain::{Plain, ROOM, Shape};

const NAMES: [&str; 6] = ["a", "b", "c", "d", "e", "f"];

#[derive(Debug)]
pub struct Specimen {
    pub seed: u64,
    /// The length of a line, if the variables are a grid.
    width: Option<usize>,
    values: Vec<Vec<usize>>,
    rooms: Option<Vec<Vec<usize>>>,
    rules: Vec<Plain>,
}

/// For each variable, some of the numbers below `bound`.
fn domains(variables: usize, bound: usize, rng: &mut Rng) -> Vec<Vec<usize>> {
    let share = *rng.pick(&[1.0, 1.0, 0.8, 0.4]).unwrap();
    let domain = |_| {
        let sure = rng.below(bound);
        (0..bound).filter(|&number| number == sure || rng.chance(share)).collect()
    };
    (0..variables).map(domain).collect()
}

fn rule(name: &'static str, shape: Shape, variables: usize, rooms: bool, rng: &mut Rng) -> Plain {
    let pairs = variables * rng.pick(&[1, 2, 6]).unwrap();
    let least = if shape == Shape::Conflicts { 1 } else { -1 };
    let pair = |_| (rng.below(variables), rng.below(variables), least + rng.below(4) as i64);
    let pairs = (0..pairs).map(pair).filter(|pair| pair.0 != pair.1).collect();
    let slots: &[usize] = match shape {
        Shape::Pattern => &[1, 3, 9, 13, 64],
        Shape::Runs => &[1, 2, 7, 64, 65, 130],
        _ => &[1, 3, 8],
    };
    let hard = rng.chance(if shape == Shape::Conflicts { 0.9 } else { 0.3 });
    Plain {
        name,
        shape,
        hard,
        weight: *rng.pick(&[1, 1, 1, 3, 0, if hard { 2 } else { -2 }]).unwrap(),
        by_room: rooms && rng.chance(0.3),
        pairs,
        size: (1 + rng.below(4), *rng.pick(slots).unwrap()),
        many: rng.chance(0.5),
        uniform: rng.chance(0.5),
        salt: rng.below(1 << 30),
    }
}

impl Specimen {
    /// The seeds take turns at the shape of the last rule. Half of the models have rivals.
    pub fn new(seed: u64) -> Self {
        let rng = &mut Rng::new(seed);
        let (lines, width) = (1 + rng.below(6), *rng.pick(&[1, 2, 3, 5, 5, 12]).unwrap());
        let (variables, has_rooms) = (lines * width, rng.chance(0.4));
        let mut shapes = Vec::from_iter(rng.chance(0.5).then_some(Shape::Conflicts));
        shapes.extend((0..rng.below(4)).map(|_| rng.pick(&Shape::ALL).unwrap()));
        shapes.push(Shape::ALL[seed as usize % Shape::ALL.len()]);
        let named = NAMES.into_iter().zip(shapes);
        Self {
            seed,
            rules: named
                .map(|(name, shape)| rule(name, shape, variables, has_rooms, rng))
                .collect(),
            width: rng.chance(0.4).then_some(width),
            values: domains(variables, *rng.pick(&[1, 2, 4, 7, 7, 12, 70]).unwrap(), rng),
            rooms: has_rooms.then(|| domains(variables, *rng.pick(&[1, 3, 6, 66]).unwrap(), rng)),
        }
    }

    pub fn model(&self) -> Model<'_> {
        let variables = self.values.len();
        match self.width {
            None => self.declare(variables, |variable| variable, |variable| variable),
            Some(width) => self.declare(
                (variables / width, width),
                move |(line, position)| line * width + position,
                |variable| (variable / width, variable % width),
            ),
        }
    }

    fn declare<'a, X: Key>(
        &'a self,
        size: X,
        number: impl Fn(X) -> usize + Copy + Send + 'a,
        key: impl Fn(usize) -> X,
    ) -> Model<'a> {
        let mut model = Model::declare(size, |variable| self.values[number(variable)].clone());
        if let Some(rooms) = &self.rooms {
            model.rooms("rooms", |variable| rooms[number(variable)].clone());
        }
        for rule in &self.rules {
            let clause = if rule.hard { model.hard(rule.name) } else { model.soft(rule.name) };
            let clause = clause.weight(rule.weight);
            let pairs = rule.pairs.iter().map(|&(a, b, weight)| (key(a), key(b), weight)).collect();
            if rule.by_room {
                state(clause.by_room(), rule, pairs, number, |(value, room)| value + ROOM * room);
            } else {
                state(clause, rule, pairs, number, |value| value);
            }
        }
        model.build().unwrap()
    }

    /// Within the domains, and blind to the rules. Each variable is absent with this probability.
    pub fn assignment(&self, absent: f64, rng: &mut Rng) -> Assignment {
        let spot = |variable: usize| {
            let room = self.rooms.as_ref().map_or(0, |rooms| *rng.pick(&rooms[variable]).unwrap());
            Some((*rng.pick(&self.values[variable]).unwrap(), room)).filter(|_| !rng.chance(absent))
        };
        (0..self.values.len()).map(spot).collect()
    }

    pub fn costs(&self, assignment: &Assignment) -> Breakdown<HardSoft> {
        let spots: Vec<_> = assignment.with_rooms().collect();
        let earlier_at =
            |v: usize| spots[..v].iter().filter(|&&s| s.is_some() && s == spots[v]).count();
        let shared =
            || HardSoft::violations((0..spots.len()).map(earlier_at).sum::<usize>() as i64);
        let rules = self.rules.iter().map(|rule| (rule.name, rule.cost(&spots)));
        self.rooms.iter().map(|_| ("rooms", shared())).chain(rules).collect()
    }
}

/// A feed of one item is an array, since the shapes have a faster way for those.
fn state<'a, X: Key, V: View>(
    clause: Clause<'_, 'a, X, V>,
    rule: &'a Plain,
    pairs: Vec<(X, X, i64)>,
    number: impl Fn(X) -> usize + Copy + Send + 'a,
    see: fn(V) -> usize,
) {
    let cell = move |x, at| [rule.cell(number(x), see(at), 0)];
    let cells = move |x, at| rule.cells(number(x), see(at));
    let amounts = move |x, at| cells(x, at).map(move |c| (c, rule.amount(number(x), see(at))));
    let amount = move |x, at| cell(x, at).map(|c| (c, rule.amount(number(x), see(at))));
    let (load, used) = (|key, n| rule.load(key, n), |line, n: i64| rule.line(line, n as u64));
    let size = rule.size;
    match rule.shape {
        Shape::Each => clause.each(move |x, at| rule.price([number(x), see(at), 0])),
        Shape::Conflicts | Shape::Distance | Shape::Order => {
            clause.weighted_pairs(pairs, move |a, b| rule.pair(see(a), see(b)));
        }
        Shape::Count => _ = clause.count(size, cells, load),
        Shape::Sum if rule.many => _ = clause.sum(size, amounts, load),
        Shape::Sum => _ = clause.sum(size, amount, load),
        Shape::Distinct if rule.many => _ = clause.distinct(size, cells, used),
        Shape::Distinct => _ = clause.distinct(size, cell, used),
        Shape::Pattern => _ = clause.pattern(size, cells, |line, taken| rule.line(line, taken)),
        Shape::Runs => {
            clause
                .runs(size, cells, |line, r| rule.run(line, r.taken, r.start, r.length, r.at_edge));
        }
    }
}

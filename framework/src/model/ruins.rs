//! Ways to take variables out of a model, and to put them back.

use super::assignment::Spot;
use super::placing::{Placer, STRICT, hardest_first};
use super::regions;
use super::store::Model;
use crate::{Rebuild, Rng};

/// The ways to ruin and recreate a model, for [`RuinRecreate`](crate::runners::RuinRecreate).
///
/// It takes out random variables, linked ones, or those with one of two values. It puts each back
/// where it costs least, in random order or the hardest first.
#[derive(Clone, Debug)]
pub struct Ruins {
    placer: Placer,
    taken: Vec<usize>,
}

impl Ruins {
    /// For `model` and its clones.
    pub fn new(model: &Model) -> Self {
        Self { placer: Placer::new(model, 0), taken: Vec::new() }
    }
}

impl Rebuild<Model<'_>> for Ruins {
    const RUINS: &'static [&'static str] = &["RandomRuin", "RelatedRuin", "ValueRuin"];
    const RECREATIONS: usize = 2;

    fn ruin(&mut self, model: &mut Model, way: usize, size: usize, rng: &mut Rng) {
        let mut any = || rng.pick(&model.focus).map(|&variable| variable as usize);
        self.taken.clear();
        match way {
            0 => self.taken.extend((0..size).filter_map(|_| any())),
            1 => self.taken = regions::grow(model, &[], size, rng),
            _ => {
                let values = [any(), any()].map(|variable| variable.map(|v| model.spot(v).value));
                let has_either = |&v: &usize| values.contains(&Some(model.spot(v).value));
                self.taken.extend(model.free().filter(has_either));
                rng.shuffle(&mut self.taken);
                self.taken.truncate(size);
            }
        }
        self.taken.sort_unstable();
        self.taken.dedup();
        let absent = self.taken.iter().map(|&variable| (variable, Spot::ABSENT));
        model.assign(&mut self.placer.draft, absent);
    }

    fn recreate(&mut self, model: &mut Model, way: usize, hard_weight: f64, rng: &mut Rng) -> u64 {
        rng.shuffle(&mut self.taken);
        if way == 1 {
            hardest_first(model, &mut self.taken);
        }
        self.placer.draft.dice.0 = rng.below(u32::MAX as usize) as u64;
        let mut priced = 0;
        for &variable in &self.taken {
            self.placer.place(model, variable, (hard_weight as i64).clamp(1, STRICT));
            priced += model.open.values.list(variable).len() as u64;
        }
        priced
    }
}

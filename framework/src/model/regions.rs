//! Regions of a model: variables that its rules on pairs tie, or that follow each other.

use super::assignment::Assignment;
use super::draft::Draft;
use super::store::Model;
use crate::recombination::Regions;
use crate::{HardSoft, Rng};

/// About `size` free variables. They grow along the links from the `first`, and where those end,
/// from a random one and the next in order.
pub(super) fn grow(model: &Model, first: &[usize], size: usize, rng: &mut Rng) -> Vec<usize> {
    let variables = model.variables();
    let (mut region, mut seen, mut next) = (first.to_vec(), vec![false; variables], 0);
    first.iter().for_each(|&variable| seen[variable] = true);
    let start = rng.below(variables);
    let mut seeds = (start..variables).chain(0..start);
    while region.len() < size {
        let start = region.len();
        let is_new = |&v: &usize| !std::mem::replace(&mut seen[v], true) && !model.is_pinned(v);
        if let Some(&variable) = region.get(next) {
            region.extend(
                model.links.neighbours(variable).iter().map(|&v| v as usize).filter(is_new),
            );
            rng.shuffle(&mut region[start..]);
            next += 1;
        } else if let Some(seed) = seeds.find(is_new) {
            region.push(seed);
        } else {
            break;
        }
    }
    region.truncate(size);
    region
}

impl Regions for Model<'_> {
    fn variables(&self) -> usize {
        self.open.variables
    }

    fn focus(&mut self, size: usize, rng: &mut Rng) -> usize {
        let whole = size >= self.open.variables;
        let region = if whole { self.free().collect() } else { grow(self, &[], size, rng) };
        self.focus = region.into_iter().map(|variable| variable as u32).collect();
        self.focus.len()
    }

    fn graft(&mut self, donor: &Assignment, _: &mut Rng) {
        let focus = std::mem::take(&mut self.focus);
        let spots = focus.iter().map(|&v| (v as usize, donor.0[v as usize]));
        self.assign(&mut Draft::default(), spots);
        self.focus = focus;
    }

    /// The parts are the linked groups among the variables that differ. Each is priced exactly.
    fn adopt(&mut self, other: &Assignment, rng: &mut Rng) {
        let mut differs: Vec<_> =
            self.assignment.0.iter().zip(&other.0).map(|(a, b)| a != b).collect();
        let mut seeds: Vec<_> = self.free().filter(|&variable| differs[variable]).collect();
        rng.shuffle(&mut seeds);
        let mut draft = Draft::default();
        for seed in seeds {
            let mut enlist = |draft: &mut Draft, variable: usize| {
                if std::mem::take(&mut differs[variable]) && !self.is_pinned(variable) {
                    draft.edits.push(self.edit(variable, other.0[variable]));
                }
            };
            draft.clear();
            enlist(&mut draft, seed);
            let mut next = 0;
            while let Some(variable) = draft.edits.get(next).map(|edit| edit.variable()) {
                self.links
                    .neighbours(variable)
                    .iter()
                    .for_each(|&v| enlist(&mut draft, v as usize));
                next += 1;
            }
            if next > 0 && self.delta(&draft) <= HardSoft::ZERO {
                self.apply(&draft);
            }
        }
    }
}

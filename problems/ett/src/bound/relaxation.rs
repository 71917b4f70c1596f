//! The linear relaxation of a block, solved layer by layer within an allowance.

use super::block::Block;
use super::dual::{Ascent, SCALE};
use super::effort::Allowance;
use super::groups::Groups;
use super::layers::Layer;

/// Temperatures, in typical weights: of a fresh start, of a start from earlier multipliers, and
/// of the end.
const HOT: f64 = 0.7;
const WARM: f64 = 0.15;
const COLD: f64 = 0.008;

pub(super) struct Relaxation<'a> {
    block: &'a Block,
    /// A typical weight, in fixed point.
    unit: i64,
    ascent: Ascent<'a>,
    /// Values by event, in fixed point. Their sum over a group is the best that is proven for it.
    best: Vec<i128>,
    heat: f64,
}

impl<'a> Relaxation<'a> {
    /// With no layer yet, each event costs what its cheapest period does.
    pub fn new(block: &'a Block, unit: i64) -> Self {
        let cheapest = block.costs.iter().map(|row| row.iter().flatten().min());
        let fixed = |cost: Option<&i64>| i128::from(*cost.unwrap_or(&0)) * i128::from(SCALE);
        Self {
            block,
            unit,
            ascent: Ascent::new(&block.costs),
            best: cheapest.map(fixed).collect(),
            heat: HOT,
        }
    }

    /// Adds the first layer, in which neighbours never share a period, and packs its cliques.
    pub fn begin_with(&mut self, layer: &Layer, groups: &mut Groups, allowance: &mut Allowance) {
        let families = layer.families(groups, self.unit, self.block.periods);
        for family in &families {
            let stop = |work| allowance.spent(work) >= 1.0;
            let (cost, work) = family.packed_cost(&self.block.costs, stop);
            allowance.spend(work);
            family.events().take(1).for_each(|e| self.best[e] += cost);
        }
        self.ascent.extend(families);
    }

    /// Adds a further layer.
    pub fn add(&mut self, layer: &Layer, groups: &mut Groups) {
        let families = layer.families(groups, self.unit, self.block.periods);
        self.ascent.extend(families);
    }

    /// Cools down with a fraction of the allowance. Returns the best values so far.
    pub fn cool(
        &mut self,
        groups: &mut Groups,
        fraction: f64,
        allowance: &mut Allowance,
    ) -> &[i128] {
        let mut share = allowance.share(fraction, 0);
        let (groups, rounds) = (groups.lists(), share.rounds());
        let [hot, cold] = [self.heat, COLD].map(|heat| heat * (self.unit as f64 / SCALE as f64));
        for round in 1..=rounds {
            if share.is_spent() {
                break;
            }
            let spent = share.spent(0).max(f64::from(round) / f64::from(rounds));
            let temperature = hot * libm::pow(cold / hot, spent);
            self.ascent.round(temperature, |work| share.spent(work) >= 1.0);
            let values = self.ascent.values();
            share.spend(self.ascent.take_work());
            for group in &groups {
                if sum(&values, group) > sum(&self.best, group) {
                    group.iter().for_each(|&e| self.best[e] = values[e]);
                }
            }
        }
        allowance.settle(&share);
        self.heat = WARM;
        &self.best
    }
}

pub(super) fn sum(values: &[i128], group: &[usize]) -> i128 {
    group.iter().map(|&event| values[event]).sum()
}

//! A model as a state, and the ways to set where its search begins.

use std::sync::Arc;

use super::assignment::{Assignment, Site, Spot};
use super::draft::Draft;
use super::entry::{Entry, Terms};
use super::error::ModelError;
use super::placing::Placer;
use super::scale;
use super::shapes::Each;
use super::store::Model;
use crate::{Breakdown, HardSoft, State};

/// What a hard violation weighs, in typical changes of the soft cost.
const HARD_WEIGHT: f64 = 2.0;

impl State for Model<'_> {
    type Cost = HardSoft;
    type Solution = Assignment;

    /// By the prices that guide the search: [`Model::validate`] heeds
    /// [`once`](super::Clause::once).
    fn costs(&self) -> Breakdown<HardSoft> {
        self.breakdown(&self.assignment, false)
    }

    fn solution(&self) -> &Assignment {
        &self.assignment
    }

    /// For solutions of this model. [`Model::start_from`] checks those from elsewhere.
    fn restore(&mut self, solution: &Assignment) {
        self.assign(&mut Draft::default(), solution.0.iter().copied().enumerate());
        if !solution.0.iter().all(|spot| spot.is_set()) {
            Placer::new(self, 0).complete(self);
        }
    }

    fn hard_weight(&self) -> f64 {
        HARD_WEIGHT * self.scale.typical
    }
}

impl Model<'_> {
    /// Takes on `start`. Its absent variables are placed, and pinned ones stay where they are.
    ///
    /// # Errors
    /// As for [`validate`](Self::validate).
    pub fn start_from(&mut self, start: &Assignment) -> Result<(), ModelError> {
        self.admit(start)?;
        let spots: Vec<_> = self.free().map(|variable| (variable, start.0[variable])).collect();
        self.assign(&mut Draft::default(), spots.into_iter());
        self.settle();
        Ok(())
    }

    /// Fixes each variable that is not absent from `pins`. No search moves it.
    ///
    /// # Errors
    /// As for [`validate`](Self::validate).
    pub fn pin(&mut self, pins: &Assignment) -> Result<(), ModelError> {
        self.admit(pins)?;
        self.assign(&mut Draft::default(), pins.placed());
        for (variable, _) in pins.placed() {
            self.open.values.clear(variable);
            self.open.rooms.clear(variable);
        }
        self.strays = self.assignment.placed().filter(|&(v, at)| self.is_stray(v, at)).count();
        self.settle();
        Ok(())
    }

    /// Adds a soft rule of this `name`: `price` for each variable whose value or room is not the
    /// one in `previous`. A variable that is absent from it is free.
    ///
    /// # Errors
    /// As for [`validate`](Self::validate).
    pub fn charge_leaving(
        &mut self,
        name: &'static str,
        previous: &Assignment,
        price: i64,
    ) -> Result<(), ModelError> {
        self.admit(previous)?;
        let previous: Arc<[Spot]> = previous.0.as_slice().into();
        let has_left = move |site: Site, spot: Spot| {
            let before = previous[site.variable as usize];
            before.is_set() && before != spot
        };
        let shape = Box::new(Each { grid: self.open.grid, price: has_left });
        let by_room = self.open.has_rooms;
        let terms = Terms { weight: price, by_room, ..Terms::new(vec![name], false) };
        self.rules.get_mut().push(Entry::new(shape, terms));
        self.settle();
        Ok(())
    }

    /// Makes the model ready for a search.
    pub(super) fn settle(&mut self) {
        Placer::new(self, 0).complete(self);
        self.focus = self.free().map(|variable| variable as u32).collect();
        self.scale = scale::measure(self);
    }
}

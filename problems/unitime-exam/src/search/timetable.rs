//! The state of a search.

use std::cell::RefCell;

use tempra::{Breakdown, State};

use super::board::Spot;
use super::draft::Draft;
use super::model::Model;
use super::plan::Plan;
use crate::score::validate;
use crate::total::Total;

#[derive(Clone)]
pub(crate) struct Timetable<'a> {
    plan: Plan,
    /// The tables. Moves are tried on them, and between two moves they agree with `plan`.
    pub(crate) draft: RefCell<Draft<'a>>,
    /// The exams that are not placed although they have a period to go to.
    pub(crate) unplaced: Vec<usize>,
    pub(crate) hard_weight: f64,
}

impl<'a> Timetable<'a> {
    pub(crate) fn empty(model: &'a Model<'a>, hard_weight: f64) -> Self {
        let unplaced = (0..model.exams).filter(|&exam| !model.domains[exam].is_empty()).collect();
        let (plan, draft) = (Plan::empty(model.instance), Draft::new(model).into());
        Self { plan, draft, unplaced, hard_weight }
    }

    pub(crate) fn apply(&mut self, steps: &[(usize, Option<Spot>)]) {
        let draft = self.draft.get_mut();
        draft.board.set(steps);
        for &(exam, ref spot) in steps {
            let period = spot.as_ref().map(|spot| spot.period);
            match (self.plan.period(exam), period) {
                (Some(_), None) => self.unplaced.push(exam),
                (None, Some(_)) => self.unplaced.retain(|&other| other != exam),
                _ => {}
            }
            self.plan.set(exam, period, draft.board.plan.rooms(exam));
            draft.people.place(exam, period);
        }
    }
}

impl State for Timetable<'_> {
    type Cost = Total;
    type Solution = Plan;

    fn costs(&self) -> Breakdown<Total> {
        let (model, solution) = (self.draft.borrow().model, self.plan.solution());
        let mut costs = validate(model.instance, &solution);
        if let Some(anchor) = model.anchor {
            let moved = solution.moved_from(anchor.old).filter(|&exam| solution.0[exam].is_some());
            costs.add("changes", Total::penalty(anchor.charge * moved.count() as f64));
        }
        costs
    }

    fn cost(&self) -> Total {
        let draft = self.draft.borrow();
        draft.board.cost() + draft.people.cost()
    }

    fn solution(&self) -> &Plan {
        &self.plan
    }

    fn restore(&mut self, plan: &Plan) {
        let model = self.draft.get_mut().model;
        let differs = |&e: &usize| {
            (plan.period(e), plan.rooms(e)) != (self.plan.period(e), self.plan.rooms(e))
        };
        let step = |exam| {
            let (rooms, rent) = (plan.rooms(exam).into(), model.rooms.cost(exam, plan.rooms(exam)));
            (exam, plan.period(exam).map(|period| Spot { period, rooms, rent }))
        };
        self.apply(&(0..model.exams).filter(differs).map(step).collect::<Vec<_>>());
    }

    fn hard_weight(&self) -> f64 {
        self.hard_weight
    }
}

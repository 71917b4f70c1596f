//! A timetable as the framework sees it.

use tempra::{Breakdown, HardSoft, State};

use super::delta;
use super::model::Model;
use super::timetable::{Place, Places, Timetable};
use crate::solution::Lecture;
use crate::{Solution, validate};

/// The solution that has the lectures in these places.
pub(super) fn to_solution(model: &Model, places: &Places) -> Solution {
    let lecture = |(&course, place): (&usize, &Option<Place>)| {
        place.map(|place| Lecture { course, period: place.period(), room: place.room() })
    };
    Solution::new(model.course_of.iter().zip(places).filter_map(lecture).collect())
}

impl State for Timetable<'_> {
    type Cost = HardSoft;
    type Solution = Places;

    fn costs(&self) -> Breakdown<HardSoft> {
        validate(self.model.instance, &to_solution(self.model, self.places()))
    }

    fn cost(&self) -> HardSoft {
        delta::total(self)
    }

    fn solution(&self) -> &Places {
        self.places()
    }

    fn restore(&mut self, places: &Places) {
        let differs = |&lecture: &usize| places[lecture] != self.place(lecture);
        let moved: Vec<_> = (0..places.len()).filter(differs).collect();
        for &lecture in &moved {
            self.lift(lecture, places[lecture]);
        }
        for &lecture in &moved {
            self.put(lecture, places[lecture]);
        }
    }

    /// More than leaving out any one lecture can save.
    fn hard_weight(&self) -> f64 {
        delta::greatest_saving(self.model) as f64 + 100.0
    }
}

//! The cost as the competition defines it, one rule to a function.

use std::collections::BTreeSet;

use tempra::{Breakdown, HardSoft};

use crate::solution::Lecture;
use crate::{Instance, Solution};

/// The cost of each day that a course lacks.
pub(crate) const MISSING_DAY: i64 = 5;
/// The cost of a lecture that stands alone in a curriculum.
pub(crate) const ISOLATED_LECTURE: i64 = 2;

/// The cost of a solution, by component.
///
/// Hard are `lectures`, `conflicts`, `availability` and `room_occupation`. Soft are
/// `room_capacity`, `min_working_days`, `curriculum_compactness` and `room_stability`.
///
/// # Panics
/// If the solution belongs to a larger instance.
pub fn validate(instance: &Instance, solution: &Solution) -> Breakdown<HardSoft> {
    let week = Week::new(instance, solution);
    let hard = |count: usize| HardSoft::violations(count as i64);
    let soft = |weight: i64, count: usize| HardSoft::penalty(weight * count as i64);
    Breakdown::from([
        ("lectures", hard(week.wrong_lectures(solution))),
        ("conflicts", hard(week.conflicts())),
        ("availability", hard(week.unavailable_lectures())),
        ("room_occupation", hard(week.double_bookings())),
        ("room_capacity", HardSoft::penalty(week.standing_students())),
        ("min_working_days", soft(MISSING_DAY, week.missing_days())),
        ("curriculum_compactness", soft(ISOLATED_LECTURE, week.isolated_lectures())),
        ("room_stability", soft(1, week.extra_rooms())),
    ])
}

struct Week<'a> {
    instance: &'a Instance,
    /// Each course's lectures. Of several in one period only the first is held.
    courses: Vec<Vec<Lecture>>,
}

impl<'a> Week<'a> {
    fn new(instance: &'a Instance, solution: &Solution) -> Self {
        let mut courses = vec![Vec::new(); instance.courses.len()];
        for &lecture in &solution.lectures {
            courses[lecture.course].push(lecture);
        }
        for lectures in &mut courses {
            lectures.dedup_by_key(|lecture| lecture.period);
        }
        Self { instance, courses }
    }

    fn lectures(&self) -> impl Iterator<Item = &Lecture> {
        self.courses.iter().flatten()
    }

    /// Lectures that are missing, surplus, or in a period that their course has already.
    fn wrong_lectures(&self, solution: &Solution) -> usize {
        let mut listed = vec![0; self.courses.len()];
        for lecture in &solution.lectures {
            listed[lecture.course] += 1;
        }
        let wrong = |(course, held): (usize, &Vec<Lecture>)| {
            let required = self.instance.courses[course].lectures;
            required.max(listed[course]) - required.min(held.len())
        };
        self.courses.iter().enumerate().map(wrong).sum()
    }

    /// Pairs of lectures in one period whose courses have a teacher or a curriculum in common.
    fn conflicts(&self) -> usize {
        let rivals = self.instance.rivals();
        let held: BTreeSet<_> = self.lectures().map(|l| (l.course, l.period)).collect();
        let met = |lecture: &Lecture| {
            let later = rivals[lecture.course].iter().filter(|&&rival| rival > lecture.course);
            later.filter(|&&rival| held.contains(&(rival, lecture.period))).count()
        };
        self.lectures().map(met).sum()
    }

    fn unavailable_lectures(&self) -> usize {
        let unavailable = |course: usize| &self.instance.courses[course].unavailable;
        let is_unavailable = |l: &&Lecture| unavailable(l.course).contains(&l.period);
        self.lectures().filter(is_unavailable).count()
    }

    /// Lectures after the first in a room and period.
    fn double_bookings(&self) -> usize {
        self.lectures().count() - distinct(self.lectures().map(|l| (l.period, l.room)))
    }

    fn standing_students(&self) -> i64 {
        let Instance { courses, rooms, .. } = self.instance;
        let standing = |l: &Lecture| (courses[l.course].students - rooms[l.room].seats).max(0);
        self.lectures().map(standing).sum()
    }

    fn missing_days(&self) -> usize {
        let missing = |(course, held): (usize, &Vec<Lecture>)| {
            let days = distinct(held.iter().map(|l| l.period / self.instance.slots));
            self.instance.courses[course].min_days.saturating_sub(days)
        };
        self.courses.iter().enumerate().map(missing).sum()
    }

    /// For each curriculum, its lectures with none of it just before or after on the same day.
    fn isolated_lectures(&self) -> usize {
        let slots = self.instance.slots;
        let isolated = |courses: &Vec<usize>| {
            let lectures = courses.iter().flat_map(|&course| &self.courses[course]);
            let times: Vec<_> = lectures.map(|l| (l.period / slots, l.period % slots)).collect();
            let is_alone = |&&(day, slot): &&(usize, usize)| {
                !times.iter().any(|other| other.0 == day && other.1.abs_diff(slot) == 1)
            };
            times.iter().filter(is_alone).count()
        };
        self.instance.curricula.iter().map(isolated).sum()
    }

    fn extra_rooms(&self) -> usize {
        let extra = |held: &Vec<Lecture>| distinct(held.iter().map(|l| l.room)).saturating_sub(1);
        self.courses.iter().map(extra).sum()
    }
}

fn distinct<T: Ord>(items: impl Iterator<Item = T>) -> usize {
    items.collect::<BTreeSet<_>>().len()
}

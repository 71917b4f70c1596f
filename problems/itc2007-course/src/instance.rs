//! A checked instance: courses, rooms, curricula and the week.

use std::collections::BTreeSet;

use serde::Serialize;

/// Courses, rooms, curricula and a week. Period `p` is slot `p % slots` of day `p / slots`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub(crate) name: String,
    pub(crate) days: usize,
    pub(crate) slots: usize,
    pub(crate) courses: Vec<Course>,
    pub(crate) rooms: Vec<Room>,
    /// Each curriculum's courses, ascending and distinct.
    pub(crate) curricula: Vec<Vec<usize>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Course {
    pub name: String,
    pub teacher: String,
    pub lectures: usize,
    pub min_days: usize,
    pub students: i64,
    pub unavailable: BTreeSet<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Room {
    pub name: String,
    pub seats: i64,
}

/// The size and tightness of an instance.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Features {
    /// The number of courses.
    pub courses: usize,
    /// The lectures of all courses together.
    pub lectures: usize,
    /// The number of rooms.
    pub rooms: usize,
    /// The number of days.
    pub days: usize,
    /// The periods of all days together.
    pub periods: usize,
    /// The number of curricula.
    pub curricula: usize,
    /// The share of the pairs of courses that have a teacher or a curriculum in common.
    pub conflict_density: f64,
    /// The share of the periods that is available to a lecture, on average.
    pub availability: f64,
    /// The lectures per room and period.
    pub room_occupation: f64,
}

impl Instance {
    /// The most courses that an instance may have.
    pub const MAX_COURSES: usize = 5_000;
    /// The most lectures that all courses together may have.
    pub const MAX_LECTURES: usize = 50_000;
    /// The most rooms that an instance may have.
    pub const MAX_ROOMS: usize = 1_000;
    /// The most curricula that an instance may have.
    pub const MAX_CURRICULA: usize = 20_000;
    /// The most days that an instance may have.
    pub const MAX_DAYS: usize = 31;
    /// The most periods that a day may have.
    pub const MAX_PERIODS_PER_DAY: usize = 48;

    /// The name in the file's header.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The size and tightness of the instance.
    pub fn features(&self) -> Features {
        let share = |part: usize, whole: usize| part as f64 / whole.max(1) as f64;
        let (courses, periods) = (self.courses.len(), self.periods());
        let lectures = self.courses.iter().map(|course| course.lectures).sum();
        let conflicts = self.rivals().iter().map(Vec::len).sum();
        let open = |course: &Course| course.lectures * (periods - course.unavailable.len());
        Features {
            courses,
            lectures,
            rooms: self.rooms.len(),
            days: self.days,
            periods,
            curricula: self.curricula.len(),
            conflict_density: share(conflicts, courses * (courses - 1)),
            availability: share(self.courses.iter().map(open).sum(), lectures * periods),
            room_occupation: share(lectures, self.rooms.len() * periods),
        }
    }

    pub(crate) fn periods(&self) -> usize {
        self.days * self.slots
    }

    /// For each course, its curricula, ascending.
    pub(crate) fn curricula_by_course(&self) -> Vec<Vec<usize>> {
        let mut curricula = vec![Vec::new(); self.courses.len()];
        for (curriculum, courses) in self.curricula.iter().enumerate() {
            for &course in courses {
                curricula[course].push(curriculum);
            }
        }
        curricula
    }

    /// For each course, the others that have its teacher or one of its curricula, ascending.
    pub(crate) fn rivals(&self) -> Vec<Vec<usize>> {
        let rivals_of = |(course, curricula): (usize, Vec<usize>)| {
            let teacher = &self.courses[course].teacher;
            let mut is_rival: Vec<_> = self.courses.iter().map(|c| c.teacher == *teacher).collect();
            for &other in curricula.iter().flat_map(|&index| &self.curricula[index]) {
                is_rival[other] = true;
            }
            is_rival[course] = false;
            (0..is_rival.len()).filter(|&other| is_rival[other]).collect()
        };
        let curricula = self.curricula_by_course();
        curricula.into_iter().enumerate().map(rivals_of).collect()
    }
}

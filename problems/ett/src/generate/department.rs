//! Draws the courses of a department, and plants each in a timetable as it is drawn.

use std::ops::Range;

use jiff::ToSpan;
use jiff::civil::{date, time};
use tempra::Rng;

use super::rooms::{self, Campus, HALL_AND_ANNEXES, Layout, Periods, TWO_HALLS};
use super::{Department, names, one_of};
use crate::format::RoomType::{Large, Medium, Small};
use crate::format::{
    Calendar, Constraint, ConstraintType, Course, Curriculum, Duration, ExamType, InstanceFile,
    Level, Slot, WrittenOralSpecs,
};
use crate::{Period, Placement, Solution};

const DAYS: usize = 20;
const SLOTS: usize = 3;
const HOLIDAY: usize = 2;
const COURSES_PER_YEAR: usize = 5;
const YEARS: usize = 3;

pub(super) fn build(options: &Department, rng: &mut Rng) -> (InstanceFile, Solution) {
    let mut plan =
        Plan { campus: Campus::for_events(options.events, options.all_rules), ..Plan::default() };
    while plan.placements.len() < options.events {
        let drawn = draw_course(plan.courses.len(), options.all_rules, rng);
        plan.add(drawn, options.events - plan.placements.len(), rng);
    }
    let holiday = (HOLIDAY * SLOTS..(HOLIDAY + 1) * SLOTS).map(|period| Constraint {
        period: Some(period),
        ..Constraint::new(ConstraintType::Period, Level::Forbidden)
    });
    let file = InstanceFile {
        name: options.calendar.then(|| "Summer session 2027".into()),
        periods: DAYS * SLOTS,
        slots_per_day: SLOTS,
        calendar: options.calendar.then(calendar),
        primary_primary_distance: Some(2 * SLOTS),
        enforce_same_day: options.all_rules,
        teachers: (0..plan.teachers.len()).map(names::teacher).collect(),
        rooms: plan.campus.rooms,
        curricula: (0..plan.years.len())
            .map(|year| curriculum(year, plan.courses.len(), rng))
            .collect(),
        courses: plan.courses,
        constraints: holiday.filter(|_| !options.calendar).collect(),
        ..InstanceFile::default()
    };
    (file, Solution::new(plan.placements))
}

/// Four weeks from Monday to Friday.
fn calendar() -> Calendar {
    let day = |day: usize| date(2027, 5, 31) + ((day / 5 * 7 + day % 5) as i64).days();
    let slot = |hour, minute| Slot::new(time(hour, minute, 0, 0), time(hour + 2, minute, 0, 0));
    Calendar {
        time_zone: Some("Europe/Rome".into()),
        days: (0..DAYS).map(day).collect(),
        closed: vec![day(HOLIDAY)],
        slots: vec![slot(9, 0), slot(11, 30), slot(15, 0)],
        day_slots: Vec::new(),
    }
}

/// A year of a programme. Its students resit courses of the year before, or, in their first
/// year, borrow some from another programme.
fn curriculum(year: usize, courses: usize, rng: &mut Rng) -> Curriculum {
    let courses_of =
        |year: usize| year * COURSES_PER_YEAR..courses.min((year + 1) * COURSES_PER_YEAR);
    let (source, share) = match year % YEARS {
        0 => (year.checked_sub(YEARS), 0.4),
        _ => (Some(year - 1), 0.7),
    };
    let secondary = source.into_iter().flat_map(courses_of).filter(|_| rng.chance(share));
    Curriculum {
        name: names::curriculum(year),
        primary_courses: courses_of(year).map(names::course).collect(),
        secondary_courses: secondary.map(names::course).collect(),
    }
}

/// A course without a name or a teacher, and the rooms that it needs.
/// The first few show one further rule each, so that even a small department has them all.
fn draw_course(index: usize, all_rules: bool, rng: &mut Rng) -> (Course, Layout) {
    let mut shows = |turn| index == turn || index > 3 && rng.chance(0.05);
    let [is_long, is_mixed, same_day] = [shows(0) && all_rules, shows(1) && all_rules, shows(2)];
    let exam_type = match rng.below(10) {
        _ if same_day => ExamType::WrittenAndOral,
        0..5 => ExamType::Written,
        5..7 if !is_long => ExamType::Oral,
        _ => ExamType::WrittenAndOral,
    };
    let layout: Layout = match exam_type {
        _ if is_mixed => HALL_AND_ANNEXES,
        ExamType::Oral => one_of(rng, &[&[][..], &[Small], &[Small]]),
        _ if rng.chance(0.05) => TWO_HALLS,
        _ => one_of(rng, &[&[Small][..], &[Small], &[Medium], &[Medium], &[Large]]),
    };
    let number_of_exams = one_of(rng, &[1, 2, 2]);
    let specs = WrittenOralSpecs {
        min_distance: if same_day { 1 } else { SLOTS },
        max_distance: Some(if same_day { 1 } else { 3 * SLOTS }),
        room_for_oral: rng.chance(0.6),
        same_day,
        ..WrittenOralSpecs::default()
    };
    let course = Course {
        exam_type,
        number_of_exams,
        rooms_requested: rooms::requests(layout),
        duration: Duration::new(1 + usize::from(is_long), 1),
        minimum_distance_between_exams: (number_of_exams > 1).then(|| (7 + rng.below(4)) * SLOTS),
        written_oral_specs: (exam_type == ExamType::WrittenAndOral).then_some(specs),
        ..Course::default()
    };
    (course, layout)
}

fn bits(periods: Range<usize>) -> Periods {
    periods.map(|period| 1 << period).sum()
}

fn whole_day(period: usize) -> Periods {
    bits(0..SLOTS) << (period - period % SLOTS)
}

/// The courses so far, and their timetable, in which no year has two exams on one day.
#[derive(Default)]
struct Plan {
    courses: Vec<Course>,
    placements: Vec<Placement>,
    campus: Campus,
    teachers: Vec<Teacher>,
    years: Vec<Year>,
}

#[derive(Clone, Copy, Default)]
struct Teacher {
    courses: usize,
    busy: Periods,
}

#[derive(Clone, Copy, Default)]
struct Year {
    busy: Periods,
    exam_days: Periods,
}

impl Plan {
    /// Adds the course, or a plain one if it has too many events or finds no periods.
    fn add(&mut self, (mut course, layout): (Course, Layout), events_left: usize, rng: &mut Rng) {
        let year = self.courses.len() / COURSES_PER_YEAR;
        self.years.resize(year + 1, Year::default());
        let teacher = self.choose_teacher(rng);
        let busy = self.teachers[teacher].busy | self.years[year].busy | whole_day(HOLIDAY * SLOTS);
        let mut plant =
            |course: &Course| find_starts(course, busy, self.years[year].exam_days, rng);
        let starts = plant(&course).filter(|starts| starts.len() <= events_left);
        let starts = starts.unwrap_or_else(|| {
            course = Course { rooms_requested: rooms::requests(layout), ..Course::default() };
            plant(&course).expect("four courses of a year and two of a teacher leave a period")
        });

        let parts = course.exam_type.parts();
        let room_for_oral = course.written_oral_specs.is_some_and(|specs| specs.room_for_oral);
        for (start, &part) in starts.into_iter().zip(parts.iter().cycle()) {
            let periods = bits(start..start + course.duration.of(part));
            self.teachers[teacher].busy |= periods;
            self.years[year].busy |= periods;
            let layout: Layout = if part == parts[0] {
                self.years[year].exam_days |= whole_day(start);
                layout
            } else if room_for_oral {
                &[Small]
            } else {
                &[]
            };
            let location = self.campus.book(layout, periods, rng);
            self.placements.push(Placement { period: Period::new(start), location });
        }
        course.name = names::course(self.courses.len());
        course.teacher = names::teacher(teacher);
        self.courses.push(course);
    }

    /// A new teacher, or one of the last dozen who has fewer than three courses.
    fn choose_teacher(&mut self, rng: &mut Rng) -> usize {
        let recent = self.teachers.len().checked_sub(1 + rng.below(12));
        let known = recent.filter(|&teacher| self.teachers[teacher].courses < 3 && rng.chance(0.5));
        let teacher = known.unwrap_or_else(|| {
            self.teachers.push(Teacher::default());
            self.teachers.len() - 1
        });
        self.teachers[teacher].courses += 1;
        teacher
    }
}

/// A start for each event of the course. Each exam gets its own share of the days.
fn find_starts(
    course: &Course,
    busy: Periods,
    exam_days: Periods,
    rng: &mut Rng,
) -> Option<Vec<usize>> {
    let share = DAYS / course.number_of_exams * SLOTS;
    let duration = course.duration.of(course.exam_type.parts()[0]);
    let is_free = |periods| bits(periods) & busy == 0;
    let mut starts = Vec::new();
    for exam in 0..course.number_of_exams {
        let end = (exam + 1) * share;
        let mut candidates: Vec<_> = (exam * share..end).collect();
        rng.shuffle(&mut candidates);
        candidates.retain(|&start| {
            start % SLOTS + duration <= SLOTS
                && is_free(start..start + duration)
                && whole_day(start) & exam_days == 0
        });
        starts.extend(candidates.into_iter().find_map(|start| {
            let Some(specs) = course.written_oral_specs else {
                return Some(vec![start]);
            };
            let end = if specs.same_day { (start / SLOTS + 1) * SLOTS } else { end };
            let mut orals = start + duration - 1 + specs.min_distance..end;
            Some(vec![start, orals.find(|&oral| is_free(oral..oral + 1))?])
        })?);
    }
    Some(starts)
}

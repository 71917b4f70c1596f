//! The problem, declared. A variable is a lecture, and its value a period.

use std::ops::Range;

use tempra::catalog::{Job, Method};
use tempra::model::{Model, ModelError};
use tempra::{HardSoft, Outcome, ParamError};

use crate::solution::Lecture;
use crate::validate::{ISOLATED_LECTURE, MISSING_DAY};
use crate::{Instance, Solution};

/// What the rules look up.
struct Tables {
    /// By lecture.
    course: Vec<usize>,
    /// By course.
    lectures: Vec<Range<usize>>,
    /// By course.
    curricula: Vec<Vec<usize>>,
    /// By period, its day and slot.
    times: Vec<(usize, usize)>,
}

impl Tables {
    fn of(instance: &Instance) -> Self {
        let (mut course, mut lectures) = (Vec::new(), Vec::new());
        for (index, each) in instance.courses.iter().enumerate() {
            lectures.push(course.len()..course.len() + each.lectures);
            course.resize(course.len() + each.lectures, index);
        }
        let times = (0..instance.periods()).map(|at| (at / instance.slots, at % instance.slots));
        Self { course, lectures, curricula: instance.curricula_by_course(), times: times.collect() }
    }
}

fn declare<'a>(instance: &'a Instance, tables: &'a Tables) -> Result<Model<'a>, ModelError> {
    let Instance { days, slots, courses, rooms, .. } = instance;
    let Tables { course, lectures, curricula, times } = tables;
    let mut week = Model::declare(course.len(), |_| 0..instance.periods());

    let rivals = instance.rivals();
    let conflicts = course.iter().enumerate().flat_map(|(a, own)| {
        let others = rivals[*own].iter().chain([own]).flat_map(|&rival| lectures[rival].clone());
        others.filter(move |&b| a < b).map(move |b| (a, b))
    });
    week.hard("conflicts").pairs(conflicts, |a, b| a == b);
    week.hard("availability").each(|l, period| courses[course[l]].unavailable.contains(&period));
    week.rooms("room_occupation", |_| 0..rooms.len());

    week.soft("min_working_days").weight(MISSING_DAY).distinct(
        (courses.len(), *days),
        |lecture, period| [(course[lecture], times[period].0)],
        |course, used| (courses[course].min_days as i64 - used).max(0),
    );
    week.soft("curriculum_compactness").weight(ISOLATED_LECTURE).pattern(
        (instance.curricula.len() * days, *slots),
        move |lecture, period| {
            let (day, slot) = times[period];
            curricula[course[lecture]].iter().map(move |curriculum| (curriculum * days + day, slot))
        },
        |_, day| (day & !(day << 1) & !(day >> 1)).count_ones(),
    );
    week.soft("room_capacity")
        .by_room()
        .each(|lecture, (_, room)| (courses[course[lecture]].students - rooms[room].seats).max(0));
    week.soft("room_stability").by_room().distinct(
        (courses.len(), rooms.len()),
        |lecture, (_, room)| [(course[lecture], room)],
        |_, used| (used - 1).max(0),
    );
    week.build()
}

/// Runs the default search of the model. Every lecture gets a place, even if that breaks a rule.
pub(crate) fn solve(
    instance: &Instance,
    job: &Job<HardSoft>,
    start: Option<&Solution>,
) -> Result<Outcome<Solution, HardSoft>, ParamError> {
    let tables = Tables::of(instance);
    let mut model = declare(instance, &tables)?;
    if let Some(start) = start {
        let (mut spots, mut unused) = (vec![None; tables.course.len()], tables.lectures.clone());
        for held in &start.lectures {
            if let Some(lecture) = unused[held.course].next() {
                spots[lecture] = Some((held.period, held.room));
            }
        }
        model.start_from(&spots.into_iter().collect())?;
    }
    let outcome =
        model.solve(&job.clone().with_method(Method::DEFAULT).with_target(HardSoft::ZERO))?;
    Ok(outcome.map(|found| {
        let lecture = |(&course, (period, room))| Lecture { course, period, room };
        Solution::new(tables.course.iter().zip(found.with_rooms().flatten()).map(lecture).collect())
    }))
}

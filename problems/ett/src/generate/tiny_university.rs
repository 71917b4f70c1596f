//! Instances small enough to enumerate, with students, seats and real time.

use jiff::ToSpan;
use jiff::civil::{date, time};
use tempra::Rng;

use super::one_of;
use super::tiny::Dice;
use crate::Instance;
use crate::format::ConstraintType as Kind;
use crate::format::{
    Booking, Calendar, Constraint, DaySlots, EventSelector, InstanceFile, Level, RoomType, Slot,
    Strength, Student,
};

/// As [`tiny`](super::tiny()) with all rules, and with enrolments, seats, minutes, several teachers,
/// gaps in days, joint exams and bookings besides.
pub fn tiny_university(seed: u64) -> Instance {
    let mut dice = Dice { rng: Rng::new(seed), all_rules: true };
    let mut instance = loop {
        let mut file = dice.file();
        add_time(&mut dice, &mut file);
        add_students(&mut dice, &mut file);
        match Instance::new(file) {
            Ok(instance) if (3..=7).contains(&instance.event_count()) => break instance,
            _ => {}
        }
    };
    for _ in 0..dice.rng.below(8) {
        let mut file = instance.file().clone();
        add_rule(&mut dice, &mut file);
        instance = Instance::new(file).unwrap_or(instance);
    }
    instance
}

fn slots(rng: &mut Rng, count: usize) -> Vec<Slot> {
    let starts = (0..count as i8).map(|slot| time(8 + 4 * slot, 0, 0, 0));
    starts.map(|start| Slot::new(start, start + one_of(rng, &[2, 2, 3]).hours())).collect()
}

fn add_time(dice: &mut Dice, file: &mut InstanceFile) {
    let mut calendar =
        Calendar { slots: slots(&mut dice.rng, file.slots_per_day), ..Calendar::default() };
    let mut day = date(2027, 6, 1);
    for _ in 0..file.periods.div_ceil(file.slots_per_day) {
        day += one_of(&mut dice.rng, &[1, 1, 3]).days();
        calendar.days.push(day);
        if dice.further() {
            let count = 1 + dice.rng.below(file.slots_per_day);
            calendar.day_slots.push(DaySlots::new(day, slots(&mut dice.rng, count)));
        }
    }
    file.calendar = Some(calendar);
    file.primary_primary_days = dice.further().then_some(2);
    for course in &mut file.courses {
        course.minutes = dice.further().then(|| one_of(&mut dice.rng, &[90, 120, 180, 240]));
        course.minimum_days_between_exams = dice.further().then_some(3);
        if let Some(specs) = &mut course.written_oral_specs {
            specs.max_days = dice.maybe(3);
        }
        match dice.rng.below(5) {
            0 => course.co_teachers.extend(dice.rng.pick(&file.teachers).cloned()),
            1 | 2 => course.teacher.clear(),
            _ => {}
        }
    }
}

fn add_students(dice: &mut Dice, file: &mut InstanceFile) {
    for room in file.rooms.iter_mut().filter(|room| room.kind != RoomType::Composite) {
        room.seats = dice.rng.chance(0.85).then(|| 1 + dice.rng.below(8));
    }
    for course in &mut file.courses {
        if dice.rng.chance(0.75) {
            course.rooms_requested.clear();
        }
        course.students = dice.further().then(|| dice.rng.below(8));
        course.max_rooms = dice.further().then(|| 1 + dice.rng.below(2));
        course.alone = dice.rng.chance(0.15);
    }
    for id in (0..dice.rng.below(7)).map(|student| format!("S{student}")) {
        for _ in 0..1 + dice.rng.below(3) {
            let EventSelector { course, exam, .. } = dice.selector(file);
            file.enrolments.push(&id, &course, exam);
        }
        if dice.rng.chance(0.2) {
            let (extra_time, own_room) = (25 * dice.rng.below(2), dice.rng.chance(0.5));
            file.students.push(Student { id, extra_time, own_room });
        }
    }
    file.student_clashes = one_of(&mut dice.rng, &[Strength::Hard, Strength::Soft]);
    file.share_rooms = dice.further().then_some(false);
    file.max_exams_a_day = dice.rng.chance(0.5).then_some(1);
    if dice.further() {
        let weights = &mut file.weights;
        for weight in [
            &mut weights.student_clash,
            &mut weights.crowded_day,
            &mut weights.back_to_back,
            &mut weights.room_split,
        ] {
            *weight = dice.rng.below(20) as i64;
        }
    }
}

fn add_rule(dice: &mut Dice, file: &mut InstanceFile) {
    let level = one_of(&mut dice.rng, &[Level::Forbidden, Level::Undesired]);
    let [first, second] = [(); 2].map(|()| dice.selector(file));
    let EventSelector { course, exam, part } = first.clone();
    let on_one = |kind, level| Constraint {
        course: Some(course),
        exam,
        part,
        ..Constraint::new(kind, level)
    };
    let (first, second) = (Some(Box::new(first)), Some(Box::new(second)));
    let on_two = Constraint { first, second, ..Constraint::new(Kind::SameTime, level) };
    let days = file.calendar.as_ref().map_or(&[][..], |calendar| &calendar.days);
    let rules = match dice.rng.below(10) {
        0 => vec![on_two],
        1 => vec![Constraint { kind: Kind::SameLocation, ..on_two.clone() }, on_two],
        2 => {
            let (min_days, max_days, directed) =
                (dice.maybe(4), dice.maybe(4), dice.rng.chance(0.5));
            vec![Constraint { kind: Kind::Distance, min_days, max_days, directed, ..on_two }]
        }
        3 => vec![Constraint {
            day: Some(dice.rng.below(days.len())),
            ..on_one(Kind::Pin, Level::Forbidden)
        }],
        4 => vec![Constraint { weight: Some(3), ..on_one(Kind::Early, Level::Preferred) }],
        5 => {
            let start = one_of(&mut dice.rng, days).at(8 + dice.rng.below(10) as i8, 0, 0, 0);
            return file.bookings.push(Booking {
                start,
                end: dice.maybe(6).map(|hours| start + (1 + hours as i64).hours()),
                rooms: Vec::from_iter(dice.rng.pick(&file.rooms).map(|room| room.name.clone())),
                teachers: Vec::from_iter(dice.rng.pick(&file.teachers).cloned()),
                ..Booking::default()
            });
        }
        _ => vec![dice.constraint(file)],
    };
    file.constraints.extend(rules);
}

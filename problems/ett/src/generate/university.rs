//! A university that has a list of who takes what, and rooms with seats.

use jiff::ToSpan;
use jiff::civil::{date, time};
use tempra::Rng;
use tempra::input::{InputError, Mistake};

use super::{names, one_of};
use crate::format::{
    Calendar, Constraint, ConstraintType, Course, DaySlots, EventSelector, InstanceFile,
    Invigilator, Level, Room, Slot, Student,
};
use crate::limits::MAX_EVENTS;
use crate::{EventId, Instance, LocationId, Period, Placement, Seats, Solution};

const DAYS: usize = 12;
const SLOTS: usize = 3;
const SATURDAYS: [usize; 2] = [5, 11];
/// The exams of a programme. Each is planted in another period.
const PROGRAMME: usize = 15;
const STUDENTS_PER_EXAM: usize = 10;
const STUDENTS_PER_INVIGILATOR: usize = 50;
const ROOM_SEATS: [usize; 8] = [250, 60, 120, 40, 400, 80, 30, 160];

/// A university with two weeks of exams, built around a feasible timetable.
///
/// It has ten students for each exam. Each takes a few exams of one programme, and some take one
/// of another. A larger university has more programmes and rooms.
///
/// ```
/// use tempra_ett::{generate::University, validate};
///
/// let (instance, timetable) = University::new(60).seed(7).all_rules(true).generate()?;
/// assert_eq!((instance.event_count(), instance.student_count()), (60, 600));
/// assert_eq!(validate(&instance, &timetable).total().hard, 0);
/// # Ok::<(), tempra::input::InputError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct University {
    events: usize,
    seed: u64,
    all_rules: bool,
}

impl University {
    /// A university with exactly this many exams.
    pub fn new(events: usize) -> Self {
        Self { events, seed: 0, all_rules: false }
    }

    /// The same seed and options give the same university.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Whether it has teachers, invigilators, students with extra time or a room of their own,
    /// pins to a day, gaps in days, exams at the same time and early ones too.
    pub fn all_rules(self, all_rules: bool) -> Self {
        Self { all_rules, ..self }
    }

    /// The instance, and a timetable that is feasible without being good.
    /// It is an error to ask for no events, or for more than [`MAX_EVENTS`].
    pub fn generate(&self) -> Result<(Instance, Solution), InputError> {
        if !(1..=MAX_EVENTS).contains(&self.events) {
            let mistake = Mistake::new(format!("cannot generate {} events", self.events));
            return Err(mistake.help(format!("ask for 1 to {MAX_EVENTS}")).into());
        }
        let mut plan = Plan::new(self.events, Rng::new(self.seed));
        plan.enrol();
        if self.all_rules {
            plan.add_rules();
        }
        let solution = plan.seat();
        Ok((Instance::new(plan.file)?, solution))
    }
}

struct Plan {
    file: InstanceFile,
    rng: Rng,
    periods: Vec<usize>,
    /// The exams of each student.
    students: Vec<Vec<usize>>,
    /// For each exam, its students with a room of their own.
    own_rooms: Vec<usize>,
}

/// Two weeks from Monday to Saturday morning.
fn calendar() -> Calendar {
    let day = |day: usize| date(2027, 5, 31) + ((day / 6 * 7 + day % 6) as i64).days();
    let slot = |hour, minute, hours: i8| {
        Slot::new(time(hour, minute, 0, 0), time(hour + hours, minute, 0, 0))
    };
    let slots = vec![slot(9, 0, 3), slot(13, 30, 2), slot(16, 30, 2)];
    Calendar {
        time_zone: Some("Europe/Rome".into()),
        days: (0..DAYS).map(day).collect(),
        closed: Vec::new(),
        day_slots: SATURDAYS
            .map(|saturday| DaySlots::new(day(saturday), slots[..1].to_vec()))
            .into(),
        slots,
    }
}

fn student_id(student: usize) -> String {
    format!("{:07}", student + 1)
}

impl Plan {
    fn new(events: usize, mut rng: Rng) -> Self {
        let is_open =
            |period: &usize| period.is_multiple_of(SLOTS) || !SATURDAYS.contains(&(period / SLOTS));
        let mut open: Vec<_> = (0..DAYS * SLOTS).filter(is_open).collect();
        let mut periods = Vec::new();
        while periods.len() < events {
            rng.shuffle(&mut open);
            periods.extend(&open[..PROGRAMME.min(events - periods.len())]);
        }
        // Each length still fits its slot with a quarter more time.
        let course = |(index, period): (usize, &usize)| Course {
            name: names::course(index),
            minutes: Some(one_of(
                &mut rng,
                if period % SLOTS == 0 { &[90, 120, 135] } else { &[60, 90, 90] },
            )),
            ..Course::default()
        };
        let file = InstanceFile {
            name: Some("Summer examinations 2027".into()),
            periods: DAYS * SLOTS,
            slots_per_day: SLOTS,
            calendar: Some(calendar()),
            courses: periods.iter().enumerate().map(course).collect(),
            ..InstanceFile::default()
        };
        Self { file, rng, periods, students: Vec::new(), own_rooms: vec![0; events] }
    }

    fn enrol(&mut self) {
        let (events, rng) = (self.periods.len(), &mut self.rng);
        for student in 0..events * STUDENTS_PER_EXAM {
            let mut exams = vec![student / STUDENTS_PER_EXAM];
            let first = exams[0] - exams[0] % PROGRAMME;
            for _ in 0..3 + rng.below(4) {
                // The first exams of a programme are the large ones.
                let popular =
                    rng.below(PROGRAMME).min(rng.below(PROGRAMME)).min(rng.below(PROGRAMME));
                let exam = if rng.chance(0.08) { rng.below(events) } else { first + popular };
                if exam < events
                    && exams.iter().all(|&other| self.periods[other] != self.periods[exam])
                {
                    exams.push(exam);
                }
            }
            let id = student_id(student);
            exams.iter().for_each(|&exam| {
                self.file.enrolments.push(&id, &self.file.courses[exam].name, None)
            });
            self.students.push(exams);
        }
    }

    /// Adds only hard rules that the planted timetable meets.
    fn add_rules(&mut self) {
        let (file, events) = (&mut self.file, self.periods.len());
        for (student, exams) in self.students.iter().enumerate().step_by(50) {
            let own_room = student % 500 == 0;
            file.students.push(Student { id: student_id(student), extra_time: 25, own_room });
            exams.iter().for_each(|&exam| self.own_rooms[exam] += usize::from(own_room));
        }
        // A teacher's three courses are in one programme, and so in different periods.
        for (index, course) in file.courses.iter_mut().enumerate() {
            course.teacher = names::teacher(index / 3);
            if index % PROGRAMME == 3 {
                course.co_teachers.push(names::teacher(index / 3 - 1));
            }
        }
        let name = |exam: usize| Some(file.courses[exam].name.clone());
        let between = |kind, first: usize, second: usize| {
            let [first, second] = [first, second]
                .map(|exam| name(exam).map(|name| Box::new(EventSelector::new(name, None, None))));
            Constraint {
                first,
                second,
                weight: Some(20),
                ..Constraint::new(kind, Level::Undesired)
            }
        };
        let mut rules = Vec::new();
        for exam in (0..events).step_by(PROGRAMME) {
            let on = |kind, level, exam| Constraint {
                course: name(exam),
                ..Constraint::new(kind, level)
            };
            rules.push(on(ConstraintType::Early, Level::Preferred, exam));
            if exam + 2 * PROGRAMME <= events {
                let day = Some(self.periods[exam + 5] / SLOTS);
                rules.push(Constraint {
                    day,
                    ..on(ConstraintType::Pin, Level::Forbidden, exam + 5)
                });
                rules.push(Constraint {
                    min_days: Some(3),
                    ..between(ConstraintType::Distance, exam, exam + 1)
                });
                rules.push(between(ConstraintType::SameTime, exam + 14, exam + PROGRAMME + 13));
            }
        }
        file.constraints = rules;
        file.students_per_invigilator = Some(STUDENTS_PER_INVIGILATOR);
        for person in 0..12 + events / 4 {
            let day = self.rng.below(DAYS);
            let away = (day * SLOTS..(day + 1) * SLOTS).collect();
            file.invigilators.push(Invigilator {
                name: names::teacher(events + person),
                away,
                max_duties: None,
            });
        }
    }

    /// Fills the rooms one after another in each period, and builds a fifth more than that takes.
    fn seat(&mut self) -> Solution {
        let placement = |&period| Placement { period: Period::new(period), location: None };
        let mut solution = Solution::new(self.periods.iter().map(placement).collect());
        let mut sizes = vec![0; self.periods.len()];
        self.students.iter().flatten().for_each(|&exam| sizes[exam] += 1);
        let mut own_rooms = [0; DAYS * SLOTS];
        self.periods
            .iter()
            .zip(&self.own_rooms)
            .for_each(|(&period, own)| own_rooms[period] += own);
        let offices = own_rooms.into_iter().max().unwrap_or(0);
        let seats = |hall: usize| ROOM_SEATS[hall % ROOM_SEATS.len()];

        // For each period, the hall that is being filled and the seats that are taken in it.
        let mut filling = [(0, 0); DAYS * SLOTS];
        for (exam, &period) in self.periods.iter().enumerate() {
            let (hall, taken) = &mut filling[period];
            let (mut seating, mut left) = (Vec::new(), sizes[exam] - self.own_rooms[exam]);
            while left > 0 {
                let here = left.min(seats(*hall) - *taken);
                seating.push(Seats::new(LocationId::new(offices + *hall), here));
                (left, *taken) = (left - here, *taken + here);
                if *taken == seats(*hall) {
                    (*hall, *taken) = (*hall + 1, 0);
                }
            }
            for _ in 0..self.own_rooms[exam] {
                own_rooms[period] -= 1;
                seating.push(Seats::new(LocationId::new(own_rooms[period]), 1));
            }
            solution.set_seating(EventId::new(exam), seating);
        }

        let halls = filling.iter().map(|(hall, _)| hall * 6 / 5 + 2).max().unwrap_or(0);
        let room = |name, seats| Room { name, seats: Some(seats), ..Room::default() };
        let offices = (0..offices).map(|office| room(format!("Office {}", office + 1), 2));
        let halls = (0..halls).map(|hall| room(format!("Hall {}", hall + 1), seats(hall)));
        self.file.rooms = offices.chain(halls).collect();
        solution
    }
}

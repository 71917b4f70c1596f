//! Instances small enough to enumerate, in odd shapes.

use tempra::Rng;

use super::one_of;
use crate::Instance;
use crate::format::ConstraintType as Kind;
use crate::format::RoomType::{Composite, Large, Medium, Small};
use crate::format::{
    Constraint, Course, Curriculum, Duration, EventSelector, ExamType, InstanceFile, Level, Room,
    RoomRequest, WrittenOralSpecs,
};

/// The kinds of the published format come first.
#[rustfmt::skip]
const KINDS: [Kind; 13] = [
    Kind::Period, Kind::EventPeriod, Kind::EventRoom, Kind::RoomPeriod, Kind::Room,
    Kind::TeacherPeriod, Kind::Pin, Kind::Overlap, Kind::Distance, Kind::SameDay,
    Kind::SameLocation, Kind::DayLimit, Kind::EvenSpread,
];
const PUBLISHED_KINDS: usize = 5;
/// The weights before those of students and seats.
const CURRICULUM_WEIGHTS: usize = 11;

/// A random instance of 3 to 7 events, 3 to 7 periods and up to 4 locations, for property tests.
///
/// It need not have a feasible timetable. With `all_rules` it draws on every rule and on odd
/// weights, and else on the published format only.
pub fn tiny(seed: u64, all_rules: bool) -> Instance {
    let mut dice = Dice { rng: Rng::new(seed), all_rules };
    // Drawing blindly and dropping what the checks refuse reaches more corners than care would.
    let mut instance = loop {
        match Instance::new(dice.file()) {
            Ok(instance) if (3..=7).contains(&instance.event_count()) => break instance,
            _ => {}
        }
    };
    for _ in 0..dice.rng.below(12) {
        let mut file = instance.file().clone();
        file.constraints.push(dice.constraint(&file));
        instance = Instance::new(file).unwrap_or(instance);
    }
    instance
}

pub(super) struct Dice {
    pub rng: Rng,
    pub all_rules: bool,
}

impl Dice {
    pub fn maybe(&mut self, below: usize) -> Option<usize> {
        self.rng.chance(0.5).then(|| self.rng.below(below))
    }

    /// Now and then, if further rules are allowed.
    pub fn further(&mut self) -> bool {
        self.all_rules && self.rng.chance(0.3)
    }

    pub fn file(&mut self) -> InstanceFile {
        let slots_per_day = 1 + self.rng.below(3);
        let teachers: Vec<_> = (0..4).map(|teacher| format!("T{teacher}")).collect();
        let courses = 1 + self.rng.below(5);
        let courses: Vec<_> =
            (0..courses).map(|index| self.course(index, &teachers, slots_per_day)).collect();
        let mut file = InstanceFile {
            periods: 3 + self.rng.below(5),
            slots_per_day,
            primary_primary_distance: self.maybe(5),
            primary_secondary_distance: self.maybe(4),
            secondary_secondary_distance: self.further().then_some(2),
            enforce_same_day: self.further(),
            teachers,
            rooms: self.rooms(),
            curricula: (0..self.rng.below(3))
                .map(|index| self.curriculum(index, &courses))
                .collect(),
            courses,
            ..InstanceFile::default()
        };
        for (key, _) in file.weights.by_key().take(CURRICULUM_WEIGHTS) {
            if let Some(weight) = file.weights.get_mut(key).filter(|_| self.further()) {
                *weight = self.rng.below(20) as i64;
            }
        }
        file
    }

    fn rooms(&mut self) -> Vec<Room> {
        let single = |index| Room {
            name: format!("R{index}"),
            kind: one_of(&mut self.rng, &[Small, Medium, Large]),
            ..Room::default()
        };
        let mut rooms: Vec<_> = (0..3).map(single).collect();
        rooms.truncate(self.rng.below(4));
        if rooms.len() > 1 && self.rng.chance(0.7) {
            let members = rooms.iter().take(2 + self.rng.below(2)).map(|room| room.name.clone());
            let composite = Room {
                name: "Set".into(),
                kind: Composite,
                members: members.collect(),
                seats: None,
            };
            rooms.insert(self.rng.below(rooms.len() + 1), composite);
        }
        rooms
    }

    fn course(&mut self, index: usize, teachers: &[String], slots: usize) -> Course {
        let exam_type =
            one_of(&mut self.rng, &[ExamType::Written, ExamType::Oral, ExamType::WrittenAndOral]);
        let number = one_of(&mut self.rng, &[0, 1, 1, 1, 2]);
        let mut requests =
            vec![RoomRequest::new(number, one_of(&mut self.rng, &[Small, Small, Medium, Large]))];
        if self.further() {
            requests.push(RoomRequest::new(1, Small));
        }
        let [written, oral] =
            [(); 2].map(|()| if self.further() { 1 + self.rng.below(slots) } else { 1 });
        let min_distance = self.rng.below(3);
        let specs = WrittenOralSpecs {
            min_distance,
            max_distance: Some(min_distance + self.rng.below(3)),
            room_for_oral: self.rng.chance(0.5),
            same_day: self.rng.chance(0.5),
            ..WrittenOralSpecs::default()
        };
        Course {
            name: format!("C{index}"),
            teacher: teachers[self.rng.below(teachers.len())].clone(),
            exam_type,
            number_of_exams: one_of(&mut self.rng, &[1, 1, 1, 2, 2, 3]),
            rooms_requested: requests,
            duration: Duration::new(written, oral),
            minimum_distance_between_exams: self.maybe(4),
            maximum_distance_between_exams: self.maybe(3).map(|max| max + 3),
            written_oral_specs: (exam_type == ExamType::WrittenAndOral).then_some(specs),
            ..Course::default()
        }
    }

    fn curriculum(&mut self, index: usize, courses: &[Course]) -> Curriculum {
        let mut curriculum = Curriculum { name: format!("Q{index}"), ..Curriculum::default() };
        for course in courses {
            match self.rng.below(5) {
                0 | 1 => curriculum.primary_courses.push(course.name.clone()),
                2 | 3 => curriculum.secondary_courses.push(course.name.clone()),
                _ => {}
            }
        }
        curriculum
    }

    pub fn selector(&mut self, file: &InstanceFile) -> EventSelector {
        let course = &file.courses[self.rng.below(file.courses.len())];
        let parts = course.exam_type.parts();
        let part = self.maybe(parts.len()).map(|part| parts[part]);
        EventSelector::new(&course.name, self.maybe(course.number_of_exams), part)
    }

    pub fn constraint(&mut self, file: &InstanceFile) -> Constraint {
        let kinds = if self.all_rules { &KINDS[..] } else { &KINDS[..PUBLISHED_KINDS] };
        let kind = one_of(&mut self.rng, kinds);
        let level = one_of(&mut self.rng, &[Level::Forbidden, Level::Undesired, Level::Preferred]);
        let mut new =
            Constraint::new(kind, if kind == Kind::Pin { Level::Forbidden } else { level });
        let events = self.selector(file);
        // A pin may lack either of its keys, and a limit counts one group at most.
        let lacks = (kind == Kind::Pin).then(|| one_of(&mut self.rng, &["Period", "Room", ""]));
        let group =
            one_of(&mut self.rng, &["", "Curriculum", "Teacher", "EachTeacher", "AllExams"]);
        for &key in kind.keys().iter().filter(|&&key| Some(key) != lacks) {
            match key {
                "Course" => new.course = Some(events.course.clone()),
                "Exam" => new.exam = events.exam,
                "Part" => new.part = events.part,
                "Period" => new.period = Some(self.rng.below(file.periods)),
                "Room" => new.room = self.rng.pick(&file.rooms).map(|room| room.name.clone()),
                "First" => new.first = Some(Box::new(events.clone())),
                "Second" => new.second = Some(Box::new(self.selector(file))),
                "ByDay" => new.by_day = self.rng.chance(0.5),
                "MinDistance" => new.min_distance = self.maybe(4),
                "MaxDistance" => new.max_distance = self.maybe(5),
                "Directed" => new.directed = self.rng.chance(0.5),
                "Teacher" if key == group || kind == Kind::TeacherPeriod => {
                    new.teacher = self.rng.pick(&file.teachers).cloned()
                }
                "Curriculum" if key == group => {
                    new.curriculum = self.rng.pick(&file.curricula).map(|c| c.name.clone())
                }
                "EachTeacher" => new.each_teacher = key == group,
                "AllExams" => new.all_exams = key == group,
                "MaxExams" => new.max_exams = Some(one_of(&mut self.rng, &[0, 1, 1, 1, 2, 2])),
                "Days" => new.days = self.maybe(4).map(|days| days + 1),
                "Weight" if self.all_rules && level == Level::Undesired => {
                    new.weight = self.maybe(12).map(|weight| weight as i64)
                }
                _ => {}
            }
        }
        new
    }
}

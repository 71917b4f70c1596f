//! Every public item that `tempra-ett` was released with.

use tempra_ett::*;

use super::prelude::*;

const _: () = {
    fn fields(this: &Alternative) { let _: &Placement = &this.placement; let _: &tempra::HardSoft = &this.change; let _: &Vec<Violation> = &this.violations; }
    fn traits() where Alternative: Send + Sync + Clone + Debug + PartialEq + Eq {}
};

const _: () = {
    fn fields(this: &Assignment) { let _: &String = &this.course; let _: &Option<usize> = &this.exam; let _: &Option<format::Part> = &this.part; let _: &usize = &this.period; let _: &Option<String> = &this.room; let _: &String = &this.place; }
    fn traits() where Assignment: Send + Sync + Clone + Debug + Default + PartialEq + Eq {}
};

const _: () = {
    fn fields(this: &Change) { let _: &ChangeKind = &this.kind; let _: &Option<EventId> = &this.event; let _: &String = &this.sentence; }
    fn traits() where Change: Send + Sync + Clone + Debug + PartialEq + Eq + Display {}
};

const _: () = {
    fn variants(this: ChangeKind) { match this { ChangeKind::Moved | ChangeKind::Added | ChangeKind::Dropped => {} _ => {} } }
    fn traits() where ChangeKind: Send + Sync + Clone + Copy + Debug + PartialEq + Eq {}
};

const _: () = {
    fn course(this: &Event) { let _: usize = Event::course(this); }
    fn exam(this: &Event) { let _: usize = Event::exam(this); }
    fn part(this: &Event) { let _: format::Part = Event::part(this); }
    fn is_first_part(this: &Event) { let _: bool = Event::is_first_part(this); }
    fn duration(this: &Event) { let _: usize = Event::duration(this); }
    fn needs_room(this: &Event) { let _: bool = Event::needs_room(this); }
    fn traits() where Event: Send + Sync + Clone + Debug + PartialEq + Eq {}
};

const _: () = {
    const fn new(index: usize) { let _: EventId = EventId::new(index); }
    const fn index(this: EventId) { let _: usize = EventId::index(this); }
    fn traits() where EventId: Send + Sync + Clone + Copy + Debug + Default + PartialEq + Eq + PartialOrd + Ord + Hash {}
};

const _: () = {
    fn fields(this: &Features) { let _: &usize = &this.courses; let _: &usize = &this.events; let _: &usize = &this.periods; let _: &usize = &this.rooms; let _: &usize = &this.slots_per_day; let _: &usize = &this.days; let _: &usize = &this.composite_rooms; let _: &usize = &this.teachers; let _: &usize = &this.curricula; let _: &usize = &this.constraints; let _: &f64 = &this.hard_conflict_density; let _: &f64 = &this.soft_conflict_density; let _: &f64 = &this.distance_density; let _: &f64 = &this.mean_neighbours; let _: &f64 = &this.period_availability; let _: &f64 = &this.room_occupancy; }
    fn of(instance: &Instance) { let _: Features = Features::of(instance); }
    fn traits() where Features: Send + Sync + Clone + Debug + PartialEq + serde::Serialize {}
};

const _: () = {
    fn calendar(this: &Instance) { let _: Option<&format::Calendar> = Instance::calendar(this); }
    fn time_zone(this: &Instance) { let _: Option<&jiff::tz::TimeZone> = Instance::time_zone(this); }
    fn times(this: &Instance, event: EventId, start: Period) { let _: Option<(jiff::civil::DateTime, jiff::civil::DateTime)> = Instance::times(this, event, start); }
    fn period_at(this: &Instance, date: jiff::civil::Date, start: jiff::civil::Time) { let _: Option<Period> = Instance::period_at(this, date, start); }
    fn event_label(this: &Instance, event: EventId) { let _: String = Instance::event_label(this, event); }
    fn day_label(this: &Instance, day: usize) { let _: String = Instance::day_label(this, day); }
    fn period_label(this: &Instance, period: Period) { let _: String = Instance::period_label(this, period); }
    fn placement_label(this: &Instance, placement: Placement) { let _: String = Instance::placement_label(this, placement); }
    fn read(path: impl AsRef<Path>) { let _: Result<Instance, tempra::input::InputError> = Instance::read(path); }
    fn from_json(text: &str) { let _: Result<Instance, tempra::input::InputError> = Instance::from_json(text); }
    fn new(file: format::InstanceFile) { let _: Result<Instance, tempra::input::InputError> = Instance::new(file); }
    fn file(this: &Instance) { let _: &format::InstanceFile = Instance::file(this); }
    fn warnings(this: &Instance) { let _: &[tempra::input::Mistake] = Instance::warnings(this); }
    fn weights(this: &Instance) { let _: &format::Weights = Instance::weights(this); }
    fn periods(this: &Instance) { let _: usize = Instance::periods(this); }
    fn slots_per_day(this: &Instance) { let _: usize = Instance::slots_per_day(this); }
    fn days(this: &Instance) { let _: usize = Instance::days(this); }
    fn day_of(this: &Instance, period: Period) { let _: usize = Instance::day_of(this, period); }
    fn is_open(this: &Instance, period: Period) { let _: bool = Instance::is_open(this, period); }
    fn open_days(this: &Instance) { let _: usize = Instance::open_days(this); }
    fn event_count(this: &Instance) { let _: usize = Instance::event_count(this); }
    fn events(this: &Instance) { let _: Option<EventId> = Instance::events(this).next(); }
    fn event(this: &Instance, event: EventId) { let _: &Event = Instance::event(this, event); }
    fn events_of(this: &Instance, course: usize) { let _: Option<EventId> = Instance::events_of(this, course).next(); }
    fn first_parts_of(this: &Instance, course: usize) { let _: Option<EventId> = Instance::first_parts_of(this, course).next(); }
    fn find_event(this: &Instance, course: usize, exam: usize, part: format::Part) { let _: Option<EventId> = Instance::find_event(this, course, exam, part); }
    fn course_count(this: &Instance) { let _: usize = Instance::course_count(this); }
    fn course_of(this: &Instance, event: EventId) { let _: &format::Course = Instance::course_of(this, event); }
    fn teacher_count(this: &Instance) { let _: usize = Instance::teacher_count(this); }
    fn teacher_of(this: &Instance, course: usize) { let _: usize = Instance::teacher_of(this, course); }
    fn courses_of_teacher(this: &Instance, teacher: usize) { let _: &[usize] = Instance::courses_of_teacher(this, teacher); }
    fn curricula_of(this: &Instance, course: usize) { let _: &[(usize, Role)] = Instance::curricula_of(this, course); }
    fn courses_of_curriculum(this: &Instance, curriculum: usize, role: Role) { let _: &[usize] = Instance::courses_of_curriculum(this, curriculum, role); }
    fn location_count(this: &Instance) { let _: usize = Instance::location_count(this); }
    fn locations(this: &Instance) { let _: Option<LocationId> = Instance::locations(this).next(); }
    fn location_name(this: &Instance, location: LocationId) { let _: &str = Instance::location_name(this, location); }
    fn rooms_of(this: &Instance, location: LocationId) { let _: &[LocationId] = Instance::rooms_of(this, location); }
    fn course_named(this: &Instance, name: &str) { let _: Option<usize> = Instance::course_named(this, name); }
    fn teacher_named(this: &Instance, name: &str) { let _: Option<usize> = Instance::teacher_named(this, name); }
    fn curriculum_named(this: &Instance, name: &str) { let _: Option<usize> = Instance::curriculum_named(this, name); }
    fn location_named(this: &Instance, name: &str) { let _: Option<LocationId> = Instance::location_named(this, name); }
    fn traits() where Instance: Send + Sync + Clone + Debug {}
};

const _: () = {
    const fn new(index: usize) { let _: LocationId = LocationId::new(index); }
    const fn index(this: LocationId) { let _: usize = LocationId::index(this); }
    fn traits() where LocationId: Send + Sync + Clone + Copy + Debug + Default + PartialEq + Eq + PartialOrd + Ord + Hash {}
};

const _: () = {
    fn fields(this: &Obstacle) { let _: &Vec<EventId> = &this.events; let _: &String = &this.sentence; }
    fn traits() where Obstacle: Send + Sync + Clone + Debug + PartialEq + Eq + Display {}
};

const _: () = {
    const fn new(index: usize) { let _: Period = Period::new(index); }
    const fn index(this: Period) { let _: usize = Period::index(this); }
    fn traits() where Period: Send + Sync + Clone + Copy + Debug + Default + PartialEq + Eq + PartialOrd + Ord + Hash {}
};

const _: () = {
    fn literal(period: Period, location: Option<LocationId>) -> Placement { Placement { period, location } }
    fn traits() where Placement: Send + Sync + Clone + Copy + Debug + Default + PartialEq + Eq + PartialOrd + Ord + Hash {}
};

const _: () = {
    fn read(instance: &Instance, path: impl AsRef<Path>) { let _: Result<Previous, tempra::input::InputError> = Previous::read(instance, path); }
    fn from_json(instance: &Instance, text: &str) { let _: Result<Previous, tempra::input::InputError> = Previous::from_json(instance, text); }
    fn from_assignments(instance: &Instance, assignments: &[Assignment]) { let _: Result<Previous, tempra::input::InputError> = Previous::from_assignments(instance, assignments); }
    fn placements(this: &Previous) { let _: &[Option<Placement>] = Previous::placements(this); }
    fn changes(this: &Previous, instance: &Instance, solution: &Solution) { let _: Vec<Change> = Previous::changes(this, instance, solution); }
    fn traits() where Previous: Send + Sync + Clone + Debug {}
};

const _: () = {
    fn variants(this: Role) { match this { Role::Primary | Role::Secondary => {} } }
    fn traits() where Role: Send + Sync + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash {}
};

const _: () = {
    fn read(instance: &Instance, path: impl AsRef<Path>) { let _: Result<Solution, tempra::input::InputError> = Solution::read(instance, path); }
    fn from_json(instance: &Instance, text: &str) { let _: Result<Solution, tempra::input::InputError> = Solution::from_json(instance, text); }
    fn from_assignments(instance: &Instance, assignments: &[Assignment]) { let _: Result<Solution, tempra::input::InputError> = Solution::from_assignments(instance, assignments); }
    fn to_json(this: &Solution, instance: &Instance) { let _: String = Solution::to_json(this, instance); }
    fn new(placements: Vec<Placement>) { let _: Solution = Solution::new(placements); }
    fn placements(this: &Solution) { let _: &[Placement] = Solution::placements(this); }
    fn traits() where Solution: Send + Sync + Debug + PartialEq + Eq + Hash + Clone + std::ops::Index<EventId> + std::ops::IndexMut<EventId> {}
};

const _: () = {
    fn fields(this: &Violation) { let _: &&'static str = &this.component; let _: &tempra::HardSoft = &this.cost; let _: &Vec<EventId> = &this.events; let _: &String = &this.sentence; }
    fn traits() where Violation: Send + Sync + Clone + Debug + PartialEq + Eq + Display {}
};

const _: () = { fn call(instance: &Instance, solution: &Solution, event: EventId) { let _: Vec<Alternative> = alternatives(instance, solution, event); } };

const _: () = {
    fn new(instance: &Instance, effort: &bound::Effort) { let _: bound::Bound = bound::Bound::new(instance, effort); }
    fn value(this: &bound::Bound) { let _: i64 = bound::Bound::value(this); }
    fn parts(this: &bound::Bound) { let _: &[bound::Part] = bound::Bound::parts(this); }
    fn traits() where bound::Bound: Send + Sync + Clone + Debug + PartialEq + Eq {}
};

const _: () = {
    fn variants(this: bound::Cause) { match this { bound::Cause::Course | bound::Cause::Crowding | bound::Cause::Conflicts | bound::Cause::Search => {} _ => {} } }
    fn traits() where bound::Cause: Send + Sync + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + serde::Serialize {}
};

const _: () = {
    fn quick() { let _: bound::Effort = bound::Effort::quick(); }
    fn full() { let _: bound::Effort = bound::Effort::full(); }
    fn time(time: Duration) { let _: bound::Effort = bound::Effort::time(time); }
    fn with_time_limit(this: bound::Effort, time: Duration) { let _: bound::Effort = bound::Effort::with_time_limit(this, time); }
    fn with_cancel(this: bound::Effort, cancel: tempra::Cancel) { let _: bound::Effort = bound::Effort::with_cancel(this, cancel); }
    fn traits() where bound::Effort: Send + Sync + Clone + Debug {}
};

const _: () = {
    fn fields(this: &bound::Part) { let _: &bound::Cause = &this.cause; let _: &i64 = &this.cost; let _: &String = &this.reason; let _: &Vec<String> = &this.courses; }
    fn traits() where bound::Part: Send + Sync + Clone + Debug + PartialEq + Eq + serde::Serialize {}
};

const _: () = { fn call(instance: &Instance) { let _: Vec<Obstacle> = diagnose(instance); } };

const _: () = { fn call(instance: &Instance, solution: &Solution) { let _: Vec<Violation> = explain(instance, solution); } };

const _: () = {
    fn fields(this: &format::Calendar) { let _: &Option<String> = &this.time_zone; let _: &Vec<jiff::civil::Date> = &this.days; let _: &Vec<jiff::civil::Date> = &this.closed; let _: &Vec<format::Slot> = &this.slots; }
    fn traits() where format::Calendar: Send + Sync + Clone + Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn fields(this: &format::Constraint) { let _: &format::ConstraintType = &this.kind; let _: &Option<format::Level> = &this.level; let _: &Option<String> = &this.course; let _: &Option<usize> = &this.exam; let _: &Option<format::Part> = &this.part; let _: &Option<usize> = &this.period; let _: &Option<String> = &this.room; let _: &Option<Box<format::EventSelector>> = &this.first; let _: &Option<Box<format::EventSelector>> = &this.second; let _: &bool = &this.by_day; let _: &Option<usize> = &this.min_distance; let _: &Option<usize> = &this.max_distance; let _: &bool = &this.directed; let _: &Option<String> = &this.curriculum; let _: &Option<String> = &this.teacher; let _: &bool = &this.each_teacher; let _: &bool = &this.all_exams; let _: &Option<usize> = &this.max_exams; let _: &Option<usize> = &this.days; let _: &Option<i64> = &this.weight; }
    fn new(kind: format::ConstraintType, level: format::Level) { let _: format::Constraint = format::Constraint::new(kind, level); }
    fn traits() where format::Constraint: Send + Sync + Clone + Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn variants(this: format::ConstraintType) { match this { format::ConstraintType::Period | format::ConstraintType::EventPeriod | format::ConstraintType::TeacherPeriod | format::ConstraintType::EventRoom | format::ConstraintType::RoomPeriod | format::ConstraintType::Room | format::ConstraintType::Pin | format::ConstraintType::Overlap | format::ConstraintType::Distance | format::ConstraintType::SameDay | format::ConstraintType::SameLocation | format::ConstraintType::DayLimit | format::ConstraintType::EvenSpread => {} _ => {} } }
    fn keys(this: format::ConstraintType) { let _: &'static [&'static str] = format::ConstraintType::keys(this); }
    fn traits() where format::ConstraintType: Send + Sync + Clone + Copy + Debug + Default + PartialEq + Eq + Hash + serde::Serialize + Display + serde::de::DeserializeOwned {}
};

const _: () = {
    fn fields(this: &format::Course) { let _: &String = &this.name; let _: &String = &this.teacher; let _: &format::ExamType = &this.exam_type; let _: &usize = &this.number_of_exams; let _: &Vec<format::RoomRequest> = &this.rooms_requested; let _: &format::Duration = &this.duration; let _: &Option<usize> = &this.minimum_distance_between_exams; let _: &Option<usize> = &this.maximum_distance_between_exams; let _: &Option<format::WrittenOralSpecs> = &this.written_oral_specs; }
    fn traits() where format::Course: Send + Sync + Clone + Debug + PartialEq + serde::Serialize + Default + serde::de::DeserializeOwned {}
};

const _: () = {
    fn fields(this: &format::Curriculum) { let _: &String = &this.name; let _: &Vec<String> = &this.primary_courses; let _: &Vec<String> = &this.secondary_courses; }
    fn traits() where format::Curriculum: Send + Sync + Clone + Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn fields(this: &format::Duration) { let _: &usize = &this.written; let _: &usize = &this.oral; }
    const fn new(written: usize, oral: usize) { let _: format::Duration = format::Duration::new(written, oral); }
    fn of(this: format::Duration, part: format::Part) { let _: usize = format::Duration::of(this, part); }
    fn traits() where format::Duration: Send + Sync + Clone + Copy + Debug + PartialEq + Eq + serde::Serialize + Default + serde::de::DeserializeOwned {}
};

const _: () = {
    fn fields(this: &format::EventSelector) { let _: &String = &this.course; let _: &Option<usize> = &this.exam; let _: &Option<format::Part> = &this.part; }
    fn new(course: impl Into<String>, exam: Option<usize>, part: Option<format::Part>) { let _: format::EventSelector = format::EventSelector::new(course, exam, part); }
    fn traits() where format::EventSelector: Send + Sync + Clone + Debug + Default + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn variants(this: format::ExamType) { match this { format::ExamType::Written | format::ExamType::Oral | format::ExamType::WrittenAndOral => {} } }
    fn parts(this: format::ExamType) { let _: &'static [format::Part] = format::ExamType::parts(this); }
    fn traits() where format::ExamType: Send + Sync + Clone + Copy + Debug + Default + PartialEq + Eq + Hash + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn fields(this: &format::InstanceFile) { let _: &Option<String> = &this.name; let _: &usize = &this.periods; let _: &usize = &this.slots_per_day; let _: &Option<format::Calendar> = &this.calendar; let _: &Option<usize> = &this.primary_primary_distance; let _: &Option<usize> = &this.primary_secondary_distance; let _: &Option<usize> = &this.secondary_secondary_distance; let _: &bool = &this.enforce_same_day; let _: &format::Weights = &this.weights; let _: &Vec<String> = &this.teachers; let _: &Vec<format::Room> = &this.rooms; let _: &Vec<format::Course> = &this.courses; let _: &Vec<format::Curriculum> = &this.curricula; let _: &Vec<format::Constraint> = &this.constraints; }
    fn to_json(this: &format::InstanceFile) { let _: String = format::InstanceFile::to_json(this); }
    fn traits() where format::InstanceFile: Send + Sync + Clone + Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn variants(this: format::Level) { match this { format::Level::Forbidden | format::Level::Undesired | format::Level::Preferred => {} } }
    fn traits() where format::Level: Send + Sync + Clone + Copy + Debug + PartialEq + Eq + Hash + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn variants(this: format::Part) { match this { format::Part::Written | format::Part::Oral => {} } }
    fn traits() where format::Part: Send + Sync + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + serde::Serialize + Display + serde::de::DeserializeOwned {}
};

const _: () = {
    fn fields(this: &format::Room) { let _: &String = &this.name; let _: &format::RoomType = &this.kind; let _: &Vec<String> = &this.members; }
    fn traits() where format::Room: Send + Sync + Clone + Debug + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn fields(this: &format::RoomRequest) { let _: &usize = &this.number; let _: &Option<format::RoomType> = &this.size; }
    const fn new(number: usize, size: format::RoomType) { let _: format::RoomRequest = format::RoomRequest::new(number, size); }
    fn traits() where format::RoomRequest: Send + Sync + Clone + Copy + Debug + Default + PartialEq + Eq + Hash + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn variants(this: format::RoomType) { match this { format::RoomType::Small | format::RoomType::Medium | format::RoomType::Large | format::RoomType::Composite => {} } }
    fn traits() where format::RoomType: Send + Sync + Clone + Copy + Debug + Default + PartialEq + Eq + PartialOrd + Ord + Hash + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn fields(this: &format::Slot) { let _: &jiff::civil::Time = &this.start; let _: &jiff::civil::Time = &this.end; }
    fn new(start: jiff::civil::Time, end: jiff::civil::Time) { let _: format::Slot = format::Slot::new(start, end); }
    fn traits() where format::Slot: Send + Sync + Clone + Copy + Debug + Default + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn fields(this: &format::Weights) { let _: &i64 = &this.primary_secondary_conflict; let _: &i64 = &this.secondary_secondary_conflict; let _: &i64 = &this.written_oral_distance; let _: &i64 = &this.same_course_distance; let _: &i64 = &this.primary_primary_distance; let _: &i64 = &this.primary_secondary_distance; let _: &i64 = &this.secondary_secondary_distance; let _: &i64 = &this.undesired_period; let _: &i64 = &this.not_preferred_period; let _: &i64 = &this.undesired_room; let _: &i64 = &this.not_preferred_room; }
    fn by_key(this: format::Weights) { let _: Option<(&'static str, i64)> = format::Weights::by_key(this).next(); }
    fn get_mut(this: &mut format::Weights, key: &str) { let _: Option<&mut i64> = format::Weights::get_mut(this, key); }
    fn traits() where format::Weights: Send + Sync + Clone + Copy + Debug + PartialEq + Eq + serde::Serialize + Default + serde::de::DeserializeOwned {}
};

const _: () = {
    fn fields(this: &format::WrittenOralSpecs) { let _: &usize = &this.min_distance; let _: &Option<usize> = &this.max_distance; let _: &bool = &this.room_for_oral; let _: &bool = &this.same_day; }
    fn traits() where format::WrittenOralSpecs: Send + Sync + Clone + Copy + Debug + Default + PartialEq + Eq + serde::Serialize + serde::de::DeserializeOwned {}
};

const _: () = {
    fn new(events: usize) { let _: generate::Department = generate::Department::new(events); }
    fn seed(this: generate::Department, seed: u64) { let _: generate::Department = generate::Department::seed(this, seed); }
    fn all_rules(this: generate::Department, all_rules: bool) { let _: generate::Department = generate::Department::all_rules(this, all_rules); }
    fn calendar(this: generate::Department, calendar: bool) { let _: generate::Department = generate::Department::calendar(this, calendar); }
    fn generate(this: &generate::Department) { let _: Result<(Instance, Solution), tempra::input::InputError> = generate::Department::generate(this); }
    fn traits() where generate::Department: Send + Sync + Clone + Debug {}
};

const _: () = { fn call(instance: &Instance, rng: &mut tempra::Rng) { let _: Solution = generate::random_solution(instance, rng); } };

const _: () = { fn call(seed: u64, all_rules: bool) { let _: Instance = generate::tiny(seed, all_rules); } };

const _: usize = limits::MAX_DISTANCE;

const _: usize = limits::MAX_EVENTS;

const _: usize = limits::MAX_LOCATIONS;

const _: usize = limits::MAX_PERIODS;

const _: usize = limits::MAX_RELATIONS;

const _: usize = limits::MAX_TABLE_CELLS;

const _: i64 = limits::MAX_WEIGHT;

const _: () = {
    fn name<X: search::CostRule>(this: &X) { let _: &'static str = <X as search::CostRule>::name(this); }
    fn cost<X: search::CostRule>(this: &X, solution: &Solution) { let _: tempra::HardSoft = <X as search::CostRule>::cost(this, solution); }
    fn delta<X: search::CostRule>(this: &X, solution: &Solution, mv: &search::Relocation) { let _: tempra::HardSoft = <X as search::CostRule>::delta(this, solution, mv); }
};

const _: () = {
    const UNIT: search::MoveEvent = search::MoveEvent;
    fn traits() where search::MoveEvent: Send + Sync + Clone + Copy + Debug + Default + search::Relocate {}
};

const _: () = {
    fn new(p_b: f64) { let _: Result<search::MoveEventOrExam, tempra::ParamError> = search::MoveEventOrExam::new(p_b); }
    fn traits() where search::MoveEventOrExam: Send + Sync + Clone + Copy + Debug + search::Relocate {}
};

const _: () = {
    fn draw<X: search::Relocate>(this: &mut X, timetable: &search::Timetable<'_>, rng: &mut tempra::Rng, limit: tempra::Limit) { let _: Option<search::Relocation> = <X as search::Relocate>::draw(this, timetable, rng, limit); }
    fn list<X: search::Relocate>(this: &mut X, timetable: &search::Timetable<'_>, moves: &mut impl Extend<search::Relocation>) { let _: bool = <X as search::Relocate>::list(this, timetable, moves); }
};

const _: () = {
    fn literal<R>(f0: R) -> search::Relocating<R> { search::Relocating(f0) }
};

const _: () = {
    const _: usize = search::Relocation::CAPACITY;
    fn new() { let _: search::Relocation = search::Relocation::new(); }
    fn of(event: EventId, to: Placement) { let _: search::Relocation = search::Relocation::of(event, to); }
    fn push(this: &mut search::Relocation, event: EventId, to: Placement) { let _: Option<()> = search::Relocation::push(this, event, to); }
    fn iter(this: &search::Relocation) { let _: Option<(EventId, Placement)> = search::Relocation::iter(this).next(); }
    fn moves(this: &search::Relocation, event: EventId) { let _: bool = search::Relocation::moves(this, event); }
    fn placement(this: &search::Relocation, solution: &Solution, event: EventId) { let _: Placement = search::Relocation::placement(this, solution, event); }
    fn traits() where search::Relocation: Send + Sync + Clone + Debug + Default + PartialEq + Eq {}
};

const _: () = {
    fn delta(this: &search::Timetable<'_>, mv: &search::Relocation) { let _: tempra::HardSoft = <search::Timetable<'_>>::delta(this, mv); }
    fn delta_within(this: &search::Timetable<'_>, mv: &search::Relocation, limit: tempra::Limit) { let _: Option<tempra::HardSoft> = <search::Timetable<'_>>::delta_within(this, mv, limit); }
    fn random<'a>(instance: &'a Instance, rng: &mut tempra::Rng) { let _: search::Timetable<'a> = <search::Timetable<'a>>::random(instance, rng); }
    fn with_rule<'a>(this: search::Timetable<'a>, rule: impl search::CostRule + 'a) { let _: search::Timetable<'a> = <search::Timetable<'a>>::with_rule(this, rule); }
    fn instance<'a>(this: &search::Timetable<'a>) { let _: &'a Instance = <search::Timetable<'a>>::instance(this); }
    fn random_event<'a>(this: &search::Timetable<'a>, rng: &mut tempra::Rng) { let _: Option<EventId> = <search::Timetable<'a>>::random_event(this, rng); }
    fn allowed_periods<'a>(this: &search::Timetable<'a>, event: EventId) { let _: &[Period] = <search::Timetable<'a>>::allowed_periods(this, event); }
    fn related<'a>(this: &search::Timetable<'a>, event: EventId) { let _: Option<EventId> = <search::Timetable<'a>>::related(this, event).next(); }
    fn relocation<'a>(this: &search::Timetable<'a>, periods: impl IntoIterator<Item = (EventId, Period)>, rng: &mut tempra::Rng) { let _: Option<search::Relocation> = <search::Timetable<'a>>::relocation(this, periods, rng); }
    fn apply<'a>(this: &mut search::Timetable<'a>, mv: &search::Relocation) { <search::Timetable<'a>>::apply(this, mv); }
};

const _: () = { fn call(timetable: search::Timetable<'_>, job: &tempra::catalog::Job<tempra::HardSoft>) { let _: Result<tempra::Outcome<Solution, tempra::HardSoft>, tempra::ParamError> = search::improve(timetable, job); } };

const _: () = { fn call() { let _: Vec<tempra::catalog::Method> = search::methods(); } };

const _: () = { fn call<'a>(timetable: &search::Timetable<'a>) { let _ = search::neighborhoods(timetable); } };

const _: () = { fn call(instance: &Instance, job: &tempra::catalog::Job<tempra::HardSoft>, old: &[Option<Placement>], change_cost: i64) { let _: Result<tempra::Outcome<Solution, tempra::HardSoft>, tempra::ParamError> = search::repair(instance, job, old, change_cost); } };

const _: () = { fn call(instance: &Instance, job: &tempra::catalog::Job<tempra::HardSoft>, start: Option<&Solution>) { let _: Result<tempra::Outcome<Solution, tempra::HardSoft>, tempra::ParamError> = search::solve(instance, job, start); } };

const _: () = {
    fn variants(this: terms::Direction) { match this { terms::Direction::Forward | terms::Direction::Backward | terms::Direction::Either => {} } }
    fn traits() where terms::Direction: Send + Sync + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash {}
};

const _: () = {
    fn fields(this: &terms::DistanceLimit) { let _: &Option<i32> = &this.min; let _: &Option<i32> = &this.max; let _: &terms::Direction = &this.direction; let _: &tempra::HardSoft = &this.weight; }
    fn cost(this: &terms::DistanceLimit, distance: i32) { let _: tempra::HardSoft = terms::DistanceLimit::cost(this, distance); }
    fn traits() where terms::DistanceLimit: Send + Sync + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash {}
};

const _: () = {
    fn cost(this: &terms::Gap, d: i32) { let _: tempra::HardSoft = terms::Gap::cost(this, d); }
    fn distance(this: &terms::Gap, d: i32) { let _: i32 = terms::Gap::distance(this, d); }
    fn durations(this: &terms::Gap) { let _: [usize; 2] = terms::Gap::durations(this); }
    fn conflict(this: &terms::Gap) { let _: tempra::HardSoft = terms::Gap::conflict(this); }
    fn precedence(this: &terms::Gap) { let _: bool = terms::Gap::precedence(this); }
    fn limits(this: &terms::Gap) { let _: &[terms::DistanceLimit] = terms::Gap::limits(this); }
    fn traits() where terms::Gap: Send + Sync + Clone + Debug + PartialEq + Eq + Hash {}
};

const _: () = {
    fn literal(first: EventId, second: EventId, gap: usize) -> terms::Pair { terms::Pair { first, second, gap } }
    fn traits() where terms::Pair: Send + Sync + Clone + Copy + Debug + PartialEq + Eq {}
};

const _: () = {
    fn literal(events: Vec<EventId>, days: usize, limit: usize, weight: tempra::HardSoft) -> terms::Quota { terms::Quota { events, days, limit, weight } }
    fn traits() where terms::Quota: Send + Sync + Clone + Debug + PartialEq + Eq {}
};

const _: () = {
    fn new<'a>(instance: &'a Instance) { let _: terms::Terms<'a> = <terms::Terms<'a>>::new(instance); }
    fn instance<'a>(this: &terms::Terms<'a>) { let _: &'a Instance = <terms::Terms<'a>>::instance(this); }
    fn duration<'a>(this: &terms::Terms<'a>, event: EventId) { let _: usize = <terms::Terms<'a>>::duration(this, event); }
    fn period_costs<'a>(this: &terms::Terms<'a>, event: EventId) { let _: Vec<tempra::HardSoft> = <terms::Terms<'a>>::period_costs(this, event); }
    fn needs_room<'a>(this: &terms::Terms<'a>, event: EventId) { let _: bool = <terms::Terms<'a>>::needs_room(this, event); }
    fn locations<'a>(this: &terms::Terms<'a>, event: EventId) { let _: Vec<(LocationId, i64)> = <terms::Terms<'a>>::locations(this, event); }
    fn location_cost<'a>(this: &terms::Terms<'a>, event: EventId, location: Option<LocationId>) { let _: tempra::HardSoft = <terms::Terms<'a>>::location_cost(this, event, location); }
    fn availability_cost<'a>(this: &terms::Terms<'a>, location: LocationId, start: Period, duration: usize) { let _: tempra::HardSoft = <terms::Terms<'a>>::availability_cost(this, location, start, duration); }
    fn location_count<'a>(this: &terms::Terms<'a>) { let _: usize = <terms::Terms<'a>>::location_count(this); }
    fn rooms_of<'a>(this: &terms::Terms<'a>, location: LocationId) { let _: &'a [LocationId] = <terms::Terms<'a>>::rooms_of(this, location); }
    fn pairs<'a>(this: &terms::Terms<'a>) { let _: &[terms::Pair] = <terms::Terms<'a>>::pairs(this); }
    fn gaps<'a>(this: &terms::Terms<'a>) { let _: &[terms::Gap] = <terms::Terms<'a>>::gaps(this); }
    fn quotas<'a>(this: &terms::Terms<'a>) { let _: &[terms::Quota] = <terms::Terms<'a>>::quotas(this); }
    fn ties<'a>(this: &terms::Terms<'a>) { let _: &[terms::Tie] = <terms::Terms<'a>>::ties(this); }
    fn cost<'a>(this: &terms::Terms<'a>, solution: &Solution) { let _: tempra::HardSoft = <terms::Terms<'a>>::cost(this, solution); }
};

const _: () = {
    fn literal(first: EventId, second: EventId, kind: terms::TieKind, cost: tempra::HardSoft) -> terms::Tie { terms::Tie { first, second, kind, cost } }
    fn traits() where terms::Tie: Send + Sync + Clone + Copy + Debug + PartialEq + Eq {}
};

const _: () = {
    fn variants(this: terms::TieKind) { match this { terms::TieKind::SameDay | terms::TieKind::SameLocation => {} } }
    fn traits() where terms::TieKind: Send + Sync + Clone + Copy + Debug + PartialEq + Eq + Hash {}
};

const _: () = { fn call(instance: &Instance, solution: &Solution) { let _: tempra::Breakdown<tempra::HardSoft> = validate(instance, solution); } };

//! Every public item that `tempra-itc2007-course` was released with.

use tempra_itc2007_course::*;

use super::prelude::*;

const _: () = {
    fn fields(this: &Features) { let _: &usize = &this.courses; let _: &usize = &this.lectures; let _: &usize = &this.rooms; let _: &usize = &this.days; let _: &usize = &this.periods; let _: &usize = &this.curricula; let _: &f64 = &this.conflict_density; let _: &f64 = &this.availability; let _: &f64 = &this.room_occupation; }
    fn traits() where Features: Send + Sync + Clone + Debug + PartialEq + serde::Serialize {}
};

const _: () = {
    const _: usize = Instance::MAX_COURSES;
    const _: usize = Instance::MAX_LECTURES;
    const _: usize = Instance::MAX_ROOMS;
    const _: usize = Instance::MAX_CURRICULA;
    const _: usize = Instance::MAX_DAYS;
    const _: usize = Instance::MAX_PERIODS_PER_DAY;
    fn name(this: &Instance) { let _: &str = Instance::name(this); }
    fn features(this: &Instance) { let _: Features = Instance::features(this); }
    fn read(path: impl AsRef<Path>) { let _: Result<Instance, tempra::input::InputError> = Instance::read(path); }
    fn parse(text: &str) { let _: Result<Instance, tempra::input::InputError> = Instance::parse(text); }
    fn traits() where Instance: Send + Sync + Clone + Debug + PartialEq + Eq {}
};

const _: () = {
    fn fields<'a>(this: &Placement<'a>) { let _: &&'a str = &this.course; let _: &&'a str = &this.room; let _: &usize = &this.day; let _: &usize = &this.slot; }
};

const _: () = {
    fn read(instance: &Instance, path: impl AsRef<Path>) { let _: Result<Solution, tempra::input::InputError> = Solution::read(instance, path); }
    fn parse(instance: &Instance, text: &str) { let _: Result<Solution, tempra::input::InputError> = Solution::parse(instance, text); }
    fn to_text(this: &Solution, instance: &Instance) { let _: String = Solution::to_text(this, instance); }
    fn placements<'a>(this: &Solution, instance: &'a Instance) { let _: Option<Placement<'a>> = Solution::placements(this, instance).next(); }
    fn traits() where Solution: Send + Sync + Clone + Debug + PartialEq + Eq {}
};

const _: () = { fn call() { let _: Vec<tempra::catalog::Method> = methods(); } };

const _: () = { fn call(instance: &Instance, job: &tempra::catalog::Job<tempra::HardSoft>, start: Option<&Solution>) { let _: Result<tempra::Outcome<Solution, tempra::HardSoft>, tempra::ParamError> = solve(instance, job, start); } };

const _: () = { fn call(instance: &Instance, solution: &Solution) { let _: tempra::Breakdown<tempra::HardSoft> = validate(instance, solution); } };

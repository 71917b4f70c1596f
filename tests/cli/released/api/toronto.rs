//! Every public item that `tempra-toronto` was released with.

use tempra_toronto::*;

use super::prelude::*;

const _: () = {
    fn fields(this: &Features) { let _: &usize = &this.exams; let _: &usize = &this.students; let _: &usize = &this.enrolments; let _: &usize = &this.periods; let _: &f64 = &this.conflict_density; }
    fn traits() where Features: Send + Sync + Clone + Debug + PartialEq + serde::Serialize {}
};

const _: () = {
    const _: usize = Instance::MAX_EXAMS;
    const _: usize = Instance::MAX_PERIODS;
    const _: usize = Instance::MAX_PAIRS;
    fn exams(this: &Instance) { let _: usize = Instance::exams(this); }
    fn students(this: &Instance) { let _: usize = Instance::students(this); }
    fn periods(this: &Instance) { let _: usize = Instance::periods(this); }
    fn per_student(this: &Instance, soft: i64) { let _: f64 = Instance::per_student(this, soft); }
    fn features(this: &Instance) { let _: Features = Instance::features(this); }
    fn read(path: impl AsRef<Path>, periods: usize) { let _: Result<Instance, tempra::input::InputError> = Instance::read(path, periods); }
    fn parse(crs: &str, stu: &str, periods: usize) { let _: Result<Instance, tempra::input::InputError> = Instance::parse(crs, stu, periods); }
    fn traits() where Instance: Send + Sync + Clone + Debug + PartialEq + Eq {}
};

const _: () = {
    fn read(instance: &Instance, path: impl AsRef<Path>) { let _: Result<Solution, tempra::input::InputError> = Solution::read(instance, path); }
    fn parse(instance: &Instance, text: &str) { let _: Result<Solution, tempra::input::InputError> = Solution::parse(instance, text); }
    fn to_text(this: &Solution, instance: &Instance) { let _: String = Solution::to_text(this, instance); }
    fn placements(this: &Solution, instance: &Instance) { let _: Option<(u32, usize)> = Solution::placements(this, instance).next(); }
    fn traits() where Solution: Send + Sync + Clone + Debug + PartialEq + Eq {}
};

const _: () = { fn call() { let _: Vec<tempra::catalog::Method> = methods(); } };

const _: () = { fn call(instance: &Instance, job: &tempra::catalog::Job<tempra::HardSoft>, start: Option<&Solution>) { let _: Result<tempra::Outcome<Solution, tempra::HardSoft>, tempra::ParamError> = solve(instance, job, start); } };

const _: () = { fn call(instance: &Instance, solution: &Solution) { let _: tempra::Breakdown<tempra::HardSoft> = validate(instance, solution); } };

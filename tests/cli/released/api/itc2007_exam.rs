//! Every public item that `tempra-itc2007-exam` was released with.

use tempra_itc2007_exam::*;

use super::prelude::*;

const _: () = {
    fn fields(this: &Features) { let _: &usize = &this.exams; let _: &usize = &this.students; let _: &usize = &this.enrolments; let _: &usize = &this.periods; let _: &usize = &this.days; let _: &usize = &this.rooms; let _: &usize = &this.period_constraints; let _: &usize = &this.room_constraints; let _: &f64 = &this.conflict_density; let _: &f64 = &this.occupancy; }
    fn traits() where Features: Send + Sync + Clone + Debug + PartialEq + serde::Serialize {}
};

const _: () = {
    fn features(this: &Instance) { let _: Features = Instance::features(this); }
    fn read(path: impl AsRef<Path>) { let _: Result<Instance, tempra::input::InputError> = Instance::read(path); }
    fn parse(text: &str) { let _: Result<Instance, tempra::input::InputError> = Instance::parse(text); }
    fn traits() where Instance: Send + Sync + Clone + Debug + PartialEq + Eq {}
};

const _: () = {
    fn period(this: Placement) { let _: usize = Placement::period(this); }
    fn room(this: Placement) { let _: usize = Placement::room(this); }
    fn traits() where Placement: Send + Sync + Clone + Copy + Debug + PartialEq + Eq {}
};

const _: () = {
    fn read(instance: &Instance, path: impl AsRef<Path>) { let _: Result<Solution, tempra::input::InputError> = Solution::read(instance, path); }
    fn parse(instance: &Instance, text: &str) { let _: Result<Solution, tempra::input::InputError> = Solution::parse(instance, text); }
    fn placements(this: &Solution) { let _: &[Placement] = Solution::placements(this); }
    fn traits() where Solution: Send + Sync + Debug + PartialEq + Eq + Clone + Display {}
};

const _: () = { fn call() { let _: Vec<tempra::catalog::Method> = methods(); } };

const _: () = { fn call(instance: &Instance, job: &tempra::catalog::Job<tempra::HardSoft>, start: Option<&Solution>) { let _: Result<tempra::Outcome<Solution, tempra::HardSoft>, tempra::ParamError> = solve(instance, job, start); } };

const _: () = { fn call(instance: &Instance, solution: &Solution) { let _: tempra::Breakdown<tempra::HardSoft> = validate(instance, solution); } };

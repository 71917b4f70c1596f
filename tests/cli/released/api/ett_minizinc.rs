//! Every public item that `tempra-ett-minizinc` was released with.

use tempra_ett_minizinc::*;

use super::prelude::*;

const _: () = {
    fn fields(this: &Answer) { let _: &Status = &this.status; let _: &Option<tempra_ett::Solution> = &this.solution; let _: &tempra::Stop = &this.stop; let _: &Duration = &this.elapsed; let _: &Duration = &this.time_to_best; }
    fn traits() where Answer: Send + Sync + Clone + Debug {}
};

const _: () = {
    fn variants(this: Encoding) { match this { Encoding::Plain | Encoding::Smart => {} _ => {} } }
    fn traits() where Encoding: Send + Sync + Clone + Copy + Debug + Default + PartialEq + Eq + std::str::FromStr {}
};

const _: () = {
    fn variants(this: Error) { match this { Error::NotInstalled | Error::NoTimeLimit | Error::Failed(_) | Error::WrongAnswer(_) | Error::Io(_) => {} _ => {} } }
    fn traits() where Error: Send + Sync + Debug + std::error::Error + Display + From<std::io::Error> {}
};

const _: () = {
    fn new<'a>(instance: &'a tempra_ett::Instance, options: &Options, start: Option<&tempra_ett::Solution>) { let _: Result<Model<'a>, tempra::input::InputError> = <Model<'a>>::new(instance, options, start); }
    fn fixed_to<'a>(this: Model<'a>, solution: &tempra_ett::Solution) { let _: Model<'a> = <Model<'a>>::fixed_to(this, solution); }
    fn solve(this: &Model<'_>, settings: &tempra::Settings<tempra::HardSoft>) { let _: Result<Answer, Error> = <Model<'_>>::solve(this, settings); }
};

const _: () = {
    fn fields(this: &Options) { let _: &Encoding = &this.encoding; let _: &String = &this.solver; let _: &Option<u8> = &this.keep; }
    fn method() { let _: tempra::catalog::Method = Options::method(); }
    fn from_params(params: &tempra::Params) { let _: Result<Options, tempra::ParamError> = Options::from_params(params); }
    fn traits() where Options: Send + Sync + Clone + Debug + PartialEq + Eq + Default {}
};

const _: () = {
    fn variants(this: Status) { match this { Status::Optimal | Status::Feasible | Status::Infeasible | Status::Unknown => {} } }
    fn traits() where Status: Send + Sync + Clone + Copy + Debug + PartialEq + Eq {}
};

const _: () = { fn call(text: &str) { let _: Result<tempra_ett::Instance, tempra::input::InputError> = from_dzn(text); } };

const _: () = { fn call(instance: &tempra_ett::Instance) { let _: Result<String, tempra::input::InputError> = to_dzn(instance); } };

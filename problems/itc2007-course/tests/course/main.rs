//! The crate as its users see it: files, costs and searches.

mod benchmark;
mod costs;
mod files;
mod searches;

use tempra::catalog::Job;
use tempra::{HardSoft, Settings};
use tempra_itc2007_course::Instance;

const COLLEGE: &str = include_str!("../data/college.ctt");

fn college() -> Instance {
    Instance::parse(COLLEGE).unwrap()
}

fn job(iterations: u64) -> Job<HardSoft> {
    Job::new(Settings::iterations(iterations))
}

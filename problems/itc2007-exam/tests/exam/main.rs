//! The crate as its users see it.

mod benchmarks;
mod costs;
mod reading;
mod solving;

use tempra_itc2007_exam::Instance;

const COLLEGE: &str = include_str!("../data/college.exam");

/// A feasible timetable of the college.
const TIMETABLE: &str = "0, 0\n3, 0\n5, 0\n1, 0\n1, 0\n2, 0\n0, 1\n3, 1\n0, 2\n4, 0\n6, 0\n1, 0\n";

fn college() -> Instance {
    Instance::parse(COLLEGE).unwrap()
}

/// The text of the college, with the first `old` replaced.
fn edited(old: &str, new: &str) -> String {
    assert!(COLLEGE.contains(old), "{old}");
    COLLEGE.replacen(old, new, 1)
}

//! The crate as its users see it: files, costs and searches.

mod benchmark;
mod costs;
mod files;
mod searches;

use tempra_itc2007_enrolment::Instance;

/// Four students attend events 0 1 2 3, 0 1 4, 0 2 5 and 4 5. Room 0 has four seats, and room 1
/// has two and the feature that event 2 needs. Event 3 may not use slots 4 to 8, nor event 5 the
/// last day. Event 0 comes before event 4.
const COLLEGE: &str = include_str!("../data/college.tim");

fn college() -> Instance {
    Instance::parse(COLLEGE).unwrap()
}

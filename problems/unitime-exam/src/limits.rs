//! The largest input that is read. Each limit bounds a table or a loop of the solver.

use tempra::input::Mistake;

/// The most that a file may have of something.
#[derive(Clone, Copy)]
pub(crate) struct Limit(pub(crate) usize, &'static str);

pub(crate) const BYTES: Limit = Limit(256 << 20, "bytes");
pub(crate) const ELEMENTS: Limit = Limit(12_000_000, "elements");
pub(crate) const DEPTH: Limit = Limit(32, "levels of nesting");
pub(crate) const ATTRIBUTES: Limit = Limit(64, "attributes on one element");
pub(crate) const PERIODS: Limit = Limit(500, "periods");
pub(crate) const ROOMS: Limit = Limit(2000, "rooms");
pub(crate) const EXAMS: Limit = Limit(20_000, "exams");
pub(crate) const ROOM_OPTIONS: Limit = Limit(10_000_000, "rooms listed by all exams together");
pub(crate) const FAVOURITES: Limit =
    Limit(500_000_000, "pairs of an exam's rooms with its strongly preferred ones in all");
pub(crate) const PEOPLE: Limit = Limit(1_000_000, "students, or instructors");
pub(crate) const PERIODS_OF_PEOPLE: Limit = Limit(100_000_000, "people times periods");
pub(crate) const EXAMS_OF_PERSON: Limit = Limit(1000, "exams of one person");
pub(crate) const PAIRS_OF_PEOPLE: Limit = Limit(20_000_000, "pairs of one person's exams in all");
pub(crate) const PAIRS_OF_CONSTRAINTS: Limit = Limit(2_000_000, "pairs of exams in constraints");
/// The greatest size, length, penalty or weight, either side of 0.
pub(crate) const NUMBER: i32 = 1_000_000_000;

impl Limit {
    pub(crate) fn check(self, count: usize) -> Result<(), Mistake> {
        if count > self.0 {
            return Err(Mistake::new(format!("this exceeds the limit of {} {}", self.0, self.1)));
        }
        Ok(())
    }
}

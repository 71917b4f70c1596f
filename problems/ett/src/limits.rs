//! The largest instance that is accepted. Within these limits no cost overflows 64 bits.

/// Events, and also teachers and curricula.
pub const MAX_EVENTS: usize = 50_000;
/// Periods.
pub const MAX_PERIODS: usize = 5_000;
/// Single and composite rooms together.
pub const MAX_LOCATIONS: usize = 5_000;
/// Events × periods, and events × locations: the sizes of a search's tables.
pub const MAX_TABLE_CELLS: usize = 100_000_000;
/// Any weight.
pub const MAX_WEIGHT: i64 = 1_000_000;
/// Any least distance, in periods or in days.
pub const MAX_DISTANCE: usize = 10_000;
/// Pairs of related events, counted once for each teacher, curriculum or constraint that relates
/// them. Any other constraint counts once for each event that it names.
pub const MAX_RELATIONS: usize = 20_000_000;
/// Students, and also the seats of a room.
pub const MAX_STUDENTS: usize = 1_000_000;
/// Rows of enrolments, and also the events of all students together.
pub const MAX_ENROLMENTS: usize = 10_000_000;
/// Pairs of events of one student, summed over all students.
pub const MAX_STUDENT_PAIRS: usize = 100_000_000;
/// The minutes of an exam.
pub const MAX_MINUTES: usize = 24 * 60;
/// Extra time, in percent.
pub const MAX_EXTRA_TIME: usize = 300;
/// Students × days: the size of a search's table.
pub const MAX_STUDENT_DAYS: usize = 500_000_000;

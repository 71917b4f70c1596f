//! How large an instance may be. Within these limits the search's 16-bit indices and 32-bit costs
//! cannot overflow.

use tempra::input::Mistake;

use crate::Instance;

pub(super) const EXAMS: usize = 10_000;
pub(super) const PERIODS: usize = 500;
pub(super) const ROOMS: usize = 500;
pub(super) const ENROLMENTS: usize = 10_000_000;
pub(super) const CONFLICTS: usize = 1_000_000;
pub(super) const STUDENT_PAIRS: usize = 100_000_000;
/// For seats, minutes, penalties and weights.
pub(super) const MAX_NUMBER: i32 = 1_000_000;
/// The search counts the exams of each duration in each room and period.
const SEATING_CELLS: usize = 2_000_000;
const RULES: usize = 100_000;
const COST: i64 = 1_000_000_000;

pub(super) fn at_most(count: usize, limit: usize, what: &str) -> Result<(), Mistake> {
    if count <= limit {
        return Ok(());
    }
    let cause = format!("the instance exceeds the limit of {limit} {what}");
    Err(Mistake::new(cause).help("split the session into parts"))
}

/// The limits that concern the instance as a whole.
pub(super) fn check(instance: &Instance) -> Result<(), Mistake> {
    let cells = instance.periods.len() * instance.rooms.len() * instance.durations().len();
    at_most(cells, SEATING_CELLS, "periods × rooms × exam durations")?;
    at_most(instance.rules.len(), RULES, "period constraints")?;
    let worst = worst_cost(instance);
    if worst > COST {
        let cause = format!("a timetable could cost up to {worst}, above the limit of {COST}");
        return Err(Mistake::new(cause).help("scale the weights and penalties down"));
    }
    Ok(())
}

fn worst_cost(instance: &Instance) -> i64 {
    let weights = &instance.weights;
    let pairs = instance.conflicts.iter();
    let pairs: i64 = pairs.map(|pair| i64::from(pair.students)).sum();
    let per_pair = weights.two_in_a_row.max(weights.two_in_a_day) + 1;
    let period = instance.periods.iter().map(|period| period.penalty).max();
    let room = instance.rooms.iter().map(|room| room.penalty).max();
    let per_exam =
        period.unwrap_or(0) + room.unwrap_or(0) + weights.mixed_durations + weights.front_load;
    pairs * i64::from(per_pair) + instance.exams.len() as i64 * i64::from(per_exam)
}

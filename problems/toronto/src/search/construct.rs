//! A first timetable by saturation degree (Brélaz): the exam with the fewest periods left goes
//! next, into the first period where it meets the fewest neighbours.

use tempra::Rng;

use crate::{Instance, Solution};

/// Once time `is_due`, the remaining exams go in any order.
pub(super) fn construct(instance: &Instance, rng: &mut Rng, is_due: impl Fn() -> bool) -> Solution {
    let mut periods = vec![0; instance.exams()];
    let mut neighbours_in = vec![vec![0_u16; instance.periods]; instance.exams()];
    let mut saturation = vec![0; instance.exams()];
    let mut waiting: Vec<usize> = (0..instance.exams()).collect();
    rng.shuffle(&mut waiting);
    loop {
        let urgency = |exam: usize| (saturation[exam], instance.neighbours[exam].len());
        let first = if is_due() { waiting.len().saturating_sub(1) } else { 0 };
        let Some(next) = (first..waiting.len()).max_by_key(|&index| urgency(waiting[index])) else {
            return Solution { periods };
        };
        let exam = waiting.swap_remove(next);
        let quietest = (0..instance.periods).min_by_key(|&period| neighbours_in[exam][period]);
        periods[exam] = quietest.unwrap_or_default();
        for neighbour in &instance.neighbours[exam] {
            let count = &mut neighbours_in[neighbour.exam as usize][periods[exam]];
            saturation[neighbour.exam as usize] += usize::from(*count == 0);
            *count += 1;
        }
    }
}

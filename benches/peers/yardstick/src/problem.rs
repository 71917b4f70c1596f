//! The yardstick problem, stated plainly. Every contestant's result is judged by this.

use tempra::HardSoft;

pub const PEOPLE: usize = 60;
pub const DAYS: usize = 20;
pub const SLOTS: usize = 3;
/// The duties of one period.
pub const ROOMS: usize = 20;
pub const DUTIES: usize = DAYS * SLOTS * ROOMS;
/// The duties of each person if all have as many.
pub const FAIR: i64 = (DUTIES / PEOPLE) as i64;

pub fn is_away(person: usize, period: usize) -> bool {
    (131 * person + 31 * period + 7 * person * period) % 97 < 10
}

/// The cost of a roster, which names the person on each duty.
pub fn cost(people: &[usize]) -> HardSoft {
    assert_eq!(people.len(), DUTIES);
    let mut duties = [[[0; SLOTS]; DAYS]; PEOPLE];
    let mut cost = HardSoft::ZERO;
    for (duty, &person) in people.iter().enumerate() {
        let period = duty / ROOMS;
        duties[person][period / SLOTS][period % SLOTS] += 1;
        cost.hard += i64::from(is_away(person, period));
    }
    for days in &duties {
        cost.hard += days.as_flattened().iter().map(|n| n * (n - 1) / 2).sum::<i64>();
        cost.soft += (days.as_flattened().iter().sum::<i64>() - FAIR).pow(2);
        for day in days {
            cost.soft += day.windows(2).map(|pair| 2 * pair[0] * pair[1]).sum::<i64>();
            cost.soft += 3 * i64::from(day.iter().any(|&n| n > 0));
        }
    }
    cost
}

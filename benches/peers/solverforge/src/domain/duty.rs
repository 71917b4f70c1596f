use solverforge::prelude::*;

#[planning_entity]
pub struct Duty {
    #[planning_id]
    pub id: usize,
    pub period: usize,
    #[planning_variable(value_range_provider = "people")]
    pub person: Option<usize>,
}

impl Duty {
    pub fn is_while_away(&self) -> bool {
        let t = self.period;
        self.person.is_some_and(|p| (131 * p + 31 * t + 7 * p * t) % 97 < 10)
    }
}

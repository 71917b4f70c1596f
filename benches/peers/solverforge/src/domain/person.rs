use solverforge::prelude::*;

#[problem_fact]
pub struct Person {
    #[planning_id]
    pub id: usize,
}

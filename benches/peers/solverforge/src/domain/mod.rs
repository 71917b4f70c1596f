//! The invigilator problem as a SolverForge model.

solverforge::planning_model! {
    root = "src/domain";

    mod duty;
    mod person;
    mod roster;

    pub use duty::Duty;
    pub use person::Person;
    pub use roster::Roster;
}

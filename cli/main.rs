//! The `tempra` command: the problems that it solves, and the commands that only examinations have.

mod commands;
mod problems;

use std::process::ExitCode;

use problems::{Itc2007Course, Itc2007Enrolment, Itc2007Exam, Toronto, Udine, UniTime};
use tempra_app::App;

fn app() -> App {
    App::new::<Udine>("tempra")
        .about("Builds examination and course timetables by local search")
        .version(env!("CARGO_PKG_VERSION"))
        .problem::<Toronto>()
        .problem::<Itc2007Exam>()
        .problem::<Itc2007Course>()
        .problem::<Itc2007Enrolment>()
        .problem::<UniTime>()
        .commands(commands::Command::run)
}

fn main() -> ExitCode {
    app().run()
}

#[test]
fn no_two_options_collide() {
    app().command().debug_assert();
}

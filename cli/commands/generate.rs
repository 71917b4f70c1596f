//! `tempra generate`: an invented department or university that is known to have a feasible timetable.

use std::path::{Path, PathBuf};

use clap::Args;
use tempra_app::output::Output;
use tempra_app::{Error, Result, Status, values};
use tempra_ett::generate::{Department, University};

use crate::problems::udine::edition::Edition;
use crate::problems::udine::instances::InstanceOutput;
use crate::problems::udine::timetables;

#[derive(Args)]
pub struct Generate {
    /// How many events (written or oral parts of exams) it has
    #[arg(long, value_name = "N", default_value_t = 100, value_parser = values::count)]
    #[arg(allow_negative_numbers = true)]
    events: u64,

    /// Invent a university, with ten students for each exam and rooms with seats
    #[arg(long, conflicts_with = "no_calendar")]
    students: bool,

    /// The same seed gives the same instance
    #[arg(long, value_name = "N", default_value_t = 0, allow_negative_numbers = true)]
    seed: u64,

    /// Use the optional rules too, such as long exams and limits by day
    #[arg(long)]
    all_rules: bool,

    /// Leave out dates and times
    #[arg(long)]
    no_calendar: bool,

    /// The file to write: .json, .dzn or .xlsx; a folder, for CSV files; or - to print JSON
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: PathBuf,

    /// Also write the feasible timetable that the instance is built around
    #[arg(long, value_name = "FILE")]
    solution: Option<PathBuf>,
}

impl Generate {
    pub fn run(self) -> Result<Status> {
        let output = InstanceOutput::new(&self.output, &[])?;
        let planted = self.solution.as_deref().map(|path| self.claim(path)).transpose()?;
        let events = self.events.try_into().unwrap_or(usize::MAX);
        let (instance, solution) = if self.students {
            University::new(events).seed(self.seed).all_rules(self.all_rules).generate()?
        } else {
            let department = Department::new(events).seed(self.seed).all_rules(self.all_rules);
            department.calendar(!self.no_calendar).generate()?
        };
        output.write(&instance)?;
        if let Some(planted) = planted {
            planted.write(timetables::render(
                &instance,
                &solution,
                planted.path(),
                Edition::new(false),
            )?)?;
        }
        Ok(Status::Done)
    }

    fn claim(&self, solution: &Path) -> Result<Output> {
        timetables::check_output(solution)?;
        let output = Output::new(solution, &[&self.output])?;
        if Output::without_inputs(&self.output).is_ok_and(|instance| instance.collides(&output)) {
            let cause = "the instance and its timetable would go to the same place";
            return Err(Error::usage(cause, "give -o and --solution different files"));
        }
        Ok(output)
    }
}

//! `tempra generate`: an invented department that is known to have a feasible timetable.

use std::path::{Path, PathBuf};

use clap::Args;
use tempra_app::output::Output;
use tempra_app::{Error, Result, Status, values};
use tempra_ett::generate::Department;

use crate::problems::udine::edition::Edition;
use crate::problems::udine::instances::InstanceOutput;
use crate::problems::udine::timetables;

#[derive(Args)]
pub struct Generate {
    /// How many events (written or oral parts of exams) it has
    #[arg(long, value_name = "N", default_value_t = 100, value_parser = values::count)]
    #[arg(allow_negative_numbers = true)]
    events: u64,

    /// The same seed gives the same department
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

    /// Also write the feasible timetable that the department is built around
    #[arg(long, value_name = "FILE")]
    solution: Option<PathBuf>,
}

impl Generate {
    pub fn run(self) -> Result<Status> {
        let output = InstanceOutput::new(&self.output, &[])?;
        let planted = self.solution.as_deref().map(|path| self.claim(path)).transpose()?;
        let (instance, solution) = Department::new(self.events.try_into().unwrap_or(usize::MAX))
            .seed(self.seed)
            .all_rules(self.all_rules)
            .calendar(!self.no_calendar)
            .generate()?;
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

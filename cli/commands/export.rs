//! `tempra export`: a timetable, or a part of it, in other formats.

use std::path::{Path, PathBuf};

use clap::Args;
use tempra::input::Mistake;
use tempra_app::output::{Output, extension};
use tempra_app::{InputOf, Program, Result, Status};
use tempra_ett::{Instance, Solution, validate};
use tempra_ett_office::Timetable;

use crate::problems::udine::office::partial_renderer;
use crate::problems::udine::{Udine, timetables};

#[derive(Args)]
pub struct Export {
    /// The examination instance
    instance: PathBuf,
    /// Its timetable: .json, .csv, .xlsx or .ods
    solution: PathBuf,
    /// Write .html, .ics, .xlsx, .csv, .json or .txt; may be repeated
    #[arg(short, long, value_name = "FILE", required = true)]
    output: Vec<PathBuf>,
    /// Only the events of this curriculum
    #[arg(long, value_name = "NAME")]
    curriculum: Option<String>,
    /// Only the events of this teacher
    #[arg(long, value_name = "NAME")]
    teacher: Option<String>,
    /// Only the events in this room
    #[arg(long, value_name = "NAME")]
    room: Option<String>,
    #[command(flatten)]
    read: InputOf<Udine>,
}

impl Export {
    pub fn run(self, program: &Program) -> Result<Status> {
        let outputs = Output::all(&self.output, &[&self.instance, &self.solution])?;
        let Udine(instance) = self.read.read(&self.instance, program)?;
        let solution = timetables::read(&instance, &self.solution)?;
        let contents = self.output.iter().map(|path| self.render(&instance, &solution, path));
        // Nothing is written unless everything can be.
        let contents: Vec<_> = contents.collect::<Result<_>>()?;
        for (output, content) in outputs.iter().zip(contents) {
            output.write(content)?;
        }
        let hard = validate(&instance, &solution).total().hard;
        if hard > 0 {
            log::warn!("this timetable has hard violations ({hard}): `tempra explain` lists them");
        }
        Ok(Status::of(hard == 0))
    }

    fn render(&self, instance: &Instance, solution: &Solution, path: &Path) -> Result<Vec<u8>> {
        if self.curriculum.is_none() && self.teacher.is_none() && self.room.is_none() {
            return timetables::render(instance, solution, path);
        }
        let Some(render) = partial_renderer(&extension(path)) else {
            let mistake = Mistake::new("this format cannot hold a part of a timetable");
            return Err(mistake.help("use one of .csv, .xlsx, .ics, .html").in_file(path).into());
        };
        let mut timetable = Timetable::new(instance, solution);
        if let Some(name) = &self.curriculum {
            timetable = timetable.of_curriculum(name)?;
        }
        if let Some(name) = &self.teacher {
            timetable = timetable.of_teacher(name)?;
        }
        if let Some(name) = &self.room {
            timetable = timetable.of_room(name)?;
        }
        render(&timetable)
    }
}

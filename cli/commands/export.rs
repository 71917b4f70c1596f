//! `tempra export`: a timetable, or a part of it, in other formats, and the office's lists.

use std::path::PathBuf;

use clap::{ArgGroup, Args};
use tempra_app::output::Output;
use tempra_app::{InputOf, Program, Result, Status, terminal};
use tempra_ett::{Instance, Solution, say, validate};
use tempra_ett_office::{Duties, List, Timetable};

use crate::problems::udine::edition::Edition;
use crate::problems::udine::warnings::warned;
use crate::problems::udine::{Udine, office, timetables};

#[derive(Args)]
#[command(group = ArgGroup::new("files").required(true).multiple(true))]
#[command(group = ArgGroup::new("staffed").multiple(true).args(["duties", "invigilator"]))]
pub struct Export {
    /// The examination instance
    instance: PathBuf,
    /// Its timetable: .json, .csv, .xlsx or .ods
    solution: PathBuf,
    /// Write .html, .ics, .xlsx, .csv, .json or .txt; may be repeated
    #[arg(short, long, value_name = "FILE", group = "files")]
    output: Vec<PathBuf>,
    /// Leave the violations out of a page
    #[arg(long)]
    public: bool,
    #[command(flatten, next_help_heading = "Lists, as .html, .xlsx or .csv")]
    lists: Lists,
    #[command(flatten, next_help_heading = "Parts")]
    part: Part,
    #[command(flatten)]
    read: InputOf<Udine>,
}

#[derive(Args)]
struct Lists {
    /// Write who sits in which room, with the students' ids; may be repeated
    #[arg(long, value_name = "FILE", group = "files")]
    seating: Vec<PathBuf>,
    /// Write the students who have two exams at once, with their ids; may be repeated
    #[arg(long, value_name = "FILE", group = "files")]
    clashes: Vec<PathBuf>,
    /// Assign the invigilators, and write their duties; may be repeated
    #[arg(long, value_name = "FILE", group = "files")]
    duties: Vec<PathBuf>,
    /// Leave the invigilators on the duties of this earlier list, where they can stay
    #[arg(long, value_name = "FILE", requires = "staffed")]
    keep_duties: Option<PathBuf>,
    /// Write what has changed since the timetable of --from; may be repeated
    #[arg(long, value_name = "FILE", group = "files", requires = "from")]
    changes: Vec<PathBuf>,
    /// The earlier timetable, for --changes
    #[arg(long, value_name = "SOLUTION", requires = "changes")]
    from: Option<PathBuf>,
}

#[derive(Args, Default, PartialEq)]
struct Part {
    /// Only the events of this curriculum
    #[arg(long, value_name = "NAME")]
    curriculum: Option<String>,
    /// Only the events of this teacher
    #[arg(long, value_name = "NAME")]
    teacher: Option<String>,
    /// Only the events in this room
    #[arg(long, value_name = "NAME")]
    room: Option<String>,
    /// Only the exams of this student, with their own rooms and times
    #[arg(long, value_name = "ID")]
    student: Option<String>,
    /// Only the duties of this invigilator
    #[arg(long, value_name = "NAME", conflicts_with = "student")]
    invigilator: Option<String>,
}

impl Export {
    pub fn run(self, program: &Program) -> Result<Status> {
        let edition = Edition::new(self.public);
        let outputs = self.claim(program)?;
        let instance = self.read.read(&self.instance, program)?.0;
        let solution = timetables::read(&instance, &self.solution)?;
        let is_staffed = !self.lists.duties.is_empty() || self.part.invigilator.is_some();
        let duties = is_staffed.then(|| self.lists.assign(&instance, &solution)).transpose()?;
        let timetable = self.part.of(Timetable::new(&instance, &solution), duties.as_ref())?;

        // Nothing is written unless everything can be.
        let render = |path: &PathBuf| match self.part == Part::default() {
            true => timetables::render(&instance, &solution, path, edition),
            false => office::render(&timetable, path, edition),
        };
        let mut contents: Vec<_> = self.output.iter().map(render).collect::<Result<_>>()?;
        contents.extend(self.lists.render(&instance, &timetable, duties.as_ref())?);
        for (output, content) in outputs.iter().zip(contents) {
            output.write(content)?;
        }

        if timetable.is_empty() {
            log::warn!(
                "no exam is in this part: it is empty, and some programs refuse an empty calendar"
            );
        }
        if let Some(duties) = duties.as_ref().filter(|_| !self.lists.duties.is_empty()) {
            terminal::tell(summary(&instance, duties));
        }
        let open = duties.map_or(0, |duties| duties.open());
        if open > 0 {
            log::warn!(
                "duties that no invigilator is free for: {open}; --duties lists them without a name"
            );
        }
        let hard = validate(&instance, &solution).total().hard;
        if hard > 0 {
            log::warn!("this timetable has hard violations ({hard}): `tempra explain` lists them");
        }
        Ok(Status::of(hard == 0 && open == 0))
    }

    /// The files of `-o`, then those of the lists.
    fn claim(&self, program: &Program) -> Result<Vec<Output>> {
        let Lists { seating, clashes, duties, keep_duties, changes, from } = &self.lists;
        let paths = [&self.output[..], seating, clashes, duties, changes].concat();
        let mut inputs = self.read.files(&self.instance, program);
        inputs.extend([&self.solution].into_iter().chain(keep_duties).chain(from).cloned());
        Output::all(&paths, &inputs)
    }
}

impl Part {
    fn of<'a>(
        &self,
        mut timetable: Timetable<'a>,
        duties: Option<&Duties>,
    ) -> Result<Timetable<'a>> {
        if let Some(name) = &self.curriculum {
            timetable = timetable.of_curriculum(name)?;
        }
        if let Some(name) = &self.teacher {
            timetable = timetable.of_teacher(name)?;
        }
        if let Some(name) = &self.room {
            timetable = timetable.of_room(name)?;
        }
        if let Some(id) = &self.student {
            timetable = timetable.of_student(id)?;
        }
        if let Some((name, duties)) = self.invigilator.as_ref().zip(duties) {
            timetable = timetable.of_invigilator(name, duties)?;
        }
        Ok(timetable)
    }
}

impl Lists {
    fn assign(&self, instance: &Instance, solution: &Solution) -> Result<Duties> {
        warned(|warnings| match &self.keep_duties {
            Some(earlier) => Duties::repair(instance, solution, earlier, warnings),
            None => Duties::assign(instance, solution),
        })
    }

    fn render(
        &self,
        instance: &Instance,
        timetable: &Timetable<'_>,
        duties: Option<&Duties>,
    ) -> Result<Vec<Vec<u8>>> {
        let mut contents = Vec::new();
        let mut add = |list: List, paths: &[PathBuf]| -> Result<()> {
            for path in paths {
                contents.push(office::render_list(&list, path)?);
            }
            Ok(())
        };
        if !self.seating.is_empty() {
            add(timetable.seating_list()?, &self.seating)?;
        }
        if !self.clashes.is_empty() {
            add(timetable.clash_list()?, &self.clashes)?;
        }
        if let Some(duties) = duties {
            add(timetable.duty_list(duties), &self.duties)?;
        }
        if let Some(old) = &self.from {
            add(timetable.change_list(&timetables::read_old(instance, old)?), &self.changes)?;
        }
        Ok(contents)
    }
}

fn summary(instance: &Instance, duties: &Duties) -> String {
    let loads = duties.loads();
    let (least, most) = (loads.iter().min().unwrap_or(&0), loads.iter().max().unwrap_or(&0));
    let n: usize = loads.iter().sum();
    say!(
        instance,
        "{n} {n|duty is|duties are} assigned: from {least} to {most} for each invigilator.",
        n,
        least,
        most
    )
}

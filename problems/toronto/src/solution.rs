//! A timetable, and its file: `exam period` on each line.

use std::path::Path;

use tempra::input::{InputError, Lines, Mistake, read_text};

use crate::Instance;
use crate::read::parse_known_exam;

/// A period for every exam of one instance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    pub(crate) periods: Vec<usize>,
}

impl Solution {
    /// Reads a solution file of `instance`.
    pub fn read(instance: &Instance, path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        Self::parse(instance, &read_text(path)?).map_err(|error| error.in_file(path))
    }

    /// Parses lines of `exam period`, in any order, with periods from 0. Every exam needs one.
    pub fn parse(instance: &Instance, text: &str) -> Result<Self, InputError> {
        let mut periods = vec![None; instance.exams()];
        for mut line in Lines::new(text) {
            let exam = parse_known_exam(&mut line, &instance.ids)?;
            let period = line.index("the period", instance.periods).map_err(|m| {
                m.help("periods count from 0; check the number of periods that you gave")
            })?;
            line.end()?;
            if periods[exam].replace(period).is_some() {
                let mistake = line.mistake(format!("exam {} is placed twice", instance.ids[exam]));
                return Err(mistake.help("remove one of its lines").into());
            }
        }
        if let Some(exam) = periods.iter().position(Option::is_none) {
            let placed = periods.iter().flatten().count();
            let (id, all) = (instance.ids[exam], instance.exams());
            let cause = format!("exam {id} has no period: {placed} of {all} exams are placed");
            let help = "give every exam a line \"exam period\"";
            return Err(Mistake::new(cause).help(help).into());
        }
        let periods = periods.into_iter().flatten().collect();
        Ok(Self { periods })
    }

    /// The text of the solution file.
    pub fn to_text(&self, instance: &Instance) -> String {
        let line = |(id, period)| format!("{id} {period}\n");
        self.placements(instance).map(line).collect()
    }

    /// Each exam's id with its period, by id.
    pub fn placements(&self, instance: &Instance) -> impl Iterator<Item = (u32, usize)> {
        std::iter::zip(&instance.ids, &self.periods).map(|(&id, &period)| (id, period))
    }
}

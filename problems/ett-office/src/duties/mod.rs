//! Invigilators, who are assigned once the exams are placed.

mod model;
mod posts;
mod sheet;
mod staff;

use std::path::Path;

use tempra::input::{InputError, Mistake};
use tempra_ett::{Instance, Solution};

pub(crate) use posts::Duty;
pub(crate) use sheet::LAYOUT;
use staff::Staff;

/// Who watches over which room.
///
/// Each room with a written exam gets one invigilator for every `students_per_invigilator`, and at
/// least one. Nobody is in two rooms at once, on duty while away, or above their most duties: a
/// duty stays [open](Self::open) instead. Within that, the duties are shared as evenly as can be,
/// and each person's are spread over the days. The same timetable always gives the same duties.
#[derive(Clone, Debug)]
pub struct Duties {
    /// In order of time.
    pub(crate) all: Vec<Duty>,
    people: usize,
}

impl Duties {
    /// Assigns the instance's invigilators. It is an error if it has none.
    pub fn assign(instance: &Instance, solution: &Solution) -> Result<Self, InputError> {
        Self::fill(instance, solution, posts::of(instance, solution))
    }

    /// The same, but whoever has a duty in the list at `earlier` keeps it if they can. That is a
    /// CSV file or a workbook from [`Timetable::duty_list`](crate::Timetable::duty_list).
    pub fn repair(
        instance: &Instance,
        solution: &Solution,
        earlier: &Path,
        warnings: &mut Vec<Mistake>,
    ) -> Result<Self, InputError> {
        let mut all = posts::of(instance, solution);
        sheet::keep(instance, earlier, &mut all, warnings)?;
        Self::fill(instance, solution, all)
    }

    fn fill(
        instance: &Instance,
        solution: &Solution,
        mut all: Vec<Duty>,
    ) -> Result<Self, InputError> {
        let staff = Staff::new(instance, solution);
        if staff.len() == 0 {
            let help = "name them in the sheet Invigilators or, in JSON, under Invigilators";
            return Err(Mistake::new("the session has no invigilators").help(help).into());
        }
        if !all.is_empty() {
            model::assign(instance, &staff, &mut all)?;
        }
        Ok(Self { all, people: staff.len() })
    }

    /// The number of duties that nobody is free for.
    pub fn open(&self) -> usize {
        self.all.iter().filter(|duty| duty.invigilator.is_none()).count()
    }

    /// The number of duties of each invigilator, in the order of the instance.
    pub fn loads(&self) -> Vec<usize> {
        let mut loads = vec![0; self.people];
        self.all.iter().filter_map(|duty| duty.invigilator).for_each(|person| loads[person] += 1);
        loads
    }
}

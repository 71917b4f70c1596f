//! The timetables in a file: `<assignment>` and `<initial>`.

use tempra::input::Mistake;

use super::ids::Index;
use crate::instance::Exam;
use crate::solution::{Placement, Rooms, Solution};
use crate::xml::Element;

/// Reads the children named `name` of the exams in `list`.
///
/// Like UniTime it drops a placement in a period that its exam does not list, but says so in a
/// note. If `outdated`, exams, periods and rooms that are not known are dropped too.
pub(super) fn read(
    list: Element<'_>,
    name: &'static str,
    (index, exams): (&Index, &[Exam]),
    outdated: bool,
    notes: &mut Vec<String>,
) -> Result<Solution, Mistake> {
    let (mut solution, mut dropped) = (Solution(vec![None; exams.len()]), Vec::new());
    for element in list.all("exam") {
        if outdated && index.exams.get(element.id()?).is_none() {
            continue;
        }
        let exam = index.exams.find(element)?;
        let Some(placement) = element.optional(name)? else { continue };
        let period = index.periods.get(placement.required("period")?.id()?);
        let mut rooms = Rooms::new();
        for reference in placement.all("room") {
            if !outdated || index.rooms.get(reference.id()?).is_some() {
                rooms.push(index.rooms.find(reference)? as u16);
            }
        }
        rooms.sort_unstable();
        rooms.dedup();
        match period.filter(|&period| exams[exam].periods[period].is_some()) {
            Some(period) => solution.0[exam] = Some(Placement { period, rooms }),
            None => dropped.push(exam),
        }
    }
    if let Some(&first) = dropped.first() {
        notes.push(format!(
            "an <{name}> in a period that its exam does not list is dropped: {} in all, first that \
             of {}",
            dropped.len(),
            exams[first].label
        ));
    }
    Ok(solution)
}

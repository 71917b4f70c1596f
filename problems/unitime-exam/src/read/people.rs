//! `<students>` and `<instructors>`.

use tempra::input::Mistake;

use super::calendar::Calendar;
use super::ids::Ids;
use crate::instance::Person;
use crate::limits;
use crate::xml::Element;

/// The children of `list` that are named `kind`. An exam that is listed twice counts once.
pub(super) fn read(
    list: Option<Element<'_>>,
    kind: &'static str,
    exam_ids: &Ids,
    calendar: &mut Calendar<'_>,
) -> Result<Vec<Person>, Mistake> {
    let Some(list) = list else { return Ok(Vec::new()) };
    let mut people = Vec::with_capacity(Ids::of(list, kind, limits::PEOPLE)?.len());
    let mut pairs = 0;
    for element in list.all(kind) {
        let exams = element.all("exam").map(|reference| exam_ids.find(reference));
        let (mut exams, mut away) =
            (exams.collect::<Result<Vec<_>, _>>()?, calendar.masked(element)?);
        for (period, reference) in calendar.listed(element)? {
            if reference.flag("available")? == Some(false) {
                away.push(period);
            }
        }
        for list in [&mut exams, &mut away] {
            list.sort_unstable();
            list.dedup();
        }
        element.within(limits::EXAMS_OF_PERSON, exams.len())?;
        pairs += exams.len() * exams.len().saturating_sub(1) / 2;
        element.within(limits::PAIRS_OF_PEOPLE, pairs)?;
        element.within(limits::PERIODS_OF_PEOPLE, (people.len() + 1) * calendar.ids.len())?;
        people.push(Person { exams, away });
    }
    Ok(people)
}

//! The sheet Invigilators: who watches over exams, and when they are away.

use tempra::input::Mistake;
use tempra_ett::Instance;
use tempra_ett::format::{InstanceFile, Invigilator};

use super::columns::{DATE, PERIODS, SLOTS, WEEKDAYS};
use super::draft::{Draft, Form, Read, language};
use super::spellings;
use super::when::{UNTIL, no_effect, read_periods, write_periods};
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, Row};

pub const FORM: Form =
    Form { stands_alone: |_, _| true, ..Form::new(&LAYOUT, Read::Rules(read), write) };

const LAYOUT: Layout = Layout {
    name: "Invigilators",
    about: "Who can watch over exams. Date, Until, Weekdays and Slots say when a person is away. \
            For another absence, repeat the name in another row.",
    columns: &[
        Column::new("Invigilator", Kind::Name, "The name of the person.").or(&["Name"]).required(),
        Column::new(
            "Max duties",
            Kind::Count,
            "The most duties in the session. Empty for no limit.",
        ),
        DATE.or(&["From", "Away"]),
        UNTIL,
        WEEKDAYS,
        SLOTS,
        PERIODS,
        Column::NOTE,
    ],
};

fn read<'a>(draft: &mut Draft<'a>, session: &Instance, row: Row<'a>) -> Result<(), Mistake> {
    let (number, warning) = row.read("Invigilator", |cell| draft.invigilators.read(cell))?;
    draft.warnings.extend(warning.map(|warning| row.at("Invigilator").blame(warning)));
    if number == draft.file.invigilators.len() {
        let mut person = Invigilator::default();
        person.name.clone_from(&draft.invigilators.names[number]);
        draft.origins.row(format!("Invigilators[{number}]"), row);
        draft.file.invigilators.push(person);
    }
    let person = &mut draft.file.invigilators[number];
    if let Some(most) = row.optional("Max duties", Cell::as_count)?
        && let Some(earlier) = person.max_duties.replace(most).filter(|&earlier| earlier != most)
    {
        let cause = format!("an earlier row gives {:?} at most {earlier} duties", person.name);
        return Err(row.mistake("Max duties", cause, "keep one of the two numbers"));
    }
    if let Some(periods) = read_periods(row, session.file())? {
        draft.warnings.extend(periods.is_empty().then(|| no_effect(row)));
        person.away.extend(periods);
        person.away.sort_unstable();
        person.away.dedup();
    }
    Ok(())
}

fn write(file: &InstanceFile) -> Filled {
    let names = spellings::cells(file.invigilators.iter().map(|person| &person.name));
    let rows = file.invigilators.iter().zip(names).flat_map(|(person, name)| {
        let mut away = person.away.clone();
        away.sort_unstable();
        away.dedup();
        let absences = if away.is_empty() {
            vec![Cells::new()]
        } else {
            write_periods(&away, file, language(file))
        };
        let who =
            [("Invigilator", name), ("Max duties", Cell::optional(person.max_duties, Cell::count))];
        absences.into_iter().map(move |when| [who.to_vec(), when].concat())
    });
    Filled::new(&LAYOUT, rows).without(if file.calendar.is_some() { &["Periods"] } else { &[] })
}

//! The workbook to start from. It is kept as CSV files, since an instance has no place for notes
//! and does not remember the rows that it was read from.

use std::path::Path;

use tempra_ett::format::{Calendar, InstanceFile};

use super::{FORMS, settings};
use crate::table::{Cell, Column, Filled, Kind, Layout, Row, Table, csv};

pub const HELP: Layout = Layout {
    name: "Start here",
    about: "This workbook is a small examination session that can be solved as it is. Replace its \
            rows with yours. Select a cell to see what belongs in it.",
    columns: &[Column::new("Step", Kind::Any, "This sheet is not read."), Column::NOTE],
};

/// In the order of [`FORMS`], after the settings.
const FILES: [&str; FORMS.len() - 1] = [
    include_str!("../../template/calendar.csv"),
    include_str!("../../template/slots.csv"),
    include_str!("../../template/teachers.csv"),
    include_str!("../../template/rooms.csv"),
    include_str!("../../template/courses.csv"),
    include_str!("../../template/curricula.csv"),
    include_str!("../../template/constraints.csv"),
    include_str!("../../template/pins.csv"),
    include_str!("../../template/pairs.csv"),
    include_str!("../../template/limits.csv"),
];

pub fn sheets() -> Vec<Filled> {
    let help = fill(&HELP, include_str!("../../template/start-here.csv"));
    let others = FORMS[1..].iter().zip(FILES).map(|(form, text)| fill(form.layout, text));
    [help, settings::write(&settings())].into_iter().chain(others).collect()
}

fn settings() -> InstanceFile {
    let mut calendar = Calendar::default();
    calendar.time_zone = Some("Europe/Rome".into());
    let mut file = InstanceFile::default();
    file.name = Some("Summer examinations 2027".into());
    (file.calendar, file.slots_per_day, file.enforce_same_day) = (Some(calendar), 1, true);
    file
}

fn fill(layout: &'static Layout, text: &str) -> Filled {
    let sheet = csv::parse(text, Path::new(layout.name), layout).expect("the template is CSV");
    let table = Table::find(&sheet, layout, &mut Vec::new()).expect("the template has headers");
    let cells =
        |row| layout.columns.iter().map(|column| (column.title, typed(row, column))).collect();
    Filled::new(layout, table.rows().map(cells)).without(&["Period", "Periods"])
}

/// Dates, times and numbers become cells of their own kind.
fn typed(row: Row<'_>, column: &Column) -> Cell {
    let cell = row.cell(column.title);
    let typed = match column.kind {
        Kind::Date => cell.as_date(None).ok().map(Cell::Date),
        Kind::Time => cell.as_time().ok().map(Cell::Time),
        Kind::Count => cell.as_count().ok().map(Cell::count),
        _ => None,
    };
    typed.unwrap_or_else(|| cell.clone())
}

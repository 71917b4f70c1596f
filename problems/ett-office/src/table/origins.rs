//! The way back from a JSON path to the cell that a value came from.

use std::collections::HashMap;

use tempra::input::{InputError, Mistake};

use super::messages::check;
use super::place::Place;
use super::rows::Row;

#[derive(Default)]
pub struct Origins<'a> {
    places: HashMap<String, Place<'a>>,
    rows: HashMap<String, Row<'a>>,
}

impl<'a> Origins<'a> {
    /// Notes where the value at `path`, and all within it, came from, and says if that is news.
    pub fn place(&mut self, path: impl Into<String>, place: Place<'a>) -> bool {
        self.places.insert(path.into(), place).is_none()
    }

    /// Notes the row of the object at `path`. Its keys lead to the columns that answer to them.
    pub fn row(&mut self, path: String, row: Row<'a>) {
        self.rows.insert(path, row);
    }

    /// Moves a mistake from its path to the narrowest place that is known for it.
    pub fn trace(&self, mistake: &Mistake) -> Mistake {
        let path = mistake.place.as_deref().unwrap_or_default();
        let place = prefixes(path).find_map(|prefix| {
            let in_row = || Some(cell_for(self.rows.get(prefix)?, &path[prefix.len()..]));
            self.places.get(prefix).copied().or_else(in_row)
        });
        place.map_or_else(|| mistake.clone(), |place| place.blame(mistake.clone()))
    }

    /// Traces the mistakes of an error.
    pub fn trace_all(&self, mistakes: impl Iterator<Item = Mistake>) -> InputError {
        let traced = mistakes.map(|mistake| self.trace(&mistake));
        check(traced.collect()).expect_err("an error has a mistake")
    }
}

/// `a[1].b`, `a[1]`, `a`.
fn prefixes(path: &str) -> impl Iterator<Item = &str> {
    let cuts = path.rmatch_indices(['.', '[', ',']).map(|(at, _)| &path[..at]);
    std::iter::once(path).chain(cuts)
}

fn cell_for<'a>(row: &Row<'a>, keys: &str) -> Place<'a> {
    let columns = row.layout().columns;
    let column = prefixes(keys).find_map(|key| columns.iter().find(|c| c.answers_to(key)));
    column.map_or(row.place(), |column| row.at(column.title))
}

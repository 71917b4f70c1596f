//! What a timetable's table says that is not used as it stands.

use tempra::input::Mistake;

use crate::table::{Place, Row, Tally};

const SHOWN: usize = 20;

/// A kind of row, as a warning counts it.
#[derive(Clone, Copy)]
pub enum Doubt {
    NoTime,
    NoStart,
    NoSlot,
    OralFollows,
    OralHasNoTime,
    FewerSittings,
    /// It has a cell that differs from the session, after many others that were shown.
    DiffersToo,
}

/// In the order of [`Doubt`].
#[rustfmt::skip]
const MESSAGES: [(&str, &str); 7] = [
    ("no time yet, and the exam is placed anew", "fill in Date and Start to keep it in place"),
    ("a date and no start, which is taken as the first slot", "fill in Start"),
    ("a start that matches no slot, which is taken as the nearest one, if any is near", "check the sheet Slots"),
    ("one time for both parts, so the oral one is taken to follow at once", "give it a row of its own, or the columns Oral date and Oral start"),
    ("one time for both parts, so the oral one is placed anew", "give it a row of its own, or the columns Oral date and Oral start"),
    ("no Exam, and is numbered by date although its course has more exams than rows", "fill in Exam"),
    ("a cell that differs from the session too, and is not used", "change the session"),
];

#[derive(Default)]
pub struct Remarks {
    differences: Vec<Mistake>,
    doubts: [Tally; MESSAGES.len()],
}

impl Remarks {
    pub fn add(&mut self, doubt: Doubt, row: Row<'_>) {
        self.doubts[doubt as usize].add(format_args!("row {}", row.number()));
    }

    /// Notes that a cell which is for information says something else than the session.
    pub fn differs(&mut self, row: Row<'_>, title: &'static str, session: &str, help: &str) {
        if self.differences.len() == SHOWN {
            return self.add(Doubt::DiffersToo, row);
        }
        let cause = format!("{:?} is not used: the session has {session}", row.cell(title).shown());
        self.differences.push(row.mistake(title, cause, help));
    }

    pub fn finish(self, sheet: Place<'_>) -> Vec<Mistake> {
        let counted = self.doubts.iter().zip(MESSAGES).filter_map(|(rows, (cause, help))| {
            Some(sheet.blame(rows.message("row has", "rows have", cause)?.help(help)))
        });
        self.differences.into_iter().chain(counted).collect()
    }
}

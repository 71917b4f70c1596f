//! Messages that stay short however long the sheet is.

use std::fmt::Display;

use tempra::input::{InputError, Mistake, nearest};

/// How many mistakes are shown.
pub const SHOWN: usize = 50;
/// How many are looked for in a sheet. Each may take a search for the nearest name.
pub const MOST: usize = 500;

/// An error with the first few of these mistakes, if there are any.
pub fn check(mut mistakes: Vec<Mistake>) -> Result<(), InputError> {
    mistakes.dedup();
    if mistakes.len() > SHOWN + 1 {
        let least = if mistakes.len() >= MOST { "at least " } else { "" };
        let more = mistakes.split_off(SHOWN).len();
        mistakes.push(Mistake::new(format!("and {least}{more} more mistakes")));
    }
    InputError::check(mistakes)
}

/// The error for what a format cannot hold, such as more rows than a workbook has.
pub fn unwritable(error: impl Display) -> InputError {
    Mistake::new(format!("cannot be written in this format: {error}")).into()
}

/// Adds to a mistake the known name that `name` is nearest to, if one is near.
pub fn unknown<'a>(
    mistake: Mistake,
    name: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Mistake {
    match nearest(name, known) {
        Some(near) => mistake.help(format!("did you mean {near:?}?")),
        None => mistake,
    }
}

/// Things of one kind for one message, which counts them all and names the first few.
#[derive(Default)]
pub struct Tally {
    named: Vec<String>,
    count: usize,
}

impl Tally {
    const NAMED: usize = 8;

    pub fn add(&mut self, thing: impl Display) {
        self.count += 1;
        if self.count <= Self::NAMED {
            self.named.push(thing.to_string());
        }
    }

    /// `2 rows are hidden: 4, 7` for `("row is", "rows are", "hidden")`, unless there is nothing.
    pub fn message(&self, one: &str, many: &str, rest: &str) -> Option<Mistake> {
        let things = if self.count == 1 { one } else { many };
        let more = if self.count > Self::NAMED { ", …" } else { "" };
        let cause = format!("{} {things} {rest}: {}{more}", self.count, self.named.join(", "));
        (self.count > 0).then(|| Mistake::new(cause))
    }
}

//! UniTime's examination problem, through the crate's public items.

mod costs;
mod files;
mod published;
mod solving;

use tempra_unitime_exam::{Instance, Options};

const COLLEGE: &str = include_str!("../data/college.xml");

/// The college's file, with the first of each piece of text replaced.
fn edited(edits: &[(&str, &str)]) -> String {
    edits.iter().fold(COLLEGE.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "the file has no {old}");
        text.replacen(old, new, 1)
    })
}

fn college(edits: &[(&str, &str)]) -> Instance {
    Instance::parse(edited(edits), Options::default()).unwrap()
}

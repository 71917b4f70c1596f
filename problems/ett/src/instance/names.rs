//! Finding courses, teachers, curricula and rooms by name.

use std::borrow::Cow;
use std::collections::HashMap;

use unicode_normalization::{UnicodeNormalization, is_nfc};

/// The index of each name. An accent is the same whether or not it is a character of its own,
/// since programs differ in that and people cannot see it.
#[derive(Clone, Debug, Default)]
pub(super) struct NameIndex(HashMap<String, usize>);

impl NameIndex {
    /// Adds a name, and says whether it is new.
    pub fn insert(&mut self, name: &str, index: usize) -> bool {
        *self.0.entry(composed(name).into_owned()).or_insert(index) == index
    }

    pub fn get(&self, name: &str) -> Option<usize> {
        self.0.get(&*composed(name)).copied()
    }

    pub fn nearest(&self, name: &str) -> Option<&str> {
        tempra::input::nearest(&composed(name), self.0.keys().map(String::as_str))
    }
}

fn composed(name: &str) -> Cow<'_, str> {
    if is_nfc(name) { name.into() } else { name.nfc().collect() }
}

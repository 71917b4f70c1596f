//! From the file's ids to places in its lists.

use std::collections::HashMap;

use tempra::input::Mistake;

use crate::limits::Limit;
use crate::xml::Element;

/// The ids of one kind of thing.
pub(super) struct Ids {
    kind: &'static str,
    places: HashMap<i64, usize>,
}

impl Ids {
    /// Of the children of `list` that are named `kind`.
    pub(super) fn of(list: Element<'_>, kind: &'static str, limit: Limit) -> Result<Self, Mistake> {
        let mut places = HashMap::new();
        for (place, element) in list.all(kind).enumerate() {
            element.within(limit, place + 1)?;
            let id = element.id()?;
            if places.insert(id, place).is_some() {
                return Err(element.mistake(format!("a second {kind} has the id {id}")));
            }
        }
        Ok(Self { kind, places })
    }

    pub(super) fn known(kind: &'static str, ids: impl Iterator<Item = i64>) -> Self {
        Self { kind, places: ids.zip(0..).collect() }
    }

    pub(super) fn len(&self) -> usize {
        self.places.len()
    }

    pub(super) fn get(&self, id: i64) -> Option<usize> {
        self.places.get(&id).copied()
    }

    /// The thing of this id, which `element` names.
    pub(super) fn named(&self, id: i64, element: Element<'_>) -> Result<usize, Mistake> {
        self.get(id).ok_or_else(|| element.mistake(format!("there is no {} {id}", self.kind)))
    }

    /// The thing that `reference` has the id of.
    pub(super) fn find(&self, reference: Element<'_>) -> Result<usize, Mistake> {
        self.named(reference.id()?, reference)
    }
}

/// The ids that exams refer to.
pub(super) struct Index {
    pub(super) periods: Ids,
    pub(super) rooms: Ids,
    pub(super) exams: Ids,
}

/// What to call an exam or a room: its name, or else its kind and id.
pub(super) fn label(element: Element<'_>, id: i64) -> String {
    let name = plain(&element.get("name").unwrap_or_default());
    if name.is_empty() { format!("{} {id}", element.name()) } else { name }
}

/// A name that is safe in one line of a terminal.
pub(super) fn plain(name: &str) -> String {
    name.trim().chars().take(200).map(|c| if c.is_control() { ' ' } else { c }).collect()
}

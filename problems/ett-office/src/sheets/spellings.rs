//! Names that come into being by being used, such as those of curricula, in all their spellings.

use std::collections::{HashMap, HashSet};

use tempra::input::Mistake;
use tempra_ett::fold_name;

use crate::table::Cell;
use crate::table::names::{self, exact, key, unquote};

/// Numbers names in the order in which they first come.
#[derive(Default)]
pub struct Spellings {
    pub names: Vec<String>,
    spelt: HashMap<String, usize>,
    folded: HashMap<String, usize>,
    alike: HashMap<Vec<String>, usize>,
}

impl Spellings {
    /// The number of a name as it was typed, and a warning the first time that its spelling is in
    /// doubt. A name in quotes is never taken for another.
    pub fn number(&mut self, typed: &str) -> (usize, Option<Mistake>) {
        let name = unquote(typed);
        if let Some(&number) = self.spelt.get(&name) {
            return (number, None);
        }
        let (new, is_exact) = (self.names.len(), exact(typed).is_some());
        let twin = *self.folded.entry(fold_name(&name)).or_insert(new);
        let alike = *self.alike.entry(words(&name)).or_insert(new);
        let number = if is_exact { new } else { twin };
        let warning = if number != new {
            let warning = Mistake::new(format!("{name:?} is read as {:?}", self.names[twin]));
            Some(
                warning.help("spell them alike or, if they are two, put this one in double quotes"),
            )
        } else if alike != new && !is_exact {
            let cause = format!("{name:?} and {:?} count as two names", self.names[alike]);
            Some(Mistake::new(cause).help("if they are one, spell them alike"))
        } else {
            None
        };
        self.names.extend((number == new).then(|| name.clone()));
        self.spelt.insert(name, number);
        (number, warning)
    }

    /// The same for a cell that must hold a name.
    pub fn read(&mut self, cell: &Cell) -> Result<(usize, Option<Mistake>), Mistake> {
        cell.as_name().map(|_| self.number(&cell.shown()))
    }

    pub fn has(&self, typed: &str) -> bool {
        self.folded.contains_key(&fold_name(&unquote(typed)))
    }
}

/// The words of a name without accents and punctuation, and unless it has numbers in no order.
pub fn words(name: &str) -> Vec<String> {
    let words = name.split(|c: char| c.is_whitespace() || ",;/&+.-_".contains(c)).map(key);
    let mut words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    if !name.contains(|c: char| c.is_ascii_digit()) {
        words.sort();
    }
    words
}

/// A cell for each of these different names, from which [`Spellings`] tells them apart.
pub fn cells<'a>(all: impl IntoIterator<Item = &'a String>) -> Vec<Cell> {
    let mut folds = HashSet::new();
    let cell = |name: &String| match folds.insert(fold_name(name)) {
        true => Cell::name(name),
        false => Cell::Text(names::quoted(name)),
    };
    all.into_iter().map(cell).collect()
}

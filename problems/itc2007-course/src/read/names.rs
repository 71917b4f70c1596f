//! The names of courses, rooms or curricula, and the indices that they stand for.

use std::collections::BTreeMap;

use tempra::input::{Line, Mistake, nearest, quoted};

pub(crate) struct Names<'a> {
    kind: &'static str,
    indices: BTreeMap<&'a str, usize>,
}

impl<'a> Names<'a> {
    /// Distinct `names` of things of one `kind`, such as "room".
    pub fn new(kind: &'static str, names: impl IntoIterator<Item = &'a str>) -> Self {
        let indices = names.into_iter().zip(0..).collect();
        Self { kind, indices }
    }

    /// Reads a name that must be new, and gives it the next index.
    pub fn declare(&mut self, line: &mut Line<'a>) -> Result<&'a str, Mistake> {
        let (kind, name) = (self.kind, line.word("a name")?);
        if self.indices.insert(name, self.indices.len()).is_some() {
            let mistake = line.mistake(format!("{kind} {} is listed twice", quoted(name)));
            return Err(mistake.help(format!("give each {kind} a name of its own")));
        }
        Ok(name)
    }

    /// Reads a name that must be known.
    pub fn find(&self, line: &mut Line) -> Result<usize, Mistake> {
        let (kind, name) = (self.kind, line.word(&format!("a {}", self.kind))?);
        self.indices.get(name).copied().ok_or_else(|| {
            let help = match nearest(name, self.indices.keys().copied()) {
                Some(known) => format!("did you mean {}?", quoted(known)),
                None => format!("use a {kind} that the instance lists"),
            };
            line.mistake(format!("there is no {kind} {}", quoted(name))).help(help)
        })
    }
}

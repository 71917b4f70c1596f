//! Going on after a wrong value, so that one reading reports them all.
//!
//! The value is hidden from the text, which is then read again. Every other byte keeps its place,
//! so that messages keep their lines and columns.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use serde_json::value::RawValue;
use serde_path_to_error::{Path, Segment};

/// A JSON text, less the values that were found wrong.
pub(super) struct Remainder {
    pub text: String,
    /// For the path of each list, the items that are gone from its front.
    dropped: HashMap<String, usize>,
    /// The paths of the objects that have lost a key.
    thinned: HashSet<String>,
}

impl Remainder {
    pub fn new(text: String) -> Self {
        Self { text, dropped: HashMap::new(), thinned: HashSet::new() }
    }

    /// The path that these steps have in the whole text.
    pub fn spell<'a>(&self, steps: impl IntoIterator<Item = &'a Segment>) -> String {
        steps.into_iter().fold(String::new(), |path, step| match step {
            Segment::Seq { index } => {
                format!("{path}[{}]", index + self.dropped.get(&path).unwrap_or(&0))
            }
            _ if path.is_empty() => step.to_string(),
            _ => format!("{path}.{step}"),
        })
    }

    /// Whether the object at this path may lack a key only because it was hidden.
    pub fn is_thinned(&self, path: &str) -> bool {
        self.thinned.contains(path)
    }

    /// Hides the value at `path`. It fails for the whole text, and in broken JSON.
    pub fn hide(&mut self, path: &Path) -> Option<()> {
        let steps: Vec<_> = path.iter().collect();
        let (last, outer) = steps.split_last()?;
        let parent = outer.iter().try_fold(&*self.text, |value, step| inside(value, step))?;
        let (value, parent) = (self.span(inside(parent, last)?), self.span(parent));
        let parent_path = self.spell(outer.iter().copied());
        if let Segment::Seq { index } = last {
            // The items before it have been read without fault, and go too.
            let rest = self.text[value.end..].trim_start();
            let end = self.span(rest.strip_prefix(',').unwrap_or(rest)).start;
            let blank = |byte| if byte == b'\n' { '\n' } else { ' ' };
            let blanks: String = self.text[parent.start + 1..end].bytes().map(blank).collect();
            self.text.replace_range(parent.start + 1..end, &blanks);
            *self.dropped.entry(parent_path).or_default() += index + 1;
        } else {
            // Under another key, the value is passed over.
            let key_end = self.text[..value.start].rfind('"')?;
            let ends_in_letter = self.text.as_bytes()[key_end - 1].is_ascii_alphabetic();
            ends_in_letter.then(|| self.text.replace_range(key_end - 1..key_end, "0"))?;
            self.thinned.insert(parent_path);
        }
        Some(())
    }

    /// Where a part of the text stands in it.
    fn span(&self, part: &str) -> Range<usize> {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        start..start + part.len()
    }
}

/// The text of one item of a list, or of one value of an object.
fn inside<'a>(value: &'a str, step: &Segment) -> Option<&'a str> {
    let found: &RawValue = match step {
        Segment::Seq { index } => {
            serde_json::from_str::<Vec<&RawValue>>(value).ok()?.get(*index)?
        }
        Segment::Map { key } => {
            serde_json::from_str::<HashMap<String, &RawValue>>(value).ok()?.get(key)?
        }
        _ => return None,
    };
    Some(found.get())
}

//! The words of sheets in every language. The code has them in English, and the language files of
//! `tempra-ett` have their other spellings.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use tempra_ett::Language;

use super::names::key;

pub static SHEETS: Glossary = Glossary::new("sheets");
pub static COLUMNS: Glossary = Glossary::new("columns");
pub static SETTINGS: Glossary = Glossary::new("settings");
/// What a cell can be chosen to hold.
pub static VALUES: Glossary = Glossary::new("values");
/// Units, and the words between dates, times and names.
pub static SMALL: Glossary = Glossary::new("small");
pub static MONTHS: Glossary = Glossary::new("months");
pub static WEEKDAYS: Glossary = Glossary::new("weekdays");

/// The words of one kind. They are read in any letter case, and without accents and punctuation.
pub struct Glossary {
    kind: &'static str,
    /// The English words that each key is a spelling of.
    meanings: OnceLock<BTreeMap<String, Vec<&'static str>>>,
}

impl Glossary {
    const fn new(kind: &'static str) -> Self {
        Self { kind, meanings: OnceLock::new() }
    }

    fn all(&self) -> &BTreeMap<String, Vec<&'static str>> {
        self.meanings.get_or_init(|| {
            let mut meanings = BTreeMap::<_, Vec<_>>::new();
            for (english, forms) in Language::all().flat_map(|language| language.words(self.kind)) {
                for form in forms.iter().map(String::as_str).chain([english]) {
                    meanings.entry(key(form)).or_default().push(english);
                }
            }
            meanings
        })
    }

    /// The English words that the language files give for a text.
    pub fn meanings(&self, text: &str) -> &[&'static str] {
        self.all().get(&key(text)).map_or(&[], Vec::as_slice)
    }

    /// The same, or else those of a spelling that starts with this text of three letters or more.
    pub fn started_by(&self, text: &str) -> &[&'static str] {
        let start = key(text);
        let next = self.all().range(start.clone()..).next();
        let fits = |form: &str| form == start || start.len() >= 3 && form.starts_with(&start);
        next.filter(|(form, _)| fits(form)).map_or(&[], |(_, meanings)| meanings)
    }

    /// Whether a text is this word in any spelling.
    pub fn means(&self, text: &str, english: &str) -> bool {
        text == english || self.meanings(text).contains(&english) || key(text) == key(english)
    }

    /// How a language writes a word.
    pub fn word<'a>(&self, language: Language, english: &'a str) -> &'a str {
        language.word(self.kind, english)
    }

    /// How each language writes a word.
    pub fn written<'a>(&'a self, english: &'a str) -> impl Iterator<Item = &'a str> + Clone {
        Language::all().map(move |language| self.word(language, english))
    }

    pub fn spellings<'a>(
        &self,
        english: &'a str,
    ) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        Language::spellings(self.kind, english)
    }

    /// The language other than English that writes a word so.
    pub fn language_of(&self, text: &str, english: &str) -> Option<Language> {
        let text = key(text);
        let writes = |language: &Language| key(self.word(*language, english)) == text;
        Language::all().find(writes).filter(|&language| language != Language::ENGLISH)
    }
}

/// The text before and after the first word that means `english`, such as `to`, between others.
pub fn split_at<'a>(text: &'a str, english: &str) -> Option<(&'a str, &'a str)> {
    text.match_indices(' ').find_map(|(at, _)| {
        let (word, after) = text[at + 1..].split_once(' ')?;
        // "Maria E. Rossi" has no word "e".
        let is_it = word.chars().all(char::is_lowercase) && SMALL.means(word, english);
        is_it.then(|| (text[..at].trim(), after.trim()))
    })
}

/// The two ends of `a-b` or `a to b`, or else the text twice.
pub fn ends(text: &str) -> (String, String) {
    let text = text.to_lowercase();
    let range = text.split_once(['-', '–', '—']).or_else(|| split_at(&text, "to"));
    let (first, last) = range.unwrap_or((&text, &text));
    (without_fillers(first), without_fillers(last))
}

/// A text without words such as `from`, `at` and `o'clock`.
pub fn without_fillers(text: &str) -> String {
    let words = text.split_whitespace().filter(|word| !is_filler(word));
    words.collect::<Vec<_>>().join(" ")
}

pub fn is_filler(word: &str) -> bool {
    word.starts_with(char::is_alphabetic) && SMALL.means(word, "at")
}

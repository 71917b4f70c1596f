//! Figures by name, which keep their order as text and as JSON.

use std::fmt;

use serde::de::{MapAccess, Visitor};
use serde::{Deserializer, Serialize, Serializer};
use serde_json::Value;

/// Figures by name, in their order. Each name is a key of `--json`.
#[derive(Debug, Default)]
pub struct Facts(Vec<(String, Value)>);

impl Facts {
    /// The fields of a struct.
    ///
    /// # Panics
    /// If `fields` is no struct or map.
    pub fn of(fields: &impl Serialize) -> Self {
        // Through text, because a `Value` would sort the fields by name.
        let text = serde_json::to_string(fields).expect("facts have only text as keys");
        let facts = serde_json::Deserializer::from_str(&text).deserialize_map(Fields);
        facts.expect("facts are the fields of a struct")
    }

    /// Adds a figure.
    #[must_use]
    pub fn with(mut self, name: impl Into<String>, value: impl Into<Value>) -> Self {
        self.0.push((name.into(), value.into()));
        self
    }

    /// Takes a figure away.
    #[must_use]
    pub fn without(mut self, name: &str) -> Self {
        self.0.retain(|fact| fact.0 != name);
        self
    }

    /// Each name with its value as text.
    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = (&str, String)> {
        self.0.iter().map(|(name, value)| (name.as_str(), as_text(value)))
    }

    /// The same, for those that are numbers.
    pub(crate) fn numbers(&self) -> impl Iterator<Item = (&str, String)> {
        let numbers = self.0.iter().filter(|(_, value)| value.is_number());
        numbers.map(|(name, value)| (name.as_str(), as_text(value)))
    }

    pub(crate) fn into_numbers(self) -> impl Iterator<Item = (String, f64)> {
        self.0.into_iter().filter_map(|(name, value)| Some((name, value.as_f64()?)))
    }
}

fn as_text(value: &Value) -> String {
    match value {
        Value::Null => "-".into(),
        Value::String(text) => text.clone(),
        Value::Number(number) if number.is_f64() => {
            format!("{:.3}", number.as_f64().unwrap_or_default())
        }
        other => other.to_string(),
    }
}

impl Serialize for Facts {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

struct Fields;

impl<'de> Visitor<'de> for Fields {
    type Value = Facts;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Facts, A::Error> {
        let fields = std::iter::from_fn(|| fields.next_entry().transpose());
        fields.collect::<Result<_, _>>().map(Facts)
    }
}

//! Figures by name, which keep their order as text and as JSON.

use std::fmt;

use serde::de::{MapAccess, Visitor};
use serde::{Deserializer, Serialize, Serializer};
use serde_json::Value;

/// Each name is a key of `--json`.
#[derive(Debug, Default)]
pub struct Facts(Vec<(String, Value)>);

impl Facts {
    /// The fields of a struct.
    pub fn of(fields: &impl Serialize) -> Self {
        // Through text, because a `Value` would sort the fields by name.
        let text = serde_json::to_string(fields).expect("facts have only text as keys");
        let facts = serde_json::Deserializer::from_str(&text).deserialize_map(Self::default());
        facts.expect("facts are the fields of a struct")
    }

    pub fn remove(&mut self, name: &str) {
        self.0.retain(|fact| fact.0 != name);
    }

    /// Each name with its value as text.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, String)> {
        let facts = self.0.iter();
        facts.map(|(name, value)| (name.as_str(), as_text(value)))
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

impl<'de> Visitor<'de> for Facts {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut fields: A) -> Result<Self, A::Error> {
        while let Some(field) = fields.next_entry()? {
            self.0.push(field);
        }
        Ok(self)
    }
}

impl IntoIterator for Facts {
    type Item = (String, Value);
    type IntoIter = std::vec::IntoIter<Self::Item>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

//! The file of `--params`: `{"search": "paper", "params": {"alpha": 0.9}}`, or just
//! `{"alpha": 0.9}`.

use std::path::Path;

use serde_json::{Map, Value};
use tempra::Params;
use tempra::input::{InputError, Mistake, read_text};

const SHAPE: &str = r#"write it as {"search": "annealing", "params": {"alpha": 0.99}}"#;

/// A parameter's name as the searches spell it. Papers write `T0`, and options `hard-weight`.
pub fn key(typed: &str) -> String {
    typed.to_lowercase().replace('-', "_")
}

#[derive(Debug, Default)]
pub struct ParamsFile {
    pub search: Option<String>,
    pub params: Params,
}

impl ParamsFile {
    pub fn read(path: &Path) -> Result<Self, InputError> {
        Self::parse(&read_text(path)?).map_err(|mistake| mistake.help(SHAPE).in_file(path).into())
    }

    fn parse(text: &str) -> Result<Self, Mistake> {
        let mut file: Map<String, Value> =
            serde_json::from_str(text).map_err(|error| Mistake::new(error.to_string()))?;
        let search = match file.remove("search") {
            None => None,
            Some(Value::String(name)) => Some(name),
            Some(other) => return Err(Mistake::new(format!("{other} is no name")).at("search")),
        };
        // Beside "params", a tuner may leave notes on how it found them.
        let values = match file.remove("params") {
            None => file,
            Some(Value::Object(values)) => values,
            Some(other) => return Err(Mistake::new(format!("{other} is no object")).at("params")),
        };
        let mut params = Params::default();
        for (name, value) in values {
            match value {
                Value::String(word) => params.set(key(&name), word.trim()),
                Value::Number(_) | Value::Bool(_) => params.set(key(&name), value),
                _ => return Err(Mistake::new(format!("{value} is no number or word")).at(name)),
            }
        }
        Ok(Self { search, params })
    }
}

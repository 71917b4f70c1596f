//! The space of a race: the search's own, or that of a file such as
//! `{"t0": {"log": [1, 100]}, "idle": {"integer": [10, 500]}}`.

use std::fmt;
use std::path::Path;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::{Value, json};
use tempra::Domain;
use tempra::catalog::Method;
use tempra::input::{InputError, Mistake, nearest, read_text};
use tempra::tuning::Space;

use crate::error::{Error, Result};
use crate::problem::Task;
use crate::runs::suite::Entry;

const SHAPE: &str = r#"give each parameter one of {"real": [0.8, 0.99]}, {"log": [1, 100]}, {"integer": [1, 9]}, {"categorical": ["a", "b"]}"#;

/// The space of `file`, or else of the task's search, less the parameters that the task fixes.
/// The task must have been checked.
pub fn choose(file: Option<&Path>, suite: &[Entry], task: &Task) -> Result<Space> {
    let problem = suite[0].source.kind.name;
    if let Some(other) = suite.iter().find(|entry| entry.source.kind.name != problem) {
        let cause = format!("{} and {} are of different problems", suite[0].name, other.name);
        return Err(Error::usage(cause, "tune for one problem at a time"));
    }
    let mut methods = (suite[0].source.kind.methods)().into_iter();
    let method = methods.find(|method| method.name == task.method);
    let method = method.expect("a checked task names a method");
    let space = match file {
        Some(path) => parse(&read_text(path)?, &method).map_err(|error| error.in_file(path))?,
        None => Space::of(&method)?,
    };
    let space = task.params.iter().fold(space, |space, (name, _)| space.without(name));
    if space.iter().next().is_none() {
        let cause = format!("the search {} has no parameter left to tune", method.name);
        let help = "name some with --space, fix fewer with --set, or choose another --search";
        return Err(Error::usage(cause, help));
    }
    Ok(space)
}

/// The text of a file that holds `space`.
pub fn to_json(space: &Space) -> String {
    let line = |(name, domain): (&str, &Domain)| format!("  {}: {}", json!(name), json!(domain));
    format!("{{\n{}\n}}", space.iter().map(line).collect::<Vec<_>>().join(",\n"))
}

fn parse(text: &str, method: &Method) -> Result<Space, InputError> {
    let Members(mut members) =
        serde_json::from_str(text).map_err(|error| Mistake::new(error.to_string()).help(SHAPE))?;
    let known: Vec<_> = method.parameters.iter().map(|parameter| parameter.name).collect();
    // The order decides the samples, and that of a JSON object should not matter.
    members.sort_by_key(|(name, _)| known.iter().position(|known| known == name));
    let mut space = Space::new();
    for (name, value) in members {
        if !known.contains(&name.as_str()) {
            let cause = format!("the search {} has no parameter \"{name}\"", method.name);
            let help = match nearest(&name, known.iter().copied()) {
                Some(near) => format!("did you mean {near}?"),
                None => "the command `searches` lists the parameters".into(),
            };
            return Err(Mistake::new(cause).help(help).into());
        }
        if space.iter().any(|(earlier, _)| earlier == name) {
            return Err(Mistake::new("is given twice").at(name).help("keep one").into());
        }
        let no_domain = || Mistake::new(format!("{value} is no domain")).at(&name).help(SHAPE);
        let domain = domain(&value).ok_or_else(no_domain)?;
        space = space.with(name, domain).map_err(|error| Mistake::new(error.to_string()))?;
    }
    Ok(space)
}

fn domain(value: &Value) -> Option<Domain> {
    let (kind, values) = value.as_object().filter(|kinds| kinds.len() == 1)?.iter().next()?;
    // `1e6` is a whole number, though JSON reads it as a real one.
    let whole = |value: &Value| value.as_i64().or(value.as_f64()?.to_string().parse().ok());
    let word = |value: &Value| match value {
        Value::String(word) => Some(word.clone()).filter(|word| !word.is_empty()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ => None,
    };
    Some(match (kind.as_str(), values.as_array()?.as_slice()) {
        ("real", [low, high]) => Domain::Real(low.as_f64()?, high.as_f64()?),
        ("log", [low, high]) => Domain::Log(low.as_f64()?, high.as_f64()?),
        ("integer", [low, high]) => Domain::Integer(whole(low)?, whole(high)?),
        ("categorical", words) => {
            Domain::Categorical(words.iter().map(word).collect::<Option<_>>()?)
        }
        _ => return None,
    })
}

/// A JSON object's members, with the repeats that a map would hide.
struct Members(Vec<(String, Value)>);

impl<'de> Deserialize<'de> for Members {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object with a member for each parameter")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}

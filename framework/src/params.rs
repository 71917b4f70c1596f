//! Parameters by name: their values as a user gives them, and their descriptions.

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// A parameter is unknown, or its value is not allowed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParamError(String);

impl ParamError {
    /// An error with this message.
    pub fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }

    /// Passes `value` if it is `valid`, and else says that `name` must be `expected`.
    pub fn require<T: Display>(
        name: &str,
        value: T,
        valid: bool,
        expected: &str,
    ) -> Result<T, Self> {
        if valid {
            Ok(value)
        } else {
            Err(Self(format!("parameter {name} is {value}, but must be {expected}")))
        }
    }

    /// Passes a finite number above 0.
    pub fn positive(name: &str, value: f64) -> Result<f64, Self> {
        Self::require(name, value, value > 0.0 && value.is_finite(), "a finite number above 0")
    }

    /// Passes a number above 0 and at most 1.
    pub fn share(name: &str, value: f64) -> Result<f64, Self> {
        let valid = value > 0.0 && value <= 1.0;
        Self::require(name, value, valid, "above 0 and at most 1")
    }

    /// Passes a number from 0 to 1.
    pub fn fraction(name: &str, value: f64) -> Result<f64, Self> {
        Self::require(name, value, (0.0..=1.0).contains(&value), "from 0 to 1")
    }
}

impl Display for ParamError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for ParamError {}

/// Values of parameters by name, as text.
///
/// ```
/// let params: tempra::Params = [("alpha", "0.95")].into_iter().collect();
/// assert_eq!(params.get("alpha"), Ok(Some(0.95)));
/// assert_eq!(params.get::<f64>("rho"), Ok(None));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params(BTreeMap<String, String>);

impl Params {
    /// Sets one parameter.
    pub fn set(&mut self, name: impl Into<String>, value: impl Display) {
        self.0.insert(name.into(), value.to_string());
    }

    /// The value of `name`, if it is set. A whole number may be written as `1e6`.
    pub fn get<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Option<T>, ParamError> {
        let parse = |text: &String| {
            let as_number = || text.parse::<f64>().ok()?.to_string().parse().ok();
            text.parse().or_else(|error| {
                let message = format!("parameter {name} cannot be \"{text}\": {error}");
                as_number().ok_or(ParamError(message))
            })
        };
        self.0.get(name).map(parse).transpose()
    }

    /// The names and values, by name.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }
}

impl<K: Into<String>, V: Display> FromIterator<(K, V)> for Params {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        Self(pairs.into_iter().map(|(name, value)| (name.into(), value.to_string())).collect())
    }
}

/// The values that a tuner tries for one parameter. Bounds are included.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Domain {
    /// Real numbers, evenly.
    Real(f64, f64),
    /// Positive real numbers, evenly in their logarithm.
    Log(f64, f64),
    /// Whole numbers, evenly.
    Integer(i64, i64),
    /// One of some words.
    Categorical(Vec<String>),
}

/// The description of one parameter.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Parameter {
    /// Its name in [`Params`].
    pub name: &'static str,
    /// Its default: a value, or in words how it is found.
    pub default: String,
    /// What it does, in a line.
    pub help: &'static str,
    /// Where a tuner looks by default, if it is worth tuning.
    pub domain: Option<Domain>,
}

impl Parameter {
    /// A parameter that is not tuned by default.
    pub fn new(name: &'static str, default: impl Display, help: &'static str) -> Self {
        Self { name, default: default.to_string(), help, domain: None }
    }

    /// Gives it a place in the default space of a tuner.
    #[must_use]
    pub fn tuned(mut self, domain: Domain) -> Self {
        self.domain = Some(domain);
        self
    }
}

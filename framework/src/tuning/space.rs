//! The parameters to tune, and configurations sampled from them.

use std::collections::HashSet;

use super::hammersley;
use crate::catalog::Method;
use crate::{Domain, ParamError, Params};

/// The parameters to tune, each with its [`Domain`].
///
/// ```
/// use tempra::{Domain, tuning::Space};
/// let space = Space::new().with("t0", Domain::Log(1.0, 100.0))?;
/// assert_eq!(space.sample(2)[1].get("t0")?, Some(10.0));
/// # Ok::<(), tempra::ParamError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Space(Vec<(String, Domain)>);

impl Space {
    /// A space without parameters.
    pub fn new() -> Self {
        Self::default()
    }

    /// The default space of a method: those of its parameters that have a domain.
    pub fn of(method: &Method) -> Result<Self, ParamError> {
        let parameters = method.parameters.iter();
        parameters
            .filter_map(|parameter| Some((parameter.name, parameter.domain.clone()?)))
            .try_fold(Self::new(), |space, (name, domain)| space.with(name, domain))
    }

    /// Adds a parameter, or replaces its domain. The domain must hold a value.
    pub fn with(mut self, name: impl Into<String>, domain: Domain) -> Result<Self, ParamError> {
        let name = name.into();
        if let Some(flaw) = flaw(&domain) {
            return Err(ParamError::new(format!("the domain of {name} {flaw}")));
        }
        match self.0.iter_mut().find(|(known, _)| *known == name) {
            Some((_, old)) => *old = domain,
            None => self.0.push((name, domain)),
        }
        Ok(self)
    }

    /// Takes a parameter out, if it is in.
    #[must_use]
    pub fn without(mut self, name: &str) -> Self {
        self.0.retain(|(known, _)| known != name);
        self
    }

    /// The parameters, in the order in which they were added.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &Domain)> {
        self.0.iter().map(|(name, domain)| (name.as_str(), domain))
    }

    /// The configurations at `count` [`hammersley`] points. Points that fall on the same values
    /// count once, so a space of few values gives fewer.
    ///
    /// Real values are rounded to a thousandth of their range or finer, to be readable.
    pub fn sample(&self, count: usize) -> Vec<Params> {
        let mut seen = HashSet::new();
        let values = |point: Vec<f64>| -> Vec<_> {
            let coordinates = self.iter().zip(point);
            coordinates.map(|((name, domain), share)| (name, value(domain, share))).collect()
        };
        hammersley(count, self.0.len())
            .into_iter()
            .map(values)
            .filter(|values| seen.insert(values.clone()))
            .map(Params::from_iter)
            .collect()
    }
}

fn flaw(domain: &Domain) -> Option<String> {
    let backwards = |low: &dyn ToString, high: &dyn ToString| {
        let (low, high) = (low.to_string(), high.to_string());
        format!("runs from {low} down to {high}, but the lower bound must come first")
    };
    match domain {
        Domain::Real(low, high) | Domain::Log(low, high) if !(high - low).is_finite() => {
            Some("must be finite".into())
        }
        Domain::Real(low, high) | Domain::Log(low, high) if low > high => {
            Some(backwards(low, high))
        }
        Domain::Integer(low, high) if low > high => Some(backwards(low, high)),
        Domain::Log(low, _) if *low <= 0.0 => {
            Some(format!("starts at {low}, but a log scale must start above 0"))
        }
        Domain::Categorical(words) if words.is_empty() => Some("has no value".into()),
        _ => None,
    }
}

/// The value that lies at `share`, in `[0, 1)`, of the domain.
fn value(domain: &Domain, share: f64) -> String {
    match *domain {
        Domain::Real(low, high) => {
            let value = rounded(low + share * (high - low), high - low);
            value.clamp(low, high).to_string()
        }
        Domain::Log(low, high) => {
            let span = libm::log(high) - libm::log(low);
            let value = libm::exp(libm::log(low) + share * span);
            rounded(value, value * span).clamp(low, high).to_string()
        }
        Domain::Integer(low, high) => {
            let (low, high) = (i128::from(low), i128::from(high));
            (low + (share * (high - low + 1) as f64) as i128).to_string()
        }
        Domain::Categorical(ref words) => words[(share * words.len() as f64) as usize].clone(),
    }
}

/// Rounds to the fewest decimals that tell thousandths of `range` apart.
fn rounded(value: f64, range: f64) -> f64 {
    let decimals = (3.0 - libm::log10(range)).ceil().clamp(0.0, 340.0) as usize;
    format!("{value:.decimals$}").parse().unwrap_or(value)
}

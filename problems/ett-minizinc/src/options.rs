//! Which model is written, and for which solver.

use std::str::FromStr;

use tempra::catalog::Method;
use tempra::{ParamError, Parameter, Params};

/// How the problem is put to the solver.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// A constraint for each pair of events, over the flat form, and the solver's own search.
    Plain,
    /// Global constraints, sparse lists and a search of its own. It has every rule but
    /// enrolments and seats.
    #[default]
    Smart,
}

impl FromStr for Encoding {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match name {
            "plain" => Ok(Self::Plain),
            "smart" => Ok(Self::Smart),
            _ => Err("it must be smart or plain"),
        }
    }
}

/// The choices behind a [`Model`](crate::Model).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The encoding.
    pub encoding: Encoding,
    /// The back-end, as `minizinc --solver` takes it.
    pub solver: String,
    /// For the smart encoding under Gecode: the percentage of events that keep their period at
    /// each restart, below 100. With 0 the search is complete. By default it follows the size.
    pub keep: Option<u8>,
}

impl Default for Options {
    fn default() -> Self {
        Self { encoding: Encoding::default(), solver: "gecode".into(), keep: None }
    }
}

impl Options {
    /// The search `minizinc`, whose parameters are these options.
    pub fn method() -> Method {
        let keep =
            "the percentage of events that a restart of Gecode keeps; 0 for a complete search";
        Method::new("minizinc", "a constraint model, solved by the program minizinc").with([
            Parameter::new(
                "solver",
                Self::default().solver,
                "the back-end, from minizinc --solvers",
            ),
            Parameter::new("encoding", "smart", "smart, or plain for the model over the flat form"),
            Parameter::new("keep", "by size", keep),
        ])
    }

    /// The options that `params` set, by the names of [`method`](Self::method).
    pub fn from_params(params: &Params) -> Result<Self, ParamError> {
        let solver: String = params.get("solver")?.unwrap_or(Self::default().solver);
        let is_name = !solver.is_empty() && !solver.starts_with('-');
        let percentage = |keep: u8| ParamError::require("keep", keep, keep < 100, "from 0 to 99");
        Ok(Self {
            encoding: params.get("encoding")?.unwrap_or_default(),
            solver: ParamError::require(
                "solver",
                solver,
                is_name,
                "a solver's name, such as gecode",
            )?,
            keep: params.get("keep")?.map(percentage).transpose()?,
        })
    }

    pub(crate) fn is_gecode(&self) -> bool {
        self.solver_is("gecode")
    }

    /// Whether the solver can print timetables as it finds them. MiniZinc 2.6 crashes if it asks
    /// that of SCIP 9.
    pub(crate) fn reports_progress(&self) -> bool {
        !self.solver_is("scip")
    }

    /// Solvers also go by names such as `org.gecode.gecode@6.2.0`.
    fn solver_is(&self, name: &str) -> bool {
        let id = self.solver.split('@').next().unwrap_or_default();
        id.rsplit('.').next().is_some_and(|last| last.eq_ignore_ascii_case(name))
    }
}

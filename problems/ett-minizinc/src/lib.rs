//! MiniZinc models and data for Tempra's examination timetabling.
//!
//! - [`to_dzn`] and [`from_dzn`] write and read the flat form of an instance.
//! - A [`Model`] is the text of one of two [`Encoding`]s, with the data of an instance.
//! - [`Model::solve`] runs the `minizinc` program on it. Nothing else needs that program.
//!
//! ```no_run
//! use std::time::Duration;
//! use tempra::Settings;
//! use tempra_ett::Instance;
//! use tempra_ett_minizinc::{Model, Options};
//!
//! let instance = Instance::read("session.json")?;
//! let model = Model::new(&instance, &Options::default(), None)?;
//! let answer = model.solve(&Settings::time(Duration::from_secs(60)))?;
//! println!("{:?} after {:?}", answer.status, answer.elapsed);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod answer;
mod dzn;
mod flat;
mod model;
mod options;
mod process;
mod smart;
mod solve;

pub use answer::{Answer, Error, Status};
pub use flat::{from_dzn, to_dzn};
pub use model::Model;
pub use options::{Encoding, Options};

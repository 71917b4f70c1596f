//! A local-search framework: say what a solution costs and how to change one, and get annealing,
//! tabu search and eight more metaheuristics, at the speed of a hand-written loop.
//!
//! Most problems can be declared, rule by rule, with no move and no delta: start at [`model`].
//!
//! Underneath, a problem is a [`State`] and a [`Neighborhood`], with a [`DeltaCost`] for speed. A
//! [`Runner`] is a metaheuristic, and a [`Search`] brings them together. This one splits numbers
//! into two heaps of equal sum:
//!
//! ```
//! use tempra::runners::Annealing;
//! use tempra::{Breakdown, FullCost, Neighborhood, Rng, Search, Settings, State};
//!
//! /// The numbers of one heap are positive, and those of the other negative.
//! #[derive(Clone)]
//! struct Heaps(Vec<i64>);
//!
//! impl State for Heaps {
//!     type Cost = i64;
//!     type Solution = Vec<i64>;
//!
//!     fn costs(&self) -> Breakdown<i64> {
//!         [("imbalance", self.0.iter().sum::<i64>().abs())].into()
//!     }
//!
//!     fn solution(&self) -> &Vec<i64> {
//!         &self.0
//!     }
//!
//!     fn restore(&mut self, numbers: &Vec<i64>) {
//!         self.0.clone_from(numbers);
//!     }
//! }
//!
//! /// Puts one number on the other heap.
//! struct Flip;
//!
//! impl Neighborhood<Heaps> for Flip {
//!     type Move = usize;
//!
//!     fn draw(&mut self, heaps: &Heaps, rng: &mut Rng) -> Option<usize> {
//!         Some(rng.below(heaps.0.len()))
//!     }
//!
//!     fn apply(&mut self, heaps: &mut Heaps, &index: &usize) {
//!         heaps.0[index] *= -1;
//!     }
//! }
//!
//! let squares = Heaps((1..=20).map(|n| n * n).collect());
//! let settings = Settings::iterations(100_000).with_target(0);
//! let outcome = Search::new(squares, &settings).solve(&Annealing::default(), FullCost::new(Flip));
//! assert_eq!(outcome.cost, 0);
//! ```
//!
//! | to | see |
//! | --- | --- |
//! | make moves fast, and test that they are right | [`DeltaCost`], [`check()`] |
//! | have hard and soft rules | [`HardSoft`], [`runners::FeasibilityFirst`] |
//! | mix kinds of moves | [`Union`], [`Sequence`] |
//! | choose, chain or write a metaheuristic | [`runners`], [`Runner`] |
//! | stop, seed, watch, or use threads | [`Settings`], [`runners::Parallel`] |
//! | let users choose a search by name | [`catalog`] |
//!
//! The feature `input` adds the decoding of text files and errors that name a place. The feature
//! `tuning` adds Hammersley sampling and F-Race.

pub mod catalog;
mod check;
mod cost;
#[cfg(feature = "input")]
pub mod input;
pub mod model;
mod neighborhood;
mod neighborhoods;
mod params;
mod rebuild;
pub mod recombination;
mod rng;
mod runner;
pub mod runners;
mod search;
mod state;
#[cfg(feature = "tuning")]
pub mod tuning;

pub use check::{CheckReport, Checker, Mismatch, check};
pub use cost::{Breakdown, Cost, HardSoft};
pub use neighborhood::{Change, DeltaCost, Limit, MoveCounts, Neighborhood};
pub use neighborhoods::{FullCost, Sequence, Union};
pub use params::{Domain, ParamError, Parameter, Params};
pub use rebuild::Rebuild;
pub use rng::Rng;
pub use runner::Runner;
pub use search::{Cancel, Outcome, Progress, Replica, Search, Settings, Stop};
pub use state::State;

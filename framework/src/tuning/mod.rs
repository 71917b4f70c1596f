//! Tuning: sample configurations evenly from a [`Space`], then [`Race`] them.
//!
//! The race knows neither problem nor runner. It calls a function from a configuration, an
//! instance and a seed to a cost.
//!
//! ```
//! use tempra::runners::Annealing;
//! use tempra::tuning::{Race, Space};
//! use tempra::{Domain, ParamError, Params, Search, Settings};
//! # use tempra::{Breakdown, FullCost, Neighborhood, Rng, State};
//! # #[derive(Clone)]
//! # struct Order(Vec<usize>);
//! # impl Order {
//! #     fn reversed(length: usize) -> Self { Self((0..length).rev().collect()) }
//! # }
//! # impl State for Order {
//! #     type Cost = i64;
//! #     type Solution = Vec<usize>;
//! #     fn costs(&self) -> Breakdown<i64> {
//! #         let distances = self.0.iter().enumerate().map(|(at, n)| n.abs_diff(at) as i64);
//! #         [("distance", distances.sum())].into()
//! #     }
//! #     fn solution(&self) -> &Vec<usize> { &self.0 }
//! #     fn restore(&mut self, solution: &Vec<usize>) { self.0.clone_from(solution) }
//! # }
//! # struct Swap;
//! # impl Neighborhood<Order> for Swap {
//! #     type Move = (usize, usize);
//! #     fn draw(&mut self, order: &Order, rng: &mut Rng) -> Option<Self::Move> {
//! #         Some((rng.below(order.0.len()), rng.below(order.0.len())))
//! #     }
//! #     fn apply(&mut self, order: &mut Order, &(a, b): &Self::Move) { order.0.swap(a, b) }
//! # }
//!
//! let space = Space::new()
//!     .with("t0", Domain::Log(1.0, 1000.0))?
//!     .with("alpha", Domain::Real(0.8, 0.99))?;
//! let configurations = space.sample(12);
//! let lengths = [20, 30, 40];
//!
//! let solve = |params: &Params, &length: &usize, seed: u64| {
//!     let annealing = Annealing::new(params.get("t0")?.unwrap_or(10.0), 0.5)?
//!         .cooling(params.get("alpha")?.unwrap_or(0.99))?;
//!     let settings = Settings::iterations(500).with_seed(seed);
//!     let search = Search::new(Order::reversed(length), &settings);
//!     Ok::<_, ParamError>(search.solve(&annealing, FullCost::new(Swap)).cost)
//! };
//! let race = Race::new(&configurations, &lengths).with_max_runs(150);
//! let standings = race.with_threads(2).run(solve)?;
//!
//! // So short a search has no time for a hot start.
//! let best = &configurations[standings.entrants()[0].configuration];
//! assert!(best.get::<f64>("t0")? < Some(30.0));
//! # Ok::<(), ParamError>(())
//! ```

mod hammersley;
mod race;
mod space;
mod standings;
mod statistics;
#[cfg(test)]
mod tests;

pub use hammersley::hammersley;
pub use race::Race;
pub use space::Space;
pub use standings::{Elimination, Entrant, Standings};
pub use statistics::{Friedman, Wilcoxon};

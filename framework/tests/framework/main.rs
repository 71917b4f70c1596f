//! The framework's tests, through its public API.

mod allocation;
mod annealing;
mod catalog;
mod checker;
mod combinators;
mod composed;
mod model;
mod probe;
mod problems;
mod queens;
mod rebuilding;
mod recombination;
mod runners;
mod search;
mod tempering;

//! Problems that are declared: variables, their domains, and each rule once.
//!
//! From that one statement come the cost, exact deltas, the moves, a first solution, a search that
//! needs no parameter, and an explanation.
//!
//! ```
//! use tempra::model::{Model, pairs_within};
//! use tempra::{HardSoft, Settings, catalog::Job};
//!
//! // Each student's exams. Five exams get one of six periods, two to a day.
//! let students = [vec![0, 1, 2], vec![1, 3], vec![2, 3, 4]];
//! let mut exams = Model::declare(5, |_| 0..6);
//! exams.hard("clash").pairs(pairs_within(&students), |a, b| a == b);
//! exams.hard("seats").count(6, |_, period| [period], |_, exams| exams > 2);
//! exams.soft("same_day").weight(5).pairs(pairs_within(&students), |a, b| a / 2 == b / 2);
//! exams.soft("afternoon").each(|_, period| period % 2);
//!
//! let outcome = exams.build()?.solve(&Job::new(Settings::iterations(20_000)))?;
//! assert_eq!(outcome.cost, HardSoft::ZERO);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | to | see |
//! | --- | --- |
//! | state variables, rooms and names | [`Model::declare`], [`Declaration`] |
//! | state a rule | [`Clause`], whose methods are the shapes |
//! | add a shape or a move of your own | [`Rule`], [`Declaration::moves`] |
//! | solve, pin, or stay near an earlier solution | [`Model`] |
//! | use a runner of your choice | [`Moves`], [`Ruins`] |

mod assignment;
mod choice;
mod declare;
mod dice;
mod domains;
mod draft;
mod entry;
mod error;
mod explain;
mod graph;
mod key;
mod moves;
mod placing;
mod regions;
mod roster;
mod ruins;
mod rule;
mod scale;
mod search;
mod seating;
mod shapes;
mod state;
mod store;

pub use assignment::{Assignment, Edit};
pub use declare::{Clause, Declaration, Keyed, pairs_within};
pub use draft::Wishes;
pub use error::ModelError;
pub use explain::Violation;
pub use key::{Key, Names, Price, View};
pub use moves::{Move, Moves};
pub use ruins::Ruins;
pub use rule::{Bill, Rule};
pub use search::methods;
pub use shapes::Run;
pub use store::Model;

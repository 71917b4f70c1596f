//! Proofs that an instance has no feasible timetable, in words.
//!
//! The proofs reason on the hard [`Terms`], so they cover every rule that lowers to them.

mod capacity;
mod clashes;
mod cliques;
mod obstacle;
mod options;
mod rooms;
mod shortage;
mod students;
mod unplaceable;

use crate::Instance;
use crate::terms::Terms;
use obstacle::MAX_SHOWN;
pub use obstacle::Obstacle;
use options::Options;

/// Looks for causes of infeasibility that can be proved without a search.
///
/// Each obstacle is a proof. Finding none does not show that a feasible timetable exists.
pub fn diagnose(instance: &Instance) -> Vec<Obstacle> {
    let terms = Terms::new(instance);
    let options = Options::new(&terms);
    // An event without any placement would turn up in every other proof too.
    let mut obstacles = unplaceable::events(&options);
    if obstacles.is_empty() {
        let proofs = [
            clashes::between_fixed_events,
            clashes::course_orders,
            capacity::shortages,
            students::overbooked,
            students::bound_to_clash,
        ];
        obstacles
            .extend(proofs.iter().flat_map(|proof| proof(&options).into_iter().take(MAX_SHOWN)));
    }
    // These say the least about the cause.
    if obstacles.iter().all(|obstacle| obstacle.is_student_clash) {
        obstacles.extend(clashes::pairs(&options));
    }
    if obstacles.is_empty() {
        obstacles.extend(cliques::too_large(&options));
    }
    obstacles
}

//! Seeded instances: realistic departments and universities of any size, and tiny odd ones for tests.

mod constraints;
mod department;
mod names;
mod rooms;
mod tiny;
mod tiny_university;
mod university;

use tempra::Rng;
use tempra::input::{InputError, Mistake};

use crate::limits::MAX_EVENTS;
use crate::{Instance, LocationId, Period, Placement, Seats, Solution};
pub use tiny::tiny;
pub use tiny_university::tiny_university;
pub use university::University;

/// A department with four weeks of exams, built around a feasible timetable.
///
/// A larger one has more programmes, teachers and rooms. An event has about as many related
/// events at any size.
///
/// ```
/// use tempra_ett::{generate::Department, validate};
///
/// let (instance, timetable) = Department::new(200).seed(7).all_rules(true).generate()?;
/// assert_eq!(instance.event_count(), 200);
/// assert_eq!(validate(&instance, &timetable).total().hard, 0);
/// # Ok::<(), tempra::input::InputError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Department {
    events: usize,
    seed: u64,
    all_rules: bool,
    calendar: bool,
}

impl Department {
    /// A department with exactly this many events, and only the rules of the published format.
    pub fn new(events: usize) -> Self {
        Self { events, seed: 0, all_rules: false, calendar: false }
    }

    /// The same seed and options give the same department.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Whether to use every further rule too. A few dozen events are needed to show them all.
    pub fn all_rules(self, all_rules: bool) -> Self {
        Self { all_rules, ..self }
    }

    /// Whether the periods have dates and times.
    pub fn calendar(self, calendar: bool) -> Self {
        Self { calendar, ..self }
    }

    /// The instance, and a timetable that is feasible without being good.
    /// It is an error to ask for no events, or for more than [`MAX_EVENTS`].
    pub fn generate(&self) -> Result<(Instance, Solution), InputError> {
        if !(1..=MAX_EVENTS).contains(&self.events) {
            let mistake = Mistake::new(format!("cannot generate {} events", self.events));
            return Err(mistake.help(format!("ask for 1 to {MAX_EVENTS}")).into());
        }
        let mut rng = Rng::new(self.seed);
        let (file, planted) = department::build(self, &mut rng);
        let bare = Instance::new(file)?;
        let mut file = bare.file().clone();
        file.constraints.extend(constraints::around(&bare, &planted, self.all_rules, &mut rng));
        Ok((Instance::new(file)?, planted))
    }
}

/// Any period for each event, and any location or none, or any seats, whether or not they fit.
pub fn random_solution(instance: &Instance, rng: &mut Rng) -> Solution {
    let placements = instance.events().map(|event| {
        let location = rng.below(instance.location_count() + 1).checked_sub(1);
        Placement {
            period: Period::new(rng.below(instance.periods())),
            location: location.map(LocationId::new).filter(|_| !instance.event(event).is_seated()),
        }
    });
    let mut solution = Solution::new(placements.collect());
    let rooms: Vec<_> = instance.seated_rooms().collect();
    for event in instance.events().filter(|&event| instance.event(event).is_seated()) {
        let students = instance.event(event).students();
        let seats = |_| Seats::new(one_of(rng, &rooms), 1 + rng.below(students));
        let mut seating: Vec<_> = (0..3).map(seats).collect();
        seating.truncate(rng.below(4));
        solution.set_seating(event, seating);
    }
    solution
}

fn one_of<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.below(choices.len())]
}

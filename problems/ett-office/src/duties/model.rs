//! A fair share of the duties, as a declared model: a variable for each duty, and a value for each
//! person, with one more for nobody.

use tempra::catalog::Job;
use tempra::input::{InputError, Mistake};
use tempra::model::Model;
use tempra::{Rng, Settings};
use tempra_ett::Instance;

use super::posts::Duty;
use super::staff::Staff;

/// The people tried for one duty. It keeps the model in step with the number of duties.
const CANDIDATES: usize = 200;
const MOVES_PER_DUTY: u64 = 2_000;
/// Times the square of a person's duties beyond or short of the mean.
const UNFAIR: i64 = 10;

/// Fills in the invigilators. One who is on a duty already stays, unless a hard rule is against it
/// or a duty would be left open.
pub fn assign(instance: &Instance, staff: &Staff, duties: &mut [Duty]) -> Result<(), InputError> {
    let people = solve(instance, staff, duties)
        .map_err(|error| Mistake::new(format!("the invigilators cannot be assigned: {error}")))?;
    // Should the search end with a broken rule, the duty is left open, which is reported.
    let mut is_busy = vec![vec![false; instance.periods()]; staff.len()];
    let mut left: Vec<_> = (0..staff.len()).map(|person| most(instance, person)).collect();
    for (duty, person) in duties.iter_mut().zip(people) {
        duty.invigilator = person.filter(|&person| {
            left[person] > 0 && !is_busy[person][duty.periods.clone()].contains(&true)
        });
        if let Some(person) = duty.invigilator {
            is_busy[person][duty.periods.clone()].fill(true);
            left[person] -= 1;
        }
    }
    Ok(())
}

fn solve(
    instance: &Instance,
    staff: &Staff,
    duties: &[Duty],
) -> Result<Vec<Option<usize>>, Box<dyn std::error::Error>> {
    let (people, nobody) = (staff.len(), staff.len());
    let (periods, slots) = (instance.periods(), instance.slots_per_day());
    let somebody = move |person: usize| (person != nobody).then_some(person);
    let at_work = move |duty: usize, person| {
        let periods = duties[duty].periods.clone();
        periods.filter_map(move |period| Some((somebody(person)?, period)))
    };
    let day = move |duty: usize| duties[duty].periods.start / slots;
    let mean = (duties.len() / people).min(periods) as i64;
    // More than one further duty can cost anyone.
    let dear = 2 * UNFAIR * (periods.min(duties.len()) as i64 + 1);

    let mut model = Model::declare(duties.len(), |duty| {
        candidates(staff, &duties[duty], duty).into_iter().chain([nobody])
    });
    model.hard("two_rooms").count((people, periods), at_work, |_, rooms| (rooms - 1).max(0));
    model.hard("max_duties").count(
        people,
        move |_, person| somebody(person),
        move |person, duties| (duties - most(instance, person)).max(0),
    );
    model.soft("open").weight(4 * dear).each(move |duty, person| match person == nobody {
        true => 1 + i64::from(duties[duty].is_first),
        false => 0,
    });
    model.soft("changed").weight(dear).each(move |duty, person| {
        duties[duty].invigilator.is_some_and(|earlier| earlier != person)
    });
    model.soft("unfair").weight(UNFAIR).count(
        people,
        move |_, person| somebody(person),
        move |_, duties| (duties - mean).pow(2),
    );
    model.soft("long_day").count(
        (people, instance.days()),
        move |duty, person| Some((somebody(person)?, day(duty))),
        |_, duties| duties * (duties - 1) / 2,
    );

    let moves = MOVES_PER_DUTY * (duties.len() as u64 + 50);
    let outcome = model.build()?.solve(&Job::new(Settings::iterations(moves)))?;
    Ok((0..duties.len()).map(|duty| outcome.solution.value(duty).and_then(somebody)).collect())
}

fn most(instance: &Instance, person: usize) -> i64 {
    let most = instance.file().invigilators[person].max_duties;
    most.unwrap_or(usize::MAX).min(instance.periods()) as i64
}

/// Those who are free: all of them, or a sample that has whoever is on the duty now.
fn candidates(staff: &Staff, duty: &Duty, seed: usize) -> Vec<usize> {
    let mut free: Vec<_> = (0..staff.len()).filter(|&person| staff.is_free(person, duty)).collect();
    if free.len() > CANDIDATES {
        let now = duty.invigilator.filter(|person| free.contains(person));
        let mut rng = Rng::new(seed as u64);
        free = (0..CANDIDATES).map(|_| free[rng.below(free.len())]).chain(now).collect();
        free.sort_unstable();
        free.dedup();
    }
    free
}

//! Usage: `invigilators CONFIG SECONDS SEED`. Prints one line: the moves evaluated, the seconds,
//! the hard and soft cost, and the person on each duty. Without a whole roster it ends after two.

mod domain;

use std::error::Error;
use std::time::Duration;

use domain::{Duty, Person, Roster};
use solverforge::{SolverEvent, SolverManager};

static MANAGER: SolverManager<Roster> = SolverManager::new();

fn main() -> Result<(), Box<dyn Error>> {
    let [_, file, seconds, seed] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: invigilators CONFIG SECONDS SEED".into());
    };
    let limit = Duration::try_from_secs_f64(seconds.parse()?)?;
    let config = format!("random_seed = {seed}\n{}", std::fs::read_to_string(file)?);
    let (job, mut events) = MANAGER.solve(Roster {
        people: (0..60).map(|id| Person { id }).collect(),
        duties: (0..1200).map(|id| Duty { id, period: id / 20, person: None }).collect(),
        config: config.leak(),
        score: None,
    })?;
    // A configured limit is in whole seconds.
    std::thread::spawn(move || {
        std::thread::sleep(limit);
        MANAGER.cancel(job)
    });

    let (mut best, mut work) = (None, (0, Duration::ZERO));
    while let Some(event) = events.blocking_recv() {
        work = (event.metadata().telemetry.moves_evaluated, event.metadata().telemetry.elapsed);
        match event {
            SolverEvent::BestSolution { solution, .. } => best = Some(solution),
            SolverEvent::Failed { error, .. } => return Err(error.into()),
            SolverEvent::Completed { .. } | SolverEvent::Cancelled { .. } => break,
            _ => {}
        }
    }
    print!("{} {}", work.0, work.1.as_secs_f64());
    if let Some(Roster { duties, score: Some(score), .. }) = best {
        print!(" {} {}", -score.hard(), -score.soft());
        duties.iter().filter_map(|duty| duty.person).for_each(|person| print!(" {person}"));
    }
    println!();
    Ok(())
}

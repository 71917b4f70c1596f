//! The observers of a search: the progress bar, and the trace.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use indicatif::ProgressBar;
use tempra::Cost;

use crate::console::terminal;
use crate::problem::{Step, Task};

const BAR_STEPS: u64 = 1000;
const TRACE_HEADER: &str = "seconds,thread,iterations,hard,soft,best_hard,best_soft\n";

/// Calls `observer` with one report at a time, whose `best` is that of all threads.
fn observe(task: &mut Task, observer: impl Fn(Step) + Send + Sync + 'static) {
    let best = Mutex::new(None);
    task.observers.push(Arc::new(move |mut progress| {
        let mut best = best.lock().expect("no observer panics");
        progress.best = progress.best.min(best.unwrap_or(progress.best));
        *best = Some(progress.best);
        observer(progress);
    }));
}

/// A progress bar with the best cost so far, until it is dropped.
pub struct Bar(ProgressBar);

impl Bar {
    pub fn of(task: &mut Task) -> Self {
        let bar = terminal::progress_bar(BAR_STEPS);
        if !bar.is_hidden() {
            // An outside solver reports nothing, and the clock should still move.
            bar.enable_steady_tick(Duration::from_millis(100));
            let bar = bar.clone();
            observe(task, move |progress| {
                let position = (progress.spent * BAR_STEPS as f64) as u64;
                bar.set_position(position.max(bar.position()));
                bar.set_message(match progress.best {
                    best if best.is_feasible() => {
                        format!("best: feasible, cost {}", best.soft.rounded())
                    }
                    best => format!("best: {best}"),
                });
            });
        }
        Self(bar)
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}

/// The course of a search.
pub struct Trace(Arc<Mutex<Rows>>);

#[derive(Default)]
struct Rows {
    kept: Vec<Step>,
    /// The latest report, if it was not kept. The trace ends with it.
    latest: Option<Step>,
}

impl Trace {
    pub fn of(task: &mut Task) -> Self {
        let rows = Arc::new(Mutex::new(Rows::default()));
        let shared = Arc::clone(&rows);
        observe(task, move |progress| {
            shared.lock().expect("no observer panics").add(progress);
        });
        Self(rows)
    }

    pub fn csv(&self) -> String {
        let rows = self.0.lock().expect("no observer panics");
        let lines = rows.kept.iter().chain(&rows.latest).map(|row| {
            let (seconds, current, best) = (row.elapsed.as_secs_f64(), row.current, row.best);
            format!(
                "{seconds:.4},{},{},{},{},{},{}\n",
                row.thread, row.iterations, current.hard, current.soft, best.hard, best.soft
            )
        });
        [TRACE_HEADER.to_owned()].into_iter().chain(lines).collect()
    }
}

impl Rows {
    /// Keeps every new best. Other rows grow sparser with time, so that a long run stays small.
    fn add(&mut self, row: Step) {
        let is_news = self.kept.last().is_none_or(|last| {
            row.best < last.best || row.elapsed >= last.elapsed + last.elapsed / 1000
        });
        self.latest = (!is_news).then_some(row);
        if is_news {
            self.kept.push(row);
        }
    }
}

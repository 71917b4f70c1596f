//! The end of a run's time, for the work that the framework's loop does not see.

use std::time::Instant;

use tempra::{Cancel, HardSoft, Settings};

/// A switch and a deadline. Once due, it stays due. The default never is.
#[derive(Clone, Debug, Default)]
pub struct Halt {
    cancel: Cancel,
    deadline: Option<Instant>,
}

impl Halt {
    /// The halt of a run that begins now, and its settings with the same deadline.
    pub fn begin(settings: &Settings<HardSoft>) -> (Self, Settings<HardSoft>) {
        let deadline = settings.time_limit().and_then(|left| Instant::now().checked_add(left));
        let halt = Self { cancel: settings.cancel().clone(), deadline };
        (halt, deadline.into_iter().fold(settings.clone(), Settings::with_deadline))
    }

    pub fn is_due(&self) -> bool {
        self.cancel.is_triggered() || self.deadline.is_some_and(|end| Instant::now() >= end)
    }

    /// `None` if it is due, so that `?` gives up.
    pub fn check(&self) -> Option<()> {
        (!self.is_due()).then_some(())
    }

    /// The same in a loop of short steps, where only one `step` in many reads the clock.
    #[inline]
    pub fn check_at(&self, step: usize) -> Option<()> {
        if step % 4096 == 4095 { self.check() } else { Some(()) }
    }
}

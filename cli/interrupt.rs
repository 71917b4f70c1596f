//! Ctrl-C ends a search in good order, so that its best solution is still written.

use std::sync::{LazyLock, OnceLock};
use std::time::{Duration, Instant};

use tempra::Cancel;

/// `timeout` and some shells deliver one Ctrl-C twice; that must not lose the result.
const ECHO: Duration = Duration::from_secs(1);
/// What a shell reports for a program that Ctrl-C has killed.
const KILLED: i32 = 130;

static CANCEL: LazyLock<Cancel> = LazyLock::new(|| {
    if let Err(error) = listen() {
        log::warn!("Ctrl-C will end the program without a result: {error}");
    }
    Cancel::default()
});

/// The switch that Ctrl-C triggers from the first call on. Until then, it ends the program.
pub fn cancel() -> Cancel {
    CANCEL.clone()
}

fn listen() -> Result<(), Box<dyn std::error::Error>> {
    ctrlc::set_handler(interrupted)?;
    // A batch system ends a job with SIGTERM. `ctrlc` would take SIGHUP with it, and undo `nohup`.
    #[cfg(unix)]
    {
        let mut signals = signal_hook::iterator::Signals::new([signal_hook::consts::SIGTERM])?;
        std::thread::Builder::new().spawn(move || signals.forever().for_each(|_| interrupted()))?;
    }
    Ok(())
}

fn interrupted() {
    static FIRST: OnceLock<Instant> = OnceLock::new();
    if FIRST.get_or_init(Instant::now).elapsed() > ECHO {
        std::process::exit(KILLED);
    }
    CANCEL.trigger();
}

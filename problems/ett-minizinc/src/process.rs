//! A running `minizinc`, which is ended with all that it started.

use std::fs::{self, File};
use std::io::{self, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use tempfile::TempDir;

use crate::Error;

/// How often the process and its output are looked at.
pub(crate) const POLL: Duration = Duration::from_millis(10);
/// How long MiniZinc gets to end its solver, before it is killed.
const GRACE: Duration = Duration::from_millis(500);

/// Its output goes to files, so that no pipe can block it or us.
pub(crate) struct Process {
    child: Child,
    output: File,
    folder: TempDir,
}

impl Process {
    /// Starts it with `options` on the text of a model.
    pub fn start(options: &[String], model: &str) -> Result<Self, Error> {
        let folder = tempfile::Builder::new().prefix("tempra-").tempdir()?;
        let path = |name| folder.path().join(name);
        fs::write(path("model.mzn"), model)?;
        let mut command = Command::new("minizinc");
        command.args(options).arg(path("model.mzn"));
        // MiniZinc's own scratch files then go with the folder, even if it is killed.
        command.env("TMPDIR", folder.path());
        command.stdin(Stdio::null());
        command.stdout(File::create(path("output"))?);
        command.stderr(File::create(path("errors"))?);
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let output = File::open(path("output"))?;
        log::debug!("running {command:?}");
        let child = command.spawn().map_err(|error| match error.kind() {
            io::ErrorKind::NotFound => Error::NotInstalled,
            _ => error.into(),
        })?;
        Ok(Self { child, output, folder })
    }

    /// Appends what it has printed since the last call.
    pub fn read(&mut self, output: &mut Vec<u8>) -> io::Result<usize> {
        self.output.read_to_end(output)
    }

    /// What it has printed as errors and warnings.
    pub fn errors(&self) -> String {
        let errors = fs::read(self.folder.path().join("errors")).unwrap_or_default();
        String::from_utf8_lossy(&errors).into()
    }

    /// How it ended, if it has.
    pub fn status(&mut self) -> io::Result<Option<ExitStatus>> {
        self.child.try_wait()
    }

    /// Ends it, and waits for that.
    ///
    /// MiniZinc runs its solver in a process group that only it knows. So it is first asked to end,
    /// which it passes on, and only then killed.
    pub fn stop(&mut self) {
        let asked = Instant::now();
        if self.is_running() && self.signal(false) {
            while self.is_running() && asked.elapsed() < GRACE {
                sleep(POLL);
            }
            self.kill_solvers();
            self.signal(true);
        }
        // Both fail only if the process is gone already.
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }

    /// Kills what a MiniZinc that is slow to end has started. Only Linux tells what that is.
    fn kill_solvers(&mut self) {
        #[cfg(target_os = "linux")]
        if self.is_running() {
            use rustix::process::{Pid, Signal, kill_process_group};
            let list = format!("/proc/{0}/task/{0}/children", self.child.id());
            let list = fs::read_to_string(list).unwrap_or_default();
            for solver in list.split_whitespace().filter_map(|id| Pid::from_raw(id.parse().ok()?)) {
                // This fails only if the solver has ended, or is in MiniZinc's own group.
                let _ = kill_process_group(solver, Signal::KILL);
            }
        }
    }

    fn is_running(&mut self) -> bool {
        matches!(self.status(), Ok(None))
    }

    /// Terminates or kills its process group. Returns whether that was possible.
    #[cfg(unix)]
    fn signal(&self, kill: bool) -> bool {
        use rustix::process::{Pid, Signal, kill_process_group};
        let signal = if kill { Signal::KILL } else { Signal::TERM };
        kill_process_group(Pid::from_child(&self.child), signal).is_ok()
    }

    #[cfg(not(unix))]
    fn signal(&self, _kill: bool) -> bool {
        false
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.stop();
    }
}

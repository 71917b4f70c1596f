//! What `bench` and `tune` share: their instances, their runs, and the log of those.

pub mod fingerprint;
pub mod record;
pub mod reference;
pub mod run_log;
pub mod suite;

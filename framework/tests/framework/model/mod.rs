//! Declared models.

mod deltas;
mod explanations;
mod extensions;
mod mistakes;
mod plain;
mod regions;
mod searches;
mod session;
mod specimen;
mod starts;

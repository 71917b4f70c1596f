//! The `tempra` command.

fn main() {}

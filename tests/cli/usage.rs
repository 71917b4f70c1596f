//! Help, and wrong options.

use crate::support::Desk;

#[test]
fn impossible_option_values_are_refused_by_name() {
    let desk = Desk::new();
    for (options, words) in [
        ("--time soon", ["--time", "30s"]),
        ("--time 0s", ["--time", "above 0"]),
        ("--iterations 1.5", ["--iterations", "whole number"]),
        ("--threads 0", ["--threads", "from 1"]),
        ("--set alpha", ["--set", "KEY=VALUE"]),
        ("--time 1s --iterations 5", ["--time", "--iterations"]),
        ("--change-cost 5", ["--from", "required"]),
    ] {
        desk.run(&format!("solve any.json {options}"))
            .is_refused(&words);
    }
}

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
        desk.run(&format!("solve any.json {options}")).is_refused(&words);
    }
}

#[test]
fn help_lists_the_searches() {
    let searches = [
        "paper",
        "annealing",
        "hill-climbing",
        "steepest-descent",
        "tabu",
        "late-acceptance",
        "great-deluge",
        "iterated",
    ];
    Desk::new().run("--help").exits(0).prints(&searches);
    Desk::new().run("solve --help").exits(0).prints(&searches);
}

#[test]
fn the_parameters_of_a_search_can_be_listed() {
    let ran = Desk::new().run("searches paper").exits(0).prints(&["alpha", "default: "]);
    assert!(!ran.stdout.contains("tabu"));
}

#[test]
fn an_unknown_search_or_parameter_is_refused_with_the_known_ones() {
    let desk = crate::fixtures::desk();
    desk.run("solve session.json --search taboo").is_refused(&["taboo", "tabu"]);
    desk.run("solve session.json --search paper --set alfa=1").is_refused(&["alfa", "alpha"]);
}

#[test]
fn a_command_for_examinations_offers_no_other_problem() {
    for command in ["bound", "model", "convert"] {
        let help = Desk::new().run(&format!("{command} --help")).exits(0).prints(&["dzn"]).stdout;
        assert!(!help.contains("toronto") && !help.contains("--periods"), "{help}");
    }
}

//! The recipes of `docs/benchmarking.md`, as they stand there but for their budgets.

use std::path::Path;
use std::process::Command;

use crate::support::{Desk, Ran};

const BUDGET: &str = "--iterations 100";

/// A desk with the recipe that holds `word`, as `recipe.sh`.
fn desk(word: &str, budget: &str) -> Desk {
    let blocks = include_str!("../../docs/benchmarking.md").split("```sh\n").skip(1);
    let mut blocks = blocks.map(|block| block.split("```").next().unwrap());
    let recipe = blocks.find(|block| block.contains(word)).unwrap();
    assert!(recipe.contains(budget));
    let desk = crate::fixtures::desk();
    desk.write("recipe.sh", recipe.replace(budget, BUDGET));
    std::fs::create_dir(desk.path("instances")).unwrap();
    desk.write("instances/June 2027.json", desk.read("session.json"));
    desk
}

fn shell(desk: &Desk) -> Command {
    let programs = Path::new(env!("CARGO_BIN_EXE_tempra")).parent().unwrap().display();
    let mut shell = Command::new("sh");
    shell.env("PATH", format!("{programs}:{}", std::env::var("PATH").unwrap()));
    shell.arg("recipe.sh").current_dir(desk.path(""));
    shell
}

fn assert_all_runs_are_logged(desk: &Desk) {
    let logs: String = (1..=8).map(|shard| format!(" shard-{shard}.jsonl")).collect();
    let report = desk.run(&format!("bench --merge{logs} --json")).exits(0).json();
    assert_eq!(report["instances"][0]["instance"], "June 2027");
    assert_eq!(report["total"]["runs"], 10);
}

#[test]
#[ignore = "needs GNU parallel"]
fn the_recipe_for_gnu_parallel_takes_a_name_with_a_space() {
    let desk = desk("parallel", "--iterations 1e8");
    Ran::from(shell(&desk).output().unwrap()).exits(0);
    assert_all_runs_are_logged(&desk);
}

#[test]
fn the_tasks_of_the_slurm_array_take_a_name_with_a_space() {
    let desk = desk("#SBATCH", "--time 30s");
    for task in 1..=8 {
        let ran = shell(&desk).env("SLURM_ARRAY_TASK_ID", task.to_string()).output();
        Ran::from(ran.unwrap()).exits(0);
    }
    assert_all_runs_are_logged(&desk);
}

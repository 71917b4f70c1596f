//! The timetables that UniTime has scored, and the instances that it has solved.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;
use tempra::{Settings, catalog::Job};
use tempra_unitime_exam::{Instance, Options, Sharing, criteria, solve, validate};

fn data() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data/unitime")
}

#[test]
#[ignore = "needs ../shared/data"]
fn every_criterion_and_the_total_are_unitimes() {
    let files = fs::read_dir(data().join("solutions")).unwrap().map(|entry| entry.unwrap().path());
    let files: Vec<_> = files.filter(|path| path.extension().unwrap() == "xml").collect();
    assert!(files.len() >= 9);
    for path in files {
        let json = fs::read_to_string(path.with_extension("json")).unwrap();
        let theirs: Value = serde_json::from_str(&json).unwrap();
        let mut options = Options::default();
        if theirs["room_sharing"] == "SimpleExamRoomSharing" {
            options.sharing = Sharing::Simple;
        }
        let instance = Instance::read(&path, options).unwrap();
        let agree = |name: &str, ours: f64, theirs: &Value| {
            let theirs = theirs.as_f64().unwrap();
            assert!((ours - theirs).abs() <= 1e-9 * theirs.abs(), "{path:?}: {name} is {ours}");
        };
        let (costs, values) =
            (validate(&instance, instance.assigned()), criteria(&instance, instance.assigned()));
        assert_eq!(values.iter().count(), theirs["criteria"].as_object().unwrap().len());
        for (name, value) in values.iter() {
            agree(name, value, &theirs["criteria"][name]["value"]);
            agree(name, costs.get(name).unwrap().soft, &theirs["criteria"][name]["weighted"]);
        }
        agree("the total", costs.total().soft, &theirs["total"]);
        let unplaced = theirs["exams"].as_i64().unwrap() - theirs["assigned"].as_i64().unwrap();
        assert_eq!(costs.total().hard, unplaced);
        assert!(instance.write(instance.assigned()) == fs::read_to_string(&path).unwrap());
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn a_short_search_places_every_exam_of_every_instance() {
    for name in ["car91-all", "ear-all", "fal12-purdue", "hec-purdue", "nottingham"] {
        let mut options = Options::default();
        options.sharing = if name == "nottingham" { Sharing::Simple } else { Sharing::None };
        let instance =
            Instance::read(&data().join(format!("instances/{name}.xml")), options).unwrap();
        let outcome = solve(&instance, &Job::new(Settings::iterations(20_000))).unwrap();
        assert_eq!(outcome.cost.hard, 0, "{name}");
    }
}

//! UniTime's files, which hold an instance and its timetable.

use crate::support::Desk;

fn desk() -> Desk {
    let desk = Desk::new();
    desk.copy("problems/unitime-exam/tests/data/college.xml", "college.xml");
    desk
}

#[test]
fn one_file_of_any_name_is_scored_and_explained() {
    let desk = desk();
    desk.write("export", desk.read("college.xml"));
    let report = desk.run("validate export --json").exits(0).tells(&["guessing the metric"]).json();
    assert!((report["soft"].as_f64().unwrap() - 2_339.096_200_9).abs() < 1e-9, "{report}");
    assert_eq!(report["criteria"]["RoomSplitDistancePenalty"], 50.0);
    assert_eq!(desk.run("validate export --metric legacy").exits(0).stderr, "");
    desk.run("explain export").exits(0).prints(&["1 student has Chemistry and Drama at once"]);
    desk.run("validate export --hard-conflicts students").exits(1).prints(&["ForbiddenConflicts"]);
    let on_earth = desk.run("validate export --metric wgs84 --json").exits(0).json();
    assert!(on_earth["criteria"]["RoomSplitDistancePenalty"].as_f64().unwrap() > 5e6);
}

#[test]
fn the_solved_file_has_the_reported_cost_which_is_negative() {
    let desk = desk();
    desk.write("college.xml", desk.read("college.xml").replace("\"-1\"", "\"-40\""));
    let solved = desk.run("solve college.xml --iterations 1e4 -o out.xml --json").exits(0).json();
    assert!(solved["soft"].as_f64().unwrap() < 0.0, "{solved}");
    for files in ["out.xml", "college.xml out.xml"] {
        let checked = desk.run(&format!("validate {files} --json")).exits(0).json();
        assert_eq!(checked["components"], solved["components"]);
    }
}

#[test]
fn a_timetable_is_repaired_after_a_room_has_closed() {
    let desk = desk();
    let closed =
        desk.read("college.xml").replace("\"12\" penalty=\"1\"", "\"12\" available=\"false\"");
    desk.write("closed.xml", closed);
    let repair =
        "solve closed.xml --from college.xml --change-cost 1000000 --iterations 1e4 --json";
    assert_eq!(desk.run(repair).exits(0).json()["moved"], 1);
}

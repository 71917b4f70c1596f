//! The criteria and the hard constraints, against values worked out from their definitions.

use tempra_unitime_exam::{
    Instance, Metric, Options, Sharing, criteria, explain, obstacles, validate,
};

use crate::{college, edited};

/// Biology's assignment, and the same in Chemistry's period and room.
const BIOLOGY: &str = "<period id=\"12\"/>\n        <room id=\"2\"/>";
const IN_THE_LOFT: &str = "<period id=\"13\"/><room id=\"3\"/>";

fn value(instance: &Instance, criterion: &str) -> f64 {
    criteria(instance, instance.assigned()).get(criterion).unwrap()
}

fn broken(instance: &Instance) -> Vec<(&'static str, i64)> {
    let costs = validate(instance, instance.assigned());
    costs.iter().filter(|cost| cost.1.hard > 0).map(|(name, cost)| (name, cost.hard)).collect()
}

#[test]
fn every_criterion_has_the_value_of_its_definition() {
    let college = college(&[]);
    let expected = [
        ("StudentDirectConflicts", 1.0),
        ("StudentNotAvailableConflicts", 1.0),
        ("StudentMoreThan2ADayConflicts", 2.0),
        ("StudentMoreThan1ADayConflicts", 4.0),
        ("StudentBackToBackConflicts", 4.0),
        ("StudentDistanceBackToBackConflicts", 2.0),
        ("InstructorDirectConflicts", 0.0),
        ("InstructorNotAvailableConflicts", 0.0),
        ("InstructorMoreThan2ADayConflicts", 0.0),
        ("InstructorBackToBackConflicts", 1.0),
        ("InstructorDistanceBackToBackConflicts", 0.0),
        ("DistributionPenalty", 12.0),
        ("PeriodPenalty", -2.0 + 4.0),
        ("PeriodSizePenalty", -2.0 * 7.0 + 4.0 * 6.0),
        ("PeriodIndexPenalty", 9.0),
        ("ExamRotationPenalty", 3.0),
        ("LargeExamsPenalty", 1.0),
        ("RoomPenalty", -8.0 + 1.0 + 2.0),
        ("RoomSizePenalty", 1.0 + 1.0 + 1.0 + 4.0),
        ("RoomSplitPenalty", 1.0),
        ("RoomSplitDistancePenalty", 50.0),
        ("PerturbationPenalty", 2.0 * 4.0),
        ("RoomPerturbationPenalty", 1.0),
        ("DistanceToStronglyPreferredRoom", 25.0),
    ];
    assert_eq!(criteria(&college, college.assigned()).iter().collect::<Vec<_>>(), expected);
    let total = validate(&college, college.assigned()).total();
    assert!(total.hard == 0 && (total.soft - 2_339.096_200_9).abs() < 1e-9, "{total}");
}

#[test]
fn the_explanation_adds_up_to_the_total() {
    let college = college(&[(BIOLOGY, IN_THE_LOFT)]);
    let found = explain(&college, college.assigned());
    assert_eq!(found[0].sentence, "Biology and Chemistry may not share Loft, in Mon 15:00");
    assert_eq!(
        found[1].sentence,
        "1 student has Biology, Chemistry and Drama at once, in Mon 15:00"
    );
    let sum: f64 = found.iter().map(|violation| violation.cost.soft).sum();
    assert!((sum - validate(&college, college.assigned()).total().soft).abs() < 1e-9);
}

#[test]
fn each_hard_constraint_is_counted_under_its_name() {
    let stage = "<period id=\"22\"/>\n        <room id=\"4\"/>";
    let cases = [
        (BIOLOGY, "<period id=\"99\"/>", vec![("UnassignedExams", 1)]),
        (BIOLOGY, "<period id=\"21\"/><room id=\"2\"/>", vec![("RoomsNotAllowed", 1)]),
        (BIOLOGY, "<period id=\"12\"/><room id=\"4\"/>", vec![("RoomsNotAllowed", 1)]),
        (BIOLOGY, IN_THE_LOFT, vec![("RoomConflicts", 1)]),
        ("penalty=\"1\"", "penalty=\"101\"", vec![("RoomsNotAllowed", 1)]),
        ("average=\"2\"", "maxRooms=\"1\"", vec![("TooManyRooms", 1)]),
        ("minSize=\"6\"", "minSize=\"8\"", vec![("TooFewSeats", 1)]),
        (stage, "<period id=\"22\"/><room id=\"4\"/><room id=\"1\"/>", vec![("RoomConflicts", 1)]),
        ("hard=\"false\"", "", vec![("BrokenDistributions", 3)]),
    ];
    for (old, new, expected) in cases {
        assert_eq!(broken(&college(&[(old, new)])), expected, "{new}");
    }
}

#[test]
fn exams_share_a_room_that_seats_them_all_if_they_are_compatible() {
    let fits = |sharing, seats: &str, more: (&str, &str)| {
        let mut options = Options::default();
        options.sharing = sharing;
        let text = edited(&[(BIOLOGY, IN_THE_LOFT), ("\"Loft\" size=\"3\"", seats), more]);
        broken(&Instance::parse(text, options).unwrap()).is_empty()
    };
    let (four, five, same) = ("\"Loft\" size=\"4\"", "\"Loft\" size=\"5\"", ("", ""));
    let paired = ("<initial>", "<canShareRoom>3, 5</canShareRoom><initial>");
    assert!(fits(Sharing::Simple, five, same) && !fits(Sharing::Simple, four, same));
    assert!(!fits(Sharing::Simple, five, ("\"120\" size", "\"60\" size")));
    assert!(!fits(Sharing::Simple, five, ("\"Chemistry\"", "\"Chemistry\" alt=\"true\"")));
    assert!(fits(Sharing::Predefined, five, paired) && !fits(Sharing::Predefined, five, same));
    assert!(!fits(Sharing::None, five, same));
    assert!(fits(Sharing::None, "\"Loft\" size=\"3\" hard=\"false\"", same));
}

#[test]
fn the_metric_is_guessed_from_the_coordinates_unless_it_is_given() {
    // Half a degree along the equator is the major axis times its angle.
    let edits = [("30, 40", "0,0.5"), ("0,100", "0,1")];
    let guessed = college(&edits);
    let metres = value(&guessed, "RoomSplitDistancePenalty");
    assert!((metres - 6_378_137.0 * 0.5_f64.to_radians()).abs() < 1e-4, "{metres}");
    assert_eq!(guessed.notes(), ["the coordinates look like degrees: guessing the metric wgs84"]);

    let mut options = Options::default();
    options.metric = Some(Metric::Legacy);
    let given = Instance::parse(edited(&edits), options).unwrap();
    assert_eq!((value(&given, "RoomSplitDistancePenalty"), given.notes().len()), (0.5, 0));
    assert_eq!(value(&college(&[("30, 40", "-30, 40")]), "RoomSplitDistancePenalty"), 1000.0);
}

#[test]
fn a_night_separates_exams_unless_the_file_says_otherwise() {
    let moved = ("<assignment>\n        <period id=\"22\"/>", "<assignment><period id=\"21\"/>");
    let joined = ("\"mpp\"", "\"isDayBreakBackToBack\"");
    assert_eq!(value(&college(&[moved]), "StudentBackToBackConflicts"), 4.0);
    let college = college(&[moved, joined]);
    assert_eq!(value(&college, "StudentBackToBackConflicts"), 5.0);
    assert_eq!(value(&college, "StudentDistanceBackToBackConflicts"), 2.0);
    assert_eq!(value(&college, "PerturbationPenalty"), 0.0);
}

#[test]
fn an_exam_that_no_rooms_can_seat_is_an_obstacle() {
    assert!(obstacles(&college(&[])).is_empty());
    let found = obstacles(&college(&[("minSize=\"6\"", "minSize=\"10\"")]));
    assert_eq!(found, ["no 4 of the rooms of Algebra seat its 10 students in any of its periods"]);
}

#[test]
fn exams_that_must_coincide_and_outnumber_all_seats_are_an_obstacle() {
    let tie = "<constraints><same-period><exam id='2'/><exam id='3'/></same-period>";
    let found = |size| {
        let sizes = [("\"120\" size=\"3\"", "\"120\" size=\"12\""), ("\"Chemistry\"", size)];
        obstacles(&college(&[("<constraints>", tie), sizes[0], sizes[1]]))
    };
    assert!(found("\"Chemistry\" size=\"12\"").is_empty());
    assert!(
        found("\"Chemistry\" size=\"13\"")[0].starts_with("Biology and 1 more must be in the same")
    );
}

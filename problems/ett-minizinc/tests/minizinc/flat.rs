//! Writing and reading `.dzn` files.

use serde_json::{Value, json};
use tempra::Rng;
use tempra_ett::generate::{random_solution, tiny};
use tempra_ett::{Instance, Solution, validate};
use tempra_ett_minizinc::{from_dzn, to_dzn};

use crate::optimum::optimum;
use crate::{data, published};

/// Two rooms and their composite; a written part, its oral part, and an event in both rooms.
const SMALL: &str = "\
Events = 3; Periods = 3; Rooms = 4; % The last is the dummy.
RoomedEvent = [1, 0, 1];
Conflicts = [|0, -1, 7|-1, 0, 0|7, 0, 0|];
DistanceWeight = [|0, 15, 0|15, 0, 0|0, 0, 0|];
MinDistance = [|0, 3, 0|0, 0, 0|0, 0, 0|];
MaxDistance = array2d(1..3, 1..3, [3, 3, 3, 3, 3, 3, 3, 3, 3]);
Precedence = [|0, 1, 0|0, 0, 0|0, 0, 0|];
EventPeriodConstraints = [|0, 0, 0|0, 0, 0|0, 4, -1|];
EventRoomConstraints = [|3, -1, -1, -1|-1, -1, -1, 0|-1, -1, 0, -1|];
/* The first room is undesired at the end. */
RoomPeriodConstraints = [|0, 0, 5|0, 0, 0|0, 0, 5|0, 0, 0|];
RoomsetOverlap = [|1, 0, 1, 0|0, 1, 1, 0|1, 1, 1, 0|0, 0, 0, 0|]
";

#[test]
fn a_file_written_by_hand_has_its_own_costs() {
    assert_eq!(optimum(&from_dzn(SMALL).unwrap()), Some(15 + 3 + 4));
}

#[test]
fn each_mistake_is_named_with_its_place() {
    #[rustfmt::skip]
    let cases = [
        ("Events = 3;", "", "Events is missing"),
        ("Events = 3", "Events = 99999999999", "Events: 99999999999 is out of range"),
        ("Rooms = 4", "Rooms = 4; Rooms = 4", "line 1: Rooms is given twice"),
        ("Conflicts", "Conflict", "did you mean Conflicts?"),
        ("[1, 0, 1];", "[1, 0];", "line 2: RoomedEvent is a list of 2 numbers"),
        ("[1, 0, 1];", "[1, 0, 1]", "line 3: expected `;`"),
        ("|0, 15, 0|", "|0, 1.5, 0|", "line 4: expected `,`"),
        ("|15, 0, 0|", "|15, 0|", "line 4: row 2 has 2 numbers"),
        ("0, 4, -1", "0, 4, -2", "EventPeriodConstraints[3, 3]: -2 is out of range"),
        ("|7, 0, 0|", "|6, 0, 0|", "Conflicts[3, 1]: this differs from Conflicts[1, 3]"),
        ("3, -1, -1, -1", "3, -1, 0, -1", "both a single room and a composite"),
        ("|0, 0, 5|0, 0, 0|]", "|0, 0, 0|0, 0, 0|]", "RoomPeriodConstraints[3, 3]"),
        ("[|1, 0, 1, 0|", "[|0, 0, 1, 0|", "RoomsetOverlap[1, 1]"),
        ("*/", "", "the file ends"),
    ];
    for (old, new, message) in cases {
        let error = from_dzn(&SMALL.replacen(old, new, 1)).unwrap_err().to_string();
        assert!(error.contains(message) && error.contains("help:"), "{error}");
    }
}

#[test]
fn a_file_that_is_cut_anywhere_is_refused() {
    for end in 0..SMALL.trim_end().len() {
        assert!(from_dzn(&SMALL[..end]).is_err(), "{end}");
    }
}

#[test]
fn what_the_flat_form_accepts_reads_back_at_the_same_costs() {
    let mut written = 0;
    for seed in 0..500 {
        let instance = tiny(seed, seed % 2 == 0);
        let Ok(text) = to_dzn(&instance) else {
            assert_eq!(seed % 2, 0, "the published format fits: seed {seed}");
            continue;
        };
        let Ok(copy) = from_dzn(&text) else {
            assert_eq!(
                optimum(&instance),
                None,
                "only an event without a period is refused: seed {seed}"
            );
            continue;
        };
        assert_eq!(optimum(&copy), optimum(&instance), "seed {seed}");
        let rng = &mut Rng::new(seed);
        for solution in (0..30).map(|_| random_solution(&instance, rng)) {
            let costs = [&instance, &copy].map(|i| validate(i, &solution).total());
            assert!(costs[0] == costs[1] || costs.iter().all(|c| c.hard > 0), "seed {seed}");
        }
        written += 1;
    }
    assert!(written > 260, "{written}");
}

#[test]
fn a_rule_that_the_flat_form_lacks_is_refused_by_name() {
    let course = |name| {
        json!({"Course": name, "Teacher": name, "ExamType": "Written",
        "NumberOfExams": 1, "RoomsRequested": {"Number": 1, "Type": "Small"}})
    };
    let file = json!({"Periods": 8, "SlotsPerDay": 2, "Teachers": ["A", "B"],
        "Rooms": [{"Room": "R", "Type": "Small"}, {"Room": "S", "Type": "Small"}],
        "Courses": [course("A"), course("B")],
        "Curricula": [{"Curriculum": "Q", "PrimaryCourses": ["A", "B"]}]});
    let refusal = |file: Value| {
        to_dzn(&Instance::from_json(&file.to_string()).unwrap()).unwrap_err().to_string()
    };
    let (first, second) = (json!({"Course": "A"}), json!({"Course": "B"}));
    for constraint in [
        json!({"Type": "DayLimitConstraint", "Level": "Forbidden", "MaxExams": 1, "Days": 1}),
        json!({"Type": "EvenSpreadConstraint", "Days": 1}),
        json!({"Type": "OverlapConstraint", "Level": "Undesired", "First": first, "Second": second, "ByDay": true}),
        json!({"Type": "SameDayConstraint", "Level": "Undesired", "First": first, "Second": second}),
        json!({"Type": "SameLocationConstraint", "Level": "Forbidden", "First": first, "Second": second}),
        json!({"Type": "DistanceConstraint", "Level": "Forbidden", "First": first, "Second": second, "MinDistance": 3}),
        json!({"Type": "DistanceConstraint", "Level": "Undesired", "First": first, "Second": second, "MinDistance": 3}),
    ] {
        let mut file = file.clone();
        file["Constraints"] = json!([constraint]);
        let error = refusal(file);
        assert!(error.contains(constraint["Type"].as_str().unwrap()), "{error}");
    }
    let mut file = file;
    file["Courses"][0]["Duration"] = 2.into();
    assert!(refusal(file).contains("Duration"));
}

#[test]
#[ignore = "needs ../shared/data"]
fn the_published_files_equal_ours_and_read_back_at_the_same_costs() {
    let items = |text: &str| -> Vec<String> {
        text.split_terminator(';')
            .map(|item| item.split_whitespace().collect())
            .filter(|item: &String| !item.is_empty())
            .collect()
    };
    for name in ["D2-1-18", "D3-2-16", "D5-3-18"] {
        let instance = published(name);
        let theirs = std::fs::read_to_string(data(&format!("dzn/{name}.dzn"))).unwrap();
        let ours = items(&to_dzn(&instance).unwrap());
        assert_eq!(ours.len(), items(&theirs).len());
        for (ours, theirs) in ours.iter().zip(items(&theirs)) {
            assert!(*ours == theirs, "{name}: {:?}", ours.split('=').next());
        }
        assert_same_costs(name, &instance, &from_dzn(&theirs).unwrap());
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn an_instance_of_each_department_reads_back_at_the_same_costs() {
    for name in ["D1-3-16", "D3-1-16", "D4-1-17", "D5-1-17", "D6-3-17", "D7-1-17"] {
        let instance = published(name);
        assert_same_costs(name, &instance, &from_dzn(&to_dzn(&instance).unwrap()).unwrap());
    }
}

fn assert_same_costs(name: &str, instance: &Instance, copy: &Instance) {
    for kind in ["best", "random"] {
        let path = data(&format!("solutions/{name}.{kind}.json"));
        let solution = Solution::read(instance, path).unwrap();
        assert_eq!(validate(copy, &solution), validate(instance, &solution), "{name}");
    }
}

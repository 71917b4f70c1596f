//! Reading, refusing and writing.

use tempra_unitime_exam::{Instance, Options, recognises, validate};

use crate::{COLLEGE, college, edited};

fn refusal(text: String) -> String {
    Instance::parse(text, Options::default()).unwrap_err().to_string()
}

#[test]
fn a_mistake_is_named_with_its_line() {
    let overlaps = "name=\"checkForPeriodOverlaps\"";
    let cases = [
        ("</periods>", "</period>", "line 19: this is not well-formed XML"),
        ("</examtt>", "", "line 3: the file ends before this <examtt> is closed"),
        ("&amp;", "&nbsp;", "line 3: this is not well-formed XML: an unknown entity"),
        ("<examtt ", "<!DOCTYPE examtt [<!ENTITY a \"b\">]><examtt ", "line 3: a <!DOCTYPE> that"),
        ("size=\"10\"", "size=\"ten\"", "line 21: size of <room> is \"ten\", but must be a whole"),
        ("size=\"10\"", "", "line 21: <room> has no attribute size"),
        ("id=\"12\" length", "id=\"11\" length", "line 15: a second period has the id 11"),
        ("parentId=\"1\"", "parentId=\"9\"", "line 29: there is no room 9"),
        ("value=\"2.0\"", "value=\"NaN\"", "line 11: the parameter \"roomSizeFactor\": value"),
        ("name=\"mpp\"", overlaps, "line 10: the parameter \"checkForPeriodOverlaps\": periods"),
        (
            "\"largeSize\"",
            "\"splitWeight\"",
            "line 8: the parameter \"splitWeight\": its criterion",
        ),
        ("<rooms>", "<constraints><near/></constraints><rooms>", "has a second <constraints>"),
        ("<constraints>", "<constraints><near/>", "the constraint \"near\" is not supported"),
    ];
    for (old, new, expected) in cases {
        let said = refusal(edited(&[(old, new)]));
        assert!(said.starts_with("line ") && said.contains(expected), "{said}");
    }
    assert!(refusal("<timetable/>".into()).contains("\"timetable\", not <examtt>"));
}

#[test]
fn input_past_a_limit_is_refused() {
    assert!(refusal("<a>".repeat(100_000)).contains("limit of 32 levels"));
    let periods: String = (100..700).map(|id| format!("<period id='{id}' length='1'/>")).collect();
    let text = edited(&[("</periods>", &(periods + "</periods>"))]);
    assert!(refusal(text).contains("limit of 500 periods"));
}

#[test]
fn a_file_cut_short_anywhere_is_refused() {
    for (end, _) in COLLEGE.trim_end().char_indices().step_by(7) {
        assert!(refusal(COLLEGE[..end].into()).starts_with("line "));
    }
}

#[test]
fn other_spellings_mean_the_same() {
    let cost = |instance: Instance| validate(&instance, instance.assigned());
    let away =
        "<student id=\"3\"><exam id=\"3\"/><exam id=\"5\"/><period id=\"22\" available=\"false\"/>";
    let older = "<student id='3' available='11110'><exam id='3'/><exam id='5'/><exam id='5'/>";
    for edit in [
        ("<?xml", "\u{feff}<?xml"),
        ("<examtt ", "<!DOCTYPE examtt SYSTEM \"examtt.dtd\"><examtt "),
        ("<students>", "<remarks><exam id='x'/></remarks><students>"),
        ("penalty=\"4\"", "weight = ' 4 '"),
        ("hard=\"false\"", "hard=\"TRUE\""),
        (away, older),
    ] {
        assert_eq!(cost(college(&[edit])), cost(college(&[])), "{edit:?}");
    }
    let notes = college(&[("hard=\"false\"", "hard=\"TRUE\"")]).notes().concat();
    assert!(notes.contains("<different-day> is not hard: UniTime takes \"TRUE\" for false"));
}

#[test]
fn writing_changes_the_assignments_alone() {
    let (instance, old) = (college(&[]), "<period id=\"12\"/>\n        <room id=\"2\"/>");
    assert_eq!(instance.write(instance.assigned()), COLLEGE);
    let new = "<period id=\"21\"/>\n        <room id=\"1\"/>\n        <room id=\"3\"/>";
    assert_eq!(instance.write(college(&[(old, new)]).assigned()), edited(&[(old, new)]));

    let whole = format!("\n      <assignment>\n        {old}\n      </assignment>");
    let without = college(&[(&whole, "")]);
    assert_eq!(instance.write(without.assigned()), edited(&[(&whole, "")]));
    assert_eq!(without.write(instance.assigned()), COLLEGE);
}

#[test]
fn a_file_is_known_by_its_root_element() {
    assert!(recognises(COLLEGE) && recognises(&COLLEGE.replace([' ', '\n'], "")));
    assert!(!recognises("<!-- <examtt> --><timetable>") && !recognises("{\"a\": \"<examtt>\"}"));
}

//! An instance keeps its meaning in a workbook and in CSV files.

use tempra_ett::Instance;
use tempra_ett::format::{ConstraintType, InstanceFile};
use tempra_ett::generate::{Department, tiny, tiny_university};
use tempra_ett_office::sheets::Book;
use tempra_ett_office::{Timetable, read_solution};

use crate::support::*;

#[track_caller]
fn assert_survives(instance: &Instance) {
    for copy in round_trips(instance) {
        assert_eq!(content(&copy), content(instance));
    }
}

fn template_with(change: impl FnOnce(&mut InstanceFile)) -> Instance {
    let mut file = Folder::template().instance().file().clone();
    change(&mut file);
    Instance::new(file).unwrap()
}

#[test]
fn every_key_of_the_template_survives() {
    assert_survives(&template_with(|_| {}));
}

#[test]
fn every_key_survives_without_a_calendar() {
    assert_survives(&template_with(|file| file.calendar = None));
}

#[test]
fn settings_and_a_short_last_day_survive() {
    assert_survives(&template_with(|file| {
        file.periods -= 1;
        let periods = file.periods;
        file.constraints.retain(|constraint| constraint.period < Some(periods));
        file.primary_primary_distance = Some(0);
        file.primary_secondary_distance = Some(7);
        file.secondary_secondary_distance = Some(2);
        for (key, weight) in file.weights.by_key() {
            *file.weights.get_mut(key).unwrap() = weight + 1;
        }
        file.curricula[0].primary_courses.clear();
    }));
}

#[test]
fn odd_names_survive() {
    assert_survives(&odd_session());
}

#[test]
fn generated_sessions_keep_their_costs() {
    let department = |seed| Department::new(60).seed(seed).all_rules(true).calendar(seed % 2 == 0);
    let departments = (0..4).map(|seed| department(seed).generate().unwrap().0);
    for instance in departments.chain((0..30).map(|seed| tiny(seed, true))) {
        for copy in round_trips(&instance) {
            assert_same_costs(&instance, &copy);
        }
    }
}

#[test]
fn sessions_with_students_and_seats_keep_their_costs_and_their_timetables() {
    for instance in (0..16).map(tiny_university) {
        for copy in round_trips(&instance) {
            assert_same_costs(&instance, &copy);
            assert_eq!(copy.file().invigilators, instance.file().invigilators);
        }
        let (folder, solution) = (Folder::new(), random(&instance, 1));
        let table = folder.write("t.csv", Timetable::new(&instance, &solution).to_csv().unwrap());
        let mut warnings = Vec::new();
        assert_eq!(read_solution(&instance, &table, &mut warnings), Ok(solution));
        assert_eq!(warnings, []);
    }
}

#[test]
fn an_absence_and_a_weekly_closure_come_back_as_one_row_each() {
    let files = Book::of(&template_with(|_| {})).unwrap().to_csv().unwrap();
    let (_, sheet) = files.iter().find(|(name, _)| name == "constraints.csv").unwrap();
    let rows = [
        "Teacher,Samuel Okafor,Forbidden,2027-06-14,2027-06-16,,",
        "Room,Great Hall,Forbidden,2027-06-11,2027-06-25,Fri,",
    ];
    assert_has(&String::from_utf8_lossy(sheet), &rows);
}

#[test]
fn the_template_reads_alike_in_both_forms_and_has_every_type_of_constraint() {
    use ConstraintType::*;
    let folder = Folder::template();
    let instance = read(&folder.write("session.xlsx", Book::template().to_xlsx().unwrap()));
    assert_eq!(instance.file(), folder.instance().file());
    let kinds = [
        Period,
        TeacherPeriod,
        EventPeriod,
        EventRoom,
        RoomPeriod,
        Room,
        Pin,
        Overlap,
        Distance,
        SameDay,
        SameLocation,
        DayLimit,
        EvenSpread,
    ];
    for kind in kinds {
        assert!(instance.file().constraints.iter().any(|c| c.kind == kind), "{kind}");
    }
}

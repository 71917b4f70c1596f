//! A timetable of one of the templates' sessions, as a CSV file.

#![no_main]

use std::path::Path;
use std::sync::LazyLock;

use tempra::input::InputError;
use tempra_ett::{Instance, Solution, validate};
use tempra_ett_office::{Timetable, read_previous, read_solution, sheets};
use tempra_fuzz::{accepted, first_files, in_folder};

static SESSIONS: LazyLock<[Instance; 2]> = LazyLock::new(|| {
    let templates = concat!(env!("CARGO_MANIFEST_DIR"), "/../../problems/ett-office/template");
    let read = |name| sheets::read(&Path::new(templates).join(name), &mut Vec::new()).unwrap();
    ["curricula", "students"].map(read)
});

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [text] = first_files(data);
    for session in &*SESSIONS {
        let Some(given) = accepted(read(session, &text)) else { continue };
        let written = Timetable::new(session, &given).to_csv().unwrap();
        let again = read(session, str::from_utf8(&written).unwrap()).unwrap();
        assert_eq!(validate(session, &again), validate(session, &given));
    }
});

fn read(session: &Instance, text: &str) -> Result<Solution, InputError> {
    in_folder([("timetable.csv", text)], |folder| {
        let path = folder.join("timetable.csv");
        accepted(read_previous(session, &path, &mut Vec::new()));
        read_solution(session, &path, &mut Vec::new())
    })
}

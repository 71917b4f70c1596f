//! Five lines: the cells Date, Until and Weekdays of a calendar, and Start and End of a slot.

#![no_main]

use tempra_fuzz::{accepted, first_files, in_folder};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [text] = first_files(data);
    let cells: Vec<_> =
        text.lines().map(|cell| format!("\"{}\"", cell.replace('"', "\"\""))).collect();
    let [date, until, weekdays, start, end] = &cells[..] else { return };
    let calendar = format!("Date,Until,Weekdays\n{date},{until},{weekdays}\n");
    let slots = format!("Start,End\n{start},{end}\n");
    let courses = "Course,Teacher,Exam type\nLatin,Rossi,Oral\n";
    let files = [("calendar.csv", &*calendar), ("slots.csv", &slots), ("courses.csv", courses)];
    accepted(in_folder(files, |folder| tempra_ett_office::sheets::read(folder, &mut Vec::new())));
});

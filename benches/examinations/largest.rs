//! Random instances of the public formats, with as many exams or events as the readers allow.

use std::fs;
use std::path::Path;

use tempra::Rng;

use crate::Result;

const EXAMS: usize = 10_000;

/// Writes `s.stu` with `s.crs`, `s.exam`, `s.ctt` and `s.tim`.
pub fn write(folder: &Path) -> Result {
    let rng = &mut Rng::new(0);
    let (stu, crs) = toronto(rng);
    let texts = [stu, crs, exam(rng), course(rng), enrolment(rng)];
    for (name, text) in ["s.stu", "s.crs", "s.exam", "s.ctt", "s.tim"].into_iter().zip(texts) {
        fs::write(folder.join(name), text)?;
    }
    Ok(())
}

fn each(count: usize, text: impl FnMut(usize) -> String) -> String {
    (0..count).map(text).collect()
}

/// `count` different numbers below `end`.
fn some(rng: &mut Rng, count: usize, end: usize) -> Vec<usize> {
    let mut chosen = Vec::new();
    while chosen.len() < count {
        let number = rng.below(end);
        chosen.extend((!chosen.contains(&number)).then_some(number));
    }
    chosen
}

/// Nine million pairs of exams.
fn toronto(rng: &mut Rng) -> (String, String) {
    let mut sizes = vec![0; EXAMS];
    let students = each(200_000, |_| {
        let exams = some(rng, 10, EXAMS);
        exams.iter().for_each(|&exam| sizes[exam] += 1);
        each(exams.len(), |at| format!("{} ", exams[at] + 1)) + "\n"
    });
    (students, each(EXAMS, |exam| format!("{} {}\n", exam + 1, sizes[exam])))
}

/// 900,000 pairs of exams, 500 periods and 500 rooms.
fn exam(rng: &mut Rng) -> String {
    let mut students = vec![String::new(); EXAMS];
    for student in 0..60_000 {
        some(rng, 6, EXAMS).into_iter().for_each(|exam| students[exam] += &format!(", {student}"));
    }
    let exams = each(EXAMS, |exam| format!("{}{}\n", 60 + 30 * (exam % 4), students[exam]));
    let periods = each(500, |period| {
        let (day, hour) = (period / 3, 10 + 3 * (period % 3));
        format!("{:02}:{:02}:2027, {hour}:00:00, 180, 0\n", 1 + day % 28, 1 + day / 28)
    });
    let rooms = each(500, |_| format!("{}, {}\n", 20 + rng.below(180), rng.below(4)));
    format!(
        "[Exams:{EXAMS}]\n{exams}[Periods:500]\n{periods}[Rooms:500]\n{rooms}\
         [PeriodHardConstraints]\n[RoomHardConstraints]\n[InstitutionalWeightings]\nTWOINAROW, 7\n\
         TWOINADAY, 5\nPERIODSPREAD, 5\nNONMIXEDDURATIONS, 10\nFRONTLOAD, 3, 3, 6\n"
    )
}

/// At every limit at once.
fn course(rng: &mut Rng) -> String {
    let courses = each(5_000, |c| format!("c{c} t{} 10 3 {}\n", c / 2, 10 + rng.below(190)));
    let rooms = each(1_000, |room| format!("r{room} {}\n", 10 + rng.below(190)));
    let curricula = each(20_000, |curriculum| {
        let members = some(rng, 5, 5_000);
        format!("q{curriculum} 5{}\n", each(5, |at| format!(" c{}", members[at])))
    });
    format!(
        "Name: large\nCourses: 5000\nRooms: 1000\nDays: 31\nPeriods_per_day: 48\nCurricula: 20000\n\
         Constraints: 0\n\nCOURSES:\n{courses}\nROOMS:\n{rooms}\nCURRICULA:\n{curricula}\n\
         UNAVAILABILITY_CONSTRAINTS:\n\nEND.\n"
    )
}

/// The format's matrices make 4,000 events a file of 48 MB.
fn enrolment(rng: &mut Rng) -> String {
    let (events, students) = (4_000, 2_000);
    let seats = each(400, |_| format!("{}\n", 5 + rng.below(55)));
    let attends = each(students, |_| {
        let mut row = vec!["0 "; events];
        some(rng, 20, events).into_iter().for_each(|event| row[event] = "1 ");
        row.concat()
    });
    let (open, unordered) = ("1 ".repeat(45 * events), "0 ".repeat(events * events));
    format!("{events} 400 0 {students}\n{seats}{attends}{open}{unordered}")
}

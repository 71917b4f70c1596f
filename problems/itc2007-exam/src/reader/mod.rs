//! The competition's `.exam` format: six sections of comma-separated lines.

mod limits;
mod sections;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use tempra::input::{InputError, Line, Mistake, nearest, quoted, read_text};

use crate::Instance;
use crate::instance::{Conflict, Exam, Period, Room, Rule, Weights};
use limits::MAX_NUMBER;
use sections::Sections;

impl Instance {
    /// Reads an `.exam` file.
    ///
    /// It may have up to 10,000 exams, 500 periods, 500 rooms, 100,000 period constraints, 10⁷
    /// enrolments and 10⁶ pairs of exams with common students (10⁸ if counted per student).
    /// Periods × rooms × different durations may reach 2·10⁶. Seats, minutes and weights go up to
    /// 10⁶, and the soft cost of the worst conceivable timetable up to 10⁹.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        Self::parse(&read_text(path)?).map_err(|error| error.in_file(path))
    }

    /// Parses the text of an `.exam` file, within the limits of [`read`](Self::read).
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let mut sections = Sections::new(text);
        let mut enrolments = Enrolments::default();
        let mut exams = sections.counted("Exams", limits::EXAMS, |line| enrolments.exam(line))?;
        let periods = sections.counted("Periods", limits::PERIODS, period)?;
        let rooms = sections.counted("Rooms", limits::ROOMS, room)?;
        let rules = sections.open("PeriodHardConstraints", |line| rule(line, exams.len()))?;
        sections.open("RoomHardConstraints", |line| room_rule(line, &mut exams))?;
        let weights = weights(&mut sections)?;
        sections.end()?;

        let instance = Self {
            exams,
            periods,
            rooms,
            conflicts: enrolments.conflicts()?,
            rules: rules.into_iter().collect(),
            weights,
            students: enrolments.exams_of.len(),
        };
        limits::check(&instance)?;
        Ok(instance)
    }
}

/// Who sits what, both ways round.
#[derive(Default)]
struct Enrolments {
    students_of: Vec<BTreeSet<u64>>,
    exams_of: BTreeMap<u64, Vec<usize>>,
    count: usize,
}

impl Enrolments {
    fn exam(&mut self, line: &mut Line) -> Result<Exam, Mistake> {
        let minutes = amount(line, "the exam's minutes")?;
        let mut students = BTreeSet::new();
        while !line.is_done() {
            let student = line.number("a student", 0..=u64::MAX)?;
            if students.insert(student) {
                let exams = self.exams_of.entry(student).or_default();
                exams.push(self.students_of.len());
                self.count += 1;
                limits::at_most(self.count, limits::ENROLMENTS, "enrolments")?;
            }
        }
        let exam = Exam { minutes, students: students.len() as i32, exclusive: false };
        self.students_of.push(students);
        Ok(exam)
    }

    fn conflicts(&self) -> Result<Vec<Conflict>, Mistake> {
        let pairs = |exams: &Vec<usize>| exams.len() * (exams.len() - 1) / 2;
        let student_pairs = self.exams_of.values().map(pairs).sum();
        let what = "pairs of exams, summed over the students";
        limits::at_most(student_pairs, limits::STUDENT_PAIRS, what)?;

        let mut conflicts = Vec::new();
        let mut common = vec![0; self.students_of.len()];
        for (exam, students) in self.students_of.iter().enumerate() {
            common.fill(0);
            for &other in students.iter().flat_map(|student| &self.exams_of[student]) {
                common[other] += 1;
            }
            let earlier = common[..exam].iter().enumerate();
            conflicts.extend(earlier.filter(|pair| *pair.1 > 0).map(|(other, &students)| {
                let exams = [other, exam];
                Conflict { exams, students }
            }));
            let what = "pairs of exams with common students";
            limits::at_most(conflicts.len(), limits::CONFLICTS, what)?;
        }
        Ok(conflicts)
    }
}

fn amount(line: &mut Line, what: &str) -> Result<i32, Mistake> {
    line.number(what, 0..=MAX_NUMBER)
}

fn period(line: &mut Line) -> Result<Period, Mistake> {
    let is_date = |[day, month, _]: [u32; 3]| (1..=31).contains(&day) && (1..=12).contains(&month);
    let is_time = |[hour, minute, second]: [u32; 3]| hour < 24 && minute < 60 && second < 60;
    let [day, month, year] = triple(line, "a date dd:mm:yyyy", is_date)?;
    triple(line, "a time hh:mm:ss", is_time)?;
    Ok(Period {
        date: [year, month, day],
        minutes: amount(line, "the period's minutes")?,
        penalty: amount(line, "the period's penalty")?,
    })
}

/// Three numbers with colons between them.
fn triple(line: &mut Line, what: &str, valid: fn([u32; 3]) -> bool) -> Result<[u32; 3], Mistake> {
    let word = line.word(what)?;
    let numbers: Option<Vec<u32>> = word.split(':').map(|part| part.parse().ok()).collect();
    numbers
        .and_then(|numbers| numbers.try_into().ok())
        .filter(|&numbers| valid(numbers))
        .ok_or_else(|| line.mistake(format!("{} is not {what}", quoted(word))))
}

fn room(line: &mut Line) -> Result<Room, Mistake> {
    Ok(Room {
        seats: amount(line, "the room's seats")?,
        penalty: amount(line, "the room's penalty")?,
    })
}

fn rule(line: &mut Line, exams: usize) -> Result<(Rule, usize, usize), Mistake> {
    let first = line.index("the first exam", exams)?;
    let names = ["AFTER", "EXCLUSION", "EXAM_COINCIDENCE"];
    let kind = keyword(line, "a period constraint", &names)?;
    let second = line.index("the second exam", exams)?;
    // Symmetric rules are put in one order, so that a repeated one counts once.
    let (low, high) = (first.min(second), first.max(second));
    Ok(match kind {
        "AFTER" => (Rule::After, first, second),
        "EXCLUSION" => (Rule::Exclusion, low, high),
        _ => (Rule::Coincidence, low, high),
    })
}

fn room_rule(line: &mut Line, exams: &mut [Exam]) -> Result<(), Mistake> {
    let exam = line.index("the exam", exams.len())?;
    keyword(line, "a room constraint", &["ROOM_EXCLUSIVE"])?;
    exams[exam].exclusive = true;
    Ok(())
}

fn weights(sections: &mut Sections) -> Result<Weights, Mistake> {
    const NAMES: [&str; 5] =
        ["TWOINAROW", "TWOINADAY", "PERIODSPREAD", "NONMIXEDDURATIONS", "FRONTLOAD"];
    let mut weights = Weights::default();
    let mut given = BTreeSet::new();
    sections.open("InstitutionalWeightings", |line| {
        let name = keyword(line, "a weighting", &NAMES)?;
        if !given.insert(name) {
            let mistake = line.mistake(format!("{name} is given twice"));
            return Err(mistake.help("remove one of the two lines"));
        }
        match name {
            "TWOINAROW" => weights.two_in_a_row = amount(line, "the weight")?,
            "TWOINADAY" => weights.two_in_a_day = amount(line, "the weight")?,
            "PERIODSPREAD" => weights.period_spread = amount(line, "the spread")? as usize,
            "NONMIXEDDURATIONS" => weights.mixed_durations = amount(line, "the weight")?,
            _ => {
                weights.large_exams = amount(line, "the number of large exams")? as usize;
                weights.last_periods = amount(line, "the number of last periods")? as usize;
                weights.front_load = amount(line, "the weight")?;
            }
        }
        Ok(())
    })?;
    match NAMES.iter().find(|name| !given.contains(*name)) {
        Some(name) => Err(Mistake::new(format!("{name} is missing"))
            .at("[InstitutionalWeightings]")
            .help("check that the file is complete; a weight of 0 turns a rule off")),
        None => Ok(weights),
    }
}

/// The one of `known` that the next word spells, in any case.
fn keyword(line: &mut Line, what: &str, known: &[&'static str]) -> Result<&'static str, Mistake> {
    let word = line.word(what)?;
    let found = known.iter().find(|name| name.eq_ignore_ascii_case(word));
    found.copied().ok_or_else(|| {
        let help = match nearest(word, known.iter().copied()) {
            Some(name) => format!("did you mean {name}?"),
            None => format!("write {}", known.join(" or ")),
        };
        let cause = format!("{} is not {what}", quoted(word));
        line.mistake(cause).help(help)
    })
}

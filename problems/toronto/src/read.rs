//! The two files of an instance: `NAME.crs` lists the exams, and `NAME.stu` the students.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use tempra::input::{InputError, Line, Lines, Mistake, read_text};

use crate::Instance;

/// The enrolment that the `.crs` file states for each exam id.
type Enrolments = BTreeMap<u32, usize>;

impl Instance {
    /// Reads `NAME.stu` and `NAME.crs`, given the path of either. Neither holds the number of
    /// periods.
    pub fn read(path: impl AsRef<Path>, periods: usize) -> Result<Self, InputError> {
        check_periods(periods)?;
        let (crs, stu) = both_paths(path.as_ref());
        let given = read_text(path.as_ref())?;
        let (exams, students) = if crs == path.as_ref() {
            (given, read_companion(&stu)?)
        } else {
            (read_companion(&crs)?, given)
        };
        let exams = parse_exams(&exams).map_err(|mistake| mistake.in_file(&crs))?;
        Ok(assemble(&exams, &students, periods).map_err(|mistake| mistake.in_file(&stu))?)
    }

    /// Parses the texts of a `.crs` and a `.stu` file.
    pub fn parse(crs: &str, stu: &str, periods: usize) -> Result<Self, InputError> {
        check_periods(periods)?;
        let named = |name| move |mistake: Mistake| mistake.in_file(Path::new(name));
        let exams = parse_exams(crs).map_err(named(".crs"))?;
        Ok(assemble(&exams, stu, periods).map_err(named(".stu"))?)
    }
}

fn check_periods(periods: usize) -> Result<(), Mistake> {
    let most = Instance::MAX_PERIODS;
    if (1..=most).contains(&periods) {
        return Ok(());
    }
    let cause = format!("the number of periods must be from 1 to {most}, not {periods}");
    Err(Mistake::new(cause))
}

/// The paths of the `.crs` and the `.stu` file, in the letter case of the one that is given.
fn both_paths(path: &Path) -> (PathBuf, PathBuf) {
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("crs") => (path.into(), path.with_extension("stu")),
        Some("CRS") => (path.into(), path.with_extension("STU")),
        Some("STU") => (path.with_extension("CRS"), path.into()),
        _ => (path.with_extension("crs"), path.into()),
    }
}

fn read_companion(path: &Path) -> Result<String, InputError> {
    if path.exists() {
        return read_text(path);
    }
    let help = "a Toronto instance is two files in one folder, NAME.stu and NAME.crs";
    Err(Mistake::new("is missing").help(help).in_file(path).into())
}

fn parse_exams(text: &str) -> Result<Enrolments, Mistake> {
    let mut exams = Enrolments::new();
    for mut line in Lines::new(text) {
        let (id, enrolment) = parse_exam(&mut line).map_err(|mistake| {
            mistake.help("each line of a .crs file is an exam's id and its number of students")
        })?;
        if exams.insert(id, enrolment).is_some() {
            let mistake = line.mistake(format!("exam {id} is listed twice"));
            return Err(mistake.help("remove one of its lines"));
        }
        if exams.len() > Instance::MAX_EXAMS {
            let most = Instance::MAX_EXAMS;
            return Err(line.mistake(format!("there are more exams than the limit of {most}")));
        }
    }
    if exams.is_empty() {
        return Err(Mistake::new("lists no exam").help("check that the file is complete"));
    }
    Ok(exams)
}

fn parse_exam(line: &mut Line) -> Result<(u32, usize), Mistake> {
    let id = line.number("an exam's id", 1..=u32::MAX)?;
    let enrolment = line.number("the enrolment", 0..=u32::MAX as usize)?;
    line.end()?;
    Ok((id, enrolment))
}

fn assemble(exams: &Enrolments, stu: &str, periods: usize) -> Result<Instance, Mistake> {
    let ids: Vec<u32> = exams.keys().copied().collect();
    let (mut students, mut pairs) = (Vec::new(), 0);
    for mut line in Lines::new(stu) {
        let student = parse_student(&mut line, &ids)?;
        pairs += student.len() * (student.len() - 1) / 2;
        if pairs > Instance::MAX_PAIRS {
            return Err(line.mistake(format!(
                "the students have more pairs of exams than the limit of {}",
                Instance::MAX_PAIRS
            )));
        }
        students.push(student);
    }
    if students.is_empty() {
        return Err(Mistake::new("lists no student").help("check that the file is complete"));
    }
    warn_of_other_enrolments(exams, &students);
    Ok(Instance::new(ids, students, periods))
}

/// A student who lists an exam twice sits it once.
fn parse_student(line: &mut Line, ids: &[u32]) -> Result<Vec<usize>, Mistake> {
    let mut exams = Vec::new();
    while !line.is_done() {
        exams.push(parse_known_exam(line, ids)?);
    }
    exams.sort_unstable();
    exams.dedup();
    Ok(exams)
}

/// The index of the exam whose id is the line's next word.
pub(crate) fn parse_known_exam(line: &mut Line, ids: &[u32]) -> Result<usize, Mistake> {
    let id = line.number("an exam's id", 1..=u32::MAX)?;
    ids.binary_search(&id).map_err(|_| {
        line.mistake(format!("exam {id} is not in the .crs file"))
            .help("check that the files belong to the same instance")
    })
}

/// The enrolments count in no cost, but a difference hints at a file that was cut short.
fn warn_of_other_enrolments(exams: &Enrolments, students: &[Vec<usize>]) {
    let mut counted = vec![0; exams.len()];
    for &exam in students.iter().flatten() {
        counted[exam] += 1;
    }
    let mut both = exams.iter().zip(&counted);
    if let Some(((id, stated), counted)) = both.find(|((_, stated), counted)| stated != counted) {
        log::warn!(
            "exam {id} has {stated} students in the .crs file but {counted} in the .stu file, \
             which is the one that counts"
        );
    }
}

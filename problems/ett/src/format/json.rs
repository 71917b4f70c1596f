//! Reading JSON with errors that name the place, and writing it for people to read.

use std::io::{self, Write};

use serde::Serialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_ignored::Path;
use serde_json::ser::{Formatter, Serializer};
use tempra::input::{Mistake, nearest};

use super::lenient;
use super::recovery::Remainder;
use super::weights::Weights;

/// The most wrong values that one reading reports.
pub(crate) const MAX_REPORTED: usize = 50;
/// Each takes another reading, so a large file reports fewer: about so many bytes are read in all.
const MAX_REREAD: usize = 200_000_000;

/// The keys of an instance, apart from those of `Weights`.
const KEYS: &str = "AllExams Alone Away Bookings ByDay Calendar Closed Constraints Course \
    Courses Curricula Curriculum Date Day DaySlots Days Directed Duration EachTeacher End \
    EnforceSameDay Enrolments Exam ExamType ExtraTime First Identity Invigilator Invigilators \
    Language Level MaxDays MaxDistance MaxDuties MaxExams MaxExamsADay MaxRooms \
    MaximumDaysBetweenExams MaximumDistanceBetweenExams Members MinDays MinDistance \
    MinimumDaysBetweenExams MinimumDistanceBetweenExams Minutes Name Number NumberOfExams Oral \
    OwnRoom Part Period Periods PrimaryCourses PrimaryPrimaryDays PrimarySecondaryDays Purpose \
    Room RoomForOral Rooms RoomsRequested SameDay Seats Second SecondaryCourses \
    SecondarySecondaryDays ShareRooms Slots SlotsPerDay Start Student StudentClashes Students \
    StudentsPerInvigilator Teacher Teachers TimeZone Type Weight Weights Written \
    WrittenOralSpecs";

/// Parses `text`, and calls `unknown` with the path of each key that `T` does not have.
/// The error has every value of the wrong type.
pub(crate) fn read<T: DeserializeOwned>(
    text: &str,
    mut unknown: impl FnMut(Path<'_>),
) -> Result<T, Vec<Mistake>> {
    let text = text.trim_start_matches('\u{feff}');
    if text.trim().is_empty() {
        return Err(vec![Mistake::new("the file is empty")]);
    }
    let text = lenient::with_integers(text);
    let mut parser = serde_json::Deserializer::from_str(&text);
    let watched = serde_ignored::Deserializer::new(&mut parser, &mut unknown);
    let value = T::deserialize(watched).map_err(|_| wrong_values::<T>(&text))?;
    parser.end().map_err(|error| vec![broken(&error)])?;
    Ok(value)
}

fn wrong_values<T: DeserializeOwned>(text: &str) -> Vec<Mistake> {
    if let Err(error) = serde_json::from_str::<IgnoredAny>(text) {
        return vec![broken(&error)];
    }
    let mut remainder = Remainder::new(text.to_owned());
    let mut mistakes = Vec::new();
    let most = (MAX_REREAD / text.len()).clamp(1, MAX_REPORTED - 1);
    loop {
        let mut parser = serde_json::Deserializer::from_str(&remainder.text);
        let Err(error) = serde_path_to_error::deserialize::<_, T>(&mut parser) else { break };
        let path = remainder.spell(error.path());
        if !remainder.is_thinned(&path) || !error.inner().to_string().starts_with("missing") {
            mistakes.push(wrong_value(error.inner(), &path));
        }
        if mistakes.len() == most {
            mistakes.push(Mistake::new("the reading stops here, and there may be more mistakes"));
            break;
        }
        if remainder.hide(error.path()).is_none() {
            break;
        }
    }
    mistakes
}

fn broken(error: &serde_json::Error) -> Mistake {
    let (cause, position) = cause_and_position(error);
    Mistake::new(format!("broken JSON: {cause}")).at(position)
}

fn cause_and_position(error: &serde_json::Error) -> (String, String) {
    let (line, column) = (error.line(), error.column());
    let message = error.to_string();
    let cause = message.trim_end_matches(&format!(" at line {line} column {column}"));
    (cause.to_owned(), format!("line {line}, column {column}"))
}

fn wrong_value(error: &serde_json::Error, path: &str) -> Mistake {
    let (cause, position) = cause_and_position(error);
    let plain_words = [
        ("expected usize", "expected a whole number from 0"),
        ("expected i64", "expected a whole number"),
        ("expected a sequence", "expected a list"),
        ("expected value", "invalid type, expected a word in quotes"),
        ("unknown variant", "unknown value"),
        ("missing field", "missing key"),
        ("duplicate field", "duplicate key"),
    ];
    let reword = |cause: String, (from, to): &(&str, &str)| cause.replace(from, to);
    let mistake = Mistake::new(plain_words.iter().fold(cause.clone(), reword));
    let mistake = match path {
        "" => mistake.at(position),
        path => mistake.at(format!("{path} ({position})")),
    };
    if cause.contains("integer") && cause.ends_with("expected a string") {
        return mistake.help("put a name in quotes, even if it looks like a number");
    }
    if path.ends_with(".Teacher") && cause.contains("sequence") {
        return mistake.help("a course lists several teachers under the key Teachers");
    }
    match cause.as_str() {
        "missing field `Periods`" => mistake.help("an instance is wanted here"),
        "missing field `Assignments`" => mistake.help("a timetable is wanted here"),
        _ => mistake,
    }
}

/// The warning for a key that an instance does not have. It has help if a known key is near.
pub(crate) fn unknown_key(path: &Path<'_>) -> Mistake {
    let key = match path {
        Path::Map { key, .. } => key.as_str(),
        _ => "",
    };
    let warning = Mistake::new(format!("unknown key {key:?} is ignored")).at(spell(path));
    let weights = Weights::default().by_key().map(|(key, _)| key);
    match nearest(key, KEYS.split(' ').chain(weights)) {
        Some(known) if known == key => warning.help("this key belongs in another object"),
        Some(known) => warning.help(format!("did you mean {known:?}?")),
        None => warning,
    }
}

fn spell(path: &Path<'_>) -> String {
    match path {
        Path::Root => String::new(),
        Path::Seq { parent, index } => format!("{}[{index}]", spell(parent)),
        Path::Map { parent: Path::Root, key } => key.clone(),
        Path::Map { parent, key } => format!("{}.{key}", spell(parent)),
        Path::Some { parent }
        | Path::NewtypeStruct { parent }
        | Path::NewtypeVariant { parent } => spell(parent),
    }
}

/// JSON with the two outer levels indented, and anything deeper on one line.
pub(crate) fn write(value: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    let mut serializer = Serializer::with_formatter(&mut bytes, Outline::default());
    value.serialize(&mut serializer).expect("plain data is written to memory");
    bytes.push(b'\n');
    String::from_utf8(bytes).expect("JSON is UTF-8")
}

#[derive(Default)]
struct Outline {
    depth: usize,
    is_empty: bool,
}

impl Outline {
    const LEVELS: usize = 2;

    fn open<W: Write + ?Sized>(&mut self, out: &mut W, bracket: &str) -> io::Result<()> {
        self.depth += 1;
        self.is_empty = true;
        write!(out, "{bracket}")
    }

    fn item<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.is_empty = false;
        let (comma, space) = if first { ("", "") } else { (",", " ") };
        if self.depth <= Self::LEVELS {
            write!(out, "{comma}\n{}", "  ".repeat(self.depth))
        } else {
            write!(out, "{comma}{space}")
        }
    }

    fn close<W: Write + ?Sized>(&mut self, out: &mut W, bracket: &str) -> io::Result<()> {
        self.depth -= 1;
        if !std::mem::take(&mut self.is_empty) && self.depth < Self::LEVELS {
            write!(out, "\n{}", "  ".repeat(self.depth))?;
        }
        write!(out, "{bracket}")
    }
}

impl Formatter for Outline {
    fn begin_array<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, "[")
    }

    fn begin_array_value<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.item(out, first)
    }

    fn end_array<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, "]")
    }

    fn begin_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, "{")
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.item(out, first)
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        write!(out, ": ")
    }

    fn end_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, "}")
    }
}

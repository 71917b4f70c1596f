//! Reading JSON with errors that name the place, and writing it for people to read.

use std::io::{self, Write};

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_ignored::Path;
use serde_json::error::Category;
use serde_json::ser::{Formatter, Serializer};
use tempra::input::{Mistake, nearest};

use super::lenient;
use super::recovery::Remainder;
use super::weights::Weights;

/// The most wrong values that one reading reports.
pub(crate) const MAX_REPORTED: usize = 50;

/// The keys of an instance, apart from those of `Weights`.
const KEYS: &str = "AllExams ByDay Calendar Closed Constraints Course Courses Curricula \
    Curriculum Days Directed Duration EachTeacher End EnforceSameDay Exam ExamType First Level \
    MaxDistance MaxExams MaximumDistanceBetweenExams Members MinDistance \
    MinimumDistanceBetweenExams Name Number NumberOfExams Oral Part Period Periods PrimaryCourses \
    Room RoomForOral Rooms RoomsRequested SameDay Second SecondaryCourses Slots SlotsPerDay Start \
    Teacher Teachers TimeZone Type Weight Weights Written WrittenOralSpecs Alone Away Bookings Date Day \
    DaySlots Enrolments ExtraTime Invigilator Invigilators MaxDays MaxDuties MaxExamsADay MaxRooms \
    MaximumDaysBetweenExams MinDays MinimumDaysBetweenExams Minutes OwnRoom PrimaryPrimaryDays \
    PrimarySecondaryDays Purpose Seats SecondarySecondaryDays ShareRooms Student StudentClashes \
    Students StudentsPerInvigilator";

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
    parser.end().map_err(|error| vec![mistake(&error, "")])?;
    Ok(value)
}

fn wrong_values<T: DeserializeOwned>(text: &str) -> Vec<Mistake> {
    let mut remainder = Remainder::new(text.to_owned());
    let mut mistakes = Vec::new();
    loop {
        let mut parser = serde_json::Deserializer::from_str(&remainder.text);
        let Err(error) = serde_path_to_error::deserialize::<_, T>(&mut parser) else { break };
        let path = remainder.spell(error.path());
        let is_echo =
            remainder.is_thinned(&path) && error.inner().to_string().starts_with("missing");
        if !is_echo {
            mistakes.push(mistake(error.inner(), &path));
        }
        let is_data = error.inner().classify() == Category::Data;
        if !is_data || mistakes.len() == MAX_REPORTED || remainder.hide(error.path()).is_none() {
            break;
        }
    }
    mistakes
}

fn mistake(error: &serde_json::Error, path: &str) -> Mistake {
    let (line, column) = (error.line(), error.column());
    let message = error.to_string();
    let cause = message.trim_end_matches(&format!(" at line {line} column {column}"));
    let position = format!("line {line}, column {column}");
    if error.classify() != Category::Data {
        return Mistake::new(format!("broken JSON: {cause}")).at(position);
    }
    let plain_words = [
        ("expected usize", "expected a whole number from 0"),
        ("expected i64", "expected a whole number"),
        ("expected a sequence", "expected a list"),
        ("unknown variant", "unknown value"),
        ("missing field", "missing key"),
        ("duplicate field", "duplicate key"),
    ];
    let reword = |cause: String, (from, to): &(&str, &str)| cause.replace(from, to);
    let mistake = Mistake::new(plain_words.iter().fold(cause.to_owned(), reword));
    let mistake = match path {
        "" => mistake.at(position),
        path => mistake.at(format!("{path} ({position})")),
    };
    if cause.contains("integer") && cause.ends_with("expected a string") {
        return mistake.help("put a name in quotes, even if it looks like a number");
    }
    match cause {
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

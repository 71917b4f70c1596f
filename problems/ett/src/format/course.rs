//! A course, its exams, and what they need.

use std::fmt::{self, Display};

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::lenient::{is_default, or_default};
use super::room::RoomType;

/// A course. The default has one written exam of one period, and needs no room.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a course")]
#[non_exhaustive]
pub struct Course {
    /// Its name.
    #[serde(rename = "Course")]
    pub name: String,
    /// Who examines it; empty for nobody in particular.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub teacher: String,
    /// Who else examines it. In JSON the key is `Teachers`.
    #[serde(rename = "Teachers", default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub co_teachers: Vec<String>,
    /// The parts of each exam.
    #[serde(default, deserialize_with = "or_default")]
    pub exam_type: ExamType,
    /// How often it is examined in the session.
    #[serde(default = "one", deserialize_with = "or_one")]
    pub number_of_exams: usize,
    /// The rooms of each first part: no entry for none, several for a mixed request.
    #[serde(default, serialize_with = "write_requests", deserialize_with = "read_requests")]
    pub rooms_requested: Vec<RoomRequest>,
    /// How many periods each part takes.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(serialize_with = "write_duration", deserialize_with = "read_duration")]
    pub duration: Duration,
    /// The least gap wanted between the first parts of any two exams.
    #[serde(default, skip_serializing_if = "is_default")]
    pub minimum_distance_between_exams: Option<usize>,
    /// The greatest gap wanted between the first parts of any two exams.
    #[serde(default, skip_serializing_if = "is_default")]
    pub maximum_distance_between_exams: Option<usize>,
    /// The least gap wanted between any two exams, in calendar days.
    #[serde(default, skip_serializing_if = "is_default")]
    pub minimum_days_between_exams: Option<usize>,
    /// The greatest gap wanted between any two exams, in calendar days.
    #[serde(default, skip_serializing_if = "is_default")]
    pub maximum_days_between_exams: Option<usize>,
    /// How the two parts of an exam go together.
    #[serde(default, skip_serializing_if = "is_default")]
    pub written_oral_specs: Option<WrittenOralSpecs>,
    /// How many take each exam, if no enrolment names the course.
    #[serde(default, skip_serializing_if = "is_default")]
    pub students: Option<usize>,
    /// How long each first part lasts.
    #[serde(default, skip_serializing_if = "is_default")]
    pub minutes: Option<usize>,
    /// The most rooms that the students of an exam are split over. With 0 they get no seats.
    #[serde(default, skip_serializing_if = "is_default")]
    pub max_rooms: Option<usize>,
    /// Whether its exams share no room, even where others may.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "or_default")]
    pub alone: bool,
}

impl Course {
    /// The names of all who examine it.
    pub fn all_teachers(&self) -> impl Iterator<Item = &str> + Clone {
        let names = [&self.teacher].into_iter().chain(&self.co_teachers);
        names.map(String::as_str).filter(|name| !name.is_empty())
    }
}

fn one() -> usize {
    1
}

fn or_one<'de, D: Deserializer<'de>>(input: D) -> Result<usize, D::Error> {
    Ok(Option::deserialize(input)?.unwrap_or_else(one))
}

impl Default for Course {
    fn default() -> Self {
        Self {
            name: String::new(),
            teacher: String::new(),
            co_teachers: Vec::new(),
            exam_type: ExamType::Written,
            number_of_exams: 1,
            rooms_requested: Vec::new(),
            duration: Duration::default(),
            minimum_distance_between_exams: None,
            maximum_distance_between_exams: None,
            minimum_days_between_exams: None,
            maximum_days_between_exams: None,
            written_oral_specs: None,
            students: None,
            minutes: None,
            max_rooms: None,
            alone: false,
        }
    }
}

/// The parts that an exam has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum ExamType {
    /// A written part only.
    #[default]
    Written,
    /// An oral part only.
    Oral,
    /// A written part, then an oral one.
    WrittenAndOral,
}

impl ExamType {
    /// The parts, in their order.
    pub fn parts(self) -> &'static [Part] {
        match self {
            Self::Written => &[Part::Written],
            Self::Oral => &[Part::Oral],
            Self::WrittenAndOral => &[Part::Written, Part::Oral],
        }
    }
}

/// A part of an exam.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Part {
    /// The written part.
    Written,
    /// The oral part.
    Oral,
}

impl Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Written => "Written",
            Self::Oral => "Oral",
        })
    }
}

/// How the written and the oral part of an exam go together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "PascalCase", expecting = "an object")]
#[non_exhaustive]
pub struct WrittenOralSpecs {
    /// The least gap wanted; 0 for no limit.
    pub min_distance: usize,
    /// The greatest gap wanted.
    #[serde(skip_serializing_if = "is_default")]
    pub max_distance: Option<usize>,
    /// The least gap wanted, in calendar days.
    #[serde(skip_serializing_if = "is_default")]
    pub min_days: Option<usize>,
    /// The greatest gap wanted, in calendar days.
    #[serde(skip_serializing_if = "is_default")]
    pub max_days: Option<usize>,
    /// Whether the oral part needs a room, of any size.
    pub room_for_oral: bool,
    /// Whether both parts belong on one day. Only `EnforceSameDay` makes this count.
    pub same_day: bool,
}

/// So many rooms of a size or larger.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a Number and a Type")]
#[non_exhaustive]
pub struct RoomRequest {
    /// How many.
    pub number: usize,
    /// The least size. It may be missing if `number` is 0.
    #[serde(rename = "Type", default, skip_serializing_if = "is_default")]
    pub size: Option<RoomType>,
}

impl RoomRequest {
    /// A request for `number` rooms of `size` or larger.
    pub const fn new(number: usize, size: RoomType) -> Self {
        let size = Some(size);
        Self { number, size }
    }
}

fn write_requests<S: Serializer>(requests: &[RoomRequest], out: S) -> Result<S::Ok, S::Error> {
    match requests {
        [] => RoomRequest::default().serialize(out),
        [only] => only.serialize(out),
        mixed => mixed.serialize(out),
    }
}

fn read_requests<'de, D: Deserializer<'de>>(input: D) -> Result<Vec<RoomRequest>, D::Error> {
    struct OneOrMany;
    impl<'de> Visitor<'de> for OneOrMany {
        type Value = Vec<RoomRequest>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("an object with Number and Type, or a list of them")
        }

        fn visit_unit<E: de::Error>(self) -> Result<Self::Value, E> {
            Ok(Vec::new())
        }

        fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
            let only = RoomRequest::deserialize(MapAccessDeserializer::new(map))?;
            Ok(Vec::from_iter((!is_default(&only)).then_some(only)))
        }

        fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
            Vec::deserialize(SeqAccessDeserializer::new(list))
        }
    }
    input.deserialize_any(OneOrMany)
}

/// The consecutive periods of one day that each part takes; 1 by default.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "PascalCase")]
#[non_exhaustive]
pub struct Duration {
    /// Of a written part.
    pub written: usize,
    /// Of an oral part.
    pub oral: usize,
}

impl Duration {
    /// The durations of both parts.
    pub const fn new(written: usize, oral: usize) -> Self {
        Self { written, oral }
    }

    /// The duration of one part.
    pub fn of(self, part: Part) -> usize {
        match part {
            Part::Written => self.written,
            Part::Oral => self.oral,
        }
    }
}

impl Default for Duration {
    fn default() -> Self {
        Self::new(1, 1)
    }
}

fn write_duration<S: Serializer>(duration: &Duration, out: S) -> Result<S::Ok, S::Error> {
    if duration.written == duration.oral {
        duration.written.serialize(out)
    } else {
        duration.serialize(out)
    }
}

fn read_duration<'de, D: Deserializer<'de>>(input: D) -> Result<Duration, D::Error> {
    struct NumberOrParts;
    impl<'de> Visitor<'de> for NumberOrParts {
        type Value = Duration;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a number of periods, or an object with Written and Oral")
        }

        fn visit_u64<E: de::Error>(self, periods: u64) -> Result<Duration, E> {
            let periods = usize::try_from(periods).map_err(E::custom)?;
            Ok(Duration::new(periods, periods))
        }

        fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Duration, A::Error> {
            Duration::deserialize(MapAccessDeserializer::new(map))
        }
    }
    input.deserialize_any(NumberOrParts)
}

//! A room, by its size or by its seats.

use serde::{Deserialize, Serialize};

use super::lenient::{is_default, or_default};

/// A single room, or a composite of single rooms.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Entry", into = "Entry")]
#[non_exhaustive]
pub struct Room {
    /// Its name.
    pub name: String,
    /// Its size, or that it is a composite. A room with only its seats given is `Small`.
    pub kind: RoomType,
    /// The single rooms of a composite.
    pub members: Vec<String>,
    /// How many students a single room holds in an exam.
    pub seats: Option<usize>,
}

/// The size of a single room, in rising order, or the mark of a composite.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub enum RoomType {
    /// The smallest size.
    #[default]
    Small,
    /// The middle size.
    Medium,
    /// The largest size.
    Large,
    /// Several single rooms used together.
    Composite,
}

/// A room as JSON has it: with a `Type`, `Seats` or both.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase", expecting = "a room")]
struct Entry {
    room: String,
    #[serde(rename = "Type", skip_serializing_if = "is_default")]
    kind: Option<RoomType>,
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    members: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    seats: Option<usize>,
}

impl TryFrom<Entry> for Room {
    type Error = &'static str;

    fn try_from(Entry { room, kind, members, seats }: Entry) -> Result<Self, Self::Error> {
        let kind = kind.or(seats.map(|_| RoomType::Small)).ok_or("missing field `Type`")?;
        Ok(Self { name: room, kind, members, seats })
    }
}

impl From<Room> for Entry {
    fn from(Room { name, kind, members, seats }: Room) -> Self {
        let kind = (seats.is_none() || kind != RoomType::Small).then_some(kind);
        Self { room: name, kind, members, seats }
    }
}

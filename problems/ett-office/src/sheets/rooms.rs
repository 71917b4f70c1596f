//! The sheet Rooms.

use std::cell::OnceCell;
use std::collections::HashMap;

use tempra::input::Mistake;
use tempra_ett::format::{InstanceFile, Room, RoomType};
use tempra_ett::{Instance, LocationId};

use super::draft::{Draft, Form, Read};
use crate::table::words::split_at;
use crate::table::{Cell, Column, Filled, Kind, Layout, Row, Words, names};

pub const FORM: Form = Form::new(&LAYOUT, Read::Things(read), write);

const LAYOUT: Layout = Layout {
    name: "Rooms",
    about: "One row for each room, with its Seats, its Size or both. An exam that asks for several \
            rooms by size gets a composite: a group of rooms with a row and a name of its own.",
    columns: &[
        Column::new("Room", Kind::Name, "The name of the room.")
            .or(&["Name", "Room name", "Code", "ID"])
            .required(),
        Column::new(
            "Size",
            Kind::Word(&SIZES.words),
            "An exam may get a larger room than it asks for.",
        )
        .or(&["Type"]),
        Column::new("Seats", Kind::Count, "How many students it holds in an exam."),
        Column::new(
            "Members",
            Kind::List,
            "Only for a composite: its rooms, with commas between them.",
        ),
        Column::NOTE,
    ],
};

const SIZES: Words<RoomType, 4> = Words {
    words: ["Small", "Medium", "Large", "Composite"],
    values: [RoomType::Small, RoomType::Medium, RoomType::Large, RoomType::Composite],
};

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let mut room = Room::default();
    room.name = row.read("Room", Cell::as_name)?;
    room.seats = row.optional("Seats", Cell::as_count)?;
    room.members = row.optional("Members", Cell::as_list)?.unwrap_or_default();
    match (row.cell("Size"), room.seats) {
        (Cell::Empty, _) if !room.members.is_empty() => room.kind = RoomType::Composite,
        (Cell::Empty, Some(_)) => {}
        (Cell::Empty, None) => {
            let help = "give its Seats, or its Size: Small, Medium or Large. The setting \"Seats column\" names another column";
            return Err(row
                .place()
                .blame(Mistake::new("this room has no seats and no size").help(help)));
        }
        (size, None) if size.is_numeric() => room.seats = Some(row.read("Size", Cell::as_count)?),
        _ => room.kind = row.read("Size", |cell| SIZES.read(cell))?,
    }
    draft.origins.row(format!("Rooms[{}]", draft.file.rooms.len()), row);
    draft.file.rooms.push(room);
    Ok(())
}

fn write(file: &InstanceFile) -> Filled {
    let row = |room: &Room| {
        let members = names::join(room.members.iter().map(String::as_str));
        vec![
            ("Room", Cell::name(&room.name)),
            (
                "Size",
                Cell::optional(
                    Some(room.kind).filter(|&kind| kind != RoomType::Small || room.seats.is_none()),
                    |kind| SIZES.write(kind),
                ),
            ),
            ("Seats", Cell::optional(room.seats, Cell::count)),
            ("Members", Cell::text(&members)),
        ]
    };
    Filled::new(&LAYOUT, file.rooms.iter().map(row)).without_empty(&["Seats"])
}

/// Reads cells that name a room of a session, or several.
pub struct RoomLists<'a> {
    session: &'a Instance,
    composites: OnceCell<HashMap<&'a [LocationId], LocationId>>,
}

impl<'a> RoomLists<'a> {
    pub fn new(session: &'a Instance) -> Self {
        Self { session, composites: OnceCell::new() }
    }

    /// The names in a cell, where the session has none that is spelt like all of it.
    pub fn read(&self, cell: &Cell) -> Result<Vec<String>, Mistake> {
        let is_known = |name: &String| self.session.location_named(name).is_some();
        let split = |name: String| {
            let items = names::items(&name, &['+', '&', '/']).into_iter();
            let parts = items.flat_map(|item| {
                split_at(item, "and")
                    .or(item.split_once(" - "))
                    .map_or(vec![item], |(a, b)| vec![a, b])
            });
            let parts: Vec<_> = parts.map(names::unquote).collect();
            if !is_known(&name) && parts.iter().any(is_known) { parts } else { vec![name] }
        };
        match cell.as_name()? {
            name if is_known(&name) => Ok(vec![name]),
            _ if cell.is_pending() => Ok(Vec::new()),
            _ => Ok(cell.as_list()?.into_iter().flat_map(split).collect()),
        }
    }

    /// The one name for these rooms: that of their composite, if they are several.
    pub fn join(&self, rooms: &[String]) -> Result<Option<String>, Mistake> {
        let session = self.session;
        if rooms.len() < 2 {
            return Ok(rooms.first().cloned());
        }
        let mut members = Vec::new();
        for name in rooms {
            // The check of the whole will call it unknown, and suggest another.
            let Some(room) = session.location_named(name) else { return Ok(Some(name.clone())) };
            members.extend_from_slice(session.rooms_of(room));
        }
        members.sort();
        members.dedup();
        let composites = self.composites.get_or_init(|| {
            let all: Vec<_> = session.locations().collect();
            all.into_iter().rev().map(|location| (session.rooms_of(location), location)).collect()
        });
        let composite = composites.get(&members[..]).ok_or_else(|| {
            let mistake =
                Mistake::new(format!("no composite has just the rooms {}", rooms.join(", ")));
            mistake.help("add a row to the sheet Rooms with them as its Members")
        })?;
        Ok(Some(session.location_name(*composite).to_owned()))
    }
}

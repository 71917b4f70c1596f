//! The sheet Rooms.

use tempra::input::Mistake;
use tempra_ett::format::{InstanceFile, Room, RoomType};

use super::{Draft, Form};
use crate::table::{Cell, Column, Filled, Kind, Layout, Row, Words, names};

pub const FORM: Form = Form { layout: &LAYOUT, stage: 1, read, write };

const LAYOUT: Layout = Layout {
    name: "Rooms",
    about: "One row for each room. An exam that needs several rooms gets a composite: a group of \
            rooms that can be used together, with a row and a name of its own.",
    columns: &[
        Column::new("Room", Kind::Name, "The name of the room.").or("Name").required(),
        Column::new(
            "Size",
            Kind::Word(&SIZES.words),
            "An exam may get a larger room than it asks for.",
        )
        .or("Type")
        .required(),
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
    room.kind = row.read("Size", |cell| SIZES.read(cell))?;
    room.members = row.optional("Members", Cell::as_list)?.unwrap_or_default();
    draft.origins.row(format!("Rooms[{}]", draft.file.rooms.len()), row);
    draft.file.rooms.push(room);
    Ok(())
}

fn write(file: &InstanceFile) -> Filled {
    let row = |room: &Room| {
        let members = names::join(room.members.iter().map(String::as_str));
        vec![
            ("Room", Cell::name(&room.name)),
            ("Size", SIZES.write(room.kind)),
            ("Members", Cell::text(&members)),
        ]
    };
    Filled::new(&LAYOUT, file.rooms.iter().map(row))
}

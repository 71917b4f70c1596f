//! The sheet Settings: one value a row.

use tempra::input::Mistake;
use tempra_ett::format::{InstanceFile, Weights};

use super::{Draft, Form};
use crate::table::dates::DateOrder;
use crate::table::names::key;
use crate::table::{Cell, Cells, Column, Filled, Kind, Layout, Row, Words, unknown};

pub const FORM: Form = Form { layout: &LAYOUT, stage: 0, read, write };

const LAYOUT: Layout = Layout {
    name: "Settings",
    about: "What holds for the whole session. An empty value, or a missing row, means the default.",
    columns: &[
        Column::new("Setting", Kind::Name, "The name of the setting.").required(),
        Column::new("Value", Kind::Any, "Empty for the default.").required(),
        Column::NOTE,
    ],
};

const ORDERS: Words<DateOrder, 2> = Words {
    words: ["Day first", "Month first"],
    values: [DateOrder::DayFirst, DateOrder::MonthFirst],
};

struct Setting {
    name: &'static str,
    path: &'static str,
    note: &'static str,
    get: fn(&InstanceFile) -> Cell,
    set: fn(&mut Draft<'_>, &Cell) -> Result<(), Mistake>,
}

const SETTINGS: [Setting; 9] = [
    Setting {
        name: "Name",
        path: "Name",
        note: "The title of the page and of the calendar.",
        get: |file| Cell::optional(file.name.as_deref(), Cell::name),
        set: |draft, cell| cell.as_name().map(|name| draft.file.name = Some(name)),
    },
    Setting {
        name: "Time zone",
        path: "Calendar.TimeZone",
        note: "Such as Europe/Rome or America/New_York.",
        get: |file| {
            Cell::optional(file.calendar.as_ref().and_then(|c| c.time_zone.as_deref()), Cell::name)
        },
        set: |draft, cell| cell.as_name().map(|zone| draft.calendar.time_zone = Some(zone)),
    },
    Setting {
        name: "Date order",
        path: "DateOrder",
        note: "Day first or Month first. Needed only for dates that are text such as 03/06/2027.",
        get: |_| Cell::Empty,
        set: |draft, cell| ORDERS.read(cell).map(|order| draft.date_order = Some(order)),
    },
    Setting {
        name: "Periods",
        path: "Periods",
        note: "Only for a session without a calendar, or with a short last day: all its slots.",
        get: |file| {
            let follows = file.calendar.is_some() && file.periods % file.slots_per_day == 0;
            Cell::optional((!follows).then_some(file.periods), Cell::count)
        },
        set: |draft, cell| cell.as_count().map(|count| draft.calendar.periods = Some(count)),
    },
    Setting {
        name: "Slots per day",
        path: "SlotsPerDay",
        note: "Only for a session without a calendar.",
        get: |file| {
            Cell::optional(file.calendar.is_none().then_some(file.slots_per_day), Cell::count)
        },
        set: |draft, cell| cell.as_count().map(|count| draft.calendar.slots_per_day = Some(count)),
    },
    Setting {
        name: "Primary-primary distance",
        path: "PrimaryPrimaryDistance",
        note: "Slots wanted between two primary courses of a curriculum. Default: two days' worth.",
        get: |file| Cell::optional(file.primary_primary_distance, Cell::count),
        set: |draft, cell| {
            cell.as_count().map(|gap| draft.file.primary_primary_distance = Some(gap))
        },
    },
    Setting {
        name: "Primary-secondary distance",
        path: "PrimarySecondaryDistance",
        note: "Slots wanted between a primary and a secondary course. Default: one day's worth.",
        get: |file| Cell::optional(file.primary_secondary_distance, Cell::count),
        set: |draft, cell| {
            cell.as_count().map(|gap| draft.file.primary_secondary_distance = Some(gap))
        },
    },
    Setting {
        name: "Secondary-secondary distance",
        path: "SecondarySecondaryDistance",
        note: "Slots wanted between two secondary courses. Default: none.",
        get: |file| Cell::optional(file.secondary_secondary_distance, Cell::count),
        set: |draft, cell| {
            cell.as_count().map(|gap| draft.file.secondary_secondary_distance = Some(gap))
        },
    },
    Setting {
        name: "Enforce same day",
        path: "EnforceSameDay",
        note: "Yes makes the column Same day of the sheet Courses a hard rule. Default: No.",
        get: |file| Cell::flag(file.enforce_same_day),
        set: |draft, cell| cell.as_flag().map(|flag| draft.file.enforce_same_day = flag),
    },
];

/// What each weight is charged for.
#[rustfmt::skip]
const CHARGES: [(&str, &str); 11] = [
    ("PrimarySecondaryConflict", "of a primary and a secondary course in one slot"),
    ("SecondarySecondaryConflict", "of two secondary courses in one slot"),
    ("WrittenOralDistance", "for each slot outside a course's Min and Max oral gap"),
    ("SameCourseDistance", "for each slot outside a course's Min and Max exam gap"),
    ("PrimaryPrimaryDistance", "for each slot missing between two primary courses"),
    ("PrimarySecondaryDistance", "for each slot missing between a primary and a secondary course"),
    ("SecondarySecondaryDistance", "for each slot missing between two secondary courses"),
    ("UndesiredPeriod", "of an exam at an undesired time"),
    ("NotPreferredPeriod", "of an exam outside the times that it prefers"),
    ("UndesiredRoom", "of an exam in an undesired room"),
    ("NotPreferredRoom", "of an exam outside the rooms that it prefers"),
];

/// `UndesiredRoom` becomes `Weight of undesired room`.
fn weight_name(json_key: &str) -> String {
    let spaced = json_key.chars().flat_map(|c| [c.is_uppercase().then_some(' '), Some(c)]);
    format!("Weight of{}", spaced.flatten().collect::<String>().to_lowercase())
}

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>) -> Result<(), Mistake> {
    let name = row.read("Setting", Cell::as_name)?;
    let weights = || Weights::default().by_key().map(|(json_key, _)| json_key);
    let setting = SETTINGS.iter().find(|setting| key(setting.name) == key(&name));
    let weight = weights().find(|json_key| key(&weight_name(json_key)) == key(&name));
    let path = match (setting, weight) {
        (Some(setting), _) => {
            row.optional("Value", |cell| (setting.set)(draft, cell))?;
            setting.path.to_owned()
        }
        (None, Some(json_key)) => {
            let value = row.optional("Value", Cell::as_integer)?;
            if let (Some(value), Some(weight)) = (value, draft.file.weights.get_mut(json_key)) {
                *weight = value;
            }
            format!("Weights.{json_key}")
        }
        (None, None) => {
            let weights: Vec<_> = weights().map(weight_name).collect();
            let known = SETTINGS.iter().map(|s| s.name).chain(weights.iter().map(String::as_str));
            let mistake = Mistake::new(format!("unknown setting {name:?}"));
            let mistake = mistake.help("the workbook of `tempra init` lists every setting");
            return Err(row.at("Setting").blame(unknown(mistake, &name, known)));
        }
    };
    if row.has("Value") && !draft.origins.place(path, row.at("Value")) {
        return Err(row.mistake(
            "Setting",
            format!("{name} is set twice"),
            "remove one of the two rows",
        ));
    }
    Ok(())
}

pub fn write(file: &InstanceFile) -> Filled {
    let row = |name: &str, value, note: &str| -> Cells {
        vec![("Setting", Cell::text(name)), ("Value", value), ("Note", Cell::text(note))]
    };
    let settings = SETTINGS.iter().map(|s| row(s.name, (s.get)(file), s.note));
    let weights = file.weights.by_key().zip(Weights::default().by_key());
    let weights = weights.map(|((json_key, weight), (_, default))| {
        let charged = CHARGES.iter().find(|(key, _)| *key == json_key);
        let charged = charged.map_or("for each violation", |(_, charged)| charged);
        let note = format!("The cost {charged}. Default: {default}.");
        row(&weight_name(json_key), Cell::Number(weight as f64), &note)
    });
    Filled::new(&LAYOUT, settings.chain(weights))
}

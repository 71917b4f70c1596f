//! The sheet Settings: one value a row.

use tempra::input::Mistake;
use tempra_ett::format::{InstanceFile, Strength, Weights};
use tempra_ett::say;

use super::draft::{Draft, Form, Mapping, Read, language};
use crate::table::dates::DateOrder;
use crate::table::names::key;
use crate::table::words::{self, COLUMNS, Glossary, SHEETS, SMALL, VALUES};
use crate::table::{Cell, Cells, Column, Filled, Gap, Kind, Layout, Row, Words, unknown};

pub const FORM: Form = Form {
    stands_alone: |_, name| names().any(|known| words::SETTINGS.means(name, &known)),
    ..Form::new(&LAYOUT, Read::First(read), write)
};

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

const STRENGTHS: Words<Strength, 2> =
    Words { words: ["Hard", "Soft"], values: [Strength::Hard, Strength::Soft] };

struct Setting {
    name: &'static str,
    path: &'static str,
    note: &'static str,
    get: fn(&InstanceFile) -> Cell,
    set: fn(&mut Draft<'_>, &Cell) -> Result<(), Mistake>,
}

const SETTINGS: [Setting; 15] = [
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
            let follows = file.calendar.as_ref().is_some_and(|calendar| {
                (0..calendar.days.len())
                    .any(|day| calendar.slots_on(day).len() == file.slots_per_day)
            });
            Cell::optional((!follows).then_some(file.slots_per_day), Cell::count)
        },
        set: |draft, cell| cell.as_count().map(|count| draft.calendar.slots_per_day = Some(count)),
    },
    Setting {
        name: "Primary-primary distance",
        path: "PrimaryPrimaryDistance",
        note: "Slots or days wanted between two primary courses of a curriculum. Default: two days' worth.",
        get: |file| {
            Gap { slots: file.primary_primary_distance, days: file.primary_primary_days }
                .write(language(file))
        },
        set: |draft, cell| {
            Gap {
                slots: draft.file.primary_primary_distance,
                days: draft.file.primary_primary_days,
            } = cell.as_gap()?;
            Ok(())
        },
    },
    Setting {
        name: "Primary-secondary distance",
        path: "PrimarySecondaryDistance",
        note: "Slots or days wanted between a primary and a secondary course. Default: one day's worth.",
        get: |file| {
            Gap { slots: file.primary_secondary_distance, days: file.primary_secondary_days }
                .write(language(file))
        },
        set: |draft, cell| {
            Gap {
                slots: draft.file.primary_secondary_distance,
                days: draft.file.primary_secondary_days,
            } = cell.as_gap()?;
            Ok(())
        },
    },
    Setting {
        name: "Secondary-secondary distance",
        path: "SecondarySecondaryDistance",
        note: "Slots or days wanted between two secondary courses. Default: none.",
        get: |file| {
            Gap { slots: file.secondary_secondary_distance, days: file.secondary_secondary_days }
                .write(language(file))
        },
        set: |draft, cell| {
            Gap {
                slots: draft.file.secondary_secondary_distance,
                days: draft.file.secondary_secondary_days,
            } = cell.as_gap()?;
            Ok(())
        },
    },
    Setting {
        name: "Enforce same day",
        path: "EnforceSameDay",
        note: "Yes makes the column Same day of the sheet Courses a hard rule. Default: No.",
        get: |file| Cell::flag(file.enforce_same_day),
        set: |draft, cell| cell.as_flag().map(|flag| draft.file.enforce_same_day = flag),
    },
    Setting {
        name: "Identity",
        path: "Identity",
        note: "What calendar programs know the session by. Never change it once it is published.",
        get: |file| Cell::optional(file.identity.as_deref(), Cell::name),
        set: |draft, cell| {
            let text = if let Cell::Date(_) = cell { Ok(cell.shown()) } else { cell.as_name() };
            text.map(|identity| draft.file.identity = Some(identity))
        },
    },
    Setting {
        name: "Language",
        path: "Language",
        note: "Of the page, the explanations and the sheets that are written. Default: English.",
        get: |file| Cell::optional(file.language.as_deref(), Cell::name),
        set: |draft, cell| cell.as_name().map(|language| draft.file.language = Some(language)),
    },
    Setting {
        name: "Student clashes",
        path: "StudentClashes",
        note: "Hard forbids two exams of a student at once. Soft keeps them few. Default: Hard.",
        get: |file| STRENGTHS.write(file.student_clashes),
        set: |draft, cell| {
            STRENGTHS.read(cell).map(|strength| draft.file.student_clashes = strength)
        },
    },
    Setting {
        name: "Share rooms",
        path: "ShareRooms",
        note: "Whether exams may share a room that has seats. Default: Yes.",
        get: |file| Cell::optional(file.share_rooms, Cell::flag),
        set: |draft, cell| cell.as_flag().map(|flag| draft.file.share_rooms = Some(flag)),
    },
    Setting {
        name: "Max exams a day",
        path: "MaxExamsADay",
        note: "The exams that a student can take in a day at no cost. Default: 2.",
        get: |file| Cell::optional(file.max_exams_a_day, Cell::count),
        set: |draft, cell| cell.as_count().map(|most| draft.file.max_exams_a_day = Some(most)),
    },
    Setting {
        name: "Students per invigilator",
        path: "StudentsPerInvigilator",
        note: "The students in a room that one invigilator watches over.",
        get: |file| Cell::optional(file.students_per_invigilator, Cell::count),
        set: |draft, cell| {
            cell.as_count().map(|most| draft.file.students_per_invigilator = Some(most))
        },
    },
];

/// The settings whose values are words of ours.
const KEYWORDS: [&str; 3] = ["Enforce same day", "Student clashes", "Share rooms"];

/// What each weight is charged for.
#[rustfmt::skip]
const CHARGES: [(&str, &str); 15] = [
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
    ("StudentClash", "of a student's second exam at one time, if clashes are soft"),
    ("CrowdedDay", "for each exam of a student beyond Max exams a day"),
    ("BackToBack", "of two exams of a student in adjacent slots"),
    ("RoomSplit", "of an exam in two rooms; three cost four times as much"),
];

/// `UndesiredRoom` becomes `Weight of undesired room`.
fn weight_name(json_key: &str) -> String {
    let spaced = json_key.chars().flat_map(|c| [c.is_uppercase().then_some(' '), Some(c)]);
    format!("Weight of{}", spaced.flatten().collect::<String>().to_lowercase())
}

fn weights() -> impl Iterator<Item = &'static str> {
    Weights::default().by_key().map(|(json_key, _)| json_key)
}

fn names() -> impl Iterator<Item = String> {
    SETTINGS.iter().map(|setting| setting.name.to_owned()).chain(weights().map(weight_name))
}

/// Which of `ours` a setting such as "Student column" is about, if it has the word `thing`.
fn mapped(
    name: &str,
    thing: &str,
    glossary: &Glossary,
    ours: impl Iterator<Item = &'static str> + Clone,
) -> Option<&'static str> {
    let name = key(name);
    let mut words = SMALL.spellings(thing).map(key);
    let rest = words.find_map(|word| name.strip_suffix(&word).or(name.strip_prefix(&word)))?;
    let is_title = |ours: &&str| glossary.written(ours).any(|title| key(title) == rest);
    ours.clone().find(is_title).or_else(|| ours.clone().find(|ours| glossary.means(rest, ours)))
}

/// Reads a row that says what a sheet or a column is called, and returns whether it is one.
fn read_mapping<'a>(
    draft: &mut Draft<'a>,
    row: Row<'a>,
    name: &str,
    forms: &[&Form],
) -> Result<bool, Mistake> {
    let sheets = forms.iter().map(|form| form.layout.name);
    let columns = forms.iter().flat_map(|form| form.layout.columns).map(|column| column.title);
    let (mappings, ours) =
        match (mapped(name, "sheet", &SHEETS, sheets), mapped(name, "column", &COLUMNS, columns)) {
            (Some(sheet), _) => (&mut draft.sheet_names, sheet),
            (_, Some(column)) => (&mut draft.column_names, column),
            _ => return Ok(false),
        };
    let theirs =
        row.optional("Value", |cell| Ok([vec![cell.as_name()?], cell.as_list()?].concat()))?;
    mappings.extend(theirs.map(|theirs| Mapping { ours, theirs, place: row.at("Value") }));
    Ok(true)
}

fn read<'a>(draft: &mut Draft<'a>, row: Row<'a>, forms: &[&Form]) -> Result<(), Mistake> {
    let name = row.read("Setting", Cell::as_name)?;
    let setting = SETTINGS.iter().find(|setting| words::SETTINGS.means(&name, setting.name));
    let weight = weights().find(|json_key| words::SETTINGS.means(&name, &weight_name(json_key)));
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
        (None, None) if read_mapping(draft, row, &name, forms)? => return Ok(()),
        (None, None) => {
            let names: Vec<_> = names().collect();
            let known = names.iter().flat_map(|name| words::SETTINGS.written(name));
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
    let language = language(file);
    let row = |name: &str, value, note: &str| -> Cells {
        let value = match value {
            Cell::Text(word) if KEYWORDS.contains(&name) => {
                Cell::text(VALUES.word(language, &word))
            }
            value => value,
        };
        let name = words::SETTINGS.word(language, name);
        vec![("Setting", Cell::text(name)), ("Value", value), ("Note", Cell::text(note))]
    };
    let settings = SETTINGS.iter().map(|s| row(s.name, (s.get)(file), language.text(s.note)));
    let weights = file.weights.by_key().zip(Weights::default().by_key());
    let weights = weights.map(|((json_key, weight), (_, default))| {
        let charged = CHARGES.iter().find(|(key, _)| *key == json_key);
        let charged = charged.map_or("for each violation", |(_, charged)| charged);
        let note = say!(
            language,
            "The cost {charged}. Default: {default}.",
            charged = language.text(charged),
            default
        );
        row(&weight_name(json_key), Cell::Number(weight as f64), &note)
    });
    Filled::new(&LAYOUT, settings.chain(weights))
}

//! The `Key: value` lines that open an instance file.

use std::ops::RangeInclusive;

use tempra::input::{Line, Lines, Mistake, nearest, quoted};

use crate::Instance;

const KEYS: [&str; 10] = [
    "Name",
    "Courses",
    "Rooms",
    "Days",
    "Periods_per_day",
    "Curricula",
    "Constraints",
    "Min_Max_Daily_Lectures",
    "UnavailabilityConstraints",
    "RoomConstraints",
];

pub(super) struct Header {
    pub name: String,
    pub courses: usize,
    pub rooms: usize,
    pub days: usize,
    pub slots: usize,
    pub curricula: usize,
    pub unavailabilities: usize,
    /// Only an `.ectt` file has them.
    pub room_constraints: Option<usize>,
}

impl Header {
    pub fn parse(lines: &mut Lines) -> Result<Self, Mistake> {
        let fields = Fields::parse(lines)?;
        let any = || 0..=u32::MAX as usize;
        let extended = KEYS[7..].iter().any(|key| fields.get(key).is_some());
        let unavailabilities = if extended { "UnavailabilityConstraints" } else { "Constraints" };
        let room_constraints = extended.then(|| fields.number("RoomConstraints", any()));
        Ok(Self {
            name: fields.get("Name").map_or("", Line::rest).into(),
            courses: fields.number("Courses", 1..=Instance::MAX_COURSES)?,
            rooms: fields.number("Rooms", 1..=Instance::MAX_ROOMS)?,
            days: fields.number("Days", 1..=Instance::MAX_DAYS)?,
            slots: fields.number("Periods_per_day", 1..=Instance::MAX_PERIODS_PER_DAY)?,
            curricula: fields.number("Curricula", 0..=Instance::MAX_CURRICULA)?,
            unavailabilities: fields.number(unavailabilities, any())?,
            room_constraints: room_constraints.transpose()?,
        })
    }
}

/// Each key, with the rest of its line.
struct Fields<'a>(Vec<(&'static str, Line<'a>)>);

impl<'a> Fields<'a> {
    fn parse(lines: &mut Lines<'a>) -> Result<Self, Mistake> {
        let mut fields = Self(Vec::new());
        while lines.peek().is_none_or(|line| line.text() != "COURSES:") {
            let mut line = lines.require("COURSES:")?;
            let key = parse_key(&mut line)?;
            if fields.get(key).is_some() {
                let mistake = line.mistake(format!("the header gives {key} twice"));
                return Err(mistake.help("remove one of the lines"));
            }
            fields.0.push((key, line));
        }
        Ok(fields)
    }

    fn get(&self, key: &str) -> Option<&Line<'a>> {
        let field = self.0.iter().find(|(known, _)| *known == key);
        field.map(|(_, line)| line)
    }

    fn number(&self, key: &str, range: RangeInclusive<usize>) -> Result<usize, Mistake> {
        let mut line = self.get(key).cloned().ok_or_else(|| {
            Mistake::new(format!("the header does not give {key}"))
                .help(format!("add a line \"{key}: NUMBER\" before COURSES:"))
        })?;
        let number = line.number(key, range)?;
        line.end()?;
        Ok(number)
    }
}

fn parse_key(line: &mut Line) -> Result<&'static str, Mistake> {
    let word = line.word("a key")?;
    let name = word.strip_suffix(':').unwrap_or(word);
    let known = KEYS.into_iter().find(|key| key.eq_ignore_ascii_case(name));
    known.ok_or_else(|| {
        let help = match nearest(name, KEYS) {
            Some(key) => format!("write \"{key}: \" and then the value"),
            None => {
                "a .ctt file opens with lines such as \"Courses: 30\", then \"COURSES:\"".into()
            }
        };
        line.mistake(format!("{} is no key of the header", quoted(word))).help(help)
    })
}

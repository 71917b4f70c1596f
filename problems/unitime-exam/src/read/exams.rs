//! `<exams>`, without their placements.

use std::collections::{BTreeSet, HashMap};

use tempra::input::{Mistake, quoted};

use super::calendar::{Calendar, penalty};
use super::ids::{Index, label};
use crate::instance::{Exam, Room, RoomOption, Slot};
use crate::limits::{self, NUMBER};
use crate::xml::Element;

/// What the rest of the file says that matters to an exam.
pub(super) struct Context<'a> {
    pub(super) index: &'a Index,
    pub(super) rooms: &'a [Room],
    pub(super) groups: HashMap<String, Vec<u16>>,
    pub(super) max_rooms: usize,
    /// The students of each exam.
    pub(super) enrolled: Vec<u32>,
}

const MAX_PENALTY: i32 = 100;

impl Context<'_> {
    pub(super) fn exams(
        &self,
        list: Element<'_>,
        calendar: &mut Calendar<'_>,
    ) -> Result<Vec<Exam>, Mistake> {
        let (mut exams, mut options, mut pairs) = (Vec::new(), 0, 0);
        for (element, &enrolled) in list.all("exam").zip(&self.enrolled) {
            let exam = self.exam(element, enrolled, calendar)?;
            options += exam.rooms.len();
            element.within(limits::ROOM_OPTIONS, options)?;
            pairs += exam.rooms.len() * exam.favourites.len();
            element.within(limits::FAVOURITES, pairs)?;
            exams.push(exam);
        }
        for (exam, element) in list.all("exam").enumerate() {
            for mates in element.all("canShareRoom") {
                for id in mates.text().split(',').map(str::trim).filter(|id| !id.is_empty()) {
                    let wrong = || format!("{} in <canShareRoom> is not an id", quoted(id));
                    let id = id.parse().map_err(|_| mates.mistake(wrong()))?;
                    let mate = self.index.exams.named(id, mates)?;
                    exams[exam].room_mates.push(mate);
                    exams[mate].room_mates.push(exam);
                }
            }
        }
        for exam in &mut exams {
            exam.room_mates.sort_unstable();
            exam.room_mates.dedup();
        }
        Ok(exams)
    }

    fn exam(
        &self,
        element: Element<'_>,
        enrolled: u32,
        calendar: &mut Calendar<'_>,
    ) -> Result<Exam, Mistake> {
        let id = element.id()?;
        let count = |name| element.number(name, 0..=NUMBER as u32);
        let all_periods = element.get("groups").is_some() && element.all("period").next().is_none();
        let mut periods = vec![all_periods.then_some(0); calendar.ids.len()];
        for (period, reference) in calendar.listed(element)? {
            let penalty = penalty(reference)?.unwrap_or(0);
            if periods[period].replace(penalty).is_some_and(|earlier| earlier != penalty) {
                return Err(reference.mistake("the exam lists this period with two penalties"));
            }
        }
        let rooms = self.room_options(element)?;
        Ok(Exam {
            id,
            label: label(element, id),
            length: element.needed("length", 0..=NUMBER)?,
            alt: element.flag("alt")?.unwrap_or(false),
            max_rooms: count("maxRooms")?.map_or(self.max_rooms, |most| most as usize),
            size: count("size")?.unwrap_or(enrolled.max(count("minSize")?.unwrap_or(0))),
            average: element.number("average", -NUMBER..=NUMBER)?.and_then(|a| a.try_into().ok()),
            periods,
            favourites: rooms.iter().filter(|o| o.penalty < -2).map(|o| o.room).collect(),
            rooms,
            room_mates: Vec::new(),
            slot: slot(element)?,
        })
    }

    fn room_options(&self, exam: Element<'_>) -> Result<Vec<RoomOption>, Mistake> {
        let mut options = Vec::new();
        for reference in exam.all("room") {
            options.push(RoomOption {
                room: self.index.rooms.find(reference)? as u16,
                penalty: penalty(reference)?.unwrap_or(0),
                max_penalty: reference
                    .number("maxPenalty", -NUMBER..=NUMBER)?
                    .unwrap_or(MAX_PENALTY),
            });
        }
        options.sort_unstable();
        options.dedup();
        if let Some(pair) = options.windows(2).find(|pair| pair[0].room == pair[1].room) {
            let id = self.rooms[usize::from(pair[0].room)].id;
            return Err(exam.mistake(format!("the exam lists room {id} with two penalties")));
        }
        if let Some(names) = exam.get("groups") {
            let option = |room, penalty| RoomOption { room, penalty, max_penalty: MAX_PENALTY };
            for original in exam.all("original-room") {
                options.push(option(self.index.rooms.find(original)? as u16, -1));
            }
            for name in names.split(',').collect::<BTreeSet<_>>() {
                options.extend(self.groups.get(name).into_iter().flatten().map(|&r| option(r, 0)));
            }
            // The first word on a room counts.
            options.sort_by_key(|option| option.room);
            options.dedup_by_key(|option| option.room);
        }
        options.retain(|o| self.rooms[usize::from(o.room)].penalties.iter().any(Option::is_some));
        options.shrink_to_fit();
        Ok(options)
    }
}

/// The exam's `<assignment>`, or else the place after its last period or room.
fn slot(exam: Element<'_>) -> Result<Slot, Mistake> {
    if let Some(assignment) = exam.optional("assignment")? {
        let indent = assignment.indent();
        return Ok(Slot { bytes: indent.start..assignment.span().end, indent, unopened: false });
    }
    let (content, unopened) = (exam.content(), exam.content() == exam.span().end);
    Ok(match exam.children().filter(|child| ["period", "room"].contains(&child.name())).last() {
        Some(last) => {
            Slot { bytes: last.span().end..last.span().end, indent: last.indent(), unopened }
        }
        None if unopened => Slot { bytes: content - 2..content, indent: 0..0, unopened },
        None => Slot { bytes: content..content, indent: 0..0, unopened },
    })
}

//! Quick proofs that not every exam can be placed.

use std::collections::HashSet;

use tempra_sittings::fewest_rooms;

use crate::distribution::Kind;
use crate::instance::{Instance, Room};
use crate::options::Sharing;

/// Reasons, in words, why no timetable places every exam. There may be such a reason that is not
/// found.
pub fn obstacles(instance: &Instance) -> Vec<String> {
    let mut found = Vec::new();
    for (index, exam) in instance.exams.iter().enumerate() {
        let (name, size, most) = (&exam.label, exam.size, exam.max_rooms);
        if exam.periods.iter().all(Option::is_none) {
            found.push(format!("{name} lists no period"));
        } else if !(0..exam.periods.len()).any(|period| may_fit(instance, index, period)) {
            found.push(format!(
                "no {most} of the rooms of {name} seat its {size} students in any of its periods"
            ));
        }
    }
    let bound =
        instance.distributions.iter().filter(|d| d.kind == Kind::SamePeriod && d.weight.is_none());
    for exams in bound.map(|distribution| &distribution.exams).filter(|exams| exams.len() > 1) {
        if !may_sit_together(instance, exams) {
            let (first, others) = (&instance.exams[exams[0]].label, exams.len() - 1);
            found.push(format!(
                "{first} and {others} more must be in the same period, but none that all of them list has the seats"
            ));
        }
    }
    if let Some((seated, open)) = shortage(instance) {
        found.push(format!(
            "{seated} exams need a room, but rooms and periods make only {open} places, and room \
             sharing is off"
        ));
    }
    found
}

/// Whether some period that all these exams list has as many seats as they have students.
fn may_sit_together(instance: &Instance, exams: &[usize]) -> bool {
    let exams = || exams.iter().map(|&exam| &instance.exams[exam]);
    let students: u64 =
        exams().filter(|exam| exam.needs_room()).map(|exam| u64::from(exam.size)).sum();
    let kinds = [false, true].map(|alt| u32::from(exams().any(|exam| exam.alt == alt)));
    let seats = |room: &Room| match room.hard {
        true => u64::from((kinds[0] * room.seats[0]).max(kinds[1] * room.seats[1])),
        false => students,
    };
    (0..instance.periods.len()).any(|period| {
        let open = instance.rooms.iter().filter(|room| room.penalties[period].is_some());
        exams().all(|exam| exam.periods[period].is_some())
            && open.map(seats).sum::<u64>() >= students
    })
}

/// The exams that need a room to themselves and the places for them, if those are too few.
fn shortage(instance: &Instance) -> Option<(usize, usize)> {
    let seated = instance.exams.iter().filter(|exam| exam.needs_room()).count();
    let open = instance.rooms.iter().flat_map(|room| room.penalties.iter().flatten()).count();
    let exclusive = instance.rooms.iter().all(|room| room.hard);
    (exclusive && instance.options.sharing == Sharing::None && seated > open)
        .then_some((seated, open))
}

impl Instance {
    /// Whether the file looks made for room sharing: it pairs exams for that, its timetable has two
    /// exams in one hard room, or it has too few rooms otherwise.
    pub fn seems_to_share_rooms(&self) -> bool {
        let uses =
            self.assigned.placed().flat_map(|(_, at)| at.rooms().map(|room| (at.period, room)));
        let mut seen = HashSet::new();
        self.exams.iter().any(|exam| !exam.room_mates.is_empty())
            || uses.filter(|&(_, room)| self.rooms[room].hard).any(|cell| !seen.insert(cell))
            || shortage(self).is_some()
    }
}

/// Whether the exam lists the period, and has enough seats then if it may take any of its rooms.
pub(crate) fn may_fit(instance: &Instance, exam: usize, period: usize) -> bool {
    let this = &instance.exams[exam];
    let open = this.rooms.iter().filter_map(|option| {
        let room = &instance.rooms[usize::from(option.room)];
        (room.penalties[period]? <= option.max_penalty).then(|| ((), this.seats_in(room)))
    });
    this.periods[period].is_some()
        && (!this.needs_room()
            || open.clone().any(|(_, seats)| seats >= this.size)
            || fewest_rooms(this.size, this.max_rooms, open, |_, _| {}) == 0)
}

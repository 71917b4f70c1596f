//! The file again, with another timetable in it.

use crate::instance::{Instance, Slot};
use crate::solution::{Placement, Solution};
use crate::xml::declared_encoding;

impl Instance {
    /// The text that was read, with the `<assignment>` elements of `solution` in place of its own.
    /// Nothing else changes, except that the declaration comes first and says UTF-8.
    ///
    /// # Panics
    /// If `solution` belongs to a larger instance.
    pub fn write(&self, solution: &Solution) -> String {
        let text = &self.text;
        let mut out = String::with_capacity(text.len() + 100 * self.exams.len());
        let mut done = text.len() - text.trim_start().len();
        let label = declared_encoding(text);
        if let Some(label) = label.filter(|at| !text[at.clone()].eq_ignore_ascii_case("UTF-8")) {
            out += &text[done..label.start];
            out += "UTF-8";
            done = label.end;
        }
        for (index, exam) in self.exams.iter().enumerate() {
            let place = &solution.0[index];
            if place.is_some() && *place == self.assigned.0[index] {
                continue;
            }
            let Slot { bytes, indent, unopened } = exam.slot.clone();
            let assignment = place.as_ref().map(|place| self.assignment(place, &text[indent]));
            out += &text[done..bytes.start];
            out += &match (assignment, unopened) {
                (Some(assignment), true) => format!(">{assignment}</exam>"),
                (None, true) => "/>".into(),
                (assignment, false) => assignment.unwrap_or_default(),
            };
            done = bytes.end;
        }
        out + &text[done..]
    }

    fn assignment(&self, place: &Placement, indent: &str) -> String {
        // One line break, however many blank lines there were.
        let outer = &indent[indent.rfind('\n').unwrap_or(0)..];
        let inner = if outer.len() > 1 { format!("{outer}  ") } else { outer.into() };
        let room = |room: usize| format!("{inner}<room id=\"{}\"/>", self.rooms[room].id);
        let (period, rooms) = (self.periods[place.period].id, place.rooms().map(room));
        let rooms: String = rooms.collect();
        format!("{outer}<assignment>{inner}<period id=\"{period}\"/>{rooms}{outer}</assignment>")
    }
}

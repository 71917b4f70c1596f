//! What has changed since an earlier timetable.

use tempra_ett::{Change, Previous};

use super::list::{List, column};
use crate::Timetable;
use crate::table::{Cell, Kind, Layout};

const LAYOUT: Layout = Layout {
    name: "Changes",
    about: "One row for each exam that is moved, new or dropped.",
    columns: &[column("Course", Kind::Name), column("Change", Kind::Any)],
};

impl Timetable<'_> {
    /// Every change since `earlier` that a student would notice. A part of a timetable lists the
    /// changes of its own events, and all that were dropped.
    pub fn change_list(&self, earlier: &Previous) -> List {
        let (instance, is_shown) = (self.instance, self.shown());
        let mut changes = earlier.changes(instance, self.solution);
        changes.retain(|change| change.event.is_none_or(|event| is_shown[event.index()]));
        let row = |change: &Change| {
            let course = change.event.map(|event| instance.course_of(event).name.as_str());
            vec![
                ("Course", Cell::optional(course, Cell::name)),
                ("Change", Cell::text(&change.sentence)),
            ]
        };
        List::plain(self, &LAYOUT, changes.iter().map(row).collect())
    }
}

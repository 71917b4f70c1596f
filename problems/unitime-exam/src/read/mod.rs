//! From the text of a file to a checked [`Instance`], or to a [`Solution`] of one.

mod calendar;
mod constraints;
mod exams;
mod ids;
mod parameters;
mod people;
mod placements;
mod rooms;

use std::path::Path;

use tempra::input::{InputError, Mistake, quoted};

use crate::criteria::Role;
use crate::instance::{Instance, People};
use crate::limits;
use crate::options::{Metric, Options, Sharing};
use crate::solution::Solution;
use crate::xml::{Element, Tree, read_text};
use calendar::Calendar;
use ids::{Ids, Index};

const ROOT: &str = "examtt";

impl Instance {
    /// Reads a file.
    pub fn read(path: &Path, options: Options) -> Result<Self, InputError> {
        Self::parse(read_text(path)?, options).map_err(|error| error.in_file(path))
    }

    /// Reads the text of a file.
    pub fn parse(text: impl Into<String>, options: Options) -> Result<Self, InputError> {
        let mut text = text.into();
        // Other parsers allow nothing before the declaration, and the text will be written again.
        let lead = text.len() - text.trim_start_matches('\u{feff}').len();
        text.drain(..lead);
        let mut instance = instance(root(&Tree::parse(&text)?)?, options)?;
        instance.text = text;
        instance.add_notes();
        Ok(instance)
    }

    /// Reads the timetable in another file of this instance, with notes on what was dropped.
    /// Only its `<assignment>` elements count.
    pub fn read_solution(&self, path: &Path) -> Result<(Solution, Vec<String>), InputError> {
        self.solution(&read_text(path)?, false).map_err(|mistake| mistake.in_file(path).into())
    }

    /// The same for an earlier version of the instance: exams, periods and rooms may be gone.
    pub fn read_earlier(&self, path: &Path) -> Result<(Solution, Vec<String>), InputError> {
        self.solution(&read_text(path)?, true).map_err(|mistake| mistake.in_file(path).into())
    }

    fn solution(&self, text: &str, outdated: bool) -> Result<(Solution, Vec<String>), Mistake> {
        let (tree, mut notes) = (Tree::parse(text)?, Vec::new());
        let list = root(&tree)?.required("exams")?;
        Ids::of(list, "exam", limits::EXAMS)?;
        let index = Index {
            periods: Ids::known("period", self.periods.iter().map(|period| period.id)),
            rooms: Ids::known("room", self.rooms.iter().map(|room| room.id)),
            exams: Ids::known("exam", self.exams.iter().map(|exam| exam.id)),
        };
        let known = (&index, &self.exams[..]);
        Ok((placements::read(list, "assignment", known, outdated, &mut notes)?, notes))
    }

    fn add_notes(&mut self) {
        let placed = self.campus.points.iter().any(Option::is_some);
        if self.options.metric.is_none() && self.rooms.len() > 1 {
            self.notes.push(
                match self.campus.metric {
                    Metric::Wgs84 => "the coordinates look like degrees: guessing the metric wgs84",
                    _ if placed => {
                        "the coordinates do not look like degrees: guessing the metric legacy"
                    }
                    _ => "no room has coordinates: guessing the metric legacy",
                }
                .into(),
            );
        }
        let mates = self.exams.iter().any(|exam| !exam.room_mates.is_empty());
        if mates && self.options.sharing != Sharing::Predefined {
            self.notes.push("<canShareRoom> counts only if room sharing is predefined".into());
        }
        if !self.parameters.mpp && self.initial.placed().next().is_some() {
            self.notes.push("<initial> counts only if the parameter mpp is true".into());
            self.initial.0.fill(None);
        }
    }
}

/// Whether the root element of a file that begins like this is `<examtt>`. Blanks may have been
/// left out.
pub fn recognises(beginning: &str) -> bool {
    let rest = |text: &str| {
        let end = if text.starts_with("<!--") { "-->" } else { ">" };
        text.find(end)
            .filter(|_| text.starts_with("<!") || text.starts_with("<?"))
            .map(|at| at + end.len())
    };
    let mut text = beginning.trim_start_matches('\u{feff}').trim_start();
    while let Some(at) = rest(text) {
        text = text[at..].trim_start();
    }
    text.strip_prefix('<').is_some_and(|tag| tag.starts_with(ROOT))
}

fn root<'a>(tree: &'a Tree<'_>) -> Result<Element<'a>, Mistake> {
    let root = tree.root();
    if root.name() != ROOT {
        let cause = format!("the root element is {}, not <{ROOT}>", quoted(root.name()));
        return Err(root.mistake(cause).help("export the examination solver's XML from UniTime"));
    }
    Ok(root)
}

/// All of the instance but its text.
fn instance(root: Element<'_>, options: Options) -> Result<Instance, Mistake> {
    let mut notes = Vec::new();
    let parameters = parameters::read(root, &mut notes)?;
    let (period_list, room_list) = (root.required("periods")?, root.required("rooms")?);
    let exam_list = root.required("exams")?;
    let index = Index {
        periods: Ids::of(period_list, "period", limits::PERIODS)?,
        rooms: Ids::of(room_list, "room", limits::ROOMS)?,
        exams: Ids::of(exam_list, "exam", limits::EXAMS)?,
    };
    let periods = calendar::periods(period_list)?;
    let mut calendar = Calendar { ids: &index.periods, skipped: 0 };
    let rooms = room_list.all("room").map(|room| rooms::room(room, &index.rooms, &mut calendar));
    let rooms = rooms.collect::<Result<Vec<_>, _>>()?;

    let mut people = |list, role: Role, strict| -> Result<_, Mistake> {
        Ok(People {
            role,
            strict,
            all: people::read(list, role.noun, &index.exams, &mut calendar)?,
        })
    };
    let people = [
        people(Some(root.required("students")?), Role::STUDENT, options.hard_student_conflicts)?,
        people(root.optional("instructors")?, Role::INSTRUCTOR, options.hard_instructor_conflicts)?,
    ];
    let mut enrolled = vec![0; index.exams.len()];
    people[0].all.iter().flat_map(|student| &student.exams).for_each(|&exam| enrolled[exam] += 1);

    let (groups, max_rooms) = (rooms::groups(room_list), parameters.max_rooms);
    let context = exams::Context { index: &index, rooms: &rooms, groups, max_rooms, enrolled };
    let exams = context.exams(exam_list, &mut calendar)?;
    let mut constraints = root.optional("constraints")?.into_iter().flat_map(Element::children);
    let odd = |element: &Element<'_>| element.flag("hard").is_err();
    let odd_room = |room: &Element<'_>| odd(room) && !rooms::is_hard(*room);
    if let Some(element) = room_list.all("room").find(odd_room).or(constraints.find(odd)) {
        let (word, name) = (quoted(&element.get("hard").unwrap_or_default()), element.name());
        notes.push(
            element
                .mistake(format!("<{name}> is not hard: UniTime takes {word} for false"))
                .to_string(),
        );
    }
    if calendar.skipped > 0 {
        notes.push(format!("references to unknown periods are skipped: {}", calendar.skipped));
    }
    Ok(Instance {
        assigned: placements::read(exam_list, "assignment", (&index, &exams), false, &mut notes)?,
        initial: placements::read(exam_list, "initial", (&index, &exams), false, &mut notes)?,
        campus: rooms::campus(room_list, &index.rooms, options.metric)?,
        distributions: constraints::read(root, &index.exams)?,
        parameters,
        options,
        periods,
        rooms,
        exams,
        people,
        notes,
        text: String::new(),
    })
}

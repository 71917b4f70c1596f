//! Resolves the keys of a constraint or an assignment, and notes what is wrong with them.

use tempra::HardSoft;
use tempra::input::Mistake;

use super::Instance;
use super::findings::Findings;
use super::labels::count;
use crate::format::{Constraint, ConstraintType, EventSelector, Level, Part};
use crate::limits::{MAX_DISTANCE, MAX_RELATIONS};
use crate::names::NameIndex;
use crate::{EventId, LocationId, Period};

/// Resolves names and numbers against an instance. A method that returns `None` has noted why.
pub(crate) struct Checker<'a> {
    pub instance: &'a Instance,
    findings: &'a mut Findings,
    /// The place of what is being read, in two parts: the key goes in between.
    around_key: (String, &'static str),
    relations: usize,
}

impl<'a> Checker<'a> {
    pub fn new(instance: &'a Instance, findings: &'a mut Findings) -> Self {
        Self { instance, findings, around_key: Default::default(), relations: 0 }
    }

    /// Says which object the following keys are in; the empty path is the file itself.
    pub fn enter(&mut self, path: String) {
        self.around_key = (path, "");
    }

    /// Says where the following keys are, in the words of another format.
    pub fn enter_row(&mut self, place: String) {
        self.around_key = (place, ", ");
    }

    fn place(&self, key: &str) -> String {
        match &self.around_key {
            (path, _) if path.is_empty() || key.is_empty() => format!("{path}{key}"),
            (path, "") => format!("{path}.{key}"),
            (row, separator) => format!("{row}{separator}{key}"),
        }
    }

    pub fn fail<T>(
        &mut self,
        key: &str,
        cause: impl Into<String>,
        help: impl Into<String>,
    ) -> Option<T> {
        self.findings.error(Mistake::new(cause).at(self.place(key)).help(help));
        None
    }

    pub fn warn(&mut self, key: &str, cause: impl Into<String>) {
        self.findings.warn(Mistake::new(cause).at(self.place(key)));
    }

    pub fn findings(&mut self) -> &mut Findings {
        self.findings
    }

    /// Calls `read` on each constraint of these types.
    pub fn each(
        &mut self,
        kinds: &[ConstraintType],
        mut read: impl FnMut(&mut Self, &'a Constraint) -> Option<()>,
    ) {
        let constraints = self.instance.file.constraints.iter().enumerate();
        for (index, constraint) in constraints.filter(|(_, c)| kinds.contains(&c.kind)) {
            self.enter(format!("Constraints[{index}]"));
            let kind = constraint.kind;
            for key in constraint.given_keys().filter(|key| !kind.keys().contains(key)) {
                self.warn(key, format!("{key} is ignored in this {kind}"));
            }
            if let Some(weight) = constraint.weight {
                let place = self.place("Weight");
                self.findings.weight(weight, || place);
            }
            read(self, constraint);
        }
    }

    /// Counts relations towards their limit, before they are allocated.
    pub fn reserve(&mut self, relations: usize) -> Option<()> {
        let was_within = self.relations <= MAX_RELATIONS;
        self.relations = self.relations.saturating_add(relations);
        if was_within && self.relations > MAX_RELATIONS {
            let cause = format!("the pairs of related events exceed the limit of {MAX_RELATIONS}");
            return self.fail("", cause, "split the largest curricula, or the session");
        }
        (self.relations <= MAX_RELATIONS).then_some(())
    }

    pub fn required<T>(&mut self, key: &str, value: Option<T>) -> Option<T> {
        value.or_else(|| self.fail("", format!("missing key `{key}`"), format!("add {key}")))
    }

    pub fn level(&mut self, constraint: &Constraint) -> Option<Level> {
        let help = "set Level to Forbidden, Undesired or Preferred";
        constraint.level.or_else(|| self.fail("", "missing key `Level`", help))
    }

    /// What one violation of a hard or soft constraint costs.
    pub fn cost(&mut self, constraint: &Constraint) -> Option<HardSoft> {
        Some(match self.level(constraint)? {
            Level::Forbidden => HardSoft::violations(1),
            _ => HardSoft::penalty(constraint.weight.unwrap_or(1)),
        })
    }

    pub fn period(&mut self, period: Option<usize>) -> Option<Period> {
        let (period, periods) = (self.required("Period", period)?, self.instance.periods());
        if period >= periods {
            let help = format!("periods run from 0 to {}", periods - 1);
            return self.fail("Period", format!("period {period} is out of range"), help);
        }
        Some(Period::new(period))
    }

    pub fn day(&mut self, day: usize) -> Option<usize> {
        let days = self.instance.days();
        if day >= days {
            let help = format!("days run from 0 to {}", days - 1);
            return self.fail("Day", format!("day {day} is out of range"), help);
        }
        Some(day)
    }

    /// A least distance, in range.
    pub fn distance(&mut self, key: &str, distance: usize) -> usize {
        if distance > MAX_DISTANCE {
            let cause = format!("distance {distance} is more than the limit of {MAX_DISTANCE}");
            self.fail::<()>(key, cause, "a distance counts periods, or days where its key says so");
        }
        distance.min(MAX_DISTANCE)
    }

    fn named(&mut self, known: &NameIndex, key: &str, thing: &str, name: &str) -> Option<usize> {
        let is_in_timetable = !self.around_key.1.is_empty();
        is_in_timetable
            .then(|| known.get_stored(name))
            .flatten()
            .or_else(|| known.get(name))
            .or_else(|| {
                let place = self.place(key);
                self.findings.look_up(known, thing, name, || place)
            })
    }

    pub fn location(&mut self, name: Option<&str>) -> Option<LocationId> {
        let name = self.required("Room", name)?;
        self.named(&self.instance.names.locations, "Room", "room", name).map(LocationId::new)
    }

    pub fn teacher(&mut self, name: &str) -> Option<usize> {
        self.named(&self.instance.names.teachers, "Teacher", "teacher", name)
    }

    pub fn curriculum(&mut self, name: &str) -> Option<usize> {
        self.named(&self.instance.names.curricula, "Curriculum", "curriculum", name)
    }

    /// The events that `Course`, `Exam` and `Part` name. `side` goes before those keys in a place.
    pub fn select(
        &mut self,
        side: &str,
        name: &str,
        exam: Option<usize>,
        part: Option<Part>,
    ) -> Option<Vec<EventId>> {
        let instance = self.instance;
        let course =
            self.named(&instance.names.courses, &format!("{side}Course"), "course", name)?;
        let exams = instance.file.courses[course].number_of_exams;
        let parts = instance.file.courses[course].exam_type.parts();
        if let Some(exam) = exam.filter(|&exam| exam >= exams) {
            let cause = format!(
                "exam {exam} is out of range: course {name:?} has {}",
                count(exams, "exam")
            );
            return self.fail(&format!("{side}Exam"), cause, "exams count from 0");
        }
        if let Some(part) = part.filter(|part| !parts.contains(part)) {
            let cause = format!("course {name:?} has no {part} part");
            return self.fail(&format!("{side}Part"), cause, format!("its exams are {}", parts[0]));
        }
        let exams = exam.map_or(0..exams, |exam| exam..exam + 1);
        let parts = part.as_ref().map_or(parts, std::slice::from_ref);
        self.reserve(exams.len() * parts.len())?;
        let events = exams.flat_map(|exam| {
            parts.iter().map(move |&part| instance.find_event(course, exam, part))
        });
        events.collect()
    }

    /// The events that a constraint on one course names.
    pub fn events(&mut self, constraint: &Constraint) -> Option<Vec<EventId>> {
        let course = self.required("Course", constraint.course.as_deref())?;
        self.select("", course, constraint.exam, constraint.part)
    }

    /// The events of `First`, and those of `Second`.
    fn sides(&mut self, constraint: &Constraint) -> Option<(Vec<EventId>, Vec<EventId>)> {
        let mut side = |key: &str, selector: Option<&EventSelector>| {
            let selector = self.required(key, selector)?;
            self.select(&format!("{key}."), &selector.course, selector.exam, selector.part)
        };
        side("First", constraint.first.as_deref()).zip(side("Second", constraint.second.as_deref()))
    }

    /// Each event of `First` with its like in `Second`: in turn if the two sides have the same
    /// shape, and else by the number of the exam and by the part.
    pub fn matches(&mut self, constraint: &Constraint) -> Option<Vec<[EventId; 2]>> {
        let (instance, (firsts, seconds)) = (self.instance, self.sides(constraint)?);
        let exams = |side: &[EventId]| {
            side.chunk_by(|&a, &b| instance.event(a).exam() == instance.event(b).exam()).count()
        };
        let course = instance.event(*seconds.first()?).course();
        let like = |&first: &EventId| {
            let event = instance.event(first);
            let second = instance.find_event(course, event.exam(), event.part())?;
            seconds.binary_search(&second).ok().map(|_| [first, second])
        };
        let mut pairs: Vec<_> =
            if (firsts.len(), exams(&firsts)) == (seconds.len(), exams(&seconds)) {
                firsts.iter().zip(&seconds).map(|(&first, &second)| [first, second]).collect()
            } else {
                firsts.iter().filter_map(like).collect()
            };
        pairs.retain(|[first, second]| first != second);
        if pairs.is_empty() {
            let cause = "no event of First has another like it in Second";
            return self.fail("Second", cause, "name an Exam and a Part on each side");
        }
        Some(pairs)
    }

    /// Each event of `First` with each other event of `Second`. A pair that is named both ways
    /// round comes once, in the order of its course.
    pub fn pairs(&mut self, constraint: &Constraint) -> Option<Vec<[EventId; 2]>> {
        let (firsts, seconds) = self.sides(constraint)?;
        self.reserve(firsts.len() * seconds.len())?;
        let is_named = |a, b| firsts.binary_search(a).is_ok() && seconds.binary_search(b).is_ok();
        let pairs = firsts.iter().flat_map(|a| seconds.iter().map(move |b| (a, b)));
        let pairs: Vec<_> =
            pairs.filter(|&(a, b)| a < b || !is_named(b, a)).map(|(&a, &b)| [a, b]).collect();
        if pairs.is_empty() {
            return self.fail(
                "Second",
                "First and Second are the same event",
                "name two different events",
            );
        }
        Some(pairs)
    }
}

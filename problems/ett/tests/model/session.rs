//! A small session that the tests vary.

use std::fmt::Display;

use serde_json::{Value, json};
use tempra::input::InputError;
use tempra_ett::{Instance, Period, Placement, Solution, explain};

/// Three unrelated courses with one written exam each and no room, in four days of three slots.
pub struct Session(pub Value);

impl Session {
    pub fn new() -> Self {
        let course = |name, teacher| {
            json!({"Course": name, "Teacher": teacher, "ExamType": "Written", "NumberOfExams": 1,
                   "RoomsRequested": {"Number": 0}})
        };
        Self(json!({
            "Periods": 12,
            "SlotsPerDay": 3,
            "Teachers": ["Noether", "Boole", "Curie"],
            "Courses": [course("Algebra", "Noether"), course("Logic", "Boole"), course("Physics", "Curie")],
            "Rooms": [
                {"Room": "Wing", "Type": "Composite", "Members": ["Hall", "Studio"]},
                {"Room": "Hall", "Type": "Large"},
                {"Room": "Studio", "Type": "Small"},
            ],
            "Constraints": [],
        }))
    }

    /// Sets the key at a path such as `Courses/0/Teacher`.
    pub fn set(mut self, path: &str, value: Value) -> Self {
        let slot = path.split('/').fold(&mut self.0, |at, key| match key.parse::<usize>() {
            Ok(index) => &mut at[index],
            Err(_) => &mut at[key],
        });
        *slot = value;
        self
    }

    /// Adds a constraint of type `{kind}Constraint`.
    pub fn rule(mut self, kind: &str, level: &str, mut keys: Value) -> Self {
        keys["Type"] = json!(format!("{kind}Constraint"));
        keys["Level"] = json!(level);
        self.0["Constraints"].as_array_mut().unwrap().push(keys);
        self
    }

    /// Adds a constraint from Algebra to Logic.
    pub fn between(self, kind: &str, level: &str, mut keys: Value) -> Self {
        keys["First"] = json!({"Course": "Algebra"});
        keys["Second"] = json!({"Course": "Logic"});
        self.rule(kind, level, keys)
    }

    pub fn pin(self, course: &str, period: usize) -> Self {
        self.rule("Pin", "Forbidden", json!({"Course": course, "Period": period}))
    }

    /// Lets every course ask for one room of a size.
    pub fn rooms(self, size: &str) -> Self {
        (0..3).fold(self, |session, course| {
            session.set(
                &format!("Courses/{course}/RoomsRequested"),
                json!({"Number": 1, "Type": size}),
            )
        })
    }

    /// Makes all courses primary in one curriculum, with no distance wanted.
    pub fn curriculum(self) -> Self {
        let science =
            json!([{"Curriculum": "Science", "PrimaryCourses": ["Algebra", "Logic", "Physics"]}]);
        self.set("Curricula", science).set("PrimaryPrimaryDistance", json!(0))
    }

    /// Thursday, Friday, Monday and Tuesday.
    pub fn calendar(self) -> Self {
        let slot = |start, end| json!({"Start": start, "End": end});
        let calendar = json!({
            "TimeZone": "Europe/Rome",
            "Days": ["2027-06-10", "2027-06-11", "2027-06-14", "2027-06-15"],
            "Slots": [slot("09:00", "11:00"), slot("11:30", "13:30"), slot("15:00", "17:00")],
        });
        self.set("Calendar", calendar)
    }

    /// Replaces the rooms by a Hall of 100 seats, a Studio of 40 and an Office of 2.
    pub fn seats(self) -> Self {
        let room = |name, seats| json!({"Room": name, "Seats": seats});
        self.set("Rooms", json!([room("Hall", 100), room("Studio", 40), room("Office", 2)]))
    }

    /// Enrols so many more students for these courses. Their ids count from `007`.
    pub fn enrol(mut self, students: usize, courses: &[&str]) -> Self {
        let mut rows = self.0["Enrolments"].as_array().cloned().unwrap_or_default();
        for _ in 0..students {
            rows.push(json!({"Student": format!("{:03}", rows.len() + 7), "Courses": courses}));
        }
        self.0["Enrolments"] = rows.into();
        self
    }

    pub fn check(&self) -> Result<Instance, InputError> {
        Instance::from_json(&self.0.to_string())
    }

    pub fn instance(&self) -> Instance {
        self.check().unwrap()
    }
}

/// The events in these periods and, as far as they are given, these rooms.
pub fn timetable(instance: &Instance, periods: &[usize], rooms: &[&str]) -> Solution {
    let placements = periods.iter().enumerate().map(|(event, &period)| Placement {
        period: Period::new(period),
        location: rooms.get(event).and_then(|room| instance.location_named(room)),
    });
    Solution::new(placements.collect())
}

#[track_caller]
pub fn assert_mentions(text: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(text.contains(phrase), "{phrase:?} is not in:\n{text}");
    }
}

/// The sentences of a timetable's violations in one component, with the sum of their costs.
pub fn charged(instance: &Instance, solution: &Solution, component: &str) -> (i64, String) {
    let mut found = explain(instance, solution);
    found.retain(|violation| violation.component == component);
    (found.iter().map(|violation| violation.cost.hard + violation.cost.soft).sum(), lines(&found))
}

pub fn lines(items: &[impl Display]) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
}

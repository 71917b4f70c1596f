//! Sessions in scratch folders, and the comparison of instances.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};
use tempfile::TempDir;
use tempra::Rng;
use tempra_ett::generate::random_solution;
use tempra_ett::{Instance, Solution, validate};
use tempra_ett_office::sheets::{self, Book};

/// Names that a careless writer or reader would change.
pub const ODD_NAMES: [&str; 12] = [
    "=1+1",
    "'=SUM(A1)",
    "@home",
    "-5",
    " padded ",
    "007",
    "a, b; c",
    "\"quoted\"",
    "two\r\nlines\u{1}",
    "</script><img src=x>&amp;",
    "Ökonomie 数学 _x0041_",
    "Course",
];

/// A scratch folder.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// With the CSV files of a book.
    pub fn of(book: &Book) -> Self {
        let folder = Self::new();
        for (name, content) in book.to_csv().unwrap() {
            folder.write(&name, content);
        }
        folder
    }

    pub fn template() -> Self {
        Self::of(&Book::template())
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path().join(name);
        fs::write(&path, content).unwrap();
        path
    }

    pub fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        self.write(name, content);
        self
    }

    /// Replaces the first `old` in a file.
    #[track_caller]
    pub fn edit(self, name: &str, old: &str, new: &str) -> Self {
        let text = fs::read_to_string(self.path().join(name)).unwrap();
        assert!(text.contains(old), "no {old:?} in {text}");
        self.with(name, text.replacen(old, new, 1))
    }

    #[track_caller]
    pub fn instance(&self) -> Instance {
        read(self.path())
    }

    #[track_caller]
    pub fn error(&self) -> String {
        let result = sheets::read(self.path(), &mut Vec::new());
        result.map(drop).unwrap_err().to_string()
    }

    #[track_caller]
    pub fn warnings(&self) -> String {
        let mut warnings = Vec::new();
        sheets::read(self.path(), &mut warnings).unwrap();
        warnings.iter().map(|warning| format!("{warning}\n")).collect()
    }
}

/// Reads sheets that must give no warning.
#[track_caller]
pub fn read(path: &Path) -> Instance {
    let mut warnings = Vec::new();
    let instance = sheets::read(path, &mut warnings).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(warnings, []);
    instance
}

/// The instance after a trip through a workbook, and after one through CSV files.
pub fn round_trips(instance: &Instance) -> [Instance; 2] {
    let book = Book::of(instance).unwrap();
    let folder = Folder::of(&book);
    let workbook = folder.write("session.xlsx", book.to_xlsx().unwrap());
    [&workbook, folder.path()].map(|path| {
        let copy = sheets::read(path, &mut Vec::new()).unwrap_or_else(|error| panic!("{error}"));
        Instance::from_json(&copy.file().to_json()).unwrap()
    })
}

/// The instance as JSON, without the order of its constraints.
pub fn content(instance: &Instance) -> Value {
    let mut json = serde_json::to_value(instance.file()).unwrap();
    json["Constraints"].as_array_mut().unwrap().sort_by_cached_key(Value::to_string);
    json
}

pub fn random(instance: &Instance, seed: u64) -> Solution {
    random_solution(instance, &mut Rng::new(seed))
}

#[track_caller]
pub fn assert_same_costs(a: &Instance, b: &Instance) {
    for solution in (0..10).map(|seed| random(a, seed)) {
        let costs = |instance| {
            let mut costs: Vec<_> = validate(instance, &solution).iter().collect();
            costs.sort();
            costs
        };
        assert_eq!(costs(a), costs(b));
    }
}

#[track_caller]
pub fn assert_has(text: &str, words: &[&str]) {
    for word in words {
        assert!(text.contains(word), "no {word:?} in:\n{text}");
    }
}

/// A session in which every course, teacher, room and curriculum has an odd name. Its days lie
/// around the change to summer time.
pub fn odd_session() -> Instance {
    let course = |name| json!({"Course": name, "Teacher": name, "ExamType": "Written", "NumberOfExams": 1, "RoomsRequested": {"Number": 1, "Type": "Small"}});
    let mut rooms = ODD_NAMES.map(|name| json!({"Room": name, "Type": "Small"})).to_vec();
    rooms.push(json!({"Room": "All", "Type": "Composite", "Members": ODD_NAMES}));
    let session = json!({
        "Name": ODD_NAMES[9],
        "Periods": 4,
        "SlotsPerDay": 2,
        "Calendar": {
            "TimeZone": "Europe/Rome",
            "Days": ["2027-03-26", "2027-03-29"],
            "Slots": [{"Start": "09:00", "End": "11:00"}, {"Start": "14:30", "End": "16:00"}],
        },
        "Teachers": ODD_NAMES,
        "Rooms": rooms,
        "Courses": ODD_NAMES.map(course),
        "Curricula": ODD_NAMES.map(|name| json!({"Curriculum": name, "PrimaryCourses": [name]})),
        "Constraints": ODD_NAMES.map(|name| json!({"Type": "EventRoomConstraint", "Level": "Undesired", "Course": name, "Room": name})),
    });
    Instance::from_json(&session.to_string()).unwrap()
}

/// A session of ten days from Monday 15 June 2026, with slots at 09:00 and 14:30.
pub fn june(courses: &str) -> Folder {
    Folder::new()
        .with("calendar.csv", "Date,Until,Weekdays\n2026-06-15,2026-06-26,Mon-Fri")
        .with("slots.csv", "Start,End\n09:00,12:00\n14:30,17:30")
        .with("courses.csv", courses)
}

/// Reads sheets that may give warnings.
#[track_caller]
pub fn read_warned(path: &Path) -> (Instance, String) {
    let mut warnings = Vec::new();
    let instance = sheets::read(path, &mut warnings).unwrap_or_else(|error| panic!("{error}"));
    (instance, warnings.iter().map(|warning| format!("{warning}\n")).collect())
}

pub fn course_names(instance: &Instance) -> Vec<&str> {
    instance.file().courses.iter().map(|course| course.name.as_str()).collect()
}

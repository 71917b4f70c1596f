//! From a file to the courses, rooms and curricula of an instance.
//!
//! A mistake is noted and worked around, so that the checks that follow can report theirs too.

use tempra::input::Mistake;

use super::findings::Findings;
use super::{CourseLinks, Event, Instance, NameIndex, Names, Role, calendar};
use crate::format::{Course, ExamType, InstanceFile, RoomType};
use crate::{Language, LocationId};

pub(super) fn resolve(file: InstanceFile, findings: &mut Findings) -> Instance {
    let names = Names {
        teachers: index(&file.teachers, |t| t, ["teacher", "Teachers", ""], findings),
        locations: index(&file.rooms, |r| &r.name, ["room", "Rooms", ".Room"], findings),
        courses: index(&file.courses, |c| &c.name, ["course", "Courses", ".Course"], findings),
        curricula: index(
            &file.curricula,
            |c| &c.name,
            ["curriculum", "Curricula", ".Curriculum"],
            findings,
        ),
    };
    for (key, weight) in file.weights.by_key() {
        findings.weight(weight, || format!("Weights.{key}"));
    }
    let mut instance = Instance {
        warnings: Vec::new(),
        events: Vec::new(),
        courses: Vec::new(),
        teachers: vec![Vec::new(); file.teachers.len()],
        curricula: vec![Default::default(); file.curricula.len()],
        locations: (0..file.rooms.len())
            .map(|room| members(&file, &names, room, findings))
            .collect(),
        time_zone: calendar::check(&file, findings),
        open: calendar::open_periods(&file),
        language: language(&file, findings),
        rules: Vec::new(),
        names,
        file,
    };
    add_courses(&mut instance, findings);
    add_curricula(&mut instance, findings);
    instance
}

fn language(file: &InstanceFile, findings: &mut Findings) -> Language {
    let Some(name) = &file.language else { return Language::ENGLISH };
    Language::named(name).unwrap_or_else(|| {
        let known: Vec<_> = Language::all().map(Language::code).collect();
        let mistake = Mistake::new(format!("unknown language {name:?}")).at("Language");
        findings.error(mistake.help(format!("use one of {}", known.join(", "))));
        Language::ENGLISH
    })
}

fn index<T>(
    items: &[T],
    name_of: impl Fn(&T) -> &String,
    [thing, list, key]: [&str; 3],
    findings: &mut Findings,
) -> NameIndex {
    let mut indices = NameIndex::default();
    for (index, name) in items.iter().map(name_of).enumerate() {
        let place = || format!("{list}[{index}]{key}");
        if name.trim().is_empty() {
            findings.error(Mistake::new(format!("a {thing} has no name")).at(place()));
        }
        if !indices.insert(name, index) {
            let mistake = Mistake::new(format!("duplicate {thing} {name:?}")).at(place());
            findings.error(mistake.help("remove one of the two, or give it another name"));
        }
    }
    indices
}

fn members(
    file: &InstanceFile,
    names: &Names,
    index: usize,
    findings: &mut Findings,
) -> Vec<LocationId> {
    let room = &file.rooms[index];
    let name = &room.name;
    let is_composite = room.kind == RoomType::Composite;
    if is_composite == room.members.is_empty() {
        let (cause, help) = match is_composite {
            true => (
                format!("composite room {name:?} has no members"),
                "list its single rooms in Members",
            ),
            false => (
                format!("room {name:?} has members, but is {:?}", room.kind),
                "set its Type to Composite",
            ),
        };
        findings.error(Mistake::new(cause).at(format!("Rooms[{index}].Members")).help(help));
    }
    if !is_composite {
        return vec![LocationId::new(index)];
    }
    let mut members = Vec::new();
    for (position, member) in room.members.iter().enumerate() {
        let place = || format!("Rooms[{index}].Members[{position}]");
        let Some(found) = findings.look_up(&names.locations, "room", member, place) else {
            continue;
        };
        let id = LocationId::new(found);
        if file.rooms[found].kind == RoomType::Composite {
            let cause = format!("member {member:?} of {name:?} is a composite itself");
            findings.error(Mistake::new(cause).at(place()).help("list single rooms only"));
        } else if let Err(gap) = members.binary_search(&id) {
            members.insert(gap, id);
        } else {
            let cause = format!("duplicate member {member:?} of composite room {name:?}");
            findings.error(Mistake::new(cause).at(place()));
        }
    }
    members
}

fn add_courses(instance: &mut Instance, findings: &mut Findings) {
    for (index, course) in instance.file.courses.iter().enumerate() {
        check_course(index, course, instance.file.slots_per_day, findings);
        let place = || format!("Courses[{index}].Teacher");
        let known = findings.look_up(&instance.names.teachers, "teacher", &course.teacher, place);
        let teacher = known.unwrap_or_else(|| {
            instance.teachers.push(Vec::new());
            instance.teachers.len() - 1
        });
        instance.teachers[teacher].push(index);
        let start = instance.events.len();
        instance.events.extend(Event::all_of(index, course));
        instance.courses.push(CourseLinks {
            events: start..instance.events.len(),
            teacher,
            curricula: Vec::new(),
        });
    }
}

fn check_course(index: usize, course: &Course, slots: usize, findings: &mut Findings) {
    let about = |key: &str, cause: &str| {
        Mistake::new(format!("course {:?} {cause}", course.name))
            .at(format!("Courses[{index}].{key}"))
    };
    if course.number_of_exams == 0 {
        let help = "give it at least one, or remove the course";
        findings.error(about("NumberOfExams", "has no exam").help(help));
    }
    let mut durations = course.exam_type.parts().iter().map(|&part| course.duration.of(part));
    if let Some(duration) = durations.find(|duration| !(1..=slots).contains(duration)) {
        let help = format!("a part takes from 1 to {slots} slots of one day");
        findings.error(about("Duration", &format!("has a duration of {duration}")).help(help));
    }
    let mut requests = course.rooms_requested.iter().filter(|request| request.number > 0);
    if requests.any(|request| matches!(request.size, None | Some(RoomType::Composite))) {
        let mistake = about("RoomsRequested.Type", "asks for rooms without a size");
        findings.error(mistake.help("set Type to Small, Medium or Large"));
    }
    if course.written_oral_specs.is_some() && course.exam_type != ExamType::WrittenAndOral {
        let cause = "has one part only, so its WrittenOralSpecs are ignored";
        findings.warn(about("WrittenOralSpecs", cause));
    }
}

fn add_curricula(instance: &mut Instance, findings: &mut Findings) {
    for (index, curriculum) in instance.file.curricula.iter().enumerate() {
        let lists = [
            (Role::Primary, &curriculum.primary_courses),
            (Role::Secondary, &curriculum.secondary_courses),
        ];
        for (role, names) in lists {
            for (position, name) in names.iter().enumerate() {
                let place = || format!("Curricula[{index}].{role:?}Courses[{position}]");
                let Some(course) = findings.look_up(&instance.names.courses, "course", name, place)
                else {
                    continue;
                };
                let memberships = &mut instance.courses[course].curricula;
                if let Some((_, role)) = memberships.last().filter(|last| last.0 == index) {
                    let cause = format!(
                        "course {name:?} is twice in curriculum {:?}, and counts once, as {role:?}",
                        curriculum.name
                    );
                    findings.warn(Mistake::new(cause).at(place()));
                } else {
                    memberships.push((index, role));
                    instance.curricula[index][role as usize].push(course);
                }
            }
        }
    }
}

//! One large instance made of renamed copies of a published one.

use tempra_ett::Instance;
use tempra_ett::format::InstanceFile;

use crate::Result;

pub fn of(instance: &Instance, copies: usize) -> Result<Instance> {
    let mut whole = renamed(instance.file(), 0);
    for copy in (1..copies).map(|number| renamed(instance.file(), number)) {
        whole.teachers.extend(copy.teachers);
        whole.rooms.extend(copy.rooms);
        whole.courses.extend(copy.courses);
        whole.curricula.extend(copy.curricula);
        // Those that name nothing hold for the whole session, and are there already.
        let constraints = copy.constraints.into_iter();
        whole
            .constraints
            .extend(constraints.filter(|rule| rule.course.is_some() || rule.room.is_some()));
    }
    Ok(Instance::new(whole)?)
}

fn renamed(file: &InstanceFile, number: usize) -> InstanceFile {
    let mut file = file.clone();
    let mut names: Vec<&mut String> = file.teachers.iter_mut().collect();
    for room in &mut file.rooms {
        names.extend(room.members.iter_mut().chain([&mut room.name]));
    }
    for course in &mut file.courses {
        names.extend([&mut course.name, &mut course.teacher]);
    }
    for curriculum in &mut file.curricula {
        names.extend(curriculum.primary_courses.iter_mut().chain([&mut curriculum.name]));
        names.extend(&mut curriculum.secondary_courses);
    }
    for constraint in &mut file.constraints {
        names.extend(constraint.course.iter_mut().chain(&mut constraint.room));
    }
    names.into_iter().for_each(|name| *name += &format!("/{number}"));
    file
}

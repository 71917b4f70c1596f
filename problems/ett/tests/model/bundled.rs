//! The instances in `examples/data`.

use std::collections::HashSet;

use tempra_ett::Instance;
use tempra_ett::format::ConstraintType;
use tempra_ett::generate::Department;

fn bundled(name: &str) -> Instance {
    Instance::read(format!("{}/../../examples/data/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn the_toy_has_thirteen_events() {
    let toy = bundled("toy.json");
    assert_eq!((toy.event_count(), toy.warnings()), (13, &[][..]));
}

#[test]
fn the_department_is_a_generated_one_and_shows_every_rule() {
    let department = bundled("department.json");
    let options = Department::new(100).seed(1).all_rules(true).calendar(true);
    let file = department.file();
    assert_eq!(file, options.generate().unwrap().0.file());

    let kinds: HashSet<ConstraintType> = file.constraints.iter().map(|c| c.kind).collect();
    assert_eq!(kinds.len(), 13);
    assert!(file.enforce_same_day && file.constraints.iter().any(|c| c.by_day));
    assert!(file.courses.iter().any(|course| course.duration.written > 1));
    assert!(file.courses.iter().any(|course| course.rooms_requested.len() > 1));
}

//! The flat form and both encodings, against the validator and against enumeration.

mod encodings;
mod flat;
#[path = "../../../ett/tests/bound/optimum.rs"]
mod optimum;

use std::path::{Path, PathBuf};

use tempra_ett::Instance;

fn data(path: &str) -> PathBuf {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    root.join("../shared/data/udine").join(path)
}

fn published(name: &str) -> Instance {
    Instance::read(data(&format!("instances/{name}.json"))).unwrap()
}

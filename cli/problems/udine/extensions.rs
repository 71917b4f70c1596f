//! What to say about an extension that this build cannot read or write.

use std::path::Path;

use tempra::input::Mistake;

/// What a build without the feature `office` lacks.
const OFFICE_EXTENSIONS: [&str; 5] = ["xlsx", "ods", "csv", "ics", "html"];

pub fn check_built_in(extension: &str, path: &Path) -> Result<(), Mistake> {
    if cfg!(not(feature = "office")) && OFFICE_EXTENSIONS.contains(&extension) {
        let mistake = Mistake::new(format!("this build of tempra has no .{extension} format"));
        return Err(mistake.help("install it with the feature `office`").in_file(path));
    }
    Ok(())
}

pub fn use_one_of(extensions: impl Iterator<Item = &'static str>) -> String {
    format!("use one of .{}", extensions.collect::<Vec<_>>().join(", ."))
}

//! Lists the files of `languages/`, so that a new language needs no code.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=languages");
    let mut codes = Vec::new();
    for entry in fs::read_dir("languages")? {
        let name = entry?.file_name();
        codes.extend(name.to_string_lossy().strip_suffix(".toml").map(str::to_owned));
    }
    codes.sort_by_key(|code| (code != "en", code.clone()));
    let files = codes.iter().map(|code| {
        let path = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/languages/{code}.toml\")");
        format!("({code:?}, include_str!({path})),")
    });
    let folder = env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?;
    fs::write(Path::new(&folder).join("languages.rs"), format!("&[{}]", files.collect::<String>()))
}

//! Short hashes by which a log knows an instance, and the program that solved it.

use std::fs;
use std::path::PathBuf;
use std::sync::LazyLock;

use tempra::input::read_bytes;

use crate::console::output::extension;
use crate::error::{Error, Result};
use crate::listed::Source;
use crate::problem::Options;

/// The only option of the oldest logs, whose fingerprints hold its number, or 0, without its name.
const BARE_OPTION: &str = "periods";

/// FNV-1a, which unlike the standard library's hash is the same in every release.
struct Hash(u64);

impl Hash {
    fn new() -> Self {
        Self(0xcbf2_9ce4_8422_2325)
    }

    fn add(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }

    fn text(&self) -> String {
        format!("{:016x}", self.0)
    }
}

/// Changes when the files of an instance do, or the options that are `given` for them. Stored logs
/// depend on every byte that goes into it.
pub fn of_instance(source: &Source, given: &Options) -> Result<String> {
    let mut hash = Hash::new();
    for file in contents(source.files())? {
        hash.add(&read_bytes(&file)?);
    }
    let number = given.text(BARE_OPTION).and_then(|text| text.parse::<u64>().ok());
    hash.add(&number.unwrap_or(0).to_le_bytes());
    for id in given.ids().filter(|&id| id != BARE_OPTION || number.is_none()) {
        given.values(id).iter().for_each(|value| hash.add(format!("{id}={value}\n").as_bytes()));
    }
    Ok(hash.text())
}

/// Changes when the program is built from other code. There is none if it cannot read itself.
pub fn of_program() -> Option<&'static str> {
    static BUILD: LazyLock<Option<String>> = LazyLock::new(|| {
        // Unlike the path, this link holds while the file is being rebuilt.
        let bytes = fs::read("/proc/self/exe").or_else(|_| fs::read(std::env::current_exe()?));
        let mut hash = Hash::new();
        hash.add(&bytes.ok()?);
        Some(hash.text())
    });
    BUILD.as_deref()
}

/// The regular files among `paths` and the sheets of the folders among them, in a fixed order.
fn contents(paths: Vec<PathBuf>) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in paths {
        if let Ok(folder) = fs::read_dir(&path) {
            let all = folder.flatten().map(|file| file.path());
            files.extend(all.filter(|file| extension(file) == "csv"));
        } else if path.is_file() {
            files.push(path);
        } else if path.exists() {
            return Err(Error::file(&path, "is not a regular file"));
        }
    }
    files.sort();
    Ok(files)
}

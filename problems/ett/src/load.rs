//! From a file to a checked instance with its rules.

use std::path::Path;

use tempra::input::{InputError, read_text};

use crate::format::{InstanceFile, json};
use crate::instance::checker::Checker;
use crate::instance::{Findings, build};
use crate::{Instance, rules};

impl Instance {
    /// Reads and checks a JSON file, in any common encoding.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        let mut instance = Self::from_json(&read_text(path)?).map_err(|e| e.in_file(path))?;
        let warnings = instance.warnings.into_iter();
        instance.warnings = warnings.map(|warning| warning.in_file(path)).collect();
        Ok(instance)
    }

    /// Parses and checks JSON.
    pub fn from_json(text: &str) -> Result<Self, InputError> {
        let mut findings = Findings::default();
        let file = json::read(text, |key| findings.unknown_key(&key));
        match file {
            Ok(file) => Self::check(file, findings),
            Err(mistakes) => {
                mistakes.into_iter().for_each(|mistake| findings.error(mistake));
                Err(findings.into_error())
            }
        }
    }

    /// Checks a file. The place of each mistake is a JSON path, such as `Courses[3].Teacher`.
    pub fn new(file: InstanceFile) -> Result<Self, InputError> {
        Self::check(file, Findings::default())
    }

    fn check(file: InstanceFile, mut findings: Findings) -> Result<Self, InputError> {
        let Some(mut instance) = build::resolve(file, &mut findings) else {
            return Err(findings.into_error());
        };
        instance.rulebook = rules::read(&mut Checker::new(&instance, &mut findings));
        if findings.has_errors() {
            return Err(findings.into_error());
        }
        instance.warnings = findings.into_warnings();
        Ok(instance)
    }
}

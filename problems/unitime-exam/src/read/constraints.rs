//! `<constraints>`.

use std::collections::HashSet;

use tempra::input::{Mistake, quoted};

use super::ids::Ids;
use crate::distribution::{Distribution, Kind};
use crate::limits::{self, NUMBER};
use crate::xml::Element;

pub(super) fn read(root: Element<'_>, exam_ids: &Ids) -> Result<Vec<Distribution>, Mistake> {
    let (mut distributions, mut pairs) = (Vec::new(), 0);
    for element in root.optional("constraints")?.iter().flat_map(|list| list.children()) {
        let Some(&(_, kind)) = Kind::NAMES.iter().find(|kind| kind.0 == element.name()) else {
            let cause = format!("the constraint {} is not supported", quoted(element.name()));
            let kinds = Kind::NAMES.map(|kind| kind.0).join(", ");
            return Err(element.mistake(cause).help(format!("the kinds are {kinds}")));
        };
        let (mut exams, mut seen) = (Vec::new(), HashSet::new());
        for reference in element.children() {
            if reference.name() != "exam" {
                let name = quoted(reference.name());
                return Err(reference.mistake(format!("a constraint lists exams, not {name}")));
            }
            let exam = exam_ids.find(reference)?;
            if !seen.insert(exam) {
                return Err(reference.mistake("the constraint lists this exam twice"));
            }
            pairs += exams.len();
            reference.within(limits::PAIRS_OF_CONSTRAINTS, pairs)?;
            exams.push(exam);
        }
        let weight = element.number("weight", -NUMBER..=NUMBER)?.unwrap_or(0);
        let soft = element.get("hard").is_some_and(|word| word != "true");
        distributions.push(Distribution { kind, weight: soft.then_some(weight), exams });
    }
    Ok(distributions)
}

//! `<periods>`, and what other elements say of periods.

use tempra::input::Mistake;

use super::ids::{Ids, plain};
use crate::instance::Period;
use crate::limits::NUMBER;
use crate::xml::Element;

pub(super) fn periods(list: Element<'_>) -> Result<Vec<Period>, Mistake> {
    let (mut periods, mut last) = (Vec::<Period>::new(), None);
    for element in list.all("period") {
        let (id, name) = (element.id()?, element.get("day").unwrap_or_default());
        element.needed("length", 0..=NUMBER)?;
        let day = periods.last().map_or(0, |p| p.day + usize::from(last.as_ref() != Some(&name)));
        let (date, time) = (plain(&name), plain(&element.get("time").unwrap_or_default()));
        let time = if time.is_empty() { format!("period {id}") } else { time };
        let penalty = penalty(element)?.or(element.number("weight", -NUMBER..=NUMBER)?);
        periods.push(Period {
            id,
            day,
            label: format!("{date} {time}").trim().to_owned(),
            day_label: if date.is_empty() { format!("day {}", day + 1) } else { date },
            penalty: penalty.unwrap_or(0),
        });
        last = Some(name);
    }
    Ok(periods)
}

pub(super) fn penalty(element: Element<'_>) -> Result<Option<i32>, Mistake> {
    element.number("penalty", -NUMBER..=NUMBER)
}

/// Resolves references to periods. Those to unknown ones are skipped, as UniTime does, and counted.
pub(super) struct Calendar<'a> {
    pub(super) ids: &'a Ids,
    pub(super) skipped: usize,
}

impl Calendar<'_> {
    /// The `<period>` children of `owner`, with their periods.
    pub(super) fn listed<'e>(
        &mut self,
        owner: Element<'e>,
    ) -> Result<Vec<(usize, Element<'e>)>, Mistake> {
        let mut listed = Vec::new();
        for reference in owner.all("period") {
            match self.ids.get(reference.id()?) {
                Some(period) => listed.push((period, reference)),
                None => self.skipped += 1,
            }
        }
        Ok(listed)
    }

    /// The periods that the older attribute `available="1101"` closes.
    pub(super) fn masked(&self, owner: Element<'_>) -> Result<Vec<usize>, Mistake> {
        let Some(mask) = owner.get("available") else { return Ok(Vec::new()) };
        if mask.len() != self.ids.len() || !mask.bytes().all(|digit| b"01".contains(&digit)) {
            let expected = format!("a 0 or a 1 for each of the {} periods", self.ids.len());
            return Err(owner.wrong("available", &expected));
        }
        Ok(mask.match_indices('0').map(|(period, _)| period).collect())
    }
}

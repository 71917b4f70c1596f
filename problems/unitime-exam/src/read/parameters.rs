//! `<parameters>`: the weights and the settings.

use std::collections::HashSet;

use tempra::input::{Mistake, nearest, quoted};

use crate::criteria::Criterion;
use crate::instance::Parameters;
use crate::limits::NUMBER;
use crate::xml::Element;

pub(super) fn read(root: Element<'_>, notes: &mut Vec<String>) -> Result<Parameters, Mistake> {
    let mut read = Parameters {
        weights: Criterion::ALL.iter().map(|criterion| criterion.default_weight()).collect(),
        max_rooms: 4,
        day_break_back_to_back: false,
        back_to_back_distance: None,
        large_size: None,
        large_period: 0.67,
        room_size_factor: 1.0,
        mpp: false,
    };
    let (mut seen, mut unknown) = (HashSet::new(), Vec::new());
    for property in root.optional("parameters")?.iter().flat_map(|list| list.all("property")) {
        let name = property.get("name").ok_or_else(|| property.missing("name"))?;
        if !seen.insert(name.clone()) {
            return Err(property.mistake(format!("the parameter {} is set twice", quoted(&name))));
        }
        let named = |mut mistake: Mistake| {
            mistake.cause = format!("the parameter {}: {}", quoted(&name), mistake.cause);
            mistake
        };
        if !set(&mut read, &name, property).map_err(named)? {
            unknown.push(quoted(&name));
        }
    }
    if !unknown.is_empty() {
        let (count, first) = (unknown.len(), unknown[..unknown.len().min(5)].join(", "));
        notes.push(format!("unknown parameters ({count}) are kept and have no effect: {first}"));
    }
    Ok(read)
}

/// Returns whether the parameter is known.
fn set(read: &mut Parameters, name: &str, property: Element<'_>) -> Result<bool, Mistake> {
    let real = || property.needed("value", -f64::from(NUMBER)..=f64::from(NUMBER));
    let flag = || property.flag("value")?.ok_or_else(|| property.missing("value"));
    let refuse = |what: &str| Err(property.mistake(format!("{what} not supported")));
    match name {
        "maxRooms" => read.max_rooms = property.needed("value", 0..=NUMBER as usize)?,
        "isDayBreakBackToBack" => read.day_break_back_to_back = flag()?,
        "backToBackDistance" => read.back_to_back_distance = Some(real()?).filter(|&d| d >= 0.0),
        "largeSize" => {
            read.large_size = property.needed("value", -NUMBER..=NUMBER)?.try_into().ok()
        }
        "largePeriod" => read.large_period = real()?,
        "roomSizeFactor" => read.room_size_factor = property.needed("value", 0.0..=10.0)?,
        "mpp" => read.mpp = flag()?,
        "checkForPeriodOverlaps" if flag()? => return refuse("periods that overlap are"),
        "softPeriods" | "softRooms" | "softDistributions" if real()? >= 0.0 => {
            return refuse("hard constraints that may be broken are");
        }
        "checkForPeriodOverlaps" | "softPeriods" | "softRooms" | "softDistributions" => {}
        _ => {
            let parameters = || Criterion::ALL.iter().map(|criterion| criterion.parameter());
            for (weight, _) in read.weights.iter_mut().zip(parameters()).filter(|w| w.1 == name) {
                *weight = Some(real()?);
            }
            let known = parameters().any(|parameter| parameter == name);
            if !known && name.ends_with("Weight") {
                let help = match nearest(name, parameters()) {
                    Some(meant) => format!("remove it, or write {meant} if that is meant"),
                    None => "remove it to solve without that criterion".into(),
                };
                return refuse("its criterion is").map_err(|mistake| mistake.help(help));
            }
            return Ok(known);
        }
    }
    Ok(true)
}

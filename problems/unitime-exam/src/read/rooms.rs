//! `<rooms>`, and where they are.

use std::collections::HashMap;

use tempra::input::Mistake;

use super::calendar::{Calendar, penalty};
use super::ids::{Ids, label};
use crate::distance::{Campus, Point, guess_metric, is_on_earth};
use crate::instance::Room;
use crate::limits::NUMBER;
use crate::options::Metric;
use crate::xml::Element;

pub(super) fn room(
    element: Element<'_>,
    ids: &Ids,
    calendar: &mut Calendar<'_>,
) -> Result<Room, Mistake> {
    let id = element.id()?;
    let seats = |name| element.needed(name, 0..=NUMBER as u32);
    let parent = element.number("parentId", i64::MIN..=i64::MAX)?;
    if parent == Some(id) {
        return Err(element.wrong("parentId", "another room"));
    }
    let (mut penalties, mut closed) =
        (vec![Some(0); calendar.ids.len()], calendar.masked(element)?);
    for (period, reference) in calendar.listed(element)? {
        if reference.flag("available")? == Some(false) {
            closed.push(period);
        } else {
            penalties[period] =
                Some(penalty(reference)?.ok_or_else(|| reference.missing("penalty"))?);
        }
    }
    closed.into_iter().for_each(|period| penalties[period] = None);
    Ok(Room {
        id,
        label: label(element, id),
        seats: [seats("size")?, seats("alt")?],
        hard: is_hard(element),
        parent: parent.map(|parent| ids.named(parent, element)).transpose()?,
        penalties,
    })
}

pub(super) fn is_hard(room: Element<'_>) -> bool {
    room.get("hard").is_none_or(|word| word.eq_ignore_ascii_case("true"))
}

pub(super) fn campus(
    list: Element<'_>,
    ids: &Ids,
    metric: Option<Metric>,
) -> Result<Campus, Mistake> {
    let (mut points, mut travel) = (Vec::new(), HashMap::new());
    for (room, element) in list.all("room").enumerate() {
        let point = element.get("coordinates").map(|text| {
            let wrong = |expected| element.wrong("coordinates", expected);
            match point(&text).ok_or_else(|| wrong("two numbers, such as 40.42,-86.91"))? {
                point if metric != Some(Metric::Wgs84) || is_on_earth(point) => Ok(point),
                _ => Err(wrong("a latitude and a longitude, under the metric wgs84")),
            }
        });
        points.push(point.transpose()?);
        for time in element.all("travel-time") {
            let minutes = time.needed("minutes", 0..=NUMBER)?;
            // An export also has the times to rooms that are no part of it.
            if let Some(other) = ids.get(time.id()?) {
                travel.insert((room.min(other), room.max(other)), minutes);
            }
        }
    }
    Ok(Campus { metric: metric.unwrap_or_else(|| guess_metric(&points)), points, travel })
}

fn point(text: &str) -> Option<Point> {
    let number = |text: &str| text.trim().parse().ok().filter(|n: &f64| n.abs() <= NUMBER.into());
    let (x, y) = text.split_once(',')?;
    Some([number(x)?, number(y)?])
}

/// The rooms of each name in the older attribute `groups`.
pub(super) fn groups(list: Element<'_>) -> HashMap<String, Vec<u16>> {
    let mut groups = HashMap::<_, Vec<_>>::new();
    for (element, room) in list.all("room").zip(0..) {
        for name in element.get("groups").unwrap_or_default().split(',') {
            let rooms = groups.entry(name.to_owned()).or_default();
            if !name.is_empty() && rooms.last() != Some(&room) {
                rooms.push(room);
            }
        }
    }
    groups
}

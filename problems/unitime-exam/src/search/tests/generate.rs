//! Random instances that use every part of the format.

use tempra::Rng;

use crate::distribution::Kind;
use crate::{Instance, Options, Sharing};

const PARAMETERS: [(&str, [&str; 2]); 10] = [
    ("backToBackDistance", ["-1", "40"]),
    ("isDayBreakBackToBack", ["false", "true"]),
    ("moreThanOneADayWeight", ["0", "7"]),
    ("distanceToStronglyPreferredRoomWeight", ["0", "0.01"]),
    ("largeSize", ["-1", "6"]),
    ("roomSizeFactor", ["1", "1.1"]),
    ("roomWeight", ["0.1", "1"]),
    ("maxRooms", ["2", "3"]),
    ("mpp", ["false", "true"]),
    ("perturbationWeight", ["0.01", "3"]),
];

fn many(count: usize, one: impl FnMut(usize) -> String) -> String {
    (0..count).map(one).collect()
}

fn maybe(rng: &mut Rng, chance: f64, text: impl FnOnce(&mut Rng) -> String) -> String {
    if rng.chance(chance) { text(rng) } else { String::new() }
}

/// Most of the `count` periods or rooms, with penalties.
fn options(rng: &mut Rng, tag: &str, count: usize) -> String {
    let penalty = |rng: &mut Rng| [-4, -1, 0, 0, 1, 4][rng.below(6)];
    many(count, |id| {
        let most = [1, 100][rng.below(2)];
        maybe(rng, 0.85, |rng| {
            format!("<{tag} id='{id}' penalty='{}' maxPenalty='{most}'/>", penalty(rng))
        })
    })
}

/// A few different exams.
fn some_exams(rng: &mut Rng, exams: usize, most: usize) -> String {
    let mut all: Vec<_> = (0..exams).collect();
    rng.shuffle(&mut all);
    many((2 + rng.below(most - 1)).min(exams), |index| format!("<exam id='{}'/>", all[index]))
}

pub(super) fn instance(seed: u64, [exams, periods, rooms]: [usize; 3]) -> Instance {
    let rng = &mut Rng::new(seed);
    let closed = |rng: &mut Rng| {
        maybe(rng, 0.3, |rng| format!("<period id='{}' available='false'/>", rng.below(periods)))
    };
    let parameters = PARAMETERS.map(|(name, values)| {
        format!("<property name='{name}' value='{}'/>", values[rng.below(2)])
    });
    let calendar = many(periods, |id| {
        format!("<period id='{id}' length='9' day='{}' penalty='{}'/>", id / 3, rng.below(3))
    });
    let campus = many(rooms, |id| {
        let (size, x, hard) = (3 + rng.below(12), rng.below(90), rng.chance(0.9));
        let part =
            maybe(rng, 0.2 * f64::from(id > 0), |rng| format!("parentId='{}'", rng.below(id)));
        let toll =
            format!("<period id='{}' penalty='{}'/>", rng.below(periods), [-1, 4][rng.below(2)]);
        let (alt, closed) = (size * 2 / 3, closed(rng));
        format!(
            "<room id='{id}' size='{size}' alt='{alt}' coordinates='{x},0' hard='{hard}' {part}>{toll}{closed}</room>"
        )
    });
    let session = many(exams, |id| {
        let (size, alt, length) = (rng.below(5) * rng.below(5), rng.chance(0.3), rng.below(2));
        let most = maybe(rng, 0.2, |rng| format!("maxRooms='{}'", rng.below(2)));
        let options = options(rng, "period", periods) + &options(rng, "room", rooms);
        let places = ["initial", "assignment"].map(|tag| {
            let (period, room) = (rng.below(periods), rng.below(rooms));
            maybe(rng, 0.5, |_| {
                format!("<{tag}><period id='{period}'/><room id='{room}'/></{tag}>")
            })
        });
        let mates = many(exams / 2, |_| format!("{},", rng.below(exams)));
        format!(
            "<exam id='{id}' length='{length}' size='{size}' alt='{alt}' average='{id}' {most}>{options}{}<canShareRoom>{mates}</canShareRoom></exam>",
            places.concat()
        )
    });
    let mut people = |tag: &str, count| {
        many(count, |id| {
            format!("<{tag} id='{id}'>{}{}</{tag}>", some_exams(rng, exams, 5), closed(rng))
        })
    };
    let (students, instructors) = (people("student", exams), people("instructor", 2));
    let constraints = many(exams / 2, |_| {
        let (kind, hard) = (Kind::NAMES[rng.below(8)].0, rng.chance(0.5));
        format!("<{kind} hard='{hard}' weight='40'>{}</{kind}>", some_exams(rng, exams, 3))
    });
    let text = format!(
        "<examtt><parameters>{}</parameters><periods>{calendar}</periods><rooms>{campus}</rooms><exams>{session}</exams><students>{students}</students><instructors>{instructors}</instructors><constraints>{constraints}</constraints></examtt>",
        parameters.concat()
    );
    let options = Options {
        sharing: [Sharing::None, Sharing::Simple, Sharing::Predefined][rng.below(3)],
        hard_student_conflicts: rng.chance(0.15),
        hard_instructor_conflicts: rng.chance(0.15),
        metric: None,
    };
    Instance::parse(text, options).unwrap()
}

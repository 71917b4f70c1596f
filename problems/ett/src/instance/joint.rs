//! Events that hard rules put at one time, and those that they put in one room too.

use rustc_hash::FxHashSet;

use super::Instance;
use super::checker::Checker;
use super::findings::Findings;
use crate::EventId;
use crate::format::{ConstraintType, Level};

/// For each event, the lowest-numbered one that it must start with, and that it is joint with.
#[derive(Clone, Debug, Default)]
pub(super) struct Leaders {
    simultaneous: Vec<EventId>,
    joint: Vec<EventId>,
}

impl Instance {
    /// Whether hard `SameTime` constraints start two events together, directly or through others.
    /// Their teachers and curricula then raise no conflict between them.
    #[inline]
    pub fn are_simultaneous(&self, first: EventId, second: EventId) -> bool {
        self.time_leader(first) == self.time_leader(second)
    }

    #[inline]
    pub(crate) fn time_leader(&self, event: EventId) -> EventId {
        self.leaders.simultaneous[event.index()]
    }

    /// Whether two events are one joint exam: hard rules give them one time and one location.
    #[inline]
    pub fn are_joint(&self, first: EventId, second: EventId) -> bool {
        self.joint_leader(first) == self.joint_leader(second)
    }

    /// The lowest-numbered event of an event's joint exam, or else the event itself.
    #[inline]
    pub fn joint_leader(&self, event: EventId) -> EventId {
        self.leaders.joint[event.index()]
    }

    /// Keeps one of the events that start together.
    pub(crate) fn merge_simultaneous(&self, events: &mut Vec<EventId>) {
        let mut seen = FxHashSet::default();
        events.retain(|&event| seen.insert(self.time_leader(event)));
    }
}

/// Finds the joint exams. An event of one that asks for no room gets the request of another.
pub(super) fn join(instance: &mut Instance) {
    instance.leaders = find_leaders(instance);
    let leaders = instance.leaders.joint.iter().map(|leader| leader.index()).enumerate();
    let upwards = leaders.clone();
    for (from, to) in upwards.chain(leaders.map(|(event, leader)| (leader, event))) {
        if !instance.events[to].needs_room() {
            instance.events[to].need = instance.events[from].need;
        }
    }
}

/// The rules report the mistakes in these constraints.
fn find_leaders(instance: &Instance) -> Leaders {
    let mut findings = Findings::default();
    let mut checker = Checker::new(instance, &mut findings);
    let (mut same_time, mut same_room) = (Vec::new(), Vec::new());
    checker.each(&[ConstraintType::SameTime, ConstraintType::SameLocation], |checker, rule| {
        match (rule.kind, rule.level?) {
            (ConstraintType::SameTime, Level::Forbidden) => {
                same_time.extend(checker.matches(rule)?)
            }
            (_, Level::Forbidden) => same_room.extend(checker.pairs(rule)?),
            _ => {}
        }
        Some(())
    });
    let simultaneous = lowest_connected(instance, same_time);
    same_room.retain(|[a, b]| simultaneous[a.index()] == simultaneous[b.index()]);
    Leaders { simultaneous, joint: lowest_connected(instance, same_room) }
}

fn lowest_connected(instance: &Instance, pairs: Vec<[EventId; 2]>) -> Vec<EventId> {
    // Each event points to a lower one of its set, or to itself.
    let mut lower: Vec<_> = instance.events().collect();
    for pair in pairs {
        let [a, b] = pair.map(|mut event| {
            while lower[event.index()] != event {
                lower[event.index()] = lower[lower[event.index()].index()];
                event = lower[event.index()];
            }
            event
        });
        lower[a.max(b).index()] = a.min(b);
    }
    for event in 0..lower.len() {
        lower[event] = lower[lower[event].index()];
    }
    lower
}

//! The events that moves are drawn among: all, or one region.

use std::iter::repeat_n;
use std::ops::Range;

use tempra::Rng;

use crate::EventId;
use crate::search::{Timetable, knob};

/// Whole courses, with what the neighbourhoods draw from.
#[derive(Clone, Debug, Default)]
pub struct Focus {
    holds: Vec<bool>,
    events: Vec<EventId>,
    draws: Vec<EventId>,
    pairs: Vec<(EventId, EventId)>,
    blocks: Vec<Range<usize>>,
}

impl Focus {
    /// Becomes all events.
    pub fn cover(&mut self, timetable: &Timetable) {
        self.events = timetable.instance().events().collect();
        self.holds = vec![true; self.events.len()];
        self.index(timetable);
    }

    /// Becomes a region of about `size` events. It grows from a strained event along random links,
    /// so it fills a tight cluster before it spreads.
    pub fn grow(&mut self, timetable: &Timetable, size: usize, rng: &mut Rng) {
        let model = &*timetable.model;
        for event in self.events.drain(..) {
            self.holds[event.index()] = false;
        }
        let mut frontier = Vec::new();
        while self.events.len() < size {
            if frontier.is_empty() {
                let seed = timetable.troubled_event(rng);
                if self.holds(seed) {
                    break;
                }
                frontier.push(seed);
            }
            let next = frontier.swap_remove(rng.below(frontier.len()));
            if self.holds(next) {
                continue;
            }
            for event in model.course(next).map(EventId::new) {
                self.holds[event.index()] = true;
                self.events.push(event);
                for link in model.layout.links.of(event) {
                    if !self.holds(link.other) {
                        let copies = favour(link.spreads, knob(10, 4.0) as usize)
                            * favour(timetable.is_strained(link.other), knob(18, 3.0) as usize);
                        frontier.extend(repeat_n(link.other, copies));
                    }
                }
            }
        }
        self.index(timetable);
    }

    fn index(&mut self, timetable: &Timetable) {
        let model = &*timetable.model;
        self.draws.clear();
        self.pairs.clear();
        self.blocks.clear();
        for &event in &self.events {
            let strained = timetable.is_strained(event);
            let copies = favour(strained, knob(16, 6.0) as usize);
            self.draws.extend(repeat_n(event, copies));
            let (exam, course) = (model.exam(event), model.course(event));
            if exam.start != event.index() {
                continue;
            }
            if exam.len() > 1 {
                self.blocks.extend(repeat_n(exam.clone(), copies));
            }
            if course.start == exam.start && course.len() > exam.len() {
                self.blocks.extend(repeat_n(course.clone(), copies));
            }
            for link in model.layout.links.of(event) {
                let other = link.other;
                if self.holds[other.index()]
                    && model.exam(other).start == other.index()
                    && !course.contains(&other.index())
                    && model.layout.may_meet(event, other)
                {
                    let copies = favour(link.spreads, knob(11, 2.0) as usize)
                        * favour(
                            strained && timetable.is_strained(other),
                            knob(17, 6.0) as usize,
                        );
                    self.pairs.extend(repeat_n((event, other), copies));
                }
            }
        }
    }

    /// The events, the strained ones several times.
    #[inline]
    pub fn draws(&self) -> &[EventId] {
        &self.draws
    }

    #[inline]
    pub fn holds(&self, event: EventId) -> bool {
        self.holds[event.index()]
    }

    #[inline]
    pub fn events(&self) -> &[EventId] {
        &self.events
    }

    /// The first parts of related exams of different courses that could exchange their periods.
    #[inline]
    pub fn pairs(&self) -> &[(EventId, EventId)] {
        &self.pairs
    }

    /// The exams of two parts, and the courses of several exams.
    #[inline]
    pub fn blocks(&self) -> &[Range<usize>] {
        &self.blocks
    }
}

fn favour(favoured: bool, copies: usize) -> usize {
    if favoured { copies } else { 1 }
}

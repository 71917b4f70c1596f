//! The events that moves are drawn among: all, or one region.

use std::ops::Range;

use tempra::Rng;

use crate::EventId;
use crate::search::model::Model;

/// Whole courses, with what the neighbourhoods draw from.
#[derive(Clone, Debug, Default)]
pub struct Focus {
    holds: Vec<bool>,
    events: Vec<EventId>,
    pairs: Vec<(EventId, EventId)>,
    blocks: Vec<Range<usize>>,
}

impl Focus {
    pub fn whole(model: &Model) -> Self {
        let count = model.instance.event_count();
        let mut focus = Self {
            holds: vec![true; count],
            events: (0..count).map(EventId::new).collect(),
            pairs: Vec::new(),
            blocks: Vec::new(),
        };
        focus.index(model);
        focus
    }

    /// Becomes a region of about `size` events. It grows from `seed` along random links, so it
    /// fills a tight cluster before it spreads, and from further seeds where it cannot grow.
    /// It ends early at a seed that it holds already.
    pub fn grow(
        &mut self,
        model: &Model,
        size: usize,
        mut seed: impl FnMut(&mut Rng) -> EventId,
        rng: &mut Rng,
    ) {
        for event in self.events.drain(..) {
            self.holds[event.index()] = false;
        }
        let mut frontier = Vec::new();
        while self.events.len() < size {
            let next = if frontier.is_empty() {
                let event = seed(rng);
                if self.holds(event) {
                    break;
                }
                event
            } else {
                frontier.swap_remove(rng.below(frontier.len()))
            };
            if self.holds(next) {
                continue;
            }
            for event in model.course(next).map(EventId::new) {
                self.holds[event.index()] = true;
                self.events.push(event);
                for link in model.layout.links.of(event) {
                    if !self.holds(link.other) {
                        let copies = if link.spreads {
                            crate::search::knob(10, 4.0) as usize
                        } else {
                            1
                        };
                        frontier.extend(std::iter::repeat_n(link.other, copies));
                    }
                }
            }
        }
        self.index(model);
    }

    fn index(&mut self, model: &Model) {
        self.pairs.clear();
        self.blocks.clear();
        for &event in &self.events {
            let (exam, course) = (model.exam(event), model.course(event));
            if exam.start != event.index() {
                continue;
            }
            if exam.len() > 1 {
                self.blocks.push(exam.clone());
            }
            if course.start == exam.start && course.len() > exam.len() {
                self.blocks.push(course.clone());
            }
            for link in model.layout.links.of(event) {
                let other = link.other;
                if self.holds[other.index()]
                    && model.exam(other).start == other.index()
                    && !course.contains(&other.index())
                    && model.layout.may_meet(event, other)
                {
                    let copies = if link.spreads {
                        crate::search::knob(11, 1.0) as usize
                    } else {
                        crate::search::knob(12, 1.0) as usize
                    };
                    self.pairs
                        .extend(std::iter::repeat_n((event, other), copies));
                }
            }
        }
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

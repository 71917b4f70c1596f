//! The state of the search. It never holds a conflict, a double booking or an unavailable period:
//! a lecture that has no place is left out, and that is the only hard violation.

use super::model::Model;

/// A period and a room.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Place {
    period: u16,
    room: u16,
}

impl Place {
    #[inline]
    pub fn new(period: usize, room: usize) -> Self {
        Self { period: period as u16, room: room as u16 }
    }

    #[inline]
    pub fn period(self) -> usize {
        self.period.into()
    }

    #[inline]
    pub fn room(self) -> usize {
        self.room.into()
    }
}

/// One lecture goes to a place, or is left out.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    lecture: u16,
    pub to: Option<Place>,
}

impl Step {
    #[inline]
    pub fn new(lecture: usize, period: usize, room: usize) -> Self {
        Self { lecture: lecture as u16, to: Some(Place::new(period, room)) }
    }

    pub fn out(lecture: usize) -> Self {
        Self { lecture: lecture as u16, to: None }
    }

    #[inline]
    pub fn lecture(self) -> usize {
        self.lecture.into()
    }
}

/// The place of each lecture.
pub(super) type Places = Vec<Option<Place>>;

/// What keeps a course out of a period. The high half counts the lectures in its way, and the low
/// half sums their numbers, so a single one is known without a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Blockers(u32);

impl Blockers {
    const NONE: Self = Self(0);
    const UNAVAILABLE: Self = Self(1 << 31);
    const ONE: u32 = 1 << 16;

    #[inline]
    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    #[inline]
    pub fn is_unavailable(self) -> bool {
        self.0 >= Self::UNAVAILABLE.0
    }

    /// What is left without `lecture`, which is in the way.
    #[inline]
    pub fn without(self, lecture: usize) -> Self {
        Self(self.0 - Self::ONE - lecture as u32)
    }

    /// The lecture in the way, if there is nothing else.
    #[inline]
    pub fn single(self) -> Option<usize> {
        (self.0 >> 16 == 1).then_some(usize::from(self.0 as u16))
    }
}

/// The slots of one day as bits, with two empty ones before the first.
pub(super) type Slots = u64;

#[inline]
pub(super) fn slot_bit(slot: usize) -> Slots {
    4 << slot
}

#[derive(Clone, Debug)]
pub(super) struct Timetable<'a> {
    pub model: &'a Model<'a>,
    places: Places,
    unplaced: Vec<usize>,
    /// By period and room.
    occupants: Vec<Option<u16>>,
    /// By course and period.
    blockers: Vec<Blockers>,
    /// By curriculum and day.
    busy: Vec<Slots>,
    /// A course's lectures on each day, and in each room.
    pub days: Tally,
    pub rooms: Tally,
}

/// For each course, how many of its lectures have each value, and how many values they have.
#[derive(Clone, Debug)]
pub(super) struct Tally {
    values: usize,
    counts: Vec<i16>,
    distinct: Vec<i16>,
}

impl Tally {
    fn new(courses: usize, values: usize) -> Self {
        Self { values, counts: vec![0; courses * values], distinct: vec![0; courses] }
    }

    #[inline]
    pub fn count(&self, course: usize, value: usize) -> i64 {
        self.counts[course * self.values + value].into()
    }

    #[inline]
    pub fn distinct(&self, course: usize) -> i64 {
        self.distinct[course].into()
    }

    /// The change in the number of values if one lecture goes `from` one `to` another.
    #[inline]
    pub fn spread(&self, course: usize, from: usize, to: usize) -> i64 {
        let gained = i64::from(self.count(course, to) == 0);
        let lost = i64::from(self.count(course, from) == 1);
        i64::from(from != to) * (gained - lost)
    }

    #[inline]
    fn add(&mut self, course: usize, value: usize, step: i16) {
        let count = &mut self.counts[course * self.values + value];
        self.distinct[course] += i16::from(*count == 0) - i16::from(*count + step == 0);
        *count += step;
    }
}

impl<'a> Timetable<'a> {
    /// A timetable in which no lecture has a place.
    pub fn empty(model: &'a Model<'a>) -> Self {
        let courses = model.courses.len();
        let mut blockers = vec![Blockers::NONE; courses * model.periods];
        for (row, course) in blockers.chunks_mut(model.periods).zip(&model.instance.courses) {
            for &period in &course.unavailable {
                row[period] = Blockers::UNAVAILABLE;
            }
        }
        Self {
            model,
            places: vec![None; model.lectures()],
            unplaced: (0..model.lectures()).rev().collect(),
            occupants: vec![None; model.periods * model.rooms],
            blockers,
            busy: vec![0; model.instance.curricula.len() * model.days],
            days: Tally::new(courses, model.days),
            rooms: Tally::new(courses, model.rooms),
        }
    }

    #[inline]
    pub fn course(&self, lecture: usize) -> usize {
        self.model.course_of[lecture]
    }

    #[inline]
    pub fn place(&self, lecture: usize) -> Option<Place> {
        self.places[lecture]
    }

    pub fn places(&self) -> &Places {
        &self.places
    }

    #[inline]
    pub fn unplaced(&self) -> &[usize] {
        &self.unplaced
    }

    #[inline]
    pub fn occupant(&self, period: usize, room: usize) -> Option<usize> {
        self.occupants[period * self.model.rooms + room].map(usize::from)
    }

    pub fn free_rooms(&self, period: usize) -> impl Iterator<Item = usize> {
        (0..self.model.rooms).filter(move |&room| self.occupant(period, room).is_none())
    }

    #[inline]
    pub fn blockers(&self, course: usize, period: usize) -> Blockers {
        self.blockers[course * self.model.periods + period]
    }

    /// The slots of `day` in which `curriculum` has a lecture.
    #[inline]
    pub fn busy(&self, curriculum: usize, day: usize) -> Slots {
        self.busy[curriculum * self.model.days + day]
    }

    /// Takes `lecture` out of its room. Its period is given up too, unless its `next` place has it.
    #[inline]
    pub fn lift(&mut self, lecture: usize, next: Option<Place>) {
        match self.places[lecture] {
            Some(old) => {
                self.occupants[old.period() * self.model.rooms + old.room()] = None;
                self.rooms.add(self.course(lecture), old.room(), -1);
                if next.is_none_or(|next| next.period != old.period) {
                    self.book(lecture, old.period(), -1);
                }
            }
            None => {
                let index = self.unplaced.iter().rposition(|&other| other == lecture);
                index.map(|index| self.unplaced.swap_remove(index));
            }
        }
    }

    /// Completes a [`lift`](Self::lift), once the place is free of all that is in the way.
    #[inline]
    pub fn put(&mut self, lecture: usize, next: Option<Place>) {
        let old = std::mem::replace(&mut self.places[lecture], next);
        let Some(new) = next else {
            return self.unplaced.push(lecture);
        };
        self.occupants[new.period() * self.model.rooms + new.room()] = Some(lecture as u16);
        self.rooms.add(self.course(lecture), new.room(), 1);
        if old.is_none_or(|old| old.period != new.period) {
            self.book(lecture, new.period(), 1);
        }
    }

    #[inline]
    fn book(&mut self, lecture: usize, period: usize, step: i16) {
        let (model, course) = (self.model, self.course(lecture));
        let (day, slot) = model.times[period];
        self.days.add(course, day, step);
        for &curriculum in &model.courses[course].curricula {
            self.busy[curriculum * model.days + day] ^= slot_bit(slot);
        }
        let blocker = i32::from(step) * (Blockers::ONE as i32 + lecture as i32);
        for &rival in &model.courses[course].rivals {
            let blockers = &mut self.blockers[rival * model.periods + period];
            blockers.0 = blockers.0.wrapping_add_signed(blocker);
        }
    }
}

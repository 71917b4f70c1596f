//! The exams of each period as bit sets, so that "the neighbours of this exam in that period"
//! is one word for every 64 exams of the period, however large the instance is.

use crate::instance::Neighbour;

/// Up to 64 exams of one period, each with a bit of its own.
#[derive(Clone, Debug)]
pub(super) struct Group {
    /// The bits that are in use.
    pub members: u64,
    /// For every exam of the instance, the members that share a student with it.
    pub neighbours_of: Vec<u64>,
    exams: [u32; 64],
}

impl Group {
    /// The exams that have these bits.
    #[inline]
    pub fn exams(&self, mut bits: u64) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let exam = *self.exams.get(bits.trailing_zeros() as usize)?;
            bits &= bits - 1;
            Some(exam as usize)
        })
    }

    fn toggle(&mut self, bit: u64, neighbours: &[Neighbour]) {
        self.members ^= bit;
        let neighbours_of = self.neighbours_of.as_mut_slice();
        for neighbour in neighbours {
            neighbours_of[neighbour.exam as usize] ^= bit;
        }
    }
}

/// Where an exam is in its period: the index of its group, and its bit there.
pub(super) type Seat = (usize, u64);

#[derive(Clone, Debug)]
pub(super) struct Roster {
    periods: Vec<Vec<Group>>,
    seats: Vec<Seat>,
    /// Groups that have become empty, kept so that a move need not allocate.
    spare: Vec<Group>,
}

impl Roster {
    pub fn new(exams: usize, periods: usize) -> Self {
        Self { periods: vec![Vec::new(); periods], seats: vec![(0, 0); exams], spare: Vec::new() }
    }

    #[inline]
    pub fn groups(&self, period: usize) -> &[Group] {
        &self.periods[period]
    }

    #[inline]
    pub fn seat(&self, exam: usize) -> Seat {
        self.seats[exam]
    }

    pub fn exams(&self, period: usize) -> impl Iterator<Item = usize> {
        let groups = self.groups(period).iter();
        groups.flat_map(|group| group.exams(group.members))
    }

    /// The exams of `period` that share a student with `exam`.
    #[inline]
    pub fn neighbours(&self, exam: usize, period: usize) -> impl Iterator<Item = usize> {
        let groups = self.groups(period).iter();
        groups.flat_map(move |group| group.exams(group.neighbours_of[exam]))
    }

    #[inline]
    pub fn count_neighbours(&self, exam: usize, period: usize) -> i64 {
        let count = |group: &Group| i64::from(group.neighbours_of[exam].count_ones());
        self.groups(period).iter().map(count).sum()
    }

    pub fn swap(&mut self, a: usize, b: usize) {
        self.periods.swap(a, b);
    }

    pub fn add(&mut self, exam: usize, period: usize, neighbours: &[Neighbour]) {
        let groups = &mut self.periods[period];
        let with_room = groups.iter().position(|group| group.members != u64::MAX);
        let index = with_room.unwrap_or_else(|| {
            groups.push(self.spare.pop().unwrap_or_else(|| Group {
                members: 0,
                neighbours_of: vec![0; self.seats.len()],
                exams: [0; 64],
            }));
            groups.len() - 1
        });
        let group = &mut groups[index];
        let position = group.members.trailing_ones();
        group.exams[position as usize] = exam as u32;
        group.toggle(1 << position, neighbours);
        self.seats[exam] = (index, 1 << position);
    }

    pub fn remove(&mut self, exam: usize, period: usize, neighbours: &[Neighbour]) {
        let groups = &mut self.periods[period];
        let (index, bit) = self.seats[exam];
        groups[index].toggle(bit, neighbours);
        while let Some(empty) = groups.pop_if(|group| group.members == 0) {
            self.spare.push(empty);
        }
    }
}

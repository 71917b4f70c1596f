//! The use of each room in each period.

use super::model::{Choice, Model};
use super::plan::Plan;
use crate::options::Sharing;

#[derive(Clone, Copy, Default)]
struct Cell {
    /// The room's own penalty. Above any exam's limit while it is closed.
    penalty: i32,
    users: u16,
    /// The uses of the room that it is a part of, and of its own parts.
    blocks: u32,
    /// The users that want examination spacing, and those that have other rooms too.
    spaced: u16,
    split: u16,
    /// The students of all users, and the length of the last. Both matter in a shared room alone.
    students: u32,
    length: i32,
}

#[derive(Clone)]
pub(crate) struct Occupancy<'a> {
    model: &'a Model<'a>,
    rooms: usize,
    /// By period and room.
    cells: Vec<Cell>,
}

impl<'a> Occupancy<'a> {
    pub(crate) fn new(model: &'a Model<'a>) -> Self {
        let rooms = &model.instance.rooms;
        let cell =
            |penalty: Option<i32>| Cell { penalty: penalty.unwrap_or(i32::MAX), ..Cell::default() };
        let cells =
            (0..model.periods).flat_map(|p| rooms.iter().map(move |r| cell(r.penalties[p])));
        Self { model, rooms: rooms.len(), cells: cells.collect() }
    }

    #[inline]
    fn cell(&self, period: usize, room: u16) -> &Cell {
        &self.cells[period * self.rooms + usize::from(room)]
    }

    /// Whether the room is open, and its penalty within the exam's limit.
    #[inline]
    pub(crate) fn is_open(&self, period: usize, choice: &Choice) -> bool {
        self.cell(period, choice.room).penalty <= choice.max_penalty
    }

    /// What the rooms' own penalties cost.
    #[inline]
    pub(crate) fn toll(&self, period: usize, rooms: &[u16]) -> f64 {
        let penalties = rooms.iter().map(|&room| f64::from(self.cell(period, room).penalty));
        self.model.rooms.toll * penalties.sum::<f64>()
    }

    /// Whether any exam may have the room, even as one of several.
    #[inline]
    pub(crate) fn is_free(&self, period: usize, room: u16) -> bool {
        let cell = self.cell(period, room);
        cell.blocks == 0 && (cell.users == 0 || !self.model.instance.rooms[usize::from(room)].hard)
    }

    /// Whether the exam may have the room as its only one.
    #[inline]
    pub(crate) fn admits(&self, plan: &Plan, exam: usize, period: usize, room: u16) -> bool {
        let shared = self.model.instance.options.sharing != Sharing::None;
        self.is_free(period, room) || shared && self.may_join(plan, exam, period, room)
    }

    #[inline]
    fn may_join(&self, plan: &Plan, exam: usize, period: usize, room: u16) -> bool {
        let (instance, cell) = (self.model.instance, self.cell(period, room));
        let (this, seats) = (&instance.exams[exam], instance.rooms[usize::from(room)].seats);
        let is_here =
            |&&mate: &&usize| plan.period(mate) == Some(period) && plan.rooms(mate) == [room];
        let gets_on = || match instance.options.sharing {
            Sharing::Simple => cell.length == this.length,
            _ => this.room_mates.iter().filter(is_here).count() == cell.users.into(),
        };
        (cell.blocks, cell.split) == (0, 0)
            && cell.students + this.size <= seats[usize::from(this.alt || cell.spaced > 0)]
            && gets_on()
    }

    /// Whether the exam may have these rooms, if they are open.
    pub(crate) fn admits_all(
        &self,
        plan: &Plan,
        exam: usize,
        period: usize,
        rooms: &[u16],
    ) -> bool {
        match *rooms {
            [room] => self.admits(plan, exam, period, room),
            _ => rooms.iter().all(|&room| self.is_free(period, room)),
        }
    }

    /// Brings an exam in (`sign` 1) or out (−1).
    #[inline]
    pub(crate) fn book(&mut self, exam: usize, period: usize, rooms: &[u16], sign: i16) {
        let (this, cells) =
            (&self.model.instance.exams[exam], &mut self.cells[period * self.rooms..]);
        let count =
            |count: &mut u16, counts| *count = count.wrapping_add_signed(sign * i16::from(counts));
        for room in rooms.iter().map(|&room| usize::from(room)) {
            let cell = &mut cells[room];
            count(&mut cell.users, true);
            count(&mut cell.spaced, this.alt);
            count(&mut cell.split, rooms.len() > 1);
            cell.students = cell.students.wrapping_add_signed(i32::from(sign) * this.size as i32);
            cell.length = this.length;
            for &relative in &self.model.rooms.relatives[room] {
                let blocks = &mut cells[usize::from(relative)].blocks;
                *blocks = blocks.wrapping_add_signed(sign.into());
            }
        }
    }
}

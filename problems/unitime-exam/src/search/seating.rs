//! Choosing the rooms of an exam that is not placed.

use tempra::Rng;
use tempra_sittings::fewest_rooms;

use super::board::{Board, Nearby, Spot};
use super::model::Choice;
use crate::distribution::Kind;
use crate::score::exams::seats;
use crate::solution::Rooms;

/// How many of the exams that should have the same rooms as one are asked for theirs.
const TIES: usize = 4;

/// Scratch space.
#[derive(Clone, Default)]
pub(crate) struct Seating {
    pub(crate) nearby: Nearby,
    /// The rooms to choose from, with their seats.
    pool: Vec<(u16, u32)>,
}

impl Seating {
    /// The cheapest spot that it finds without disturbing anyone: the best single room, the rooms
    /// `before`, or else the fewest rooms.
    pub(crate) fn vacant(
        &mut self,
        board: &Board<'_>,
        exam: usize,
        period: usize,
        before: &[u16],
    ) -> Option<Spot> {
        let (model, occupancy) = (board.model, &board.occupancy);
        let (tables, this) = (&model.rooms, &model.instance.exams[exam]);
        board.survey(exam, period, &mut self.nearby);
        let (mut best, mut least) = (None, f64::INFINITY);
        let mut offer = |rooms: &[u16], rent: f64, nearby: &Nearby| {
            let cost =
                rent + board.fees(exam, period, rooms) + board.room_ties(exam, rooms, nearby);
            if cost < least {
                (best, least) =
                    (Some(Spot { period, rooms: Rooms::from_slice(rooms), rent }), cost);
            }
            least
        };

        let mut bar = if this.needs_room() { f64::INFINITY } else { offer(&[], 0.0, &self.nearby) };
        let anchored = model.anchored(exam, period).map(|old| &old.0.rooms[..]);
        let tied = model.room_links[exam].iter().filter(|link| link.kind == Kind::SameRoom);
        let sets = tied.map(|link| board.plan.rooms(link.other)).take(TIES).chain([before]);
        for rooms in sets.filter(|rooms| rooms.len() > 1).chain(anchored) {
            if is_vacant(board, exam, period, rooms) {
                bar = offer(rooms, tables.cost(exam, rooms), &self.nearby);
            }
        }
        for choice in &tables.choices[exam][..tables.ample[exam]] {
            if choice.cost + tables.least_toll[period] >= bar {
                break;
            }
            if occupancy.is_open(period, choice)
                && occupancy.admits(&board.plan, exam, period, choice.room)
            {
                bar = offer(&[choice.room], choice.cost, &self.nearby);
            }
        }
        if bar == f64::INFINITY && this.max_rooms > 1 {
            let free = |choice: &Choice| occupancy.is_free(period, choice.room);
            if let Some(rooms) = self.fewest(board, exam, period, free) {
                offer(&rooms, tables.cost(exam, &rooms), &self.nearby);
            }
        }
        best
    }

    /// Some good rooms, though others may be in them. They are often close to those `before`.
    pub(crate) fn wish(
        &mut self,
        board: &Board<'_>,
        exam: usize,
        period: usize,
        before: &[u16],
        rng: &mut Rng,
    ) -> Option<Spot> {
        let (tables, occupancy) = (&board.model.rooms, &board.occupancy);
        let (choices, ample) = (&tables.choices[exam], tables.ample[exam]);
        if ample > 0 && rng.chance(if before.len() > 1 { 0.5 } else { 0.95 }) {
            // The cheap rooms are drawn more often.
            let (unit, count) = (rng.unit(), ample as f64);
            let choice = &choices[(unit * unit * unit * count) as usize];
            let rooms = Rooms::from_slice(&[choice.room]);
            return occupancy.is_open(period, choice).then_some(Spot {
                period,
                rooms,
                rent: choice.cost,
            });
        }
        let rooms = if before.len() > 1 && rng.chance(0.7) {
            let (gone, new) =
                (*rng.pick(before)?, [rng.pick(choices)?.room, rng.pick(choices)?.room]);
            let kept = |room| room != gone && before.contains(&room) || new.contains(&room);
            self.fewest(board, exam, period, |choice| kept(choice.room))
        } else {
            let share = 1.5 * rng.unit();
            self.fewest(board, exam, period, |choice| {
                rng.chance(if occupancy.is_free(period, choice.room) { 2.0 * share } else { share })
            })
        }?;
        Some(Spot { period, rent: tables.cost(exam, &rooms), rooms })
    }

    /// The fewest that seat the exam, of its open rooms that are `wanted`.
    fn fewest(
        &mut self,
        board: &Board<'_>,
        exam: usize,
        period: usize,
        mut wanted: impl FnMut(&Choice) -> bool,
    ) -> Option<Rooms> {
        let (instance, tables) = (board.model.instance, &board.model.rooms);
        let open =
            tables.choices[exam].iter().filter(|c| board.occupancy.is_open(period, c) && wanted(c));
        self.pool.clear();
        self.pool.extend(open.map(|choice| (choice.room, tables.seats(exam, choice.room))));
        let (this, mut rooms) = (&instance.exams[exam], Rooms::new());
        loop {
            let pool = self.pool.iter().copied();
            if fewest_rooms(this.size, this.max_rooms, pool, |room, _| rooms.push(room)) > 0 {
                return None;
            }
            if !tables.overlap(&rooms) {
                rooms.sort_unstable();
                return Some(rooms);
            }
            // Of a room and its part, the one that was taken later must go.
            let end = (2..=rooms.len()).find(|&end| tables.overlap(&rooms[..end]))?;
            self.pool.retain(|free| free.0 != rooms[end - 1]);
            rooms.clear();
        }
    }
}

/// Whether the exam could have these rooms, if nobody else had.
pub(crate) fn is_fit(board: &Board<'_>, exam: usize, period: usize, rooms: &[u16]) -> bool {
    let (instance, this) = (board.model.instance, &board.model.instance.exams[exam]);
    rooms.len() <= this.max_rooms
        && (!this.needs_room() || seats(instance, exam, rooms) >= this.size.into())
        && rooms.iter().all(|&room| instance.may_use(exam, room.into(), period))
        && !board.model.rooms.overlap(rooms)
}

/// Whether the exam can have these rooms now.
pub(crate) fn is_vacant(board: &Board<'_>, exam: usize, period: usize, rooms: &[u16]) -> bool {
    board.occupancy.admits_all(&board.plan, exam, period, rooms)
        && is_fit(board, exam, period, rooms)
}

//! Choosing the rooms of one exam.

use std::cmp::Reverse;

/// Seats `students` in the fewest rooms, and in `most` at most. Returns how many are left without
/// a seat.
///
/// `free` yields the rooms that could be used, each with its free seats: for a room that may be
/// shared, what other exams have left. `take` hears of each room chosen, with the students who sit
/// there: the largest rooms first, then the smallest that holds the rest. Among equal rooms the
/// earliest is taken. An exam without students gets one room.
///
/// ```
/// let free = [("Hall", 200), ("Lab", 30), ("Loft", 60), ("Studio", 45)];
/// let mut rooms = Vec::new();
/// let left = tempra_sittings::fewest_rooms(240, 3, free, |room, n| rooms.push((room, n)));
/// assert_eq!((rooms, left), (vec![("Hall", 200), ("Studio", 40)], 0));
/// ```
pub fn fewest_rooms<R: Copy>(
    students: u32,
    most: usize,
    free: impl IntoIterator<Item = (R, u32), IntoIter: Clone>,
    mut take: impl FnMut(R, u32),
) -> u32 {
    let (free, mut left) = (free.into_iter().enumerate(), students);
    // Rooms are taken in the order of their ranks, so the last rank tells which are gone.
    let mut last = None;
    for _ in 0..most {
        let ranked = free.clone().map(|(index, (room, seats))| ((Reverse(seats), index), room));
        let best = ranked.filter(|&(rank, _)| Some(rank) > last).min_by_key(|&((seats, _), _)| {
            if seats.0 >= left { (false, seats.0 - left) } else { (true, left - seats.0) }
        });
        let Some((rank @ (Reverse(seats), _), room)) = best else { break };
        if seats >= left {
            take(room, left);
            return 0;
        }
        if seats == 0 {
            break;
        }
        take(room, seats);
        (left, last) = (left - seats, Some(rank));
    }
    left
}

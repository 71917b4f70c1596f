//! The tables, the counter and the choice of rooms, against plain counting.

use tempra::Rng;
use tempra_sittings::{Counter, Counts, Days, Groups, Joint, Overlaps, Tally, fewest_rooms};

#[test]
fn three_exams_at_once_are_two_clashes_and_a_crowded_day() {
    let groups = Groups::new(4, [vec![0, 1, 2, 3], vec![3, 2, 1, 0, 0], vec![1]]);
    assert_eq!((groups.len(), groups.students(0), groups.shared(1, 3)), (1, 2, 2));
    let periods = [1, 1, 1, 2];
    let days = Days::new([0, 0, 1], 2);
    let total = |days: &Days| Counter::new(&groups, days).total(|exam| Some(periods[exam]));
    assert_eq!(total(&days), Counts { clashes: 4, crowded: 2, back_to_back: 0 });
    assert_eq!(total(&days.across_nights()).back_to_back, 6);
}

#[test]
fn every_delta_is_the_difference_of_two_totals() {
    let mut rng = Rng::new(1);
    for limit in 1..=3 {
        let student = |_| (0..rng.below(7)).map(|_| rng.below(9)).collect::<Vec<_>>();
        let groups = Groups::new(9, (0..60).map(student).collect::<Vec<_>>());
        let days = Days::new([0, 0, 0, 1, 1, 2], limit);
        let days = if limit == 3 { days.across_nights() } else { days };
        let (mut tally, mut counter) = (Tally::new(&groups, &days), Counter::new(&groups, &days));
        let mut now = [None; 9];
        for _ in 0..1000 {
            let (a, b, mut next) = (rng.below(9), rng.below(9), now);
            let promised = if now[a].is_some() && now[b].is_some() && rng.chance(0.5) {
                next.swap(a, b);
                tally.swap(a, b)
            } else {
                next[a] = Some(rng.below(7)).filter(|&period| period < 6);
                let at = |period: Option<usize>| period.map(|p| tally.at(a, p)).unwrap_or_default();
                at(next[a]) - at(now[a])
            };
            let real = counter.total(|exam| next[exam]) - counter.total(|exam| now[exam]);
            assert_eq!(promised, real);
            assert_eq!(counter.delta([a, b], |exam| now[exam], |exam| next[exam]), real);
            tally.place(a, next[a]);
            tally.place(b, next[b]);
            now = next;
        }
    }
}

#[test]
fn a_move_of_many_exams_and_a_row_of_prices_are_exact() {
    let mut rng = Rng::new(3);
    for (limit, exams) in [(1, 9), (2, 9), (2, 70), (u32::MAX, 9)] {
        let student = |_| (0..rng.below(8)).map(|_| rng.below(exams)).collect::<Vec<_>>();
        let groups = Groups::new(exams, (0..90).map(student).collect::<Vec<_>>());
        let (days, overlaps) = (Days::new([0, 0, 0, 1, 1, 2], limit), Overlaps::new(&groups));
        let (mut tally, mut joint) = (Tally::new(&groups, &days), Joint::new(&groups));
        let mut order: Vec<_> = (0..exams).collect();
        for _ in 0..500 {
            rng.shuffle(&mut order);
            let (a, b, moved) = (order[0], order[1], &order[..rng.below(exams)]);
            let moves: Vec<_> =
                moved.iter().map(|&exam| (exam, Some(rng.below(7)).filter(|&p| p < 6))).collect();
            let promised = tally.total() + joint.delta(&tally, &overlaps, &moves);
            moves.iter().for_each(|&(exam, period)| tally.place(exam, period));
            let real = Counter::new(&groups, &days).total(|exam| tally.period(exam));
            assert_eq!((promised, tally.total()), (real, real));

            assert_eq!(overlaps.shared(a, b), groups.shared(a, b));
            let mut row = [0.0; 6];
            tally.add_row(a, [1000.0, 100.0, 1.0], &mut row);
            let weigh = |c: Counts| (1000 * c.clashes + 100 * c.crowded + c.back_to_back) as f32;
            assert_eq!(row, std::array::from_fn(|period| weigh(tally.at(a, period))));
        }
    }
}

#[test]
fn no_smaller_set_of_rooms_seats_the_exam() {
    let mut rng = Rng::new(2);
    for _ in 0..2000 {
        let rooms: Vec<_> = (0..rng.below(7)).map(|room| (room, rng.below(40) as u32)).collect();
        let (students, most) = (rng.below(120) as u32, rng.below(5));
        let seats =
            |set: u32| rooms.iter().filter(|r| set >> r.0 & 1 == 1).map(|r| r.1).sum::<u32>();
        let sets = (1..1 << rooms.len()).filter(|&set| seats(set) >= students);
        let fewest = sets.map(|set| set.count_ones() as usize).min().filter(|&n| n <= most);
        let (mut set, mut seated) = (0_u32, 0);
        let left = fewest_rooms(students, most, rooms.iter().copied(), |room, students| {
            assert!(students <= rooms[room].1 && set >> room & 1 == 0);
            (set, seated) = (set | 1 << room, seated + students);
        });
        assert_eq!(seated + left, students);
        assert_eq!((left == 0 && set != 0).then_some(set.count_ones() as usize), fewest);
    }
}

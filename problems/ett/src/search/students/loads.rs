//! For each event and period, how many other exams its students have then.

use tempra::Cost;
use tempra_sittings::Counts;

use super::roll::{Roll, Step};

/// An event's row has three planes: the exams that run in a period, those that start in it, and
/// those that end in it. If every event takes one period, the three are one.
#[derive(Clone)]
pub struct Loads {
    cells: Vec<i32>,
    /// From one plane to the next, and from one row to the next.
    plane: usize,
    stride: usize,
}

impl Loads {
    pub fn new(roll: &Roll) -> Self {
        // The first cell of a plane is an empty one before period 0.
        let width = 1 + roll.day.len();
        let plane = if roll.durations.iter().any(|&duration| duration > 1) { width } else { 0 };
        let stride = width + 2 * plane;
        Self { cells: vec![0; roll.durations.len() * stride], plane, stride }
    }

    /// The cell of period 0 in each plane of an event's row.
    #[inline]
    fn planes(&self, event: usize) -> [usize; 3] {
        [0, 1, 2].map(|plane| event * self.stride + plane * self.plane + 1)
    }

    pub fn enter(&mut self, roll: &Roll, event: usize, start: usize) {
        self.record(roll, event, start, 1);
    }

    #[inline]
    pub fn shift(&mut self, roll: &Roll, Step { event, from, to }: Step) {
        if self.plane > 0 {
            self.record(roll, event, from, -1);
            return self.record(roll, event, to, 1);
        }
        for &(other, shared) in roll.groups.neighbours(event) {
            let row = other as usize * self.stride + 1;
            self.cells[row + from] -= shared as i32;
            self.cells[row + to] += shared as i32;
        }
    }

    fn record(&mut self, roll: &Roll, event: usize, start: usize, sign: i32) {
        let (end, precedes) = (start + roll.durations[event], roll.precedes(event, start));
        for &(other, shared) in roll.groups.neighbours(event) {
            let ([running, starting, ending], change) =
                (self.planes(other as usize), sign * shared as i32);
            self.cells[running + start..running + end].iter_mut().for_each(|cell| *cell += change);
            if self.plane > 0 {
                self.cells[starting + start] += change;
                self.cells[ending + end - 1] += change * i32::from(precedes);
            }
        }
    }

    /// The pairs that an event would make if it started in `start`.
    #[inline]
    pub fn at(&self, roll: &Roll, event: usize, start: usize) -> Counts {
        let ([running, starting, ending], end) =
            (self.planes(event), start + roll.durations[event]);
        let before = self.cells[ending + start - 1] * i32::from(roll.follows[start] > 0.0);
        let after = self.cells[starting + end] * i32::from(roll.precedes(event, start));
        let met = self.cells[running + start..running + end].iter();
        Counts {
            clashes: met.map(|&cell| i64::from(cell)).sum(),
            crowded: 0,
            back_to_back: i64::from(before) + i64::from(after),
        }
    }

    /// Adds the weighted cost of those pairs for each start from `first` on, if it ends in its day.
    #[inline]
    pub fn add_row(
        &self,
        roll: &Roll,
        event: usize,
        first: usize,
        hard_weight: f64,
        row: &mut [f32],
    ) {
        let ([running, starting, ending], duration) = (self.planes(event), roll.durations[event]);
        let mut add = |cells: &[i32], follows: &[f32], weight: f32| {
            for ((sum, &cell), &follows) in row.iter_mut().zip(cells).zip(follows) {
                *sum += weight * follows * cell as f32;
            }
        };
        let (adjacent, end) = (roll.back_to_back as f32, first + duration);
        add(&self.cells[ending + first - 1..], &roll.follows[first..], adjacent);
        add(&self.cells[starting + end..], &roll.follows[end..], adjacent);
        let clash = roll.clash.weighted(hard_weight) as f32;
        for period in first..end {
            let cells = &self.cells[running + period..];
            row.iter_mut().zip(cells).for_each(|(sum, &cell)| *sum += clash * cell as f32);
        }
    }
}

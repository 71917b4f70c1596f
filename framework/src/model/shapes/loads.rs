//! Totals by cell that can be changed on trial.

#[derive(Clone, Copy, Default)]
struct Load {
    now: i64,
    /// Equal to `now`, except during a trial.
    next: i64,
}

/// Each cell that is touched carries a tag `T`, which spares working its key out again.
#[derive(Clone)]
pub(super) struct Loads<T> {
    cells: Vec<Load>,
    touched: Vec<(usize, T)>,
}

impl<T: Copy> Loads<T> {
    pub(super) fn new(cells: usize) -> Self {
        Self { cells: vec![Load::default(); cells], touched: Vec::new() }
    }

    #[inline(always)]
    pub(super) fn get(&self, cell: usize) -> i64 {
        self.cells[cell].now
    }

    /// Adds for good, and returns the new total.
    #[inline(always)]
    pub(super) fn add(&mut self, cell: usize, amount: i64) -> i64 {
        let total = self.cells[cell].now + amount;
        self.cells[cell] = Load { now: total, next: total };
        total
    }

    #[inline(always)]
    pub(super) fn try_adding(&mut self, cell: usize, tag: T, amount: i64) {
        self.cells[cell].next += amount;
        self.touched.push((cell, tag));
    }

    /// Ends the trial. Visits each cell that it changed once, with its totals before and after.
    #[inline(always)]
    pub(super) fn undo(&mut self, mut visit: impl FnMut(T, i64, i64)) {
        for &(cell, tag) in &self.touched {
            let load = &mut self.cells[cell];
            if load.next != load.now {
                visit(tag, load.now, std::mem::replace(&mut load.next, load.now));
            }
        }
        self.touched.clear();
    }
}

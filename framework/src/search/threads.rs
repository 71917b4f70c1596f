//! One search on several threads.

use super::Search;
use crate::{MoveCounts, Neighborhood, State};

impl<S> Search<S>
where
    S: State<Solution: Send> + Clone + Send,
{
    /// Runs `work` on each of the search's threads for the rest of the present phase, and returns
    /// the results in the order of the threads.
    ///
    /// Each thread gets a copy of the state and of `moves`, a generator of its own, and an equal
    /// part of the iterations. Afterwards this search has their counts and the best of their
    /// solutions, and stands where thread 0 ended.
    pub fn in_parallel<N, T>(
        &mut self,
        moves: &mut N,
        work: impl Fn(&mut Self, &mut N) -> T + Sync,
    ) -> Vec<T>
    where
        N: Neighborhood<S> + Clone + Send,
        T: Send,
    {
        let threads = self.threads();
        if threads == 1 {
            return vec![work(self, moves)];
        }
        self.collect_counts(moves);
        self.save_best();
        self.read_clock();
        let (outer, fork) = (self.phase, self.now.iterations);
        let share = |thread: usize| {
            let mut phase = outer;
            phase.start = self.now;
            if let Some(all) = phase.iterations() {
                phase.end.iterations = fork + all.saturating_add(thread as u64) / threads as u64;
            }
            phase
        };
        let phases: Vec<_> = (0..threads).map(share).collect();
        (self.phase, self.next_check) = (phases[0], 0);
        self.forked = (fork, threads as u64);
        let helpers: Vec<_> = (1..threads).map(|thread| self.helper(thread)).collect();

        let work = |search: &mut Self, moves: &mut N| {
            let result = work(search, moves);
            search.collect_counts(moves);
            search.save_best();
            // When one thread stops another depends on the clock, which only a timed run may.
            if search.at_target() && search.whole.is_timed() {
                search.solved.trigger();
            }
            result
        };
        let results = std::thread::scope(|scope| {
            let start = |mut helper: Self| {
                let mut moves = moves.clone();
                helper.phase = phases[helper.thread];
                scope.spawn(move || (work(&mut helper, &mut moves), helper))
            };
            let handles: Vec<_> = helpers.into_iter().map(start).collect();
            let mut results = vec![work(self, moves)];
            for handle in handles {
                let (result, helper) =
                    handle.join().unwrap_or_else(|e| std::panic::resume_unwind(e));
                self.absorb(helper);
                results.push(result);
            }
            results
        });
        (self.phase, self.next_check, self.forked) = (outer, 0, (0, 1));
        if self.best_at.iterations > fork {
            // From one thread's count to that of all, which the idle limit is measured in.
            let by_all = fork + (self.best_at.iterations - fork) * threads as u64;
            self.best_at.iterations = by_all.min(self.now.iterations);
        }
        self.counted = self.now.iterations;
        self.paced = self.now;
        results
    }

    fn helper(&mut self, thread: usize) -> Self {
        Self {
            state: self.state.clone(),
            best: self.best.clone(),
            rng: self.rng.fork(),
            settings: self.settings.clone(),
            solved: self.solved.clone(),
            pending: MoveCounts::default(),
            counts: Vec::new(),
            thread,
            ..*self
        }
    }

    fn absorb(&mut self, helper: Self) {
        self.now.iterations += helper.now.iterations - helper.forked.0;
        helper.counts.iter().for_each(|counts| self.add_counts(counts));
        if helper.best_cost < self.best_cost {
            (self.best, self.best_cost) = (helper.best, helper.best_cost);
            self.best_at = helper.best_at;
        }
    }
}

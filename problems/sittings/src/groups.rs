//! Who takes what. Students with the same exams are one group.

use std::collections::HashMap;

/// Many lists in one allocation.
#[derive(Clone, Debug)]
struct Lists<T> {
    items: Vec<T>,
    starts: Vec<usize>,
}

impl<T> Lists<T> {
    fn new() -> Self {
        Self { items: Vec::new(), starts: vec![0] }
    }

    fn push(&mut self, list: impl IntoIterator<Item = T>) {
        self.items.extend(list);
        self.starts.push(self.items.len());
    }

    #[inline]
    fn get(&self, index: usize) -> &[T] {
        &self.items[self.starts[index]..self.starts[index + 1]]
    }
}

/// The students who have two exams or more, as groups with the same exams.
#[derive(Clone, Debug)]
pub struct Groups {
    exams: Lists<u32>,
    students: Vec<u32>,
    of: Lists<u32>,
    neighbours: Lists<(u32, u32)>,
}

impl Groups {
    /// Groups `students`, each a list of exams below `exams`. A repeated exam counts once.
    ///
    /// The time is in step with the sum of the squares of the groups' numbers of exams.
    pub fn new<S>(exams: usize, students: impl IntoIterator<Item = S>) -> Self
    where
        S: IntoIterator<Item = usize>,
    {
        let mut sizes = HashMap::<Vec<u32>, u32>::new();
        for student in students {
            let mut taken: Vec<_> = student.into_iter().map(|exam| exam as u32).collect();
            taken.sort_unstable();
            taken.dedup();
            if taken.len() > 1 {
                *sizes.entry(taken).or_default() += 1;
            }
        }
        // The order makes runs repeatable, and keeps an exam's groups close in memory.
        let mut sizes: Vec<_> = sizes.into_iter().collect();
        sizes.sort_unstable();

        let (mut lists, mut students) = (Lists::new(), Vec::with_capacity(sizes.len()));
        let mut groups_of = vec![Vec::new(); exams];
        for (group, (taken, size)) in sizes.into_iter().enumerate() {
            taken.iter().for_each(|&exam| groups_of[exam as usize].push(group as u32));
            lists.push(taken);
            students.push(size);
        }

        let (mut of, mut neighbours) = (Lists::new(), Lists::new());
        let (mut shared, mut met) = (vec![0; exams], Vec::new());
        for (exam, groups) in groups_of.into_iter().enumerate() {
            for &group in &groups {
                for &other in lists.get(group as usize).iter().filter(|&&e| e as usize != exam) {
                    if shared[other as usize] == 0 {
                        met.push(other);
                    }
                    shared[other as usize] += students[group as usize];
                }
            }
            met.sort_unstable();
            neighbours.push(met.drain(..).map(|e| (e, std::mem::take(&mut shared[e as usize]))));
            of.push(groups);
        }
        Self { exams: lists, students, of, neighbours }
    }

    /// The number of groups.
    pub fn len(&self) -> usize {
        self.students.len()
    }

    /// Whether nobody has two exams.
    pub fn is_empty(&self) -> bool {
        self.students.is_empty()
    }

    /// The number of exams.
    pub fn exam_count(&self) -> usize {
        self.of.starts.len() - 1
    }

    /// The exams of a group, in ascending order.
    #[inline]
    pub fn exams(&self, group: usize) -> &[u32] {
        self.exams.get(group)
    }

    /// How many students a group has.
    #[inline]
    pub fn students(&self, group: usize) -> u32 {
        self.students[group]
    }

    /// The groups that take an exam, in ascending order.
    #[inline]
    pub fn of(&self, exam: usize) -> &[u32] {
        self.of.get(exam)
    }

    /// The exams that share students with `exam`, in ascending order, each with their number.
    #[inline]
    pub fn neighbours(&self, exam: usize) -> &[(u32, u32)] {
        self.neighbours.get(exam)
    }

    /// How many students take both of two different exams.
    #[inline]
    pub fn shared(&self, exam: usize, other: usize) -> u32 {
        let neighbours = self.neighbours(exam);
        let found = neighbours.binary_search_by_key(&(other as u32), |pair| pair.0);
        found.map_or(0, |index| neighbours[index].1)
    }
}

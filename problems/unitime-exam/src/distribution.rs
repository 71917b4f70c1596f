//! Distribution constraints: what they ask of each pair of their exams.

/// What a constraint asks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    SamePeriod,
    DifferentPeriod,
    SameDay,
    DifferentDay,
    Before,
    After,
    SameRoom,
    DifferentRoom,
}

impl Kind {
    /// Each kind with the name of its element.
    pub(crate) const NAMES: [(&str, Self); 8] = [
        ("same-period", Self::SamePeriod),
        ("different-period", Self::DifferentPeriod),
        ("same-day", Self::SameDay),
        ("different-day", Self::DifferentDay),
        ("precedence", Self::Before),
        ("precedence-rev", Self::After),
        ("same-room", Self::SameRoom),
        ("different-room", Self::DifferentRoom),
    ];

    /// The same demand, as the second exam sees it.
    pub(crate) fn reversed(self) -> Self {
        match self {
            Self::Before => Self::After,
            Self::After => Self::Before,
            symmetric => symmetric,
        }
    }

    pub(crate) fn is_about_rooms(self) -> bool {
        matches!(self, Self::SameRoom | Self::DifferentRoom)
    }

    /// Whether two exams may be in these periods.
    #[inline]
    pub(crate) fn allows_periods(self, p: usize, q: usize, day: impl Fn(usize) -> usize) -> bool {
        match self {
            Self::SamePeriod => p == q,
            Self::DifferentPeriod => p != q,
            Self::SameDay => day(p) == day(q),
            Self::DifferentDay => day(p) != day(q),
            Self::Before => p < q,
            Self::After => p > q,
            Self::SameRoom | Self::DifferentRoom => true,
        }
    }

    /// Whether two exams may be in these rooms.
    #[inline]
    pub(crate) fn allows_rooms(self, a: &[u16], b: &[u16]) -> bool {
        let common = || a.iter().filter(|room| b.contains(room)).count();
        match self {
            Self::SameRoom => common() == a.len().min(b.len()),
            Self::DifferentRoom => common() == 0,
            _ => true,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Distribution {
    pub(crate) kind: Kind,
    /// What a pair that breaks it costs, or `None` if it is hard.
    pub(crate) weight: Option<i32>,
    pub(crate) exams: Vec<usize>,
}

impl Distribution {
    /// Every exam with each that is listed after it.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        let later = |(index, &a)| self.exams[index + 1..].iter().map(move |&b| (a, b));
        self.exams.iter().enumerate().flat_map(later)
    }
}

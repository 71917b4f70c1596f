//! Everything between two events that depends only on the difference of their starts.

use tempra::HardSoft;

/// The cost between two events, as a function of `d` = start of the second − start of the first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Gap {
    pub(super) durations: [usize; 2],
    pub(super) conflict: HardSoft,
    pub(super) apart: HardSoft,
    pub(super) precedence: bool,
    pub(super) limits: Vec<DistanceLimit>,
}

/// Limits on the [distance](Gap::distance) of two events.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct DistanceLimit {
    /// The least distance, which is above 0.
    pub min: Option<i32>,
    /// The greatest distance.
    pub max: Option<i32>,
    /// Which distance is limited.
    pub direction: Direction,
    /// Its hard part is charged once, and its soft part for each period outside the limits.
    pub weight: HardSoft,
}

/// How a [`DistanceLimit`] treats the sign of the distance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Direction {
    /// From the first event to the second.
    Forward,
    /// From the second event to the first.
    Backward,
    /// Without sign.
    Either,
}

impl Gap {
    /// The sum of its conflict, its precedence, its limits and the cost of starting apart.
    pub fn cost(&self, d: i32) -> HardSoft {
        let distance = self.distance(d);
        let limits: HardSoft = self.limits.iter().map(|limit| limit.cost(distance)).sum();
        let disorder = self.precedence && distance <= 0;
        limits
            + self.apart * (d != 0).into()
            + self.conflict * (distance == 0).into()
            + HardSoft::violations(disorder.into())
    }

    /// The periods from the last one of the earlier event to the first one of the later: negative
    /// if the second is the earlier, and 0 if they overlap. For events of one period it is `d`.
    pub fn distance(&self, d: i32) -> i32 {
        let [first, second] = self.durations.map(|duration| duration as i32 - 1);
        d - d.clamp(-second, first)
    }

    /// The durations of the first and the second event.
    pub fn durations(&self) -> [usize; 2] {
        self.durations
    }

    /// The cost if the events overlap.
    pub fn conflict(&self) -> HardSoft {
        self.conflict
    }

    /// The cost if the events do not start in the same period.
    pub fn apart(&self) -> HardSoft {
        self.apart
    }

    /// Whether it is a hard violation if the first does not end before the second starts.
    pub fn precedence(&self) -> bool {
        self.precedence
    }

    /// The limits on their distance.
    pub fn limits(&self) -> &[DistanceLimit] {
        &self.limits
    }
}

impl DistanceLimit {
    /// The cost at a signed [distance](Gap::distance).
    pub fn cost(&self, distance: i32) -> HardSoft {
        let distance = match self.direction {
            Direction::Forward => distance,
            Direction::Backward => -distance,
            Direction::Either => distance.abs(),
        };
        let short = self.min.map_or(0, |min| (min - distance).max(0));
        let long = self.max.map_or(0, |max| (distance - max).max(0));
        let outside = i64::from(short + long);
        HardSoft::new(self.weight.hard * outside.min(1), self.weight.soft * outside)
    }
}

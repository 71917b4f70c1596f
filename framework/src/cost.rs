//! Costs: a plain number, or hard violations and a soft penalty.

use std::fmt::{self, Debug, Display};
use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use num_traits::Zero;
use serde::{Deserialize, Serialize};

/// What a search minimises. Differences of costs are costs too, so the type is signed.
///
/// `PartialOrd` decides which solution is best. [`weighted`](Cost::weighted) decides which moves
/// are taken on the way there.
pub trait Cost:
    Copy + PartialOrd + Zero + Sub<Output = Self> + Debug + Display + Send + Sync + 'static
{
    /// The share of a cost by which sums of deltas may be off: 0 for whole numbers.
    const ROUNDING: f64 = 0.0;

    /// The hard violations. A plain number has none.
    fn hard(self) -> f64 {
        0.0
    }

    /// The rest of the cost.
    fn soft(self) -> f64;

    /// The cost as one number, with each hard violation worth `hard_weight`.
    #[inline]
    fn weighted(self, hard_weight: f64) -> f64 {
        self.hard() * hard_weight + self.soft()
    }

    /// Whether no hard rule is broken.
    fn is_feasible(self) -> bool {
        self.hard() == 0.0
    }

    /// The greatest feasible cost whose [`soft`](Cost::soft) is at most this, if the type can
    /// make one. A command line needs it to stop a search at a number that the user gives.
    fn from_soft(_soft: f64) -> Option<Self> {
        None
    }
}

macro_rules! plain_costs {
    ($($number:ty: $rounding:literal),*) => {$(
        impl Cost for $number {
            const ROUNDING: f64 = $rounding;

            #[inline]
            fn soft(self) -> f64 {
                self as f64
            }

            #[inline]
            fn weighted(self, _: f64) -> f64 {
                self as f64
            }

            fn from_soft(soft: f64) -> Option<Self> {
                Some(if Self::ROUNDING == 0.0 { soft.floor() } else { soft } as Self)
            }
        }
    )*};
}
plain_costs!(i32: 0.0, i64: 0.0, isize: 0.0, f32: 1e-4, f64: 1e-9);

/// Hard violations and a soft penalty, ordered hard first.
///
/// ```
/// use tempra::HardSoft;
/// assert!(HardSoft::new(0, 900) < HardSoft::new(1, 0));
/// ```
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct HardSoft {
    /// Violations of rules that must hold.
    pub hard: i64,
    /// The penalty for wishes that are not met.
    pub soft: i64,
}

impl HardSoft {
    /// No cost at all.
    pub const ZERO: Self = Self::new(0, 0);

    /// A cost with both parts.
    pub const fn new(hard: i64, soft: i64) -> Self {
        Self { hard, soft }
    }

    /// Hard violations alone.
    pub const fn violations(hard: i64) -> Self {
        Self::new(hard, 0)
    }

    /// A soft penalty alone.
    pub const fn penalty(soft: i64) -> Self {
        Self::new(0, soft)
    }
}

impl Cost for HardSoft {
    #[inline]
    fn hard(self) -> f64 {
        self.hard as f64
    }

    #[inline]
    fn soft(self) -> f64 {
        self.soft as f64
    }

    fn from_soft(soft: f64) -> Option<Self> {
        i64::from_soft(soft).map(Self::penalty)
    }
}

impl Zero for HardSoft {
    fn zero() -> Self {
        Self::ZERO
    }

    fn is_zero(&self) -> bool {
        *self == Self::ZERO
    }
}

impl Add for HardSoft {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.hard + other.hard, self.soft + other.soft)
    }
}

impl Neg for HardSoft {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        self * -1
    }
}

impl Sub for HardSoft {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul<i64> for HardSoft {
    type Output = Self;
    #[inline]
    fn mul(self, times: i64) -> Self {
        Self::new(self.hard * times, self.soft * times)
    }
}

impl AddAssign for HardSoft {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for HardSoft {
    #[inline]
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl Sum for HardSoft {
    fn sum<I: Iterator<Item = Self>>(costs: I) -> Self {
        costs.fold(Self::ZERO, Add::add)
    }
}

impl Display for HardSoft {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} hard, {} soft", self.hard, self.soft)
    }
}

/// A cost by named component, in the order in which the components were added.
///
/// ```
/// use tempra::Breakdown;
/// let costs = Breakdown::from([("clashes", 2), ("gaps", 5)]);
/// assert_eq!((costs.total(), costs.get("gaps")), (7, Some(5)));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Breakdown<C>(Vec<(&'static str, C)>);

impl<C: Cost> Breakdown<C> {
    /// Adds `cost` to the component `name`, which is created if it is new.
    pub fn add(&mut self, name: &'static str, cost: C) {
        match self.0.iter_mut().find(|(known, _)| *known == name) {
            Some((_, sum)) => *sum = *sum + cost,
            None => self.0.push((name, cost)),
        }
    }

    /// The cost of one component.
    pub fn get(&self, name: &str) -> Option<C> {
        self.iter().find(|c| c.0 == name).map(|c| c.1)
    }

    /// The components with their costs.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, C)> + '_ {
        self.0.iter().copied()
    }

    /// The sum of all components.
    pub fn total(&self) -> C {
        self.iter().fold(C::zero(), |sum, (_, cost)| sum + cost)
    }
}

impl<C> Default for Breakdown<C> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<C: Cost> FromIterator<(&'static str, C)> for Breakdown<C> {
    fn from_iter<I: IntoIterator<Item = (&'static str, C)>>(components: I) -> Self {
        let mut costs = Self::default();
        for (name, cost) in components {
            costs.add(name, cost);
        }
        costs
    }
}

impl<C: Cost, const N: usize> From<[(&'static str, C); N]> for Breakdown<C> {
    fn from(components: [(&'static str, C); N]) -> Self {
        components.into_iter().collect()
    }
}

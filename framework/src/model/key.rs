//! The types that a rule's closures take and return.

use std::fmt::Debug;

use super::assignment::{Site, Spot};

/// Names a variable or a cell: `usize`, or a tuple of two or three.
///
/// A size is of the same type: `(60, 20)` has the keys `(0, 0)` to `(59, 19)`.
#[diagnostic::on_unimplemented(note = "a key is a `usize`, or a tuple of two or three")]
pub trait Key: sealed::Key {}

/// What a rule charges: a whole number, or a `bool` for 0 or 1.
///
/// A rule with several names charges an array, with a price for each name.
#[diagnostic::on_unimplemented(
    note = "a price is a whole number or a `bool`: scale and round a real one"
)]
pub trait Price: sealed::Price {}

/// What a rule sees of a variable: its value, or `(value, room)`.
pub trait View: sealed::View {}

/// A rule's name, or an array of names for rules that share their cells.
pub trait Names: sealed::Names {}

impl<T: sealed::Key> Key for T {}
impl<T: sealed::Price> Price for T {}
impl<T: sealed::View> View for T {}
impl<T: sealed::Names> Names for T {}

pub(super) mod sealed {
    use super::{Debug, Site, Spot};

    pub trait Key: Copy + PartialEq + Debug + Send + Sync + 'static {
        fn index(self, size: Self) -> usize;
        fn at(index: usize, size: Self) -> Self;
        fn of(site: Site, size: Self) -> Self;
        fn within(self, size: Self) -> bool;
        fn parts(self) -> Vec<usize>;

        /// The number of keys of this size.
        fn count(self) -> usize {
            self.parts().into_iter().fold(1, usize::saturating_mul)
        }
    }

    pub trait Price: Copy {
        const PARTS: usize = 1;
        fn total(self) -> i64;
        fn part(self, _: usize) -> i64 {
            self.total()
        }
    }

    pub trait View: Copy + Send + Sync + 'static {
        const ROOMS: bool;
        fn of(spot: Spot) -> Self;
    }

    pub trait Names {
        fn list(self) -> Vec<&'static str>;
    }
}

impl sealed::Key for usize {
    #[inline(always)]
    fn index(self, _: Self) -> usize {
        self
    }

    fn at(index: usize, _: Self) -> Self {
        index
    }

    #[inline(always)]
    fn of(site: Site, _: Self) -> Self {
        site.variable as usize
    }

    #[inline]
    fn within(self, size: Self) -> bool {
        self < size
    }

    fn parts(self) -> Vec<usize> {
        vec![self]
    }
}

impl sealed::Key for (usize, usize) {
    #[inline(always)]
    fn index(self, size: Self) -> usize {
        self.0 * size.1 + self.1
    }

    fn at(index: usize, size: Self) -> Self {
        (index / size.1, index % size.1)
    }

    #[inline(always)]
    fn of(site: Site, _: Self) -> Self {
        (site.line as usize, site.position as usize)
    }

    #[inline]
    fn within(self, size: Self) -> bool {
        self.0 < size.0 && self.1 < size.1
    }

    fn parts(self) -> Vec<usize> {
        vec![self.0, self.1]
    }
}

impl sealed::Key for (usize, usize, usize) {
    #[inline(always)]
    fn index(self, size: Self) -> usize {
        (self.0 * size.1 + self.1) * size.2 + self.2
    }

    fn at(index: usize, size: Self) -> Self {
        (index / size.2 / size.1, index / size.2 % size.1, index % size.2)
    }

    #[inline(always)]
    fn of(site: Site, size: Self) -> Self {
        let (line, inner) = (site.line, size.1 as u32);
        ((line / inner) as usize, (line % inner) as usize, site.position as usize)
    }

    #[inline]
    fn within(self, size: Self) -> bool {
        self.0 < size.0 && self.1 < size.1 && self.2 < size.2
    }

    fn parts(self) -> Vec<usize> {
        vec![self.0, self.1, self.2]
    }
}

macro_rules! plain_prices {
    ($($number:ty),*) => {$(
        impl sealed::Price for $number {
            #[inline(always)]
            fn total(self) -> i64 {
                self as i64
            }
        }
    )*};
}
plain_prices!(bool, i8, u8, i16, u16, i32, u32, i64, u64, usize);

impl<P: sealed::Price, const N: usize> sealed::Price for [P; N] {
    const PARTS: usize = N;

    #[inline(always)]
    fn total(self) -> i64 {
        self.into_iter().map(P::total).sum()
    }

    fn part(self, part: usize) -> i64 {
        self[part].total()
    }
}

impl sealed::View for usize {
    const ROOMS: bool = false;

    #[inline(always)]
    fn of(spot: Spot) -> Self {
        spot.value as usize
    }
}

impl sealed::View for (usize, usize) {
    const ROOMS: bool = true;

    #[inline(always)]
    fn of(spot: Spot) -> Self {
        (spot.value as usize, spot.room as usize)
    }
}

impl sealed::Names for &'static str {
    fn list(self) -> Vec<&'static str> {
        vec![self]
    }
}

impl<const N: usize> sealed::Names for [&'static str; N] {
    fn list(self) -> Vec<&'static str> {
        self.to_vec()
    }
}

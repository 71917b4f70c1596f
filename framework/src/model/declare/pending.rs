//! A rule that is stated, and waits for the domains to be complete.

use crate::model::assignment::{Site, Spot};
use crate::model::entry::Terms;
use crate::model::shapes::Shape;
use crate::model::store::Frame;

/// The shape, or why it cannot be had.
pub(super) type Made<'a> = Result<Box<dyn Shape<'a> + 'a>, String>;
/// The price of one variable's spot.
pub(super) type Unary<'a> = Box<dyn Fn(Site, Spot) -> i64 + 'a>;

pub(super) struct Pending<'a> {
    pub(super) terms: Terms<'a>,
    pub(super) make: Box<dyn FnOnce(&Frame) -> Made<'a> + 'a>,
    /// Given for a hard rule on single variables, which narrows their domains.
    pub(super) unary: Option<Unary<'a>>,
}

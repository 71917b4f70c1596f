//! A rule while it is stated: its terms come first, and its shape ends it.

use std::marker::PhantomData;
use std::sync::Arc;

use super::pending::{Made, Pending};
use crate::model::entry::Terms;
use crate::model::key::{Key, Price, View};
use crate::model::store::Frame;

/// A rule that has its name, and waits for its shape.
///
/// | shape | prices | such as |
/// | --- | --- | --- |
/// | [`each`](Self::each) | one variable's value | availability, requests |
/// | [`pairs`](Self::pairs), [`weighted_pairs`](Self::weighted_pairs) | two variables' values | conflicts, order, distance |
/// | [`count`](Self::count), [`sum`](Self::sum) | the total in each cell | cover, seats, hours |
/// | [`distinct`](Self::distinct) | how many keys a group uses | working days, rooms of a course |
/// | [`pattern`](Self::pattern) | which slots of a short line are taken | gaps, three in a row |
/// | [`runs`](Self::runs) | each run and rest on a line | days in a row |
/// | [`own`](Self::own) | whatever is left | |
///
/// The closures get a variable `X` and what it has, `V`: its value, or after
/// [`by_room`](Self::by_room) its value and room. They must give the same answer every time.
#[must_use = "a rule counts only once it has a shape, such as `each` or `pairs`"]
pub struct Clause<'d, 'a, X, V = usize> {
    pub(super) rules: &'d mut Vec<Pending<'a>>,
    /// The size of the variables.
    pub(super) all: X,
    pub(super) terms: Terms<'a>,
    pub(super) view: PhantomData<V>,
}

impl<'d, 'a, X: Key, V: View> Clause<'d, 'a, X, V> {
    /// Multiplies the rule's prices.
    pub fn weight(mut self, weight: i64) -> Self {
        self.terms.weight = weight;
        self
    }

    /// Makes each violation count 1 in reports. Its price then only tells the search how far it is
    /// from being mended.
    pub fn once(mut self) -> Self {
        self.terms.once = true;
        self
    }

    /// Lets the rule see `(value, room)` in place of the value.
    pub fn by_room(self) -> Clause<'d, 'a, X, (usize, usize)> {
        let terms = Terms { by_room: true, ..self.terms };
        Clause { rules: self.rules, all: self.all, terms, view: PhantomData }
    }

    /// Ends the rule with a shape whose prices are `P`.
    pub(super) fn end<P: Price>(
        self,
        make: impl FnOnce(&Frame) -> Made<'a> + 'a,
    ) -> &'d mut Pending<'a> {
        let names = self.terms.names.len();
        let make = Box::new(move |frame: &Frame| {
            if V::ROOMS && !frame.has_rooms {
                Err("it is by room, but no rooms are declared\nhelp: call `rooms`".into())
            } else if names != P::PARTS {
                Err(format!("it has {names} names, but gives {} prices", P::PARTS))
            } else {
                make(frame)
            }
        });
        self.rules.push(Pending { terms: self.terms, make, unary: None });
        let last = self.rules.len() - 1;
        &mut self.rules[last]
    }
}

/// A finished rule whose violations lie at keys `K`.
pub struct Keyed<'d, 'a, K> {
    pub(super) rule: &'d mut Pending<'a>,
    pub(super) size: K,
}

impl<'a, K: Key> Keyed<'_, 'a, K> {
    /// Puts a key into words, for explanations.
    pub fn about(self, words: impl Fn(K) -> String + Send + Sync + 'a) {
        let size = self.size;
        self.rule.terms.about = Some(Arc::new(move |parts| {
            let index = parts.iter().zip(size.parts()).fold(0, |sum, (part, of)| sum * of + part);
            words(K::at(index, size))
        }));
    }
}

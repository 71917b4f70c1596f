//! The shapes that end a rule.

use super::clause::{Clause, Keyed};
use super::{links, probe};
use crate::model::assignment::{Site, Spot};
use crate::model::key::{Key, Price, View};
use crate::model::rule::Rule;
use crate::model::shapes::{Distinct, Each, Feed, Own, Pairs, Pattern, Run, Runs, Sum};
use crate::model::store::Frame;

/// A user's closure, as the shapes call it.
fn seeing<X: Key, V: View, T>(
    all: X,
    closure: impl Fn(X, V) -> T + Clone + Send,
) -> impl Fn(Site, Spot) -> T + Clone + Send {
    #[inline(always)]
    move |site, spot| closure(X::of(site, all), V::of(spot))
}

/// The feed of a rule, once its keys are known to lie within `size`.
fn feed<X: Key, V: View, K: Key, I: IntoIterator, F: Fn(X, V) -> I + Clone + Send>(
    frame: &Frame,
    all: X,
    size: K,
    cells: F,
    key: fn(I::Item) -> K,
) -> Result<Feed<impl Fn(Site, Spot) -> I::IntoIter + Clone + Send + use<X, V, K, I, F>>, String> {
    let cells = seeing(
        all,
        #[inline(always)]
        move |variable, at| cells(variable, at).into_iter(),
    );
    probe::keys(frame, all, V::ROOMS, size, |site, spot| cells(site, spot).map(key))?;
    Ok(Feed { grid: frame.grid, cells })
}

impl<'d, 'a, X: Key, V: View> Clause<'d, 'a, X, V> {
    /// Charges `price(variable, value)` for each variable.
    ///
    /// The search never tries a value that a hard rule of this shape charges, while the variable
    /// has others.
    pub fn each<P: Price + 'a>(self, price: impl Fn(X, V) -> P + Clone + Send + 'a) {
        let price = seeing(self.all, price);
        let (unary, prunes) = (price.clone(), self.terms.hard && self.terms.weight > 0);
        let rule = self.end::<P>(|frame| Ok(Box::new(Each { grid: frame.grid, price })));
        if prunes {
            rule.unary = Some(Box::new(move |site, spot| unary(site, spot).total()));
        }
    }

    /// Charges `price(first's value, second's value)` for each of the pairs, as often as it is
    /// listed. The price must be defined for any two values up to the greatest in the model.
    ///
    /// Where a hard rule charges every shared value, the pairs are rivals. Kempe chains, swaps and
    /// ejections then follow them, so state conflicts in this shape.
    pub fn pairs<P: Price + 'a>(
        self,
        pairs: impl IntoIterator<Item = (X, X)>,
        price: impl Fn(V, V) -> P + Clone + Send + 'a,
    ) {
        self.weighted_pairs(pairs.into_iter().map(|(a, b)| (a, b, 1)), price);
    }

    /// Like [`pairs`](Self::pairs), with a factor for each pair, such as the students it shares.
    pub fn weighted_pairs<P: Price + 'a>(
        self,
        pairs: impl IntoIterator<Item = (X, X, i64)>,
        price: impl Fn(V, V) -> P + Clone + Send + 'a,
    ) {
        let pairs = links::merged(self.all, pairs.into_iter());
        self.end::<P>(|frame| {
            let values = (!V::ROOMS).then_some(frame.values.bound);
            let price = move |a, b| price(V::of(a), V::of(b));
            Ok(Box::new(Pairs::new(frame.variables, values, &pairs?, price)))
        });
    }

    /// Charges `price(key, count)` for each key of `size`, where each variable counts under
    /// `keys(variable, value)`: an array, an `Option` or any other iterator.
    pub fn count<K: Key, I: IntoIterator<Item = K> + 'a, P: Price + 'a>(
        self,
        size: K,
        keys: impl Fn(X, V) -> I + Clone + Send + 'a,
        price: impl Fn(K, i64) -> P + Clone + Send + 'a,
    ) -> Keyed<'d, 'a, K> {
        let ones = move |variable, at| keys(variable, at).into_iter().map(|key| (key, 1));
        self.sum(size, ones, price)
    }

    /// Like [`count`](Self::count), where each variable adds `(key, amount)`.
    pub fn sum<K: Key, I: IntoIterator<Item = (K, i64)> + 'a, P: Price + 'a>(
        self,
        size: K,
        amounts: impl Fn(X, V) -> I + Clone + Send + 'a,
        price: impl Fn(K, i64) -> P + Clone + Send + 'a,
    ) -> Keyed<'d, 'a, K> {
        let all = self.all;
        let rule = self.end::<P>(move |frame| {
            Ok(Box::new(Sum::new(size, feed(frame, all, size, amounts, |fed| fed.0)?, price)))
        });
        Keyed { rule, size }
    }

    /// Charges `price(group, keys in use)` for each group, where each variable uses some
    /// `(group, key)` of `size`.
    pub fn distinct<I: IntoIterator<Item = (usize, usize)> + 'a, P: Price + 'a>(
        self,
        size: (usize, usize),
        uses: impl Fn(X, V) -> I + Clone + Send + 'a,
        price: impl Fn(usize, i64) -> P + Clone + Send + 'a,
    ) -> Keyed<'d, 'a, usize> {
        let all = self.all;
        let rule = self.end::<P>(move |frame| {
            Ok(Box::new(Distinct::new(size, feed(frame, all, size, uses, |key| key)?, price)))
        });
        Keyed { rule, size: size.0 }
    }

    /// Charges `price(line, taken)` for each line, where each variable takes some `(line, slot)`
    /// of `size`. Bit `s` of `taken` is set if slot `s` is, so a line has at most 64 slots.
    /// The price must be defined for every set of slots, whether or not it can occur.
    pub fn pattern<I: IntoIterator<Item = (usize, usize)> + 'a, P: Price + 'a>(
        self,
        size: (usize, usize),
        takes: impl Fn(X, V) -> I + Clone + Send + 'a,
        price: impl Fn(usize, u64) -> P + Clone + Send + 'a,
    ) -> Keyed<'d, 'a, usize> {
        let all = self.all;
        let rule = self.end::<P>(move |frame| {
            if size.1 > 64 {
                let help = "help: state a rule on longer lines with `runs`";
                return Err(format!(
                    "its lines have {} slots, and the limit is 64\n{help}",
                    size.1
                ));
            }
            Ok(Box::new(Pattern::new(size, feed(frame, all, size, takes, |key| key)?, price)))
        });
        Keyed { rule, size: size.0 }
    }

    /// Charges `price(line, run)` for each run and each rest, where each variable takes some
    /// `(line, slot)` of `size`. The key of a violation is its line and its first slot.
    pub fn runs<I: IntoIterator<Item = (usize, usize)> + 'a, P: Price + 'a>(
        self,
        size: (usize, usize),
        takes: impl Fn(X, V) -> I + Clone + Send + 'a,
        price: impl Fn(usize, Run) -> P + Clone + Send + 'a,
    ) -> Keyed<'d, 'a, (usize, usize)> {
        let all = self.all;
        let rule = self.end::<P>(move |frame| {
            Ok(Box::new(Runs::new(size, feed(frame, all, size, takes, |key| key)?, price)))
        });
        Keyed { rule, size }
    }

    /// Charges what `rule` does. It has one name. If it looks at rooms, say
    /// [`by_room`](Self::by_room).
    pub fn own(self, rule: impl Rule + Clone + 'a) {
        self.end::<i64>(|_| Ok(Box::new(Own(rule))));
    }
}

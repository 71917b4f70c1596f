//! The checker, on right neighbourhoods and on deliberately wrong ones.

use tempra::{
    Breakdown, Checker, DeltaCost, FullCost, HardSoft, Limit, Mismatch, Neighborhood, Rng, State,
    Union, check,
};

use crate::problems::{Coloring, Recolor, Tour, TwoOpt};
use crate::queens::{Queens, Swap};

/// [`Recolor`] with one mistake.
#[derive(Clone, Copy, PartialEq)]
enum Wrong {
    ForgetsPaint,
    DoublesClashes,
    MissesOneColor,
    LeavesCacheStale,
    GivesUpAtTheLimit,
    ProposesBeyondTheLimit,
    ProposesWrongDelta,
    DrawsNullMoves,
    NeverDrawsNodeZero,
    DrawsNothing,
}

type Move = (usize, usize);

impl Neighborhood<Coloring> for Wrong {
    type Move = Move;

    fn draw(&mut self, state: &Coloring, rng: &mut Rng) -> Option<Move> {
        let (node, color) = Recolor.draw(state, rng)?;
        match self {
            Self::DrawsNullMoves if node == 0 => Some((node, state.colors[node])),
            Self::NeverDrawsNodeZero if node == 0 => None,
            Self::DrawsNothing => None,
            _ => Some((node, color)),
        }
    }

    fn apply(&mut self, state: &mut Coloring, mv: &Move) {
        match self {
            Self::LeavesCacheStale => state.colors[mv.0] = mv.1,
            _ => Recolor.apply(state, mv),
        }
    }

    fn list(&mut self, state: &Coloring, moves: &mut impl Extend<Move>) -> bool {
        *self == Self::NeverDrawsNodeZero && Recolor.list(state, moves)
    }
}

impl DeltaCost<Coloring> for Wrong {
    fn delta(&mut self, state: &Coloring, mv: &Move) -> HardSoft {
        let HardSoft { hard, soft } = Recolor.delta(state, mv);
        match self {
            Self::ForgetsPaint => HardSoft::new(hard, 0),
            Self::DoublesClashes => HardSoft::new(2 * hard, soft),
            Self::MissesOneColor if mv.1 == 4 => HardSoft::new(hard, soft - 1),
            _ => HardSoft::new(hard, soft),
        }
    }

    fn delta_within(&mut self, state: &Coloring, mv: &Move, limit: Limit) -> Option<HardSoft> {
        let slip = f64::from(*self == Self::GivesUpAtTheLimit) * 1e-6;
        Limit::new(limit.threshold() - slip, limit.hard_weight()).check(self.delta(state, mv))
    }

    fn propose(
        &mut self,
        state: &Coloring,
        rng: &mut Rng,
        limit: Limit,
    ) -> Option<(Move, HardSoft)> {
        let mv = self.draw(state, rng)?;
        let delta = match self {
            Self::ProposesBeyondTheLimit => self.delta(state, &mv),
            Self::ProposesWrongDelta => {
                limit.check(HardSoft::penalty(self.delta(state, &mv).soft))?
            }
            _ => self.delta_within(state, &mv, limit)?,
        };
        Some((mv, delta))
    }
}

fn mismatch(wrong: Wrong) -> Box<Mismatch> {
    check(Coloring::new(20), wrong).unwrap_err()
}

#[test]
fn right_neighbourhoods_are_clean() {
    assert!(check(Queens::new(10), Swap).unwrap().is_clean());
    assert!(check(Queens::new(10), FullCost::new(Swap)).unwrap().is_clean());
    let union = Union::new((Recolor, FullCost::new(Recolor)), [3.0, 1.0]);
    let report = check(Coloring::new(20), union).unwrap();
    assert!(report.is_clean(), "{report}");
    assert_eq!(report.listed, Some(160));
}

#[test]
fn real_costs_may_differ_by_rounding_at_any_scale() {
    for side in [1e-9, 1.0, 1e12] {
        assert!(check(Tour::new(30, side), TwoOpt).unwrap().is_clean());
    }
    let exact = Checker::default().tolerance(0.0);
    assert!(exact.run(Tour::new(30, 1.0), TwoOpt).is_err());
}

#[test]
fn a_wrong_delta_names_its_component() {
    for (wrong, component) in [
        (Wrong::ForgetsPaint, "paint"),
        (Wrong::DoublesClashes, "clashes"),
        (Wrong::MissesOneColor, "paint"),
    ] {
        let mismatch = mismatch(wrong);
        assert_eq!(mismatch.method, "delta");
        assert_eq!(mismatch.components, [component]);
    }
}

#[test]
fn the_message_has_the_component_the_move_both_values_and_the_seed() {
    let run = || Checker::default().seed(42).run(Coloring::new(20), Wrong::ForgetsPaint);
    let mismatch = run().unwrap_err();
    let message = format!("{mismatch:?}");
    let mv = mismatch.mv.as_deref().unwrap();
    assert_ne!(mismatch.found, mismatch.expected);
    for part in ["component: paint", mv, &mismatch.found, &mismatch.expected, "seed 42"] {
        assert!(message.contains(part), "{part} is not in {message}");
    }
    assert_eq!(run(), Err(mismatch));
}

#[test]
fn a_stale_cache_is_blamed_on_apply() {
    let mismatch = mismatch(Wrong::LeavesCacheStale);
    assert_eq!(mismatch.components, ["clashes"]);
    assert!(mismatch.to_string().contains("`apply` leaves a cache stale"));
}

#[test]
fn shortcuts_are_held_to_the_limit_and_to_the_delta() {
    assert_eq!(mismatch(Wrong::GivesUpAtTheLimit).method, "delta_within");
    assert_eq!(mismatch(Wrong::ProposesBeyondTheLimit).method, "propose");
    let wrong_delta = mismatch(Wrong::ProposesWrongDelta);
    assert_eq!((wrong_delta.method, wrong_delta.components), ("propose", vec!["clashes"]));
}

#[test]
fn null_moves_are_reported() {
    let report = check(Coloring::new(20), Wrong::DrawsNullMoves).unwrap();
    assert!(report.null_moves > 0 && !report.is_clean());
    assert!(report.to_string().contains("changed nothing, such as (0, "));
}

#[test]
fn moves_that_are_listed_but_never_drawn_are_reported() {
    let report = check(Coloring::new(20), Wrong::NeverDrawsNodeZero).unwrap();
    assert_eq!(report.never_drawn, ["(0, 1)", "(0, 2)", "(0, 3)", "(0, 4)"]);
    assert!(report.to_string().contains("4 of 80 listed were never drawn"));
}

#[test]
fn a_neighbourhood_without_moves_is_not_clean() {
    assert!(!check(Coloring::new(20), Wrong::DrawsNothing).unwrap().is_clean());
}

/// A number with a cached cost, which either `apply` or `restore` forgets.
#[derive(Clone)]
struct Cached {
    value: i64,
    cost: i64,
    apply_forgets: bool,
}

impl State for Cached {
    type Cost = i64;
    type Solution = i64;

    fn costs(&self) -> Breakdown<i64> {
        [("value", self.value)].into()
    }

    fn solution(&self) -> &i64 {
        &self.value
    }

    fn restore(&mut self, value: &i64) {
        self.value = *value;
    }

    fn cost(&self) -> i64 {
        self.cost
    }
}

struct Decrement;

impl Neighborhood<Cached> for Decrement {
    type Move = ();

    fn draw(&mut self, _: &Cached, _: &mut Rng) -> Option<()> {
        Some(())
    }

    fn apply(&mut self, state: &mut Cached, (): &()) {
        state.value -= 1;
        state.cost -= i64::from(!state.apply_forgets);
    }
}

impl DeltaCost<Cached> for Decrement {
    fn delta(&mut self, _: &Cached, (): &()) -> i64 {
        -1
    }
}

#[test]
fn a_cached_cost_is_checked_after_apply_and_after_restore() {
    for (apply_forgets, method) in [(true, "cost"), (false, "restore")] {
        let state = Cached { value: 0, cost: 0, apply_forgets };
        assert_eq!(check(state, Decrement).unwrap_err().method, method);
    }
}

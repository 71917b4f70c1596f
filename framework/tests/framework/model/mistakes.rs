//! A wrong declaration gets an error that names the rule, and an odd one works.

use tempra::HardSoft;
use tempra::model::{Assignment, Declaration, Model, methods};

use super::session::{EXAMS, job, placing, session};

/// Asserts that four variables with three values are refused after `state`, in all these words.
#[track_caller]
fn refused(words: &[&str], state: impl FnOnce(&mut Declaration<usize>)) {
    let mut model = Model::declare(4, |_| 0..3);
    model.soft("innocent").each(|_, value| value);
    state(&mut model);
    let error = model.build().unwrap_err().to_string();
    assert!(words.iter().all(|word| error.contains(word)), "{error}");
    assert!(!error.contains("innocent"), "{error}");
}

#[test]
fn an_empty_domain_names_its_variable() {
    let error = Model::declare((2, 3), |(line, at)| line + at..3).build().unwrap_err().to_string();
    assert!(error.contains("(1, 2)") && error.contains("empty domain"), "{error}");
    refused(&["\"halls\"", "variable 2", "empty"], |m| m.rooms("halls", |variable| variable..2));
}

#[test]
fn an_endless_domain_and_too_many_variables_are_refused_at_once() {
    assert!(Model::declare(1, |_| 0..).build().unwrap_err().to_string().contains("less than"));
    assert!(Model::declare(1, |_| std::iter::repeat(0)).build().is_err());
    let error = Model::declare((usize::MAX, 2), |_| [0]).build().unwrap_err().to_string();
    assert!(error.contains("limit"), "{error}");
}

#[test]
fn a_key_out_of_range_names_the_rule_the_variable_and_the_value() {
    let words = ["\"guilty\"", "variable 3", "value 2"];
    // It would still lie inside the table, in the next line.
    let key = |variable, value| [(0, variable + value)];
    refused(&words, |m| _ = m.hard("guilty").count((2, 5), key, |_, n| n));
    refused(&words, |m| _ = m.soft("guilty").sum(5, |x, value| [(x + value, 2)], |_, n| n));
    refused(&words, |m| _ = m.soft("guilty").distinct((2, 5), key, |_, n| n));
    refused(&words, |m| _ = m.soft("guilty").pattern((2, 5), key, |_, taken| taken));
    refused(&words, |m| _ = m.soft("guilty").runs((2, 5), key, |_, run| run.length));
    refused(&["\"guilty\"", "room 1"], |m| {
        m.rooms("halls", |_| 0..2);
        m.soft("guilty").by_room().count(1, |_, (_, room)| [room], |_, n| n);
    });
}

#[test]
fn a_table_too_large_for_memory_names_the_rule() {
    let words = ["\"guilty\"", "limit"];
    for size in [(1 << 20, 1 << 20), (usize::MAX, usize::MAX), (usize::MAX, 0)] {
        let none = |_, _| None;
        refused(&words, |m| _ = m.soft("guilty").distinct(size, none, |_, n| n));
        refused(&words, |m| _ = m.soft("guilty").pattern(size, none, |_, taken| taken));
        refused(&words, |m| _ = m.soft("guilty").runs(size, none, |_, run| run.length));
    }
    refused(&words, |m| _ = m.soft("guilty").count(usize::MAX, |_, value| [value], |_, n| n));
    refused(&["\"guilty\"", "64"], |m| {
        _ = m.soft("guilty").pattern((1, 65), |_, _| None, |_, t| t)
    });
}

#[test]
fn a_wrong_pair_names_the_rule() {
    refused(&["\"guilty\"", "1 with 4"], |m| m.hard("guilty").pairs([(1, 4)], |a, b| a == b));
    refused(&["\"guilty\"", "itself"], |m| m.hard("guilty").pairs([(2, 2)], |a, b| a == b));
    refused(&["\"guilty\"", "limit"], |m| {
        m.soft("guilty").weighted_pairs([(0, 1, i64::MAX), (0, 1, 1)], |a, b| a == b);
    });
}

#[test]
fn terms_that_contradict_each_other_name_the_rule() {
    refused(&["\"guilty\"", "no rooms"], |m| m.soft("guilty").by_room().each(|_, at| at.1));
    refused(&["\"guilty\"", "negative"], |m| m.hard("guilty").weight(-1).each(|_, value| value));
    refused(&["\"one\", \"two\"", "2 names"], |m| m.soft(["one", "two"]).each(|_, value| value));
    refused(&["\"again\"", "twice"], |m| {
        m.rooms("halls", |_| 0..2);
        m.rooms("again", |_| 0..2);
    });
}

#[test]
fn an_assignment_that_does_not_fit_is_refused_everywhere_and_changes_nothing() {
    let mut model = session().build().unwrap();
    let before = model.solve(&job(500)).unwrap().solution;
    let in_a_room: Assignment = (0..EXAMS).map(|_| Some((0, 1))).collect();
    let misfits = [
        ([0, 1].into_iter().collect(), "2 variables"),
        (placing(&[(5, 12)]), "variable 5 has value 12"),
        (placing(&[(5, usize::MAX)]), "variable 5 has value"),
        (in_a_room, "room 1"),
    ];
    for (misfit, words) in &misfits {
        let errors = [
            model.validate(misfit).unwrap_err(),
            model.explain(misfit).unwrap_err(),
            model.start_from(misfit).unwrap_err(),
            model.pin(misfit).unwrap_err(),
            model.charge_leaving("moved", misfit, 1).unwrap_err(),
        ];
        assert!(errors.iter().all(|error| error.to_string().contains(words)), "{errors:?}");
    }
    assert_eq!(model.solve(&job(500)).unwrap().solution, before);
}

#[test]
fn models_with_nothing_to_decide_end_under_every_search() {
    for (size, values) in [((0, 0), 3), ((0, 4), 3), ((4, 0), 3), ((1, 1), 3), ((2, 2), 1)] {
        for has_rooms in [false, true] {
            let mut model = Model::declare(size, |_| 0..values);
            if has_rooms {
                model.rooms("halls", |_| 0..4);
            }
            model.hard("pairs").pairs([], |a, b| a == b);
            model.soft("count").count(0, |_, _| None, |_, n| n);
            model.soft("distinct").distinct((2, 0), |_, _| None, |_, n| n);
            model.soft("pattern").pattern((2, 0), |_, _| None, |_, taken| taken);
            model.soft("runs").runs((2, 0), |_, _| None, |_, run| run.length);
            let model = model.build().unwrap();
            for method in methods() {
                let outcome = model.solve(&job(300).with_method(method.name)).unwrap();
                assert_eq!(outcome.cost, HardSoft::ZERO, "{size:?} under {}", method.name);
                assert_eq!(outcome.solution.values().count(), size.0 * size.1);
            }
        }
    }
}

#[test]
fn rules_that_cannot_hold_give_the_fewest_violations() {
    let mut model = Model::declare(5, |_| 0..2);
    model.rooms("halls", |_| 0..2);
    model.hard("nowhere").each(|variable, value| if variable == 0 { 2 - value } else { 0 });
    let outcome = model.build().unwrap().solve(&job(2000)).unwrap();
    assert_eq!((outcome.cost, outcome.solution.value(0)), (HardSoft::violations(2), Some(1)));
}

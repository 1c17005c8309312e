//! Normal forms, members of a class and defining constraints, against classes that are found by brute force.

use std::collections::HashMap;

use piecewise::Letter;
use piecewise::theory::*;
use piecewise_core::internal::ClassAutomaton;

use crate::oracle::{self, Subwords, subwords};
use crate::words::{self, for_seeds, inserted, letters};

const LIMIT: usize = 1 << 30;

#[test]
fn normal_forms_and_first_members_meet_their_definitions() {
    for (size, length, k) in [
        (2, 9, 0),
        (2, 9, 1),
        (2, 9, 2),
        (2, 9, 3),
        (2, 9, 4),
        (3, 7, 1),
        (3, 7, 2),
        (3, 7, 3),
        (4, 5, 2),
    ] {
        let mut classes: HashMap<Subwords, Vec<Vec<Letter>>> = HashMap::new();
        words::all(size, length).into_iter().for_each(|word| {
            classes
                .entry(subwords(&word, k as usize))
                .or_default()
                .push(word)
        });
        for class in classes.values() {
            class
                .iter()
                .for_each(|word| assert_eq!(normal_form(word, k), class[0], "{word:?} at {k}"));
            let mut members = class_members(class.last().unwrap(), k, 30, LIMIT).unwrap();
            assert_eq!(members.len(), if h(&class[0]) <= k { 1 } else { 30 });
            members.retain(|member| member.len() <= length);
            assert_eq!(members, class[..class.len().min(30)], "at {k}");
        }
    }
}

#[test]
fn classes_are_as_many_as_karandikar_and_schnoebelen_count() {
    for (size, k, count) in [
        (2, 0, 1),
        (2, 1, 4),
        (2, 2, 16),
        (2, 3, 68),
        (1, 2, 3),
        (3, 2, 152),
    ] {
        let forms = ClassAutomaton::new(size, k, 1000).unwrap().forms;
        assert_eq!(forms.len(), count);
    }
}

#[test]
fn replaying_the_steps_stays_in_the_class_and_ends_at_the_normal_form() {
    let (mut removals, mut sorts) = (0, 0);
    for_seeds(300, |rng| {
        let (word, k) = (words::random(rng, 3, 14), rng.u32(..5));
        let mut now = word.clone();
        let form = normal_form_with_steps(&word, k, |step| {
            match step {
                NormalStep::Examine { kept: true, .. } => {}
                NormalStep::Examine { index, .. } => {
                    now.remove(index);
                    removals += 1;
                }
                NormalStep::Sort(range) => {
                    now[range].sort();
                    sorts += 1;
                }
            }
            assert!(oracle::congruent(&now, &word, k));
        });
        assert_eq!(now, form);
    });
    assert!(removals > 900 && sorts > 100, "{removals} {sorts}");
}

#[test]
fn the_papers_constraints_define_abba() {
    let mut constraints = Constraints {
        required: vec![vec![0, 0], vec![1, 1]],
        forbidden: vec![vec![0, 0, 0], vec![1, 1, 1], vec![0, 0, 1], vec![1, 0, 0]],
    };
    assert!(constraints.admit(&letters("ABBA")));
    assert_eq!(
        constraints.word_other_than(&letters("ABBA"), LIMIT),
        Ok(None)
    );
    assert_eq!(
        constraints.word_other_than(&letters("ABBA"), 10),
        Err(LimitReached)
    );
    constraints.forbidden.pop();
    assert_eq!(
        constraints.word_other_than(&letters("ABBA"), LIMIT),
        Ok(Some(letters("BABA")))
    );
}

#[test]
fn the_search_finds_the_first_other_word_that_fits() {
    let (universe, mut found) = (words::all(2, 10), 0);
    for_seeds(400, |rng| {
        let mut list = |most: usize| {
            (0..rng.usize(..=most))
                .map(|_| words::random(rng, 2, 3))
                .collect::<Vec<_>>()
        };
        let constraints = Constraints {
            required: list(3),
            forbidden: list(3),
        };
        let avoid = inserted(&words::random(rng, 2, 3), 0, 1);
        let fits = |word: &&Vec<Letter>| {
            let has = |s: &Vec<Letter>| oracle::is_subword(s, word);
            **word != avoid
                && constraints.required.iter().all(has)
                && !constraints.forbidden.iter().any(has)
        };
        let expected = universe.iter().find(fits);
        found += usize::from(expected.is_some());
        assert_eq!(
            constraints.word_other_than(&avoid, LIMIT).unwrap().as_ref(),
            expected
        );
    });
    assert!((100..300).contains(&found), "{found}");
}

#[test]
fn defining_sets_are_short_sufficient_and_irredundant() {
    for word in words::all(3, 4)
        .into_iter()
        .chain(["ABRACADABRA", "ABBACCBCCABAABC"].map(letters))
    {
        let constraints = Constraints::defining(&word, LIMIT).unwrap();
        assert!(constraints.admit(&word));
        assert_eq!(constraints.word_other_than(&word, LIMIT), Ok(None));
        assert!(
            constraints
                .required
                .iter()
                .chain(&constraints.forbidden)
                .all(|s| s.len() as u32 <= h(&word))
        );
        for index in 0..constraints.required.len() + constraints.forbidden.len() {
            let mut fewer = constraints.clone();
            match index.checked_sub(fewer.required.len()) {
                None => fewer.required.remove(index),
                Some(index) => fewer.forbidden.remove(index),
            };
            assert!(
                fewer.word_other_than(&word, LIMIT).unwrap().is_some(),
                "{word:?}"
            );
        }
    }
}
